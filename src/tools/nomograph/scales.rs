//! The nomograph's geometry. The logarithms of S and V are sums of those of Q and D, so parallel
//! logarithmic scales can be placed where one straight line meets all four at matching values.

use crate::hydraulics::friction::diameter_for;
use crate::hydraulics::real::Real;
use crate::tools::calculation::{Range, to_figures};
use crate::tools::hazen_williams::{self, DIAMETER_POWER, FLOW_POWER};

/// The C that the chart is drawn for.
pub(crate) const CHART_C: f64 = 100.0;
/// The flow and velocity that a level ruler reads halfway down.
const MIDDLE: (f64, f64) = (20.0, 0.5);
/// The share of the height that one decade of Q, and one of D, takes.
const DECADES: (f64, f64) = (1.0 / 4.0, 1.0 / 3.0);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Scale {
    Flow,
    Diameter,
    Slope,
    Velocity,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tick {
    pub value: f64,
    pub is_labelled: bool,
}

impl Scale {
    pub const ALL: [Self; 4] = [Self::Flow, Self::Diameter, Self::Slope, Self::Velocity];

    /// Its name in the view.
    pub fn letter(self) -> &'static str {
        ["q", "d", "s", "v"][self as usize]
    }

    /// The part of it that is drawn.
    pub fn range(self) -> Range {
        [(0.2, 2000.0), (20.0, 3000.0), (0.001, 2000.0), (0.05, 5.0)][self as usize]
    }

    /// The powers of Q and of D that it goes as.
    fn powers(self) -> (f64, f64) {
        [(1.0, 0.0), (0.0, 1.0), (FLOW_POWER, -DIAMETER_POWER), (1.0, -2.0)][self as usize]
    }

    /// The share of the height that it climbs in a decade. S and V grow downwards.
    fn rise(self) -> f64 {
        let (of_flow, of_diameter) = self.powers();
        1.0 / (of_flow / DECADES.0 + of_diameter / DECADES.1)
    }

    /// Where it stands, as a share of the width. Each scale has about a quarter to itself.
    pub fn across(self) -> f64 {
        0.125 + 0.25 * self.rise() * self.powers().1 / DECADES.1
    }

    fn middle(self) -> f64 {
        let (flow, velocity) = MIDDLE;
        let diameter = diameter_for(flow, velocity);
        match self {
            Self::Flow => flow,
            Self::Diameter => diameter,
            Self::Slope => {
                hazen_williams::slope(flow.into(), diameter.into(), CHART_C.into()).evaluate(&|_| 0.0)
            }
            Self::Velocity => velocity,
        }
    }

    /// Where a value lies, as a share of the height from the top.
    pub fn down(self, value: f64) -> f64 {
        0.5 - self.rise() * (value / self.middle()).log10()
    }

    pub fn holds(self, value: f64) -> bool {
        self.nearest(value) == value
    }

    pub fn nearest(self, value: f64) -> f64 {
        value.clamp(self.range().0, self.range().1)
    }

    /// The round value at a height.
    pub fn value_at(self, down: f64) -> f64 {
        self.stepped(self.middle() * 10.0.pow((0.5 - down) / self.rise()), 0)
    }

    /// The round value so many fine graduations above this one.
    pub fn stepped(self, value: f64, steps: i32) -> f64 {
        let graduation = |value: f64| {
            let decade = 10.0.pow(value.log10().floor());
            decade * if value < 3.0 * decade { 0.05 } else { 0.1 }
        };
        let (value, way) = (self.nearest(value), f64::from(steps.signum()));
        let mut value = (value / graduation(value)).round() * graduation(value);
        for _ in 0..steps.abs() {
            value += way * graduation(value * (1.0 + way * 1e-6));
        }
        self.nearest(to_figures(value, 3))
    }

    pub fn grows_upwards(self) -> bool {
        self.rise() > 0.0
    }

    /// A longer decade has room for more of them.
    pub fn ticks(self) -> Vec<Tick> {
        let (fine_below, labelled): (u32, &[u32]) = match self {
            Self::Slope => (0, &[10, 20, 50]),
            Self::Flow => (30, &[10, 20, 30, 50]),
            Self::Diameter => (50, &[10, 15, 20, 30, 40, 50, 70]),
            Self::Velocity => (100, &[10, 15, 20, 30, 40, 50, 60, 80]),
        };
        let mut ticks = Vec::new();
        for power in -4..3 {
            for digits in 10..100u32 {
                let value = to_figures(f64::from(digits) * 10f64.powi(power), 2);
                let spacing = match digits {
                    ..20 if fine_below >= 50 => 1,
                    _ if digits < fine_below => 5,
                    _ => 10,
                };
                if digits.is_multiple_of(spacing) && self.holds(value) {
                    ticks.push(Tick { value, is_labelled: labelled.contains(&digits) });
                }
            }
        }
        ticks
    }
}

/// The heights at which the ruler through a flow and a diameter meets the chart's left and right edges.
pub(crate) fn ruler_ends(flow: f64, diameter: f64) -> (f64, f64) {
    let (first, second) = (Scale::Flow, Scale::Diameter);
    let gradient = (second.down(diameter) - first.down(flow)) / (second.across() - first.across());
    let left = first.down(flow) - gradient * first.across();
    (left, left + gradient)
}

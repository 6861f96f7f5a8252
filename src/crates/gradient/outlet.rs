//! A demand that falls with the pressure.
//!
//! Its flow is one more unknown, which is kept between nothing and the whole demand. At either bound it
//! drops out of the equations until the pressure moves it again (Deuerlein and others, 2019).

use crate::state::{Change, Core, Role, Unknown};
use serde::{Deserialize, Serialize};

/// A junction draws nothing below the least pressure, and its whole demand from the full one up.
/// Between them its share is the pressure's, to the power of the exponent (Wagner, Shamir and Marks, 1988).
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct PressureDriven {
    pub least_m: f64,
    pub full_m: f64,
    pub exponent: f64,
}

impl PressureDriven {
    pub fn is_usable(self) -> bool {
        self.full_m > self.least_m
            && (self.full_m - self.least_m).is_finite()
            && (0.01..=10.0).contains(&self.exponent)
    }
}

/// In L/s for each m. It keeps the equations solvable in a zone whose outlets are all at a bound.
const CONDUCTANCE_AT_A_BOUND: f64 = 1e-9;
/// The law is flat at no flow, so its slope is taken at no less than this share of the demand.
const LEAST_SHARE: f64 = 1e-4;

/// The usual square-root law needs only these three powers, and `pow` would take much of a run's time.
fn power(base: f64, exponent: f64) -> f64 {
    match exponent {
        0.5 => base.sqrt(),
        2.0 => base * base,
        -1.0 => 1.0 / base,
        _ => libm::pow(base, exponent),
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Outlet {
    pub node: usize,
    /// The head below which it draws nothing.
    floor_m: f64,
    pub wanted_lps: f64,
    /// Of what is wanted.
    pub share: f64,
    /// The straight line that stands for the law in this iteration: the flow that it would gain at the
    /// present head, and dQ/dh.
    line: (f64, f64),
}

impl Outlet {
    pub fn new(node: usize, level_m: f64, law: PressureDriven) -> Self {
        Self { node, floor_m: level_m + law.least_m, wanted_lps: 0.0, share: 1.0, line: (0.0, 0.0) }
    }

    /// Where a head stands between the least and the full one, which are 0 and 1.
    fn reach(&self, head: f64, law: PressureDriven) -> f64 {
        (head - self.floor_m) / (law.full_m - law.least_m)
    }

    fn linearise(&mut self, head: f64, law: PressureDriven) {
        let reach = self.reach(head, law);
        if (self.share == 1.0 && reach >= 1.0) || (self.share == 0.0 && reach <= 0.0) {
            self.line = (0.0, CONDUCTANCE_AT_A_BOUND);
            return;
        }
        let needed = power(self.share, 1.0 / law.exponent);
        // Taken towards the share that the head would give, since the tangent leaps from a small share.
        let given = power(reach.clamp(0.0, 1.0), law.exponent);
        let at = self.share.max(self.share.midpoint(given)).max(LEAST_SHARE);
        let shares_per_reach = (law.exponent * power(at, 1.0 - 1.0 / law.exponent)).min(1e6);
        let flow_per_reach = self.wanted_lps * shares_per_reach;
        self.line = (flow_per_reach * (reach - needed), flow_per_reach / (law.full_m - law.least_m));
    }
}

impl Core {
    pub(crate) fn linearise_outlets(&mut self, diagonal: &mut [f64], surplus: &mut [f64]) {
        let Some(law) = self.pressure_driven else { return };
        for outlet in self.outlets.iter_mut().filter(|outlet| outlet.wanted_lps > 0.0) {
            outlet.linearise(self.heads[outlet.node], law);
            surplus[outlet.node] -= outlet.line.0;
            diagonal[outlet.node] += outlet.line.1;
        }
    }

    /// The heads have risen already. `damping` is the share of each step that is taken.
    pub(crate) fn advance_outlets(&mut self, rises: &[f64], damping: f64, change: &mut Change) {
        let Some(law) = self.pressure_driven else { return };
        for outlet in self.outlets.iter_mut().filter(|outlet| outlet.wanted_lps > 0.0) {
            if self.roles[outlet.node] == Role::CutOff {
                continue;
            }
            let (step, reach) = (
                outlet.line.0 + outlet.line.1 * rises[outlet.node],
                outlet.reach(self.heads[outlet.node], law),
            );
            let was_at_bound = outlet.line.1 == CONDUCTANCE_AT_A_BOUND;
            let unsettled = if was_at_bound {
                step.abs() + (reach.clamp(0.0, 1.0) - outlet.share).abs() * outlet.wanted_lps
            } else {
                outlet.share = (outlet.share + damping * step / outlet.wanted_lps).clamp(0.0, 1.0);
                step
            };
            self.demands[outlet.node] = outlet.share * outlet.wanted_lps;
            change.note(Unknown::Node(outlet.node), unsettled, self.demands[outlet.node]);
        }
    }
}

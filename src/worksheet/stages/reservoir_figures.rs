//! The reservoirs with the way that each one flows, and the chart of their imbalance against the junction's head.

use crate::design::project::{Junction, reservoir_name};
use crate::design::reservoirs::Trial;
use crate::hydraulics::graph::Point;
use crate::hydraulics::real::Real;
use crate::units::Dimension;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::{Axis, Chart, Figure, Mark, Scale, Side};

// The sketch's own measures.
const WIDTH: f64 = 12.0;
const SURFACES: (f64, f64) = (4.2, 7.0);
const DEPTH: f64 = 0.8;
const JUNCTION: Point = (WIDTH / 2.0, 0.7);
const ARROW: f64 = 0.3;
/// More pipes than this would cross the tanks on a straight way, so they first drop to `BEND`.
const MOST_STRAIGHT_PIPES: usize = 3;
const BEND: f64 = 1.6;

const CURVE_STEPS: u32 = 120;

/// Halfway from one point to another, and pointing that way.
fn arrowhead(tone: Tone, from: Point, to: Point) -> Mark {
    let length = (to.0 - from.0).hypot(to.1 - from.1);
    let way = (ARROW * (to.0 - from.0) / length, ARROW * (to.1 - from.1) / length);
    let tip = (from.0.midpoint(to.0) + way.0 / 2.0, from.1.midpoint(to.1) + way.1 / 2.0);
    let barb = |side: f64| (tip.0 - way.0 + side * way.1, tip.1 - way.1 - side * way.0);
    Mark::Line(tone, vec![barb(0.7), tip, barb(-0.7)])
}

/// Where a reservoir stands in the sketch.
#[derive(Clone, Copy)]
struct Basin {
    middle: f64,
    surface: f64,
    /// Its share of the sketch's width, which it does not fill.
    room: f64,
}

impl Basin {
    fn of(index: usize, count: usize, surface: f64) -> Self {
        let room = WIDTH / count as f64;
        Self { middle: room * (index as f64 + 0.5), surface, room }
    }

    /// Its left side, its right side and its floor.
    fn walls(&self) -> (f64, f64, f64) {
        let half = (0.3 * self.room).min(1.0);
        (self.middle - half, self.middle + half, self.surface - DEPTH)
    }
}

/// A pipe's way from its tank to the junction, and where its flow is written.
struct Route {
    line: Vec<Point>,
    arrow_between: [Point; 2],
    label: (Point, Side),
}

impl Route {
    fn of(basin: &Basin, pipe_count: usize) -> Self {
        let (x, room) = (basin.middle, basin.room);
        let outlet = (x, basin.surface - DEPTH);
        if pipe_count <= MOST_STRAIGHT_PIPES {
            let (away, side) = if x < JUNCTION.0 { (-ARROW, Side::Left) } else { (ARROW, Side::Right) };
            let label = ((x.midpoint(JUNCTION.0) + away, outlet.1.midpoint(JUNCTION.1)), side);
            return Self { line: vec![outlet, JUNCTION], arrow_between: [outlet, JUNCTION], label };
        }
        // The last has no room on its right, so its flow stands under its neighbour's.
        let is_last = x + room > WIDTH;
        Self {
            line: vec![outlet, (x, BEND), JUNCTION],
            arrow_between: [(x, BEND + 1.8), (x, BEND + 1.2)],
            label: if is_last { ((x, BEND + 0.3), Side::Left) } else { ((x, BEND + 0.95), Side::Right) },
        }
    }
}

/// With the junction's head, it shows the flows too.
pub(super) fn sketch(junction: &Junction, head: Option<f64>) -> Figure {
    let levels = junction.levels();
    let (top, bottom) =
        (levels[0].max(head.unwrap_or(f64::MIN)), levels[levels.len() - 1].min(head.unwrap_or(f64::MAX)));
    let height = |level: f64| SURFACES.1 - (SURFACES.1 - SURFACES.0) * (top - level).ratio(top - bottom);
    let flows = head.map(|head| junction.flows_at(head));
    let (mut marks, mut giving, mut filling) = (Vec::new(), Vec::new(), Vec::new());
    for (index, reservoir) in junction.reservoirs.iter().enumerate() {
        let basin = Basin::of(index, levels.len(), height(reservoir.level_m));
        let (Basin { middle, surface, .. }, (left, right, floor)) = (basin, basin.walls());
        let (name, route) = (reservoir_name(index), Route::of(&basin, levels.len()));
        let flow = flows.as_ref().map(|flows| flows[index]);
        let tone = if flow.is_some_and(|flow| flow < 0.0) { Tone::Good } else { Tone::Water };
        marks.extend([
            Mark::rectangle(Tone::Water, (left, floor), (right, surface)),
            Mark::Line(Tone::Water, vec![(left, surface), (right, surface)]),
            Mark::Line(
                Tone::Plain,
                vec![(left, surface + 0.25), (left, floor), (right, floor), (right, surface + 0.25)],
            ),
            Mark::Line(tone, route.line),
            Mark::label(Tone::Plain, (middle, surface - DEPTH / 2.0), Side::Centre, &name),
            Mark::label(
                Tone::Plain,
                (middle, surface + 0.2),
                Side::Above,
                Dimension::Head.of(reservoir.level_m),
            ),
        ]);
        if let Some(flow) = flow.filter(|&flow| flow != 0.0) {
            let [upper, lower] = route.arrow_between;
            let (from, to, names) =
                if flow > 0.0 { (upper, lower, &mut giving) } else { (lower, upper, &mut filling) };
            let (at, side) = route.label;
            let label = msg!("figure-value", value = Dimension::Flow.of(flow.abs()).to(2).bare());
            marks.push(arrowhead(tone, from, to));
            marks.push(Mark::label(tone, at, side, label));
            names.push(name);
        }
    }
    marks.push(Mark::Dots(Tone::Plain, vec![JUNCTION]));
    let junction_name = match junction.demand_lps {
        0.0 => msg!("reservoirs-junction"),
        flow => msg!("reservoirs-junction-draws", flow = Dimension::Flow.of(flow)),
    };
    marks.push(Mark::label(Tone::Plain, JUNCTION, Side::Below, junction_name));
    let caption = match head {
        None => msg!("reservoirs-sketch"),
        Some(head) => {
            let (level, tone) = (height(head), Tone::Loop(1));
            marks.insert(0, Mark::Dashed(tone, vec![(0.0, level), (WIDTH, level)]));
            let end = if junction.reservoirs[0].level_m > junction.reservoirs[levels.len() - 1].level_m {
                WIDTH
            } else {
                0.0
            };
            marks.push(Mark::label(
                tone,
                (end, level),
                Side::Above,
                msg!("height-label", height = Dimension::Head.of(head).to(2)),
            ));
            match giving.is_empty() || filling.is_empty() {
                true => msg!("reservoirs-sketch-one-way", unit = Dimension::Flow),
                false => msg!(
                    "reservoirs-sketch-solved",
                    giving = giving,
                    filling = filling,
                    unit = Dimension::Flow
                ),
            }
        }
    };
    Chart::sketch((0.0, WIDTH), (-0.4, SURFACES.1 + 1.3), marks).figure("reservoirs", caption, Vec::new())
}

pub(super) fn imbalance_chart(junction: &Junction, trials: &[Trial], balanced: f64) -> Figure {
    let heads = trials.iter().map(|trial| trial.head_m).chain([balanced]);
    let (low, high) = heads.fold((f64::MAX, f64::MIN), |(low, high), head| (low.min(head), high.max(head)));
    let air = (0.3 * (high - low)).max(0.1);
    let (low, high, point) = (low - air, high + air, |head: f64| (head, junction.imbalance_at(head)));
    let curve: Vec<Point> = (0..=CURVE_STEPS)
        .map(|step| point(low + (high - low) * f64::from(step) / f64::from(CURVE_STEPS)))
        .collect();
    let x = Axis::new(msg!("reservoirs-axis-head", unit = Dimension::Head), (low, high), Scale::Linear)
        .of(Dimension::Head);
    let y = Axis::around(
        msg!("reservoirs-axis-imbalance", unit = Dimension::Flow),
        curve.iter().map(|point| point.1),
    )
    .of(Dimension::Flow);
    let tried: Vec<Point> = trials.iter().map(|trial| point(trial.head_m)).collect();
    let mut marks = vec![
        Mark::Thin(Tone::Plain, vec![(low, 0.0), (high, 0.0)]),
        Mark::Line(Tone::Water, curve),
        Mark::Dashed(Tone::Loop(1), vec![(balanced, y.range.0), (balanced, 0.0)]),
        Mark::Dots(Tone::Water, tried.clone()),
        Mark::Dots(Tone::Loop(1), vec![(balanced, 0.0)]),
        Mark::label(
            Tone::Loop(1),
            (balanced, 0.7 * y.range.0),
            Side::Left,
            msg!("height-label", height = Dimension::Head.of(balanced).to(2)),
        ),
    ];
    // The last trials crowd round the answer.
    let apart = (1usize..).zip(tried).filter(|(_, at)| (at.0 - balanced).abs() > 0.04 * (high - low));
    marks.extend(apart.map(|(number, at)| Mark::label(Tone::Water, at, Side::Above, number)));
    Chart::new(x, y, marks).figure("imbalance", msg!("reservoirs-chart"), Vec::new())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::drawing::geometry::{between, distance};

    fn points_along(route: &Route) -> Vec<Point> {
        let steps = |run: &[Point]| [run[0], run[1]];
        let along =
            |[from, to]: [Point; 2]| (0..=100).map(move |step| between(from, to, f64::from(step) / 100.0));
        route.line.windows(2).map(steps).flat_map(along).collect()
    }

    #[test]
    fn no_pipe_crosses_a_tank_and_each_flow_stands_by_its_own_pipe() {
        for count in 2..=Junction::MOST_RESERVOIRS {
            // Each bit puts one reservoir at the top of the sketch or at the bottom.
            for high in 0..1 << count {
                let surface = |index: usize| if high >> index & 1 == 1 { SURFACES.1 } else { SURFACES.0 };
                let basins: Vec<_> =
                    (0..count).map(|index| Basin::of(index, count, surface(index))).collect();
                let routes: Vec<_> = basins.iter().map(|basin| Route::of(basin, count)).collect();
                for (own, route) in routes.iter().enumerate() {
                    for basin in &basins {
                        let (left, right, floor) = basin.walls();
                        let is_within =
                            |(x, y): Point| left < x && x < right && floor < y && y < basin.surface;
                        assert!(
                            !points_along(route).into_iter().any(is_within),
                            "pipe {own} of {count}, {high:b}"
                        );
                    }
                    let gap = |pipe: &usize| {
                        let gaps =
                            points_along(&routes[*pipe]).into_iter().map(|at| distance(at, route.label.0));
                        gaps.fold(f64::MAX, f64::min)
                    };
                    let nearest = (0..count).min_by(|a, b| gap(a).total_cmp(&gap(b)));
                    assert_eq!(nearest, Some(own), "{count} reservoirs, {high:b}");
                }
            }
        }
    }
}

//! A network in pixels: its pipes, arrows, nodes and loops.

use super::labels::{between, towards};
use super::map_labels;
pub(crate) use super::map_labels::{Label, Role};
use crate::hydraulics::graph::Point;
use crate::hydraulics::order::sort_by_number;
use crate::text::Locale;
use crate::worksheet::block::Tone;
use crate::worksheet::figure::Map;
use std::fmt::Write;

/// Past this many pipes, those of one colour are drawn as one shape, with no labels.
const MOST_DRAWN_SINGLY: usize = 500;
/// Up to this many nodes, a drawing gets wide margins and a harder search for its labels.
pub(super) const SMALL_NETWORK: usize = 24;
/// Pixels between parallel pipes.
const BOW: f64 = 34.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Layout {
    pub size: Point,
    /// Whether there is room for large nodes that hold their names.
    pub is_roomy: bool,
    /// Whether there is room for names only, and no numbers.
    pub is_crowded: bool,
    pub node_radius: f64,
    pub nodes: Vec<Point>,
    pub pipes: Vec<PipeShape>,
    /// Each loop's outline, as SVG path data.
    pub loops: Vec<String>,
    pub labels: Vec<Label>,
    /// Stands in for `pipes` in a large network: a colour, a line width and path data.
    pub bulk: Vec<(Tone, f64, String)>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct PipeShape {
    /// Its ends, with two corners between them where it bows.
    pub points: Vec<Point>,
    pub width: f64,
    /// Where the arrow sits, and the degrees that it is turned through.
    pub arrow: Option<(Point, f64)>,
    pub arrow_scale: f64,
}

impl PipeShape {
    /// The straight stretch that carries the arrow and the labels.
    pub fn middle(&self) -> (Point, Point) {
        let start = self.points.len() / 2 - 1;
        (self.points[start], self.points[start + 1])
    }

    pub fn length(&self) -> f64 {
        let (from, to) = self.middle();
        (to.0 - from.0).hypot(to.1 - from.1)
    }

    pub fn centre(&self) -> Point {
        between(self.middle().0, self.middle().1, 0.5)
    }

    pub fn degrees(&self) -> f64 {
        let (from, to) = self.middle();
        (to.1 - from.1).atan2(to.0 - from.0).to_degrees()
    }

    pub fn path(&self) -> String {
        path(&self.points)
    }
}

pub(crate) fn path(points: &[Point]) -> String {
    let mut data = String::new();
    for (place, (x, y)) in points.iter().enumerate() {
        let _ = write!(data, "{}{x:.1} {y:.1}", if place == 0 { 'M' } else { 'L' });
    }
    data
}

/// The unit vector to the left of a run, on a screen with y down.
pub(super) fn left_of(from: Point, to: Point) -> Point {
    let length = (to.0 - from.0).hypot(to.1 - from.1).max(1e-9);
    ((to.1 - from.1) / length, (from.0 - to.0) / length)
}

/// Fills the width, unless that would pass `most_height`.
pub(crate) fn lay_out(map: &Map, (width, most_height): Point, locale: Locale) -> Layout {
    let is_small = map.nodes.len() <= SMALL_NETWORK;
    let (nodes, size) = fit(
        map,
        (width, most_height),
        if is_small { (if width < 400.0 { 42.0 } else { 60.0 }, 48.0) } else { (22.0, 24.0) },
    );
    let mut layout = Layout {
        size,
        is_roomy: false,
        is_crowded: true,
        node_radius: 4.5,
        nodes,
        pipes: Vec::new(),
        loops: Vec::new(),
        labels: Vec::new(),
        bulk: Vec::new(),
    };
    if map.pipes.len() > MOST_DRAWN_SINGLY {
        layout.bulk = bulk(map, &layout.nodes);
        return layout;
    }
    let mut lengths: Vec<f64> = map
        .pipes
        .iter()
        .map(|pipe| (layout.nodes[pipe.ends.0], layout.nodes[pipe.ends.1]))
        .map(|(a, b)| (b.0 - a.0).hypot(b.1 - a.1))
        .collect();
    sort_by_number(&mut lengths, |&length| length);
    let short_pipe = lengths.get(lengths.len() / 4).copied().unwrap_or(f64::MAX);
    (layout.is_roomy, layout.is_crowded) = (short_pipe > 58.0, short_pipe < 36.0 && !is_small);
    layout.node_radius = if layout.is_roomy { 11.0 } else { 3.8 };
    let most_flow =
        map.pipes.iter().filter_map(|pipe| pipe.flow).fold(1e-9, |most, flow| flow.abs().max(most));
    for pipe in &map.pipes {
        let (from, to) = (layout.nodes[pipe.ends.0], layout.nodes[pipe.ends.1]);
        let bowed = |share: f64| towards(between(from, to, share), left_of(from, to), pipe.bow * BOW);
        let points = if pipe.bow == 0.0 { vec![from, to] } else { vec![from, bowed(0.15), bowed(0.85), to] };
        let width = pipe.flow.map_or(2.5, |flow| {
            1.5 + (flow.abs() / most_flow).sqrt() * if layout.is_roomy { 5.0 } else { 3.0 }
        });
        let mut shape = PipeShape {
            points,
            width,
            arrow: None,
            arrow_scale: if layout.is_roomy { 0.8 + width / 12.0 } else { 0.45 + width / 14.0 },
        };
        let share = if layout.is_roomy || pipe.fitting.is_some() { 0.64 } else { 0.5 };
        let flow = pipe.flow.filter(|flow| flow.abs() >= 0.005 && !pipe.closed && shape.length() > 20.0);
        shape.arrow = flow.map(|flow| {
            (
                between(shape.middle().0, shape.middle().1, share),
                shape.degrees() + if flow < 0.0 { 180.0 } else { 0.0 },
            )
        });
        layout.pipes.push(shape);
    }
    let outlines: Vec<Vec<Point>> =
        map.loops.iter().map(|circuit| outline(map, &layout, &circuit.legs)).collect();
    layout.labels = map_labels::place(map, &layout, &outlines, locale);
    layout.loops = outlines.iter().map(|points| path(points)).collect();
    layout
}

fn fit(map: &Map, (width, most_height): Point, margin: Point) -> (Vec<Point>, Point) {
    let span = |pick: fn(Point) -> f64| {
        map.nodes
            .iter()
            .map(|node| pick(node.at))
            .fold((f64::MAX, f64::MIN), |(least, most), value| (least.min(value), most.max(value)))
    };
    let ((left, right), (bottom, top)) = (span(|at| at.0), span(|at| at.1));
    let (across, up) = ((right - left).max(1e-9), (top - bottom).max(1e-9));
    let scale =
        ((width - 2.0 * margin.0).max(40.0) / across).min((most_height - 2.0 * margin.1).max(40.0) / up);
    let height = (up * scale + 2.0 * margin.1).max(170.0).min(most_height.max(170.0));
    let place = |(x, y): Point| {
        (width / 2.0 + (x - left.midpoint(right)) * scale, height / 2.0 - (y - bottom.midpoint(top)) * scale)
    };
    (map.nodes.iter().map(|node| place(node.at)).collect(), (width, height.ceil()))
}

/// The legs may be listed in any order, so they are joined up here.
fn outline(map: &Map, layout: &Layout, legs: &[crate::hydraulics::graph::Leg]) -> Vec<Point> {
    let ends = |leg: &crate::hydraulics::graph::Leg| {
        if leg.sign > 0.0 {
            map.pipes[leg.pipe].ends
        } else {
            (map.pipes[leg.pipe].ends.1, map.pipes[leg.pipe].ends.0)
        }
    };
    let mut left = legs.to_vec();
    let open_start =
        legs.iter().map(|leg| ends(leg).0).find(|&node| legs.iter().all(|leg| ends(leg).1 != node));
    let (mut at, mut points) = (open_start.or(legs.first().map(|leg| ends(leg).0)), Vec::new());
    while let Some(next) = left.iter().position(|leg| Some(ends(leg).0) == at) {
        let leg = left.swap_remove(next);
        let run = layout.pipes[leg.pipe].points.iter();
        if leg.sign > 0.0 {
            points.extend(run)
        } else {
            points.extend(run.rev())
        }
        at = Some(ends(&leg).1);
    }
    points
}

fn bulk(map: &Map, nodes: &[Point]) -> Vec<(Tone, f64, String)> {
    let mut shapes: Vec<(Tone, f64, String)> = Vec::new();
    // What falls on the same pixels as something already drawn adds nothing.
    let mut drawn = rustc_hash::FxHashSet::default();
    let mut add = |tone: Tone, width: f64, from: Point, to: Point| {
        if !drawn.insert((tone.name(), [from.0, from.1, to.0, to.1, width].map(|value| (value / 1.5) as i32)))
        {
            return;
        }
        let place =
            shapes.iter().position(|shape| (shape.0, shape.1) == (tone, width)).unwrap_or_else(|| {
                shapes.push((tone, width, String::new()));
                shapes.len() - 1
            });
        shapes[place].2 += &path(&[from, to]);
    };
    map.pipes.iter().for_each(|pipe| add(pipe.tone, 1.0, nodes[pipe.ends.0], nodes[pipe.ends.1]));
    for (node, &at) in
        map.nodes.iter().zip(nodes).filter(|(node, _)| node.tone != Tone::Plain || node.is_source)
    {
        add(node.tone, if node.is_source { 9.0 } else { 3.0 }, at, at);
    }
    sort_by_number(&mut shapes, |shape| shape.1);
    shapes
}

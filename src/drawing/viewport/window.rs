//! The editor's window on a network: pan, zoom, the grid, and what lies under a finger.

use crate::design::editing::Part;
use crate::drawing::geometry::{between, course, distance};
use crate::hydraulics::graph::Point;
use crate::worksheet::figure::Map;

/// In pixels, like all of these.
const NODE_REACH: f64 = 18.0;
const PIPE_REACH: f64 = 11.0;
const LEAST_GRID: f64 = 20.0;
const MARGIN: f64 = 48.0;
/// The width of an empty sheet, in metres.
const BLANK_WIDTH: f64 = 1400.0;

/// The drawing has y up; pixels have y down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Viewport {
    pub size: Point,
    centre: Point,
    /// Pixels for each unit of the drawing.
    scale: f64,
}

/// The point of a stretch that is nearest to another.
fn foot(from: Point, to: Point, point: Point) -> Point {
    let along = (point.0 - from.0) * (to.0 - from.0) + (point.1 - from.1) * (to.1 - from.1);
    between(from, to, (along / distance(from, to).powi(2).max(1e-12)).clamp(0.0, 1.0))
}

impl Viewport {
    pub fn fitting(map: &Map, size: Point) -> Self {
        Self::fitting_within(map, size, MARGIN)
    }

    pub(super) fn fitting_within(map: &Map, size: Point, margin: f64) -> Self {
        let first = map.nodes.first().map_or((0.0, 0.0), |node| node.at);
        let (least, most) = map.nodes.iter().fold((first, first), |(least, most), node| {
            let (x, y) = node.at;
            ((least.0.min(x), least.1.min(y)), (most.0.max(x), most.1.max(y)))
        });
        let room = |pixels: f64| (pixels - 2.0 * margin).max(20.0);
        let scale = (room(size.0) / (most.0 - least.0)).min(room(size.1) / (most.1 - least.1));
        let scale = if scale.is_finite() { scale } else { size.0 / BLANK_WIDTH };
        Self { size, centre: between(least, most, 0.5), scale }
    }

    pub fn middle(&self) -> Point {
        (self.size.0 / 2.0, self.size.1 / 2.0)
    }

    pub fn pixel(&self, (x, y): Point) -> Point {
        let middle = self.middle();
        (middle.0 + (x - self.centre.0) * self.scale, middle.1 - (y - self.centre.1) * self.scale)
    }

    pub fn point(&self, (x, y): Point) -> Point {
        let middle = self.middle();
        (self.centre.0 + (x - middle.0) / self.scale, self.centre.1 - (y - middle.1) / self.scale)
    }

    /// Zooms by a factor, and brings what was under one pixel to another.
    pub fn carry(&mut self, from: Point, to: Point, factor: f64) {
        let held = self.point(from);
        self.scale = (self.scale * factor).clamp(1e-9, 1e9);
        let there = self.point(to);
        self.centre = (self.centre.0 + held.0 - there.0, self.centre.1 + held.1 - there.1);
    }

    /// Zooms by notches of a wheel or presses of a button, inwards when positive.
    pub fn zoom(&mut self, about: Point, notches: f64) {
        self.carry(about, about, 1.4_f64.powf(notches.clamp(-2.0, 2.0)));
    }

    /// Pans no more than it takes to have a point well in view.
    pub fn reveal(&mut self, point: Point) {
        let (x, y) = self.pixel(point);
        let inside = |value: f64, size: f64| value.min(size - NODE_REACH).max(NODE_REACH);
        let wanted = (inside(x, self.size.0), inside(y, self.size.1));
        if wanted != (x, y) {
            self.carry((x, y), wanted, 1.0);
        }
    }

    /// Whether every node lies more than a screen away.
    pub fn misses(&self, map: &Map) -> bool {
        let is_far = |at: Point| distance(self.pixel(at), self.middle()) > self.size.0 + self.size.1;
        !map.nodes.is_empty() && map.nodes.iter().all(|node| is_far(node.at))
    }

    /// The grid's spacing in the drawing: 1, 2 or 5 times a power of ten.
    pub fn grid_step(&self) -> f64 {
        let least = LEAST_GRID / self.scale;
        let power = 10_f64.powi(least.log10().floor() as i32);
        [1.0, 2.0, 5.0].into_iter().find(|times| times * power >= least).unwrap_or(10.0) * power
    }

    /// The pixel of one crossing of the grid, and the pixels between crossings.
    pub fn grid(&self) -> (Point, f64) {
        (self.pixel(self.stepped(self.point((0.0, 0.0)), (0.0, 0.0))), self.grid_step() * self.scale)
    }

    /// The crossing of the grid that is so many steps from the one nearest to a point.
    pub fn stepped(&self, (x, y): Point, steps: Point) -> Point {
        let step = self.grid_step();
        (((x / step).round() + steps.0) * step, ((y / step).round() + steps.1) * step)
    }

    /// What lies under a pixel, a node before a pipe.
    pub fn part_at(&self, map: &Map, pixel: Point) -> Option<Part> {
        let at = |node: usize| self.pixel(map.nodes[node].at);
        let nearest = |count: usize, reach: f64, gap: &dyn Fn(usize) -> f64| {
            let within = (0..count).map(|place| (place, gap(place))).filter(|(_, gap)| *gap <= reach);
            within.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
        };
        let pipe_gap = |pipe: usize| {
            let pipe = &map.pipes[pipe];
            let corners = course(pipe, at(pipe.ends.0), at(pipe.ends.1));
            corners
                .windows(2)
                .map(|run| distance(pixel, foot(run[0], run[1], pixel)))
                .fold(f64::MAX, f64::min)
        };
        let node = nearest(map.nodes.len(), NODE_REACH, &|node| distance(at(node), pixel));
        node.map(Part::Node).or_else(|| nearest(map.pipes.len(), PIPE_REACH, &pipe_gap).map(Part::Pipe))
    }

    /// Where the pen lands for a pixel: on a node, on a pipe, or on the grid.
    pub fn landing(&self, map: &Map, pixel: Point) -> (Option<Part>, Point) {
        let crossing = self.stepped(self.point(pixel), (0.0, 0.0));
        let parts = [pixel, self.pixel(crossing)].map(|pixel| self.part_at(map, pixel));
        match parts.into_iter().flatten().min_by_key(|part| part.node().is_none()) {
            Some(Part::Node(node)) => (Some(Part::Node(node)), map.nodes[node].at),
            Some(Part::Pipe(pipe)) => {
                let (from, to) = map.pipes[pipe].ends;
                (Some(Part::Pipe(pipe)), foot(map.nodes[from].at, map.nodes[to].at, crossing))
            }
            None => (None, crossing),
        }
    }

    /// The SVG transform that fits a picture drawn in an earlier viewport to this one.
    pub fn transform_from(&self, earlier: &Self) -> String {
        let (x, y) = self.pixel(earlier.point((0.0, 0.0)));
        format!("translate({x:.1} {y:.1}) scale({})", self.scale / earlier.scale)
    }
}

impl Map {
    pub fn middle_of(&self, part: Part) -> Option<Point> {
        match part {
            Part::Node(node) => Some(self.nodes.get(node)?.at),
            Part::Pipe(pipe) => {
                let (from, to) = self.pipes.get(pipe)?.ends;
                Some(between(self.nodes[from].at, self.nodes[to].at, 0.5))
            }
        }
    }
}

//! What a network is drawn from, once it has been fitted to its pixels.

use super::geometry::{between, path};
use super::labels::Rect;
use crate::hydraulics::graph::Point;
use crate::worksheet::Subject;
use crate::worksheet::block::Tone;

/// Up to this many nodes, a drawing gets wide margins and a harder search for its labels.
pub(super) const SMALL_NETWORK: usize = 24;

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

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Label {
    pub subject: Subject,
    pub role: Role,
    pub text: String,
    pub rect: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Role {
    /// Within its node, or on a tag on its pipe.
    InnerName,
    Name,
    Value,
    /// At the end of an arrow: its shaft and its two barbs, from the label's centre.
    Draw([[Point; 2]; 3]),
    /// Within a clockwise arrow.
    LoopName,
    Correction,
}

//! Tells a tap, a drag, a pan and a pinch apart.

use super::window::Viewport;
use crate::drawing::geometry::{between, distance};
use crate::hydraulics::graph::Point;

/// A finger wanders this many pixels in a tap.
const TREMBLE: f64 = 7.0;

#[derive(Clone, Debug, Default)]
pub(crate) struct Gesture {
    /// Each pointer that is down, and its pixel.
    pointers: Vec<(i32, Point)>,
    held: Option<usize>,
    has_moved: bool,
    /// The node being dragged, and where it is in the drawing.
    pub dragged: Option<(usize, Point)>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Ending {
    /// At a pixel.
    Tap(Point),
    Drop(usize, Point),
}

impl Gesture {
    pub fn is_active(&self) -> bool {
        !self.pointers.is_empty()
    }

    /// A second finger makes a pinch of whatever the first had begun.
    pub fn press(&mut self, pointer: i32, pixel: Point, node: Option<usize>) {
        self.pointers.retain(|&(other, _)| other != pointer);
        self.has_moved = self.is_active();
        (self.held, self.dragged) = (node.filter(|_| !self.has_moved), None);
        self.pointers.push((pointer, pixel));
    }

    pub fn slide(&mut self, pointer: i32, pixel: Point, viewport: &mut Viewport) {
        let Some(place) = self.pointers.iter().position(|&(other, _)| other == pointer) else { return };
        let before = self.pointers[place].1;
        if !self.has_moved && distance(before, pixel) < TREMBLE {
            return;
        }
        (self.has_moved, self.pointers[place].1) = (true, pixel);
        match (self.pointers.iter().find(|(other, _)| *other != pointer), self.held) {
            (Some(&(_, other)), _) => {
                let factor = distance(pixel, other).max(1.0) / distance(before, other).max(1.0);
                viewport.carry(between(before, other, 0.5), between(pixel, other, 0.5), factor);
            }
            (None, Some(node)) => {
                self.dragged = Some((node, viewport.stepped(viewport.point(pixel), (0.0, 0.0))))
            }
            (None, None) => viewport.carry(before, pixel, 1.0),
        }
    }

    pub fn release(&mut self, pointer: i32) -> Option<Ending> {
        let place = self.pointers.iter().position(|&(other, _)| other == pointer)?;
        let (_, pixel) = self.pointers.remove(place);
        match self.dragged.take() {
            Some((node, at)) => Some(Ending::Drop(node, at)),
            None => (!self.has_moved).then_some(Ending::Tap(pixel)),
        }
    }
}

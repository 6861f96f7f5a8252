//! Finds places for labels where they cover nothing.

use super::geometry::{between, towards};
use crate::hydraulics::graph::Point;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Rect {
    pub centre: Point,
    pub size: Point,
}

impl Rect {
    pub fn overlaps(&self, other: &Self) -> bool {
        (self.centre.0 - other.centre.0).abs() * 2.0 < self.size.0 + other.size.0
            && (self.centre.1 - other.centre.1).abs() * 2.0 < self.size.1 + other.size.1
    }

    /// Its left, top, width and height, measured from its centre.
    pub fn about_centre(&self) -> (f64, f64, f64, f64) {
        (-self.size.0 / 2.0, -self.size.1 / 2.0, self.size.0, self.size.1)
    }

    /// By separating axes: the segment's own box, then its normal.
    fn meets(&self, (from, to): (Point, Point)) -> bool {
        let (run, rise) = (to.0 - from.0, to.1 - from.1);
        let across = rise * (self.centre.0 - from.0) - run * (self.centre.1 - from.1);
        self.overlaps(&Self { centre: between(from, to, 0.5), size: (run.abs(), rise.abs()) })
            && across.abs() * 2.0 <= rise.abs() * self.size.0 + run.abs() * self.size.1
    }

    /// A box of this size just beyond a point, in a direction of unit length.
    pub fn beyond(point: Point, direction: Point, gap: f64, size: Point) -> Self {
        let reach = gap + (direction.0.abs() * size.0 + direction.1.abs() * size.1) / 2.0;
        Self { centre: towards(point, direction, reach), size }
    }
}

/// A generous guess at the room that a line of text takes.
pub(crate) fn text_size(text: &str, font_px: f64) -> Point {
    let width = |character: char| match character {
        '\u{2066}'..='\u{2069}' => 0.0,
        '.' | ',' | ' ' | ':' | 'I' | 'i' | 'l' => 0.32,
        'A'..='Z' | 'm' | 'Δ' | '↑' | '↓' => 0.72,
        _ => 0.6,
    };
    (text.chars().map(width).sum::<f64>() * font_px + 2.0, font_px + 2.0)
}

/// Keeps an Arabic phrase in its order inside a left-to-right drawing.
pub(crate) fn isolated(text: String) -> String {
    if text.contains(|letter| ('ء'..='ي').contains(&letter)) {
        format!("\u{2067}{text}\u{2069}")
    } else {
        text
    }
}

/// What has been drawn so far.
#[derive(Clone, Debug, Default)]
pub(crate) struct Canvas {
    pub size: Point,
    pub taken: Vec<Rect>,
    pub lines: Vec<(Point, Point)>,
}

impl Canvas {
    pub fn new(size: Point) -> Self {
        Self { size, ..Self::default() }
    }

    /// Inside the canvas and clear of the other labels, though a line may cross it.
    pub fn has_room(&self, rect: &Rect) -> bool {
        let fits =
            |centre: f64, size: f64, room: f64| centre - size / 2.0 >= 0.0 && centre + size / 2.0 <= room;
        fits(rect.centre.0, rect.size.0, self.size.0)
            && fits(rect.centre.1, rect.size.1, self.size.1)
            && !self.taken.iter().any(|taken| taken.overlaps(rect))
    }

    pub fn is_clear(&self, rect: &Rect) -> bool {
        self.has_room(rect) && !self.lines.iter().any(|&line| rect.meets(line))
    }

    pub fn is_line_clear(&self, line: (Point, Point)) -> bool {
        !self.taken.iter().any(|taken| taken.meets(line))
    }

    /// Takes the first candidate that is clear.
    pub fn place(&mut self, candidates: &mut dyn Iterator<Item = Rect>) -> Option<Point> {
        let rect = Iterator::find(&mut &mut *candidates, |rect| self.is_clear(rect))?;
        self.taken.push(rect);
        Some(rect.centre)
    }
}

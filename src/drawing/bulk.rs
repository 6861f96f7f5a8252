//! Many pipes or nodes as one path, for a network too large to draw part by part.

use crate::hydraulics::graph::Point;
use rustc_hash::FxHashSet;
use std::fmt::Write;

/// With each this many stretches more, the mesh grows by a pixel.
const STRETCHES_PER_PIXEL: usize = 40_000;

pub(super) struct BulkPath {
    /// Ends are moved to a mesh of this many pixels, and no stretch of it is drawn twice.
    mesh: i32,
    drawn: FxHashSet<[i32; 4]>,
    pub data: String,
}

impl BulkPath {
    pub fn for_about(stretches: usize) -> Self {
        Self {
            mesh: (1 + stretches / STRETCHES_PER_PIXEL) as i32,
            drawn: FxHashSet::default(),
            data: String::new(),
        }
    }

    /// A stretch with no length shows as a dot.
    pub fn add(&mut self, from: Point, to: Point) {
        let ends = [from.0, from.1, to.0, to.1].map(|pixels| pixels.round() as i32 / self.mesh * self.mesh);
        if self.drawn.insert(ends) {
            let [x1, y1, x2, y2] = ends;
            let _ = write!(self.data, "M{x1} {y1} {x2} {y2}");
        }
    }
}

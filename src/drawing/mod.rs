//! Fits figures to a screen: all the geometry that the pages need, in pixels with y down.

mod bulk;
pub(crate) mod chart;
mod chart_axis;
pub(crate) mod geometry;
pub(crate) mod labels;
pub(crate) mod map;
mod map_labels;
pub(crate) mod shapes;
pub(crate) mod viewport;

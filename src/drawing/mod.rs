//! Fits figures to a screen: all the geometry that the pages need, in pixels with y down.

pub(crate) mod chart;
mod chart_axis;
pub(crate) mod labels;
pub(crate) mod map;
mod map_labels;
pub(crate) mod viewport;

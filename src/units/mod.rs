//! What numbers measure, and the one table of units that the sheets and the file readers share.

mod conversion;
mod dimension;
mod table;

pub(crate) use conversion::Conversion;
pub(crate) use dimension::Dimension;
pub(crate) use table::{FOOT_IN_METRES, Measure, Unit};

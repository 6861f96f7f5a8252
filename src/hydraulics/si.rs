//! The laws of flow are stated in SI, and a project holds L/s, mm and ‰. These pass between them.

use super::real::Real;
use crate::units::{Dimension, Unit};

pub(crate) fn flow<T: Real>(flow: T) -> T {
    flow.convert(Dimension::Flow.unit(), Unit::CubicMetresPerSecond)
}

pub(crate) fn bore<T: Real>(bore: T) -> T {
    bore.convert(Dimension::Bore.unit(), Unit::Metres)
}

pub(crate) fn slope<T: Real>(slope: T) -> T {
    slope.convert(Dimension::Slope.unit(), Unit::One)
}

/// A percentage as a share of 1.
pub(crate) fn share<T: Real>(share: T) -> T {
    share.convert(Dimension::Share.unit(), Unit::One)
}

pub(crate) fn to_flow<T: Real>(in_si: T) -> T {
    in_si.convert(Unit::CubicMetresPerSecond, Dimension::Flow.unit())
}

pub(crate) fn to_bore<T: Real>(in_si: T) -> T {
    in_si.convert(Unit::Metres, Dimension::Bore.unit())
}

pub(crate) fn to_slope<T: Real>(in_si: T) -> T {
    in_si.convert(Unit::One, Dimension::Slope.unit())
}

//! Velocity and friction in one pipe. Flows are in L/s and not negative, diameters in mm, and
//! slopes in m per km.

use super::real::{Real, n};
use super::si;
use crate::units::Unit;

pub(crate) const GRAVITY: f64 = 9.80665;
pub(crate) const HAZEN_WILLIAMS_EXPONENT: f64 = 1.852;

pub(crate) fn velocity<T: Real>(flow: T, diameter: T) -> T {
    n::<T>(4.0) * si::flow(flow) / (T::pi() * si::bore(diameter).pow(2.0))
}

/// The bore that carries a flow at a velocity.
pub(crate) fn diameter_for<T: Real>(flow: T, velocity: T) -> T {
    si::to_bore((n::<T>(4.0) * si::flow(flow) / (T::pi() * velocity)).sqrt())
}

/// With EPANET's constants.
pub(crate) fn hazen_williams_slope<T: Real>(flow: T, diameter: T, c: T) -> T {
    let (flow, diameter) = (si::flow(flow), si::bore(diameter));
    si::to_slope(
        n::<T>(10.667) * flow.pow(HAZEN_WILLIAMS_EXPONENT)
            / (c.pow(HAZEN_WILLIAMS_EXPONENT) * diameter.pow(4.871)),
    )
}

/// What a slope read from the chart for one C is multiplied by for another.
pub(crate) fn chart_factor<T: Real>(chart_c: T, c: T) -> T {
    (chart_c / c).pow(1.85)
}

pub(crate) fn darcy_slope<T: Real>(flow: T, diameter: T, factor: T) -> T {
    let (flow, diameter) = (si::flow(flow), si::bore(diameter));
    si::to_slope(n::<T>(8.0) * factor * flow.pow(2.0) / (T::pi().pow(2.0) * GRAVITY * diameter.pow(5.0)))
}

/// With EPANET's constants, converted to SI.
pub(crate) fn manning_slope<T: Real>(flow: T, diameter: T, roughness: T) -> T {
    let (flow, diameter) = (si::flow(flow), si::bore(diameter));
    si::to_slope(n::<T>(10.2365) * roughness.pow(2.0) * flow.pow(2.0) / diameter.pow(5.333))
}

/// The head lost over a length in m. A slope of 1 ‰ loses a millimetre in each metre.
pub(crate) fn loss_over<T: Real>(length: T, slope: T) -> T {
    (length * slope).convert(Unit::Millimetres, Unit::Metres)
}

/// The head lost in fittings whose coefficients sum to `coefficient`.
pub(crate) fn minor_loss<T: Real>(coefficient: T, velocity: T) -> T {
    coefficient * (velocity.pow(2.0) / (n::<T>(2.0) * GRAVITY))
}

/// Viscosity is in m²/s.
pub(crate) fn reynolds<T: Real>(velocity: T, diameter: T, viscosity: T) -> T {
    velocity * si::bore(diameter) / viscosity
}

/// h = K·Q^exponent, with Q in m³/s as textbooks give K.
pub(crate) fn power_loss<T: Real>(k: T, flow: T, exponent: T) -> T {
    k * si::flow(flow).pow(exponent)
}

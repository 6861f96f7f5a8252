//! Velocity and friction in one pipe. Flows are in L/s and not negative, diameters in mm, and
//! slopes in m per km.

use super::real::{Real, n};

pub(crate) const GRAVITY: f64 = 9.80665;
pub(crate) const HAZEN_WILLIAMS_EXPONENT: f64 = 1.852;
pub(crate) const LAMINAR_BELOW: f64 = 2000.0;
pub(crate) const TURBULENT_ABOVE: f64 = 4000.0;

pub(crate) fn velocity<T: Real>(flow: T, diameter: T) -> T {
    n::<T>(4.0) * (flow / 1000.0) / (T::pi() * (diameter / 1000.0).pow(2.0))
}

/// The bore that carries a flow at a velocity.
pub(crate) fn diameter_for<T: Real>(flow: T, velocity: T) -> T {
    n::<T>(1000.0) * (n::<T>(4.0) * (flow / 1000.0) / (T::pi() * velocity)).sqrt()
}

/// With EPANET's constants.
pub(crate) fn hazen_williams_slope<T: Real>(flow: T, diameter: T, c: T) -> T {
    n::<T>(1000.0)
        * (n::<T>(10.667) * (flow / 1000.0).pow(HAZEN_WILLIAMS_EXPONENT)
            / (c.pow(HAZEN_WILLIAMS_EXPONENT) * (diameter / 1000.0).pow(4.871)))
}

/// What a slope read from the chart for one C is multiplied by for another.
pub(crate) fn chart_factor<T: Real>(chart_c: T, c: T) -> T {
    (chart_c / c).pow(1.85)
}

pub(crate) fn darcy_slope<T: Real>(flow: T, diameter: T, factor: T) -> T {
    n::<T>(1000.0)
        * (n::<T>(8.0) * factor * (flow / 1000.0).pow(2.0)
            / (T::pi().pow(2.0) * GRAVITY * (diameter / 1000.0).pow(5.0)))
}

/// With EPANET's constants, converted to SI.
pub(crate) fn manning_slope<T: Real>(flow: T, diameter: T, roughness: T) -> T {
    n::<T>(1000.0)
        * (n::<T>(10.2365) * roughness.pow(2.0) * (flow / 1000.0).pow(2.0) / (diameter / 1000.0).pow(5.333))
}

/// The head lost over a length in m.
pub(crate) fn loss_over<T: Real>(length: T, slope: T) -> T {
    length * slope / 1000.0
}

/// The head lost in fittings whose coefficients sum to `coefficient`.
pub(crate) fn minor_loss<T: Real>(coefficient: T, velocity: T) -> T {
    coefficient * (velocity.pow(2.0) / (n::<T>(2.0) * GRAVITY))
}

/// Viscosity is in m²/s.
pub(crate) fn reynolds<T: Real>(velocity: T, diameter: T, viscosity: T) -> T {
    velocity * (diameter / 1000.0) / viscosity
}

/// Colebrook's equation solved for the f on its left; `guess` is the f on its right.
pub(crate) fn colebrook_step<T: Real>(guess: T, reynolds: T, relative_roughness: T) -> T {
    (n::<T>(2.0) * (relative_roughness / 3.7 + n::<T>(2.51) / (reynolds * guess.sqrt())).log10()).pow(-2.0)
}

/// Darcy's f: 64/Re in laminar flow, Colebrook in turbulent flow, and a straight line between
/// them, so that the loss never jumps.
pub(crate) fn darcy_factor(reynolds: f64, relative_roughness: f64) -> f64 {
    if reynolds <= LAMINAR_BELOW {
        return 64.0 / reynolds.max(1e-9);
    }
    if reynolds < TURBULENT_ABOVE {
        let (low, high) = (64.0 / LAMINAR_BELOW, darcy_factor(TURBULENT_ABOVE, relative_roughness));
        return low + (high - low) * (reynolds - LAMINAR_BELOW) / (TURBULENT_ABOVE - LAMINAR_BELOW);
    }
    let mut factor = 0.02;
    for _ in 0..50 {
        let previous = factor;
        factor = colebrook_step(previous, reynolds, relative_roughness.min(1.0));
        if (factor - previous).abs() < 1e-14 {
            break;
        }
    }
    factor
}

/// Swamee and Jain's explicit form of Colebrook's equation.
pub(crate) fn swamee_jain<T: Real>(reynolds: T, relative_roughness: T) -> T {
    n::<T>(0.25) / (relative_roughness / 3.7 + n::<T>(5.74) / reynolds.pow(0.9)).log10().pow(2.0)
}

/// h = K·Q^exponent, with Q in m³/s as textbooks give K.
pub(crate) fn power_loss<T: Real>(k: T, flow: T, exponent: T) -> T {
    k * (flow / 1000.0).pow(exponent)
}

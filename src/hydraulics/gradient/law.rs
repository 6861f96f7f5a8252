//! The laws of pipes, with the constants that EPANET uses.

use super::model::{Friction, Link, unit_velocity};
use crate::hydraulics::darcy::{
    LAMINAR_BELOW, LAMINAR_CONSTANT, colebrook_with_trend, swamee_jain_with_trend,
};
use crate::hydraulics::friction::{self, GRAVITY};
use crate::hydraulics::si;
use crate::units::FOOT_IN_METRES as FOOT;
use sabil_gradient::{DarcyLaw, Law, PowerLaw, nine_tenths_power};
use std::f64::consts::PI;

const EPANET_GRAVITY: f64 = 32.2 * FOOT;
/// The g in EPANET's minor losses. Links with `Power` or `Colebrook` friction use standard gravity.
pub(crate) const MINOR_LOSS_GRAVITY: f64 = 8.0 / (PI * PI * 0.02517) * FOOT;
/// EPANET's water at 20 °C, in m²/s.
pub(crate) const WATER_VISCOSITY: f64 = 1.1e-5 * FOOT * FOOT;
/// Head × flow from one kW, with EPANET's weight of water.
pub(crate) const LIFT_PER_KW: f64 = 8.814 * FOOT * 28.317 / 0.7457;

/// The m of h = m·Q² for a loss coefficient.
pub(super) fn minor_resistance(coefficient: f64, diameter_mm: f64, gravity: f64) -> f64 {
    if coefficient == 0.0 { 0.0 } else { coefficient * unit_velocity(diameter_mm).powi(2) / (2.0 * gravity) }
}

/// Gives f and d(ln f)/d(ln Re) from Re and the relative roughness.
type Factor = fn(f64, f64) -> (f64, f64);

fn laminar_or(turbulent: Factor, reynolds: f64, roughness: f64) -> (f64, f64) {
    if reynolds <= LAMINAR_BELOW {
        (LAMINAR_CONSTANT / reynolds, -1.0)
    } else {
        turbulent(reynolds, roughness)
    }
}

/// A pipe's friction law and minor resistance, or `None` if its numbers make no sense.
pub(super) fn pipe(link: &Link, viscosity: f64) -> Option<(Law, f64)> {
    let (length, diameter) = (link.length_m, link.diameter_mm);
    let sized = length >= 0.0 && length.is_finite() && diameter > 0.0 && diameter.is_finite();
    let power = |resistance: f64, exponent: f64| {
        (resistance >= 0.0 && resistance.is_finite() && exponent > 0.0 && exponent.is_finite())
            .then(|| Law::Power(PowerLaw::new(resistance, exponent)))
    };
    let darcy = |roughness: f64, gravity: f64, factor: Factor| {
        (sized && roughness >= 0.0 && roughness.is_finite() && viscosity > 0.0).then(|| {
            Law::Darcy(DarcyLaw {
                resistance: minor_resistance(length / si::bore(diameter), diameter, gravity),
                reynolds_per_flow: friction::reynolds(unit_velocity(diameter), diameter, viscosity),
                relative_roughness: roughness / diameter,
                factor,
            })
        })
    };
    let (law, gravity) = match link.friction {
        Friction::HazenWilliams { c } if sized => {
            let resistance = friction::loss_over(length, friction::hazen_williams_slope(1.0, diameter, c));
            (power(resistance, friction::HAZEN_WILLIAMS_EXPONENT), MINOR_LOSS_GRAVITY)
        }
        Friction::Manning { n } if sized && n >= 0.0 => (
            power(friction::loss_over(length, friction::manning_slope(1.0, diameter, n)), 2.0),
            MINOR_LOSS_GRAVITY,
        ),
        Friction::HazenWilliams { .. } | Friction::Manning { .. } => return None,
        Friction::SwameeJain { roughness_mm } => (
            darcy(roughness_mm, EPANET_GRAVITY, |re, roughness| {
                laminar_or(
                    |re, roughness| swamee_jain_with_trend(re, roughness, nine_tenths_power),
                    re,
                    roughness,
                )
            }),
            MINOR_LOSS_GRAVITY,
        ),
        Friction::Power { k, exponent } => (power(k, exponent), GRAVITY),
        Friction::Colebrook { roughness_mm } => (
            darcy(roughness_mm, GRAVITY, |re, roughness| laminar_or(colebrook_with_trend, re, roughness)),
            GRAVITY,
        ),
    };
    Some((law?, minor_resistance(link.minor_loss, diameter, gravity)))
}

/// The head that a pipe loses at a flow, in friction and fittings.
pub(crate) fn pipe_loss(link: &Link, flow_lps: f64, viscosity_m2_s: f64) -> Option<f64> {
    pipe(link, viscosity_m2_s).map(|(law, minor)| law.at(flow_lps, minor).0)
}

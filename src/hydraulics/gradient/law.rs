//! Head loss as a function of flow, with its derivative. Heads are in m and flows in L/s.

use super::model::{Friction, Link, unit_velocity};
use super::polyline::Polyline;
use crate::hydraulics::darcy::{
    LAMINAR_BELOW, LAMINAR_CONSTANT, colebrook_with_trend, swamee_jain_with_trend,
};
use crate::hydraulics::friction::{self, GRAVITY};
use crate::hydraulics::si;
use crate::units::FOOT_IN_METRES as FOOT;
use std::f64::consts::PI;

const EPANET_GRAVITY: f64 = 32.2 * FOOT;
/// The g in EPANET's minor losses. Links with `Power` or `Colebrook` friction use standard gravity.
pub(crate) const MINOR_LOSS_GRAVITY: f64 = 8.0 / (PI * PI * 0.02517) * FOOT;
/// EPANET's water at 20 °C, in m²/s.
pub(crate) const WATER_VISCOSITY: f64 = 1.1e-5 * FOOT * FOOT;
/// Head × flow from one kW, with EPANET's weight of water.
pub(super) const LIFT_PER_KW: f64 = 8.814 * FOOT * 28.317 / 0.7457;
/// A constant-power pump that would lift more than this has nowhere to send its water.
pub(super) const HIGHEST_LIFT: f64 = 10_000.0;

/// The method divides by dh/dQ, which is zero in still water, so each law is a straight line
/// below this flow and never flatter than this slope.
const LEAST_FLOW: f64 = 1e-6;
const LEAST_SLOPE: f64 = 1e-9;
/// A valve's curve may start above zero loss, which it then reaches over this flow.
pub(super) const VALVE_RAMP: f64 = 1e-3;

#[derive(Clone, Debug)]
pub(super) enum Law {
    Power(PowerLaw),
    Darcy(DarcyLaw),
    PumpFormula {
        shutoff: f64,
        fall: PowerLaw,
    },
    PumpCurve(Polyline),
    ConstantPower {
        lift_times_flow: f64,
    },
    Breaker {
        drop: f64,
    },
    ValveCurve(Polyline),
    /// An open valve, which has its minor loss only.
    Fitting,
}

impl Law {
    /// The loss and dh/dQ, where `minor`·Q² is lost in fittings.
    pub fn at(&mut self, flow: f64, minor: f64) -> (f64, f64) {
        let size = flow.abs().max(LEAST_FLOW);
        // Most laws are odd functions, given by h/Q and dh/dQ.
        let odd = |(chord, slope): (f64, f64)| {
            let chord = (chord + minor * size).max(LEAST_SLOPE);
            (
                chord * flow,
                if size > LEAST_FLOW { (slope + 2.0 * minor * size).max(LEAST_SLOPE) } else { chord },
            )
        };
        match self {
            Self::Power(law) => odd(law.at(size)),
            Self::Darcy(law) => odd(law.at(size)),
            Self::PumpFormula { shutoff, fall } => {
                let (loss, slope) = odd(fall.at(size));
                (loss - *shutoff, slope)
            }
            Self::PumpCurve(curve) => {
                let (loss, slope) = curve.at(flow);
                (loss + LEAST_SLOPE * flow, slope + LEAST_SLOPE)
            }
            Self::ConstantPower { lift_times_flow } => {
                let touching = flow.max(*lift_times_flow / HIGHEST_LIFT);
                let slope = *lift_times_flow / (touching * touching);
                (slope * (flow - 2.0 * touching), slope.max(LEAST_SLOPE))
            }
            Self::Breaker { drop } if minor * size * size < *drop => {
                (*drop + LEAST_SLOPE * flow, LEAST_SLOPE)
            }
            Self::ValveCurve(curve) => {
                let (loss, slope) = curve.at(size.max(VALVE_RAMP));
                odd(if size > VALVE_RAMP {
                    (loss / size, slope)
                } else {
                    (loss / VALVE_RAMP, loss / VALVE_RAMP)
                })
            }
            Self::Breaker { .. } | Self::Fitting => odd((0.0, 0.0)),
        }
    }
}

/// h = r·Qⁿ.
#[derive(Clone, Debug)]
pub(super) struct PowerLaw {
    exponent: f64,
    /// A point of the law, as Q and h/Q.
    known: (f64, f64),
}

impl PowerLaw {
    pub fn new(resistance: f64, exponent: f64) -> Self {
        Self { exponent, known: (1.0, resistance) }
    }

    fn at(&mut self, flow: f64) -> (f64, f64) {
        let (power, ratio) = (self.exponent - 1.0, flow / self.known.0);
        let x = ratio - 1.0;
        // Most flows hardly move between iterations, and the binomial series is cheaper than a power.
        let chord = if x.abs() < 2e-3 {
            self.known.1
                * (1.0 + power * x * (1.0 + (power - 1.0) * 0.5 * x * (1.0 + (power - 2.0) / 3.0 * x)))
        } else {
            self.known = (flow, self.known.1 * libm::exp(power * libm::log(ratio)));
            self.known.1
        };
        (chord, self.exponent * chord)
    }
}

/// h = f·r·Q².
#[derive(Clone, Debug)]
pub(super) struct DarcyLaw {
    resistance: f64,
    reynolds_per_flow: f64,
    relative_roughness: f64,
    /// Gives f and d(ln f)/d(ln Re) above laminar flow.
    factor: fn(f64, f64) -> (f64, f64),
}

impl DarcyLaw {
    fn at(&self, flow: f64) -> (f64, f64) {
        let reynolds = self.reynolds_per_flow * flow;
        let (factor, trend) = if reynolds <= LAMINAR_BELOW {
            (LAMINAR_CONSTANT / reynolds, -1.0)
        } else {
            (self.factor)(reynolds, self.relative_roughness)
        };
        let chord = factor * self.resistance * flow;
        (chord, (2.0 + trend) * chord)
    }
}

/// The m of h = m·Q² for a loss coefficient.
pub(super) fn minor_resistance(coefficient: f64, diameter_mm: f64, gravity: f64) -> f64 {
    if coefficient == 0.0 { 0.0 } else { coefficient * unit_velocity(diameter_mm).powi(2) / (2.0 * gravity) }
}

/// A pipe's friction law and minor resistance, or `None` if its numbers make no sense.
pub(super) fn pipe(link: &Link, viscosity: f64) -> Option<(Law, f64)> {
    let (length, diameter) = (link.length_m, link.diameter_mm);
    let sized = length >= 0.0 && length.is_finite() && diameter > 0.0 && diameter.is_finite();
    let power = |resistance: f64, exponent: f64| {
        (resistance >= 0.0 && resistance.is_finite() && exponent > 0.0 && exponent.is_finite())
            .then(|| Law::Power(PowerLaw::new(resistance, exponent)))
    };
    let darcy = |roughness: f64, gravity: f64, factor| {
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
        Friction::SwameeJain { roughness_mm } => {
            (darcy(roughness_mm, EPANET_GRAVITY, swamee_jain_with_trend), MINOR_LOSS_GRAVITY)
        }
        Friction::Power { k, exponent } => (power(k, exponent), GRAVITY),
        Friction::Colebrook { roughness_mm } => (darcy(roughness_mm, GRAVITY, colebrook_with_trend), GRAVITY),
    };
    Some((law?, minor_resistance(link.minor_loss, diameter, gravity)))
}

/// The head that a pipe loses at a flow, in friction and fittings.
pub(crate) fn pipe_loss(link: &Link, flow_lps: f64, viscosity_m2_s: f64) -> Option<f64> {
    pipe(link, viscosity_m2_s).map(|(mut law, minor)| law.at(flow_lps, minor).0)
}

//! Head loss as a function of flow, with its derivative.

use crate::{Polyline, PowerLaw, at_least};

/// A constant-power pump that would lift more than this has nowhere to send its water.
pub(crate) const HIGHEST_LIFT: f64 = 10_000.0;

/// The method divides by dh/dQ, which is zero in still water, so each law is a straight line
/// below this flow and never flatter than this slope.
const LEAST_FLOW: f64 = 1e-6;
const LEAST_SLOPE: f64 = 1e-9;
/// A valve's curve may start above zero loss, which it then reaches over this flow.
pub(crate) const VALVE_RAMP: f64 = 1e-3;

#[derive(Clone, Debug)]
pub enum Law {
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
    pub(crate) fn is_of_a_pipe(&self) -> bool {
        matches!(self, Self::Power(_) | Self::Darcy(_))
    }

    /// The loss and dh/dQ, where `minor`·Q² is lost in fittings.
    #[inline(always)]
    pub fn at(&self, flow: f64, minor: f64) -> (f64, f64) {
        // Nearly every link is such a pipe, and this much is worth inlining.
        if let Self::Power(law) = self
            && flow.abs() > LEAST_FLOW
        {
            let ((chord, slope), in_fittings) = (law.at(flow.abs()), minor * flow.abs());
            return (
                at_least(chord + in_fittings, LEAST_SLOPE) * flow,
                at_least(slope + 2.0 * in_fittings, LEAST_SLOPE),
            );
        }
        self.in_general_at(flow, minor)
    }

    fn in_general_at(&self, flow: f64, minor: f64) -> (f64, f64) {
        let size = at_least(flow.abs(), LEAST_FLOW);
        // Most laws are odd functions, given by h/Q and dh/dQ.
        let odd = |(chord, slope): (f64, f64)| {
            let chord = at_least(chord + minor * size, LEAST_SLOPE);
            (
                chord * flow,
                if size > LEAST_FLOW { at_least(slope + 2.0 * minor * size, LEAST_SLOPE) } else { chord },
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

/// h = f·r·Q².
#[derive(Clone, Debug)]
pub struct DarcyLaw {
    pub resistance: f64,
    pub reynolds_per_flow: f64,
    pub relative_roughness: f64,
    /// Gives f and d(ln f)/d(ln Re) from Re and the relative roughness.
    pub factor: fn(f64, f64) -> (f64, f64),
}

impl DarcyLaw {
    fn at(&self, flow: f64) -> (f64, f64) {
        let (factor, trend) = (self.factor)(self.reynolds_per_flow * flow, self.relative_roughness);
        let chord = factor * self.resistance * flow;
        (chord, (2.0 + trend) * chord)
    }
}

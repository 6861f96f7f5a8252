//! Hazen-Williams as the course prints it, h = 10.7·L·Q^1.85 / (C^1.85·D^4.87), solved each way.
//! Flows are in L/s, diameters in mm and slopes in m per km.

use crate::hydraulics::real::Real;
use crate::hydraulics::si;
use crate::text::Message;
use crate::worksheet::Expr;

const CONSTANT: f64 = 10.7;
pub(super) const FLOW_POWER: f64 = 1.85;
pub(super) const DIAMETER_POWER: f64 = 4.87;

fn n(value: f64) -> Expr {
    Expr::Number(value)
}

pub(super) fn slope(flow: Expr, diameter: Expr, c: Expr) -> Expr {
    let (flow, diameter) = (si::flow(flow), si::bore(diameter));
    si::to_slope(n(CONSTANT) * flow.pow(FLOW_POWER) / (c.pow(FLOW_POWER) * diameter.pow(DIAMETER_POWER)))
}

/// Q/C in m³/s.
fn flow_over_c(diameter: Expr, slope: Expr) -> Expr {
    (si::slope(slope) * si::bore(diameter).pow(DIAMETER_POWER) / CONSTANT).pow(n(1.0) / FLOW_POWER)
}

pub(super) fn flow(diameter: Expr, slope: Expr, c: Expr) -> Expr {
    si::to_flow(c * flow_over_c(diameter, slope))
}

pub(super) fn coefficient(flow: Expr, diameter: Expr, slope: Expr) -> Expr {
    si::flow(flow) / flow_over_c(diameter, slope)
}

pub(super) fn diameter(flow: Expr, slope: Expr, c: Expr) -> Expr {
    let power = n(CONSTANT) * si::flow(flow).pow(FLOW_POWER) / (c.pow(FLOW_POWER) * si::slope(slope));
    si::to_bore(power.pow(n(1.0) / DIAMETER_POWER))
}

/// With Q = V·π·D²/4 put in, D is left to the power 4.87 − 2 × 1.85.
pub(super) fn diameter_at_velocity(velocity: Expr, slope: Expr, c: Expr) -> Expr {
    let power = n(CONSTANT) / si::slope(slope) * (Expr::Pi * velocity / (n(4.0) * c)).pow(FLOW_POWER);
    si::to_bore(power.pow(n(1.0) / (DIAMETER_POWER - 2.0 * FLOW_POWER)))
}

/// The formula's original form, with the hydraulic radius in m.
pub(super) fn velocity_form(radius: Expr, slope: Expr, c: Expr) -> Expr {
    n(0.849) * c * radius.pow(0.63) * si::slope(slope).pow(0.54)
}

pub(super) fn flow_form(diameter: Expr, slope: Expr, c: Expr) -> Expr {
    si::to_flow(n(0.278) * c * si::bore(diameter).pow(2.63) * si::slope(slope).pow(0.54))
}

/// The course's table of C: a material, with its least and its most.
pub(super) fn materials() -> [(Message, f64, f64); 12] {
    let cast_iron = |years: usize| msg!("tools-cast-iron-aged", years = years);
    [
        (msg!("tools-plastic"), 150.0, 150.0),
        (msg!("tools-polyethylene"), 140.0, 140.0),
        (msg!("tools-very-smooth"), 140.0, 140.0),
        (msg!("tools-asbestos-cement"), 120.0, 140.0),
        (msg!("tools-concrete"), 120.0, 140.0),
        (msg!("tools-welded-steel"), 120.0, 120.0),
        (msg!("tools-riveted-steel"), 110.0, 110.0),
        (msg!("tools-cast-iron-new"), 130.0, 130.0),
        (cast_iron(5), 120.0, 120.0),
        (cast_iron(10), 110.0, 110.0),
        (cast_iron(20), 90.0, 100.0),
        (cast_iron(30), 75.0, 90.0),
    ]
}

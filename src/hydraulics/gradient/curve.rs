//! Pump and valve curves, read as EPANET reads them.

use crate::hydraulics::pump::{PumpCurve, at_speed};
use sabil_gradient::{Law, Polyline, PowerLaw};

pub(super) fn valve(points: &[(f64, f64)]) -> Option<Law> {
    let mut points = points.to_vec();
    if points.len() == 1 {
        points.insert(0, (0.0, 0.0));
    }
    Polyline::new(points).map(Law::ValveCurve)
}

/// A pump's law at a relative speed, and a flow in the middle of its range.
pub(super) fn pump(points: &[(f64, f64)], speed: f64) -> Option<(Law, f64)> {
    let points = at_speed(points, speed);
    if !PumpCurve::is_meant_by(&points) {
        return join_points(&points);
    }
    let curve = PumpCurve::through(&points)?;
    let fall = PowerLaw::new(curve.k, curve.exponent);
    Some((Law::PumpFormula { shutoff: curve.shutoff_m, fall }, curve.design_flow_lps))
}

fn join_points(points: &[(f64, f64)]) -> Option<(Law, f64)> {
    let (&(first_flow, first_head), &(last_flow, _)) = (points.first()?, points.last()?);
    if points.windows(2).any(|pair| pair[1].1 >= pair[0].1) {
        return None;
    }
    // A pump never lifts higher than its first point.
    let plateau = (first_flow > 0.0).then_some((0.0, -first_head));
    let losses = plateau.into_iter().chain(points.iter().map(|&(flow, head)| (flow, -head)));
    Some((Law::PumpCurve(Polyline::new(losses.collect())?), (first_flow + last_flow) / 2.0))
}

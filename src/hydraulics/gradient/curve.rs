//! Pump and valve curves, read as EPANET reads them.

use super::law::{Law, PowerLaw};

/// Straight lines between points of (flow, head loss), continued past both ends.
#[derive(Clone, Debug)]
pub(super) struct Polyline(Vec<(f64, f64)>);

impl Polyline {
    fn new(points: Vec<(f64, f64)>) -> Option<Self> {
        let finite = points.iter().all(|(flow, loss)| flow.is_finite() && loss.is_finite());
        let ordered = points.windows(2).all(|pair| pair[0].0 < pair[1].0);
        (points.len() >= 2 && finite && ordered).then_some(Self(points))
    }

    /// The loss and its slope.
    pub fn at(&self, flow: f64) -> (f64, f64) {
        let end = self.0.partition_point(|point| point.0 < flow).clamp(1, self.0.len() - 1);
        let ((flow_0, loss_0), (flow_1, loss_1)) = (self.0[end - 1], self.0[end]);
        let slope = (loss_1 - loss_0) / (flow_1 - flow_0);
        (loss_0 + slope * (flow - flow_0), slope)
    }
}

pub(super) fn valve(points: &[(f64, f64)]) -> Option<Law> {
    let mut points = points.to_vec();
    if points.len() == 1 {
        points.insert(0, (0.0, 0.0));
    }
    Polyline::new(points).map(Law::ValveCurve)
}

/// A pump's law at a relative speed, and a flow in the middle of its range.
pub(super) fn pump(points: &[(f64, f64)], speed: f64) -> Option<(Law, f64)> {
    // The affinity laws: flow goes with the speed, and head with its square.
    let points: Vec<_> = points.iter().map(|(flow, head)| (flow * speed, head * speed * speed)).collect();
    match points[..] {
        [(flow, head)] => fit_power(1.33334 * head, (flow, head), (2.0 * flow, 0.0)),
        [(0.0, shutoff), design, last] => fit_power(shutoff, design, last),
        _ => join_points(&points),
    }
}

/// H = shutoff − r·Qⁿ through two more points.
fn fit_power(shutoff: f64, design: (f64, f64), last: (f64, f64)) -> Option<(Law, f64)> {
    let falling = shutoff > design.1 && design.1 > last.1 && 0.0 < design.0 && design.0 < last.0;
    let exponent = libm::log((shutoff - last.1) / (shutoff - design.1)) / libm::log(last.0 / design.0);
    let resistance = (shutoff - design.1) / libm::pow(design.0, exponent);
    (falling && shutoff > 0.0 && exponent <= 20.0 && resistance.is_finite())
        .then(|| (Law::PumpFormula { shutoff, fall: PowerLaw::new(resistance, exponent) }, design.0))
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

//! A link or an emitter, made ready for the iterations.

use crate::law::{self, Law};
use crate::{Status, at_least};

/// What a control valve holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Setting {
    HeadAfter(f64),
    HeadBefore(f64),
    Flow(f64),
}

#[derive(Clone, Debug)]
pub struct Edge {
    pub from: usize,
    pub to: usize,
    pub law: Law,
    pub minor: f64,
    pub setting: Option<Setting>,
    pub allows_forward: bool,
    pub allows_backward: bool,
    pub status: Status,
    pub flow: f64,
    /// Stands in for the flow until there is an estimate of it.
    pub typical_flow: f64,
    pub has_estimate: bool,
    pub late_throttlings: usize,
}

impl Edge {
    pub fn new(from: usize, to: usize, law: Law, minor: f64, typical_flow: f64) -> Self {
        Self {
            from,
            to,
            law,
            minor,
            setting: None,
            allows_forward: true,
            allows_backward: true,
            status: Status::Open,
            flow: 0.0,
            typical_flow,
            has_estimate: false,
            late_throttlings: 0,
        }
    }

    /// A pipe that is open both ways.
    pub(crate) fn is_plain(&self) -> bool {
        self.law.is_of_a_pipe() && self.allows_forward && self.allows_backward
    }

    /// Closed whatever the heads are.
    pub fn is_shut(&self) -> bool {
        !self.allows_forward && !self.allows_backward
    }

    /// The straight line that stands for the law in this iteration: the loss at the present flow,
    /// and dh/dQ. `drop` is the present difference of head.
    #[inline]
    pub(crate) fn linearise(&mut self, drop: f64) -> (f64, f64) {
        if std::mem::replace(&mut self.has_estimate, true) {
            let (loss, tangent) = self.law.at(self.flow, self.minor);
            return (
                loss,
                if self.law.is_of_a_pipe() { aimed_slope(self.flow, loss, tangent, drop) } else { tangent },
            );
        }
        let (loss, slope) = self.law.at(self.typical_flow, self.minor);
        match self.law {
            // A line through the origin leaves no flow circling a dead loop, which Newton's method
            // would only halve at each iteration.
            Law::Power(_) | Law::Darcy(_) | Law::Fitting | Law::ValveCurve(_) => {
                let chord = loss / self.typical_flow;
                (chord * self.flow, chord)
            }
            _ => (loss + slope * (self.flow - self.typical_flow), slope),
        }
    }

    #[inline]
    pub(crate) fn advance(&mut self, step: f64) {
        // Or it could leap to and fro across the valve's ramp for ever.
        let leaps = matches!(self.law, Law::ValveCurve(_))
            && self.flow.abs() > law::VALVE_RAMP
            && -step / self.flow > 1.0;
        self.flow = if leaps { 0.0 } else { self.flow + step };
    }

    /// The node whose head an active pressure valve fixes, and that head.
    pub(crate) fn held(&self) -> Option<(usize, f64)> {
        match (self.status, self.setting?) {
            (Status::Active, Setting::HeadAfter(head)) => Some((self.to, head)),
            (Status::Active, Setting::HeadBefore(head)) => Some((self.from, head)),
            _ => None,
        }
    }
}

/// The slope of the chord to the point where a pipe would lose `drop`, exact for h = r·Q². Near the
/// solution it is the tangent. Far from it, the tangent would overshoot or creep.
#[inline]
fn aimed_slope(flow: f64, loss: f64, tangent: f64, drop: f64) -> f64 {
    let (to_origin, share) = (loss / flow, drop / loss);
    if !(tangent > to_origin && share.is_finite()) {
        return tangent;
    }
    let root = share.abs().sqrt();
    let weight = if share >= 0.0 { root } else { at_least(root * (root - 1.0) / (root + 1.0), 0.0) };
    to_origin + weight * (tangent - to_origin)
}

//! A link or an emitter, made ready for the iterations.

use super::law::{self, LIFT_PER_KW, Law, MINOR_LOSS_GRAVITY, PowerLaw};
use super::model::{Device, Emitter, Link, Model, NodeKind, Status, unit_velocity};
use super::{curve, error::SolveError};

/// What a control valve holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Setting {
    HeadAfter(f64),
    HeadBefore(f64),
    Flow(f64),
}

#[derive(Clone, Debug)]
pub(super) struct Edge {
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

const TYPICAL_VELOCITY: f64 = 0.3;
const TYPICAL_LIFT: f64 = 100.0;
const TYPICAL_PRESSURE: f64 = 30.0;

impl Edge {
    fn new(from: usize, to: usize, law: Law, minor: f64, typical_flow: f64) -> Self {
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

    /// An emitter is a pipe to a reservoir at ground level.
    pub fn emitter(node: usize, ground: usize, Emitter { coefficient, exponent }: Emitter) -> Self {
        let law = PowerLaw::new(libm::pow(coefficient, -1.0 / exponent), 1.0 / exponent);
        Self::new(node, ground, Law::Power(law), 0.0, coefficient * libm::pow(TYPICAL_PRESSURE, exponent))
    }

    pub fn link(model: &Model, index: usize) -> Result<Self, SolveError> {
        let link = &model.links[index];
        let (Some(from), Some(to)) = (model.nodes.get(link.from), model.nodes.get(link.to)) else {
            return Err(SolveError::BadLink { link: index });
        };
        let stopped = match link.device {
            Some(Device::Pump { speed, .. }) => speed == 0.0,
            Some(Device::ConstantPowerPump { power_kw }) => power_kw == 0.0,
            _ => link.from == link.to,
        };
        let mut edge = if link.closed || stopped {
            Self { allows_forward: false, allows_backward: false, ..Self::valve(link, Law::Fitting, 0.0) }
        } else {
            Self::working(link, model, (from.level_m, to.level_m)).ok_or(match link.device {
                Some(Device::Pump { .. } | Device::GeneralPurpose { .. }) => {
                    SolveError::BadCurve { link: index }
                }
                _ => SolveError::BadLink { link: index },
            })?
        };
        if let NodeKind::Source { can_drain, can_fill, .. } = from.kind {
            edge.allows_forward &= can_drain;
            edge.allows_backward &= can_fill;
        }
        if let NodeKind::Source { can_drain, can_fill, .. } = to.kind {
            edge.allows_forward &= can_fill;
            edge.allows_backward &= can_drain;
        }
        if edge.is_shut() {
            edge.status = Status::Closed;
        }
        Ok(edge)
    }

    fn working(link: &Link, model: &Model, (level_before, level_after): (f64, f64)) -> Option<Self> {
        let one_way = |edge: Self| Self { allows_backward: false, ..edge };
        let pump = |(law, flow)| one_way(Self::new(link.from, link.to, law, 0.0, flow));
        let pipe = || {
            let (law, minor) = law::pipe(link, model.viscosity_m2_s)?;
            Some(Self::new(link.from, link.to, law, minor, typical_flow(link)))
        };
        let control = |setting, value: f64| {
            let valve = Self::valve(link, Law::Fitting, link.minor_loss);
            value.is_finite().then_some(Self { setting: Some(setting), ..valve })
        };
        let edge = match link.device {
            None => pipe()?,
            Some(Device::CheckValve) => one_way(pipe()?),
            Some(Device::Pump { ref curve, speed }) => pump(curve::pump(curve, speed)?),
            Some(Device::ConstantPowerPump { power_kw }) => {
                let lift_times_flow =
                    Some(power_kw * LIFT_PER_KW).filter(|it| it.is_finite() && *it > 0.0)?;
                pump((Law::ConstantPower { lift_times_flow }, lift_times_flow / TYPICAL_LIFT))
            }
            Some(Device::PressureReducing { pressure_m }) => Self {
                status: Status::Active,
                ..one_way(control(Setting::HeadAfter(level_after + pressure_m), pressure_m)?)
            },
            Some(Device::PressureSustaining { pressure_m }) => {
                one_way(control(Setting::HeadBefore(level_before + pressure_m), pressure_m)?)
            }
            Some(Device::FlowControl { flow_lps }) => control(Setting::Flow(flow_lps), flow_lps)?,
            Some(Device::PressureBreaking { drop_m }) => Self::valve(
                link,
                drop_m.is_finite().then_some(Law::Breaker { drop: drop_m })?,
                link.minor_loss,
            ),
            Some(Device::Throttle { loss_coefficient }) => Self::valve(link, Law::Fitting, loss_coefficient),
            Some(Device::GeneralPurpose { ref curve }) => Self::valve(link, curve::valve(curve)?, 0.0),
        };
        (edge.minor >= 0.0 && edge.minor.is_finite()).then_some(edge)
    }

    fn valve(link: &Link, law: Law, loss_coefficient: f64) -> Self {
        let minor = law::minor_resistance(loss_coefficient, link.diameter_mm, MINOR_LOSS_GRAVITY);
        Self::new(link.from, link.to, law, minor, typical_flow(link))
    }

    /// Closed whatever the heads are.
    pub fn is_shut(&self) -> bool {
        !self.allows_forward && !self.allows_backward
    }

    /// The straight line that stands for the law in this iteration: the loss at the present flow,
    /// and dh/dQ. `drop` is the present difference of head.
    pub fn linearise(&mut self, drop: f64) -> (f64, f64) {
        if std::mem::replace(&mut self.has_estimate, true) {
            let (loss, tangent) = self.law.at(self.flow, self.minor);
            let is_pipe = matches!(self.law, Law::Power(_) | Law::Darcy(_));
            return (loss, if is_pipe { aimed_slope(self.flow, loss, tangent, drop) } else { tangent });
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

    pub fn advance(&mut self, step: f64) {
        // Or it could leap to and fro across the valve's ramp for ever.
        let leaps = matches!(self.law, Law::ValveCurve(_))
            && self.flow.abs() > law::VALVE_RAMP
            && -step / self.flow > 1.0;
        self.flow = if leaps { 0.0 } else { self.flow + step };
    }

    /// The node whose head an active pressure valve fixes, and that head.
    pub fn held(&self) -> Option<(usize, f64)> {
        match (self.status, self.setting?) {
            (Status::Active, Setting::HeadAfter(head)) => Some((self.to, head)),
            (Status::Active, Setting::HeadBefore(head)) => Some((self.from, head)),
            _ => None,
        }
    }
}

/// The slope of the chord to the point where a pipe would lose `drop`, exact for h = r·Q². Near the
/// solution it is the tangent. Far from it, the tangent would overshoot or creep.
fn aimed_slope(flow: f64, loss: f64, tangent: f64, drop: f64) -> f64 {
    let (to_origin, share) = (loss / flow, drop / loss);
    if !(tangent > to_origin && share.is_finite()) {
        return tangent;
    }
    let root = share.abs().sqrt();
    let weight = if share >= 0.0 { root } else { (root * (root - 1.0) / (root + 1.0)).max(0.0) };
    to_origin + weight * (tangent - to_origin)
}

fn typical_flow(link: &Link) -> f64 {
    let flow = TYPICAL_VELOCITY / unit_velocity(link.diameter_mm);
    if flow.is_normal() { flow } else { 1.0 }
}

//! Makes a link or an emitter ready for the iterations.

use super::law::{self, LIFT_PER_KW, MINOR_LOSS_GRAVITY};
use super::model::{Device, Emitter, Link, Model, NodeKind, Status, unit_velocity};
use super::{curve, error::SolveError};
use sabil_gradient::{Edge, Law, PowerLaw, Setting};

const TYPICAL_VELOCITY: f64 = 0.3;
const TYPICAL_LIFT: f64 = 100.0;
const TYPICAL_PRESSURE: f64 = 30.0;

/// An emitter is a pipe to a reservoir at ground level, which the solver adds.
pub(super) fn of_emitter(node: usize, Emitter { coefficient, exponent }: Emitter) -> Edge {
    let law = PowerLaw::new(libm::pow(coefficient, -1.0 / exponent), 1.0 / exponent);
    Edge::new(node, node, Law::Power(law), 0.0, coefficient * libm::pow(TYPICAL_PRESSURE, exponent))
}

pub(super) fn of_link(model: &Model, index: usize) -> Result<Edge, SolveError> {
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
        Edge { allows_forward: false, allows_backward: false, ..valve_of(link, Law::Fitting, 0.0) }
    } else {
        working(link, model, (from.level_m, to.level_m)).ok_or(match link.device {
            Some(Device::Pump { .. } | Device::GeneralPurpose { .. }) => SolveError::BadCurve { link: index },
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

fn working(link: &Link, model: &Model, (level_before, level_after): (f64, f64)) -> Option<Edge> {
    let one_way = |edge: Edge| Edge { allows_backward: false, ..edge };
    let pump = |(law, flow)| one_way(Edge::new(link.from, link.to, law, 0.0, flow));
    let pipe = || {
        let (law, minor) = law::pipe(link, model.viscosity_m2_s)?;
        Some(Edge::new(link.from, link.to, law, minor, typical_flow(link)))
    };
    let control = |setting, value: f64| {
        let valve = valve_of(link, Law::Fitting, link.minor_loss);
        value.is_finite().then_some(Edge { setting: Some(setting), ..valve })
    };
    let edge = match link.device {
        None => pipe()?,
        Some(Device::CheckValve) => one_way(pipe()?),
        Some(Device::Pump { ref curve, speed }) => pump(curve::pump(curve, speed)?),
        Some(Device::ConstantPowerPump { power_kw }) => {
            let lift_times_flow = Some(power_kw * LIFT_PER_KW).filter(|it| it.is_finite() && *it > 0.0)?;
            pump((Law::ConstantPower { lift_times_flow }, lift_times_flow / TYPICAL_LIFT))
        }
        Some(Device::PressureReducing { pressure_m }) => Edge {
            status: Status::Active,
            ..one_way(control(Setting::HeadAfter(level_after + pressure_m), pressure_m)?)
        },
        Some(Device::PressureSustaining { pressure_m }) => {
            one_way(control(Setting::HeadBefore(level_before + pressure_m), pressure_m)?)
        }
        Some(Device::FlowControl { flow_lps }) => control(Setting::Flow(flow_lps), flow_lps)?,
        Some(Device::PressureBreaking { drop_m }) => {
            valve_of(link, drop_m.is_finite().then_some(Law::Breaker { drop: drop_m })?, link.minor_loss)
        }
        Some(Device::Throttle { loss_coefficient }) => valve_of(link, Law::Fitting, loss_coefficient),
        Some(Device::GeneralPurpose { ref curve }) => valve_of(link, curve::valve(curve)?, 0.0),
    };
    (edge.minor >= 0.0 && edge.minor.is_finite()).then_some(edge)
}

fn valve_of(link: &Link, law: Law, loss_coefficient: f64) -> Edge {
    let minor = law::minor_resistance(loss_coefficient, link.diameter_mm, MINOR_LOSS_GRAVITY);
    Edge::new(link.from, link.to, law, minor, typical_flow(link))
}

fn typical_flow(link: &Link) -> f64 {
    let flow = TYPICAL_VELOCITY / unit_velocity(link.diameter_mm);
    if flow.is_normal() { flow } else { 1.0 }
}

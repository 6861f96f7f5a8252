//! Writes a network as a file that EPANET solves to the same heads and flows.

pub(super) mod ids;
mod layout;
mod roughness;
mod table;
mod text;
mod time;

use super::network::InpNetwork;
use crate::hydraulics::gradient::{self, Device, LIFT_PER_KW, NodeKind, Solution, Status};
use crate::text::Message;

/// For a pump that is not running at the start, so that its lift is not known.
const LEAST_USUAL_LIFT_M: f64 = 30.0;

pub(crate) struct Written {
    pub text: String,
    /// What had to change for EPANET to take the network.
    pub warnings: Vec<Message>,
}

/// Solves the network, since some laws have an equal in EPANET at one flow only. `coordinates`
/// may be left empty.
pub(crate) fn write(network: &InpNetwork) -> Result<Written, Message> {
    let mut copy = InpNetwork { warnings: Vec::new(), ..network.clone() };
    let (nodes, links) = (copy.model.nodes.len(), copy.model.links.len());
    copy.node_ids.resize(nodes, String::new());
    copy.link_ids.resize(links, String::new());
    copy.coordinates.resize(nodes, None);
    if let Some(link) = copy.model.links.iter().position(|link| link.from.max(link.to) >= nodes) {
        return Err(copy.explain(&gradient::SolveError::BadLink { link }));
    }
    let mut matched = copy.model.clone();
    for node in matched.nodes.iter_mut().filter(|_| copy.operation.has_time()) {
        // A tank that starts empty gives water later.
        if let NodeKind::Source { can_drain, .. } = &mut node.kind {
            *can_drain = true;
        }
    }
    // Unfinished work is worth saving too.
    let solution = gradient::solve(&matched).unwrap_or_else(|error| {
        copy.warnings.push(msg!("inp-saved-unsolved", cause = copy.explain(&error)));
        Solution::default()
    });
    let formula = roughness::unify(&mut copy, &solution);
    let emitter_exponent = unify_emitters(&mut copy, &solution);
    replace_constant_power(&mut copy, &solution);
    time::make_acceptable(&mut copy);
    extend_pump_curves(&mut copy, &solution);
    layout::make_acceptable(&mut copy, &solution, formula);
    ids::make_acceptable(&mut copy, nodes, links);
    Ok(Written { text: text::file(&copy, formula, emitter_exponent), warnings: copy.warnings })
}

impl InpNetwork {
    /// Adds a warning that lists names, unless there are none.
    fn warn_of(&mut self, names: Vec<String>, warning: Message) {
        if !names.is_empty() {
            self.warnings.push(warning.with("names", names));
        }
    }
}

/// A file has one exponent for all its emitters, which this returns.
fn unify_emitters(network: &mut InpNetwork, solution: &Solution) -> f64 {
    let (mut common, mut changed) = (None, Vec::new());
    for (index, node) in network.model.nodes.iter_mut().enumerate() {
        let NodeKind::Junction { emitter: Some(emitter), .. } = &mut node.kind else { continue };
        let exponent = *common.get_or_insert(emitter.exponent);
        if emitter.exponent != exponent {
            let head = solution.heads_m.get(index).copied().flatten();
            let pressure = head.map_or(1.0, |head| (head - node.level_m).abs().max(1e-6));
            emitter.coefficient *= libm::pow(pressure, emitter.exponent - exponent);
            changed.push(network.node_ids[index].clone());
        }
    }
    network.warn_of(changed, msg!("inp-saved-emitters"));
    common.unwrap_or(0.5)
}

/// EPANET's versions disagree on what a kW lifts, but all read a curve alike. One instant needs only
/// the duty point.
fn replace_constant_power(network: &mut InpNetwork, solution: &Solution) {
    let (mut changed, mut curved) = (Vec::new(), Vec::new());
    for (index, link) in network.model.links.iter_mut().enumerate() {
        let Some(Device::ConstantPowerPump { power_kw }) = link.device else { continue };
        if network.operation.has_time() && power_kw > 0.0 {
            let full = network.operation.full_power_kw(index, power_kw);
            let speed = libm::cbrt(power_kw / full);
            let head = |node: usize| solution.heads_m.get(node).copied().flatten();
            let lift_m = head(link.to).zip(head(link.from)).map_or(0.0, |(after, before)| after - before);
            let is_running = solution.flows_lps.get(index).is_some_and(|&flow| flow > 0.0) && lift_m > 0.0;
            let usual_lift_m =
                if is_running { lift_m / (speed * speed) } else { lift_m.max(LEAST_USUAL_LIFT_M) };
            link.device = Some(Device::Pump { curve: constant_power_curve(full, usual_lift_m), speed });
            curved.push(network.link_ids[index].clone());
            continue;
        }
        let Some(&flow) = solution.flows_lps.get(index) else { continue };
        match (solution.heads_m[link.from], solution.heads_m[link.to]) {
            (Some(before), Some(after)) if flow > 0.0 && after > before => {
                link.device = Some(Device::Pump { curve: vec![(flow, after - before)], speed: 1.0 });
                changed.push(network.link_ids[index].clone());
            }
            _ => link.closed = true,
        }
    }
    network.warn_of(changed, msg!("inp-saved-duty-points"));
    network.warn_of(curved, msg!("inp-saved-power-curves"));
}

/// From 20 times the usual lift down to a third of it. Straight lines between its points stray from it by 0.01 %.
/// It can go no lower: EPANET starts at the middle of a curve's flows, and fails from over twice the true one.
fn constant_power_curve(power_kw: f64, usual_lift_m: f64) -> Vec<(f64, f64)> {
    let lifts = (-55..=150).rev().map(|step| usual_lift_m * libm::exp(0.02 * f64::from(step)));
    lifts.map(|lift| (power_kw * LIFT_PER_KW / lift, lift)).collect()
}

/// Below a curve's first flow a pump keeps its first head, which EPANET must be told.
fn extend_pump_curves(network: &mut InpNetwork, solution: &Solution) {
    for (index, link) in network.model.links.iter_mut().enumerate() {
        if let Some(Device::Pump { curve, speed }) = &mut link.device
            && let [(flow, head), _, ..] = curve[..]
            && solution.statuses.get(index) == Some(&Status::Open)
            && flow > 0.0
            && solution.flows_lps[index] < flow * *speed
        {
            // Heads must fall, and three points in all would be fitted with a formula.
            curve.splice(..0, [(0.0, head + 2e-4), (flow / 2.0, head + 1e-4)]);
        }
    }
}

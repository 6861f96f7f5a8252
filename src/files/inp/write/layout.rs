//! Mends the connections that EPANET refuses or would solve differently.

use crate::files::inp::network::InpNetwork;
use crate::files::inp::options::Formula;
use crate::hydraulics::gradient::{Device, Friction, Link, Node, NodeKind, Solution};
use crate::hydraulics::period::{Setting, Tank};
use petgraph::unionfind::UnionFind;
use rustc_hash::FxHashMap;

/// Keeps a tank's level clear of a limit that it has not reached, in m.
const CLEARANCE: f64 = 0.01;
const USUAL_TANK_DIAMETER: f64 = 10.0;

pub(super) fn make_acceptable(network: &mut InpNetwork, solution: &Solution, formula: Formula) {
    let friction = match formula {
        Formula::HazenWilliams => Friction::HazenWilliams { c: 140.0 },
        Formula::DarcyWeisbach => Friction::SwameeJain { roughness_mm: 0.01 },
        Formula::Manning => Friction::Manning { n: 0.01 },
    };
    let stub = Link::stub(0, 0, friction);
    fit_tanks(network);
    // Over time a valve may take up its setting, and a node may be reached.
    let is_one_instant = !network.operation.has_time();
    if is_one_instant {
        fix_unmet_valves(network, solution);
        empty_cut_off_nodes(network, solution);
    }
    separate_valves(network, &stub);
    tie_loose_parts(network, &stub);
}

/// A file says that a tank is empty or full through its levels alone.
fn fit_tanks(network: &mut InpNetwork) {
    let mut tanks: FxHashMap<usize, Tank> =
        network.operation.tanks.drain(..).map(|tank| (tank.node, tank)).collect();
    for (index, node) in network.model.nodes.iter_mut().enumerate() {
        let NodeKind::Source { head_m, can_drain, can_fill } = node.kind else { continue };
        let mut tank = match tanks.remove(&index) {
            Some(tank) => tank,
            None if can_drain && can_fill => continue,
            None => Tank { node: index, ..Tank::default() },
        };
        let depth = head_m - node.level_m;
        let is_within =
            tank.min_depth_m >= 0.0 && (tank.min_depth_m - 1e-9..=tank.max_depth_m + 1e-9).contains(&depth);
        if !is_within
            || (tank.is_empty_at(depth), tank.is_full_at(depth) && !tank.overflows) != (!can_drain, !can_fill)
        {
            let margin = |free: bool| if free { CLEARANCE } else { 0.0 };
            let drop = (margin(can_drain) - depth).max(0.0);
            node.level_m -= drop;
            let depth = (depth + drop).max(0.0);
            tank.min_depth_m =
                if can_drain { tank.min_depth_m.min(depth - CLEARANCE).max(0.0) } else { depth };
            tank.max_depth_m =
                if can_fill { (tank.max_depth_m + drop).max(depth + CLEARANCE) } else { depth };
            tank.overflows &= can_fill;
        }
        if tank.diameter_m <= 0.0 {
            tank.diameter_m = USUAL_TANK_DIAMETER;
        }
        network.operation.tanks.push(tank);
    }
}

/// Where the demand behind a valve overrides its setting, EPANET gives endless suction.
fn fix_unmet_valves(network: &mut InpNetwork, solution: &Solution) {
    let mut opened = Vec::new();
    for &index in &solution.unmet_valves {
        let link = &mut network.model.links[index];
        if !matches!(link.device, Some(Device::FlowControl { flow_lps }) if flow_lps > solution.flows_lps[index])
        {
            link.device = Some(Device::Throttle { loss_coefficient: link.minor_loss });
            opened.push(network.link_ids[index].clone());
        }
    }
    network.warn_of(opened, msg!("inp-saved-open-valves"));
}

/// EPANET wants a pipe between a control valve and a source, and between valves that would
/// contend for a node. No link may end where it starts.
fn separate_valves(network: &mut InpNetwork, stub: &Link) {
    // For each node, whether a valve holds its head and whether any valve touches it.
    let mut valves_at = vec![(false, false); network.model.nodes.len()];
    let (mut separated, kinds) = (Vec::new(), super::time::kinds_of_setting(network));
    for index in 0..network.model.links.len() {
        let Link { from, to, .. } = network.model.links[index];
        let holds = match kinds.get(&index) {
            Some(Setting::PressureAfter) => Some([false, true]),
            Some(Setting::PressureBefore) => Some([true, false]),
            Some(Setting::Flow) => Some([false, false]),
            _ => None,
        };
        let mut ends = [from, to];
        for (side, node) in [from, to].into_iter().enumerate() {
            let (held, touched) = valves_at[node];
            let is_source = matches!(network.model.nodes[node].kind, NodeKind::Source { .. });
            let clashes = holds.is_some_and(|holds| is_source || held || (holds[side] && touched));
            if clashes || (side == 1 && from == to) {
                ends[side] = add_junction_beside(network, node);
                add_link(network, Link { from: node, to: ends[side], ..stub.clone() });
            } else if let Some(holds) = holds {
                valves_at[node] = (holds[side], true);
            }
        }
        if ends != [from, to] {
            let link = &mut network.model.links[index];
            [link.from, link.to] = ends;
            separated.push(network.link_ids[index].clone());
        }
    }
    network.warn_of(separated, msg!("inp-saved-stubs"));
}

/// EPANET draws a cut-off demand through closed pipes.
fn empty_cut_off_nodes(network: &mut InpNetwork, solution: &Solution) {
    let mut emptied = Vec::new();
    for (index, head) in solution.heads_m.iter().enumerate() {
        let idle = NodeKind::Junction { demand_lps: 0.0, emitter: None };
        if head.is_none() && std::mem::replace(&mut network.model.nodes[index].kind, idle.clone()) != idle {
            emptied.push(network.node_ids[index].clone());
        }
    }
    network.warn_of(emptied, msg!("inp-saved-without-demand"));
}

/// EPANET fails on a part with no link to a source.
fn tie_loose_parts(network: &mut InpNetwork, stub: &Link) {
    let (sources, mut tied) = (network.model.sources(), Vec::new());
    let Some(&source) = sources.first() else { return };
    if sources.len() == network.model.nodes.len() {
        // EPANET wants at least one junction.
        let junction = add_junction_beside(network, source);
        add_link(network, Link { from: source, to: junction, ..stub.clone() });
    }
    let mut parts = UnionFind::<u32>::new(network.model.nodes.len());
    let joined = network.model.links.iter().map(|link| (link.from, link.to));
    for (a, b) in joined.chain(sources.iter().map(|&other| (source, other))) {
        parts.union(a as u32, b as u32);
    }
    for node in 0..network.model.nodes.len() {
        if parts.union(source as u32, node as u32) {
            add_link(network, Link { from: source, to: node, closed: true, ..stub.clone() });
            tied.push(network.node_ids[node].clone());
        }
    }
    network.warn_of(tied, msg!("inp-saved-ties"));
}

fn add_junction_beside(network: &mut InpNetwork, node: usize) -> usize {
    let level_m = network.model.nodes[node].level_m;
    network.model.nodes.push(Node { level_m, kind: NodeKind::Junction { demand_lps: 0.0, emitter: None } });
    network.node_ids.push("added".to_owned());
    network.coordinates.push(network.coordinates[node]);
    network.model.nodes.len() - 1
}

fn add_link(network: &mut InpNetwork, link: Link) {
    network.model.links.push(link);
    network.link_ids.push("added".to_owned());
}

//! Mends the connections that EPANET refuses or would solve differently.

use crate::files::inp::network::{InpNetwork, Tank};
use crate::files::inp::options::Formula;
use crate::hydraulics::gradient::{Device, Friction, Link, Node, NodeKind, Solution};
use petgraph::unionfind::UnionFind;

/// Keeps a tank's level clear of a limit that it has not reached, in m.
const CLEARANCE: f64 = 0.01;
const USUAL_TANK_DIAMETER: f64 = 10.0;

pub(super) fn make_acceptable(network: &mut InpNetwork, solution: &Solution, formula: Formula) {
    let friction = match formula {
        Formula::HazenWilliams => Friction::HazenWilliams { c: 140.0 },
        Formula::DarcyWeisbach => Friction::SwameeJain { roughness_mm: 0.01 },
        Formula::Manning => Friction::Manning { n: 0.01 },
    };
    let stub = Link {
        from: 0,
        to: 0,
        length_m: 0.1,
        diameter_mm: 1000.0,
        friction,
        minor_loss: 0.0,
        closed: false,
        device: None,
    };
    fit_tanks(network);
    fix_unmet_valves(network, solution);
    separate_valves(network, &stub);
    tie_cut_off_nodes(network, solution, &stub);
}

/// A file says that a tank is empty or full through its levels alone.
fn fit_tanks(network: &mut InpNetwork) {
    for (node, tank) in network.model.nodes.iter_mut().zip(&mut network.tanks) {
        let NodeKind::Source { head_m, can_drain, can_fill } = node.kind else { continue };
        if tank.is_none() && can_drain && can_fill {
            continue;
        }
        let margin = |free: bool| if free { CLEARANCE } else { 0.0 };
        let drop = (node.level_m - head_m + margin(can_drain)).max(0.0);
        node.level_m -= drop;
        let depth = (head_m - node.level_m).max(0.0);
        let given = tank.unwrap_or(Tank { min_depth_m: 0.0, max_depth_m: 0.0, diameter_m: 0.0 });
        *tank = Some(Tank {
            min_depth_m: if can_drain { given.min_depth_m.min(depth - CLEARANCE).max(0.0) } else { depth },
            max_depth_m: if can_fill { (given.max_depth_m + drop).max(depth + CLEARANCE) } else { depth },
            diameter_m: if given.diameter_m > 0.0 { given.diameter_m } else { USUAL_TANK_DIAMETER },
        });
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
    let mut separated = Vec::new();
    for index in 0..network.model.links.len() {
        let Link { from, to, ref device, .. } = network.model.links[index];
        let holds = match device {
            Some(Device::PressureReducing { .. }) => Some([false, true]),
            Some(Device::PressureSustaining { .. }) => Some([true, false]),
            Some(Device::FlowControl { .. }) => Some([false, false]),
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

/// EPANET draws a cut-off demand through closed pipes, and fails on a part with no link to a source.
fn tie_cut_off_nodes(network: &mut InpNetwork, solution: &Solution, stub: &Link) {
    let (mut emptied, mut tied) = (Vec::new(), Vec::new());
    for (index, head) in solution.heads_m.iter().enumerate() {
        let idle = NodeKind::Junction { demand_lps: 0.0, emitter: None };
        if head.is_none() && std::mem::replace(&mut network.model.nodes[index].kind, idle.clone()) != idle {
            emptied.push(network.node_ids[index].clone());
        }
    }
    network.warn_of(emptied, msg!("inp-saved-without-demand"));
    let nodes = &network.model.nodes;
    let sources: Vec<_> =
        (0..nodes.len()).filter(|&node| matches!(nodes[node].kind, NodeKind::Source { .. })).collect();
    let Some(&source) = sources.first() else { return };
    if sources.len() == nodes.len() {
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
    network.tanks.push(None);
    network.model.nodes.len() - 1
}

fn add_link(network: &mut InpNetwork, link: Link) {
    network.model.links.push(link);
    network.link_ids.push("added".to_owned());
}

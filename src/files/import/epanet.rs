//! From an EPANET network to a project.

use crate::design::editing::USUAL_DIAMETER_MM;
use crate::design::project::{Law, Network, Node, Note, Pipe, Project, Source, Stage};
use crate::files::inp::InpNetwork;
use crate::files::tables::Remarks;
use crate::hydraulics::gradient::{Friction, NodeKind};
use crate::hydraulics::graph::Graph;
use crate::hydraulics::period::{Kind, Tank};
use crate::text::{Locale, Message, Text};
use crate::units::Dimension;
use rustc_hash::FxHashMap;

const LONGEST_TITLE: usize = 80;
const LARGEST_PLACEHOLDER_MM: f64 = 0.01;

/// The reader gives only EPANET's three formulas.
fn law_of(friction: Friction) -> Option<(Law, f64)> {
    match friction {
        Friction::HazenWilliams { c } => Some((Law::HazenWilliams, c)),
        Friction::Manning { n } => Some((Law::Manning, n)),
        Friction::SwameeJain { roughness_mm } => Some((Law::SwameeJain, roughness_mm)),
        Friction::Colebrook { .. } | Friction::Power { .. } => None,
    }
}

/// What the reader had to leave out stays with the project, as notes under its pressures.
pub(super) fn to_project(mut read: InpNetwork, locale: Locale, remarks: &mut Remarks) -> Project {
    let note = |warning: &Message| Note {
        stage: Stage::Pressures,
        text: Some(Text::Plain(locale.text(warning))),
        assumption: true,
        printed: Vec::new(),
    };
    read.warnings.extend(read.time_fault.clone().map(|cause| msg!("inp-time-fault", cause = cause)));
    read.warnings.extend(read.asks_for_quality.then(|| msg!("inp-no-quality")));
    let notes = read.warnings.iter().map(note).collect();
    remarks.warnings.extend(read.warnings);
    let mut network = Network::new();
    network.friction.viscosity_m2_s = read.model.viscosity_m2_s;
    network.pressure_driven = read.model.pressure_driven;
    let name = |kind: Kind, &index: &usize| {
        if kind == Kind::Node { &read.node_ids } else { &read.link_ids }.get(index).cloned()
    };
    network.operation =
        (read.operation.has_time() && read.time_fault.is_none()).then(|| read.operation.renamed(&name));
    let tanks: FxHashMap<usize, &Tank> = read.operation.tanks.iter().map(|tank| (tank.node, tank)).collect();
    let common = read.model.links.iter().find(|link| link.is_pipe()).and_then(|link| law_of(link.friction));
    if let Some((law, coefficient)) = common {
        network.set_law(law);
        network.friction.set_common_coefficient(coefficient);
    }
    for (link, id) in read.model.links.into_iter().zip(read.link_ids) {
        let own = law_of(link.friction).filter(|&own| link.is_pipe() && Some(own) != common);
        network.pipes.push(Pipe {
            id,
            from: read.node_ids[link.from].clone(),
            to: read.node_ids[link.to].clone(),
            length_m: link.length_m,
            diameter_mm: link.diameter_mm,
            coefficients: own.into_iter().collect(),
            minor_loss: link.minor_loss,
            closed: link.closed,
            device: link.device,
            ..Pipe::default()
        });
    }
    for (place, (given, id)) in read.model.nodes.into_iter().zip(read.node_ids).enumerate() {
        let (x, y) = read.coordinates[place].unwrap_or_default();
        let mut node = Node { id, x, y, level_m: given.level_m, ..Node::default() };
        match given.kind {
            NodeKind::Junction { demand_lps, emitter } => {
                (node.demand_lps, node.emitter) = (demand_lps, emitter)
            }
            NodeKind::Source { head_m, can_drain, can_fill } => {
                // A reservoir's level is its water's, whatever a pattern has made of that.
                let tank = tanks.get(&place);
                node.level_m = if tank.is_some() { given.level_m } else { head_m };
                // A project says that a tank is empty or full through its heights alone.
                let height = head_m - node.level_m;
                let full_m = tank.map(|tank| tank.max_depth_m).filter(|&full| full > height);
                node.source = Some(Source {
                    height_m: Some(height),
                    empty_m: if can_drain { tank.map(|tank| tank.min_depth_m) } else { Some(height) },
                    full_m: if can_fill { full_m } else { Some(height) },
                    diameter_m: tank.map(|tank| tank.diameter_m.abs()),
                });
            }
        }
        network.nodes.push(node);
    }
    remarks.doubts.extend(replace_placeholders(&mut network));
    let unplaced = network.nodes.iter().zip(&read.coordinates).filter(|(_, at)| at.is_none());
    let unplaced: Vec<String> = unplaced.map(|(node, _)| node.id.clone()).collect();
    if network.place_missing(read.coordinates.iter().map(Option::is_some).collect()) {
        remarks.warnings.push(msg!("import-laid-out"));
    } else if !unplaced.is_empty() {
        remarks.warnings.push(msg!("import-nodes-placed", nodes = unplaced));
    }
    let title = Text::Plain(read.title.chars().take(LONGEST_TITLE).collect());
    Project { title, network: Some(network), notes, ..Project::default() }
}

/// A design problem gives a diameter of next to nothing to a pipe that is still to be sized, or to one
/// that may be added. It is the second kind if every node is supplied without it.
fn replace_placeholders(network: &mut Network) -> Option<Message> {
    let is_placeholder = |pipe: &Pipe| pipe.is_pipe() && pipe.diameter_mm < LARGEST_PLACEHOLDER_MM;
    let names: Vec<String> =
        network.pipes.iter().filter(|pipe| is_placeholder(pipe)).map(|pipe| pipe.id.clone()).collect();
    if names.is_empty() {
        return None;
    }
    let nodes = network.node_indices();
    let ends = network.pipes.iter().map(|pipe| (nodes[pipe.from.as_str()], nodes[pipe.to.as_str()]));
    let real_pipes =
        Graph::new(network.nodes.len(), ends.collect(), &|pipe| !is_placeholder(&network.pipes[pipe]));
    let are_spare = real_pipes
        .distances(&network.sources(), &network.lengths())
        .iter()
        .all(|distance| distance.is_finite());
    for pipe in network.pipes.iter_mut().filter(|pipe| is_placeholder(pipe)) {
        (pipe.diameter_mm, pipe.closed) = (USUAL_DIAMETER_MM, pipe.closed || are_spare);
    }
    let remark =
        if are_spare { msg!("import-placeholders-closed") } else { msg!("import-placeholders-to-size") };
    Some(remark.with("pipes", names).with("value", Dimension::Bore.of(USUAL_DIAMETER_MM)))
}

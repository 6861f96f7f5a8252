//! From an EPANET network to a project, and back.

use crate::design::pressures::Case;
use crate::design::project::{Law, Network, Node, Pipe, Project, Source};
use crate::design::{Design, Outcome};
use crate::files::inp::{self, InpNetwork, Tank, Written};
use crate::hydraulics::gradient::{Friction, NodeKind};
use crate::text::{Locale, Message, Text};

const LONGEST_TITLE: usize = 80;

/// The reader gives only EPANET's three formulas.
fn law_of(friction: Friction) -> Option<(Law, f64)> {
    match friction {
        Friction::HazenWilliams { c } => Some((Law::HazenWilliams, c)),
        Friction::Manning { n } => Some((Law::Manning, n)),
        Friction::SwameeJain { roughness_mm } => Some((Law::SwameeJain, roughness_mm)),
        Friction::Colebrook { .. } | Friction::Power { .. } => None,
    }
}

pub(super) fn to_project(read: InpNetwork, warnings: &mut Vec<Message>) -> Project {
    warnings.extend(read.warnings);
    let mut network = Network::default();
    network.friction.viscosity_m2_s = read.model.viscosity_m2_s;
    let common = read.model.links.iter().find(|link| link.is_pipe()).and_then(|link| law_of(link.friction));
    if let Some((law, coefficient)) = common {
        network.friction.law = law;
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
                let tank = read.tanks[place];
                node.level_m = if tank.is_some() { given.level_m } else { head_m };
                // A project says that a tank is empty or full through its heights alone.
                let height = head_m - node.level_m;
                let full_m = tank.map(|tank| tank.max_depth_m).filter(|&full| full > height);
                node.source = Some(Source {
                    height_m: Some(height),
                    empty_m: if can_drain { tank.map(|tank| tank.min_depth_m) } else { Some(height) },
                    full_m: if can_fill { full_m } else { Some(height) },
                });
            }
        }
        network.nodes.push(node);
    }
    if network.place_missing(read.coordinates.iter().map(Option::is_some).collect()) {
        warnings.push(msg!("import-laid-out"));
    }
    let title = Text::Plain(read.title.chars().take(LONGEST_TITLE).collect());
    Project { title, network: Some(network), ..Project::default() }
}

/// The network as an EPANET file, with every demand at its node and a designed tank at its height.
pub(crate) fn to_inp(design: &Design, locale: Locale) -> Outcome<Written> {
    let network = design.network()?;
    let tank_of = |source: Source| {
        let min_depth_m = source.empty_m.unwrap_or(0.0);
        source.full_m.or(source.empty_m).map(|max_depth_m| Tank { min_depth_m, max_depth_m, diameter_m: 0.0 })
    };
    inp::write(&InpNetwork {
        title: locale.text(&design.project.title.message()).replace(['\u{2068}', '\u{2069}'], ""),
        model: design.model(Case::AsGiven)?,
        node_ids: network.nodes.iter().map(|node| node.id.clone()).collect(),
        link_ids: network.pipes.iter().map(|pipe| pipe.id.clone()).collect(),
        coordinates: network.points().into_iter().map(Some).collect(),
        tanks: network.nodes.iter().map(|node| node.source.and_then(tank_of)).collect(),
        warnings: Vec::new(),
    })
}

//! A project as an EPANET file.

use crate::design::day::{Script, Setup};
use crate::design::pressures::Case;
use crate::design::project::{DayOptions, Network, Project, Stage};
use crate::design::{Design, Outcome};
use crate::files::inp::{self, InpNetwork, Written};
use crate::hydraulics::period::{Operation, Tank};
use crate::text::Locale;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Span {
    /// The steady network of the pressures stage.
    DesignHour,
    /// The run of the day's stage, without its fire, closed pipe or power cut.
    Day,
}

impl Span {
    /// Those that a project can be saved as, with the usual one first. A use that was only assumed is not saved.
    pub fn offered(project: &Project) -> &'static [Self] {
        match &project.network {
            None => &[],
            Some(network) if network.operation.is_some() => &[Self::Day],
            Some(_) if project.storage.is_some() && project.stages().contains(&Stage::Day) => {
                &[Self::Day, Self::DesignHour]
            }
            Some(_) => &[Self::DesignHour],
        }
    }
}

/// Every demand is at its node, and a designed tank at its height.
pub(crate) fn to_inp(design: &Design, span: Span, locale: Locale) -> Outcome<Written> {
    let network = design.network()?;
    let mut file = InpNetwork {
        title: locale.text(&design.project.title.message()).replace(['\u{2068}', '\u{2069}'], ""),
        node_ids: network.nodes.iter().map(|node| node.id.clone()).collect(),
        link_ids: network.pipes.iter().map(|pipe| pipe.id.clone()).collect(),
        coordinates: network.points().into_iter().map(Some).collect(),
        ..InpNetwork::default()
    };
    match span {
        Span::DesignHour => {
            file.model = design.model(Case::AsGiven)?;
            file.operation = Operation { tanks: given_tanks(network), ..Operation::default() };
        }
        Span::Day => add_day(&mut file, design)?,
    }
    let written = inp::write(&file)?;
    Ok(Written { warnings: [file.warnings, written.warnings].concat(), ..written })
}

fn given_tanks(network: &Network) -> Vec<Tank> {
    let tank = |node: usize| {
        let source = network.nodes[node].source?;
        Some(Tank {
            node,
            min_depth_m: source.empty_m.unwrap_or(0.0),
            max_depth_m: source.full_m.or(source.empty_m)?,
            diameter_m: source.diameter_m.unwrap_or(0.0),
            ..Tank::default()
        })
    };
    (0..network.nodes.len()).filter_map(tank).collect()
}

fn add_day(file: &mut InpNetwork, design: &Design) -> Outcome<()> {
    let (network, options) = (design.network()?, design.project.day);
    let setup = Setup::of(design, DayOptions { fire: None, closure: None, power_cut: None, ..options })?;
    let Script { mut model, mut operation, duration_s, .. } = setup.script;
    if options.hours.is_some() {
        operation.times.duration_s = duration_s;
    }
    if network.operation.is_some() && options.full_pressure_m.is_none() {
        model.pressure_driven = network.pressure_driven;
    }
    if let Some(tank) = setup.own_tank {
        let (x, y) = network.points()[tank.node];
        let step =
            network.points().iter().map(|at| (at.0 - x).abs().max((at.1 - y).abs())).fold(0.0, f64::max)
                / 12.0;
        file.node_ids.extend(["Tank".into(), "Pump".into()]);
        file.link_ids.extend(["Riser".into(), "PumpMain".into()]);
        file.coordinates.extend([Some((x - step, y + step)), Some((x - step, y - step))]);
    }
    (file.model, file.operation) = (model, operation);
    if setup.lost_orders > 0 {
        file.warnings.push(msg!("day-lost-orders", count = setup.lost_orders));
    }
    if [options.fire, options.closure, options.power_cut].iter().any(Option::is_some) {
        file.warnings.push(msg!("inp-saved-without-mishaps"));
    }
    Ok(())
}

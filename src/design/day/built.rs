//! The day of a network as it is built: with the operation that its EPANET file brought, or else with the
//! project's hourly use.

use super::usage::{self, Rates};
use super::{Script, Setup};
use crate::design::pressures::Case;
use crate::design::project::{Network, Source};
use crate::design::storage::pumping_spans;
use crate::design::{Design, Outcome};
use crate::hydraulics::gradient::{Device, Model, NodeKind};
use crate::hydraulics::period::{
    Action, Condition, Control, Kind, Measure, Operation, Order, Relation, Setting, Tank, Varying, in_seconds,
};
use rustc_hash::FxHashMap;

const USUAL_DIAMETER_M: f64 = 10.0;
/// How far the water of a tank with no given limits may rise, and how far it may fall.
const USUAL_SWING_M: f64 = 2.0;

/// A tank's sizes. Heights are above its node.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Shape {
    pub height_m: f64,
    pub empty_m: f64,
    pub full_m: f64,
    pub diameter_m: f64,
}

impl Shape {
    /// The project's own sizes come first, then those of the file, and then usual ones.
    fn of(source: Source, filed: Option<&Tank>) -> Self {
        let height_m = source.height_m.unwrap_or(0.0);
        let empty_m =
            source.empty_m.or(filed.map(|tank| tank.min_depth_m)).unwrap_or(height_m - USUAL_SWING_M);
        let full_m = source.full_m.or(filed.map(|tank| tank.max_depth_m)).unwrap_or(height_m + USUAL_SWING_M);
        let diameter_m = source.diameter_m.filter(|&it| it > 0.0).unwrap_or(USUAL_DIAMETER_M);
        Self { height_m, empty_m: empty_m.min(height_m), full_m: full_m.max(height_m), diameter_m }
    }
}

impl Setup {
    /// Of each tank that the project does not design, with its node.
    pub fn shapes(&self) -> impl Iterator<Item = (usize, Shape)> {
        let tanks = self.script.operation.tanks.iter().filter(|_| self.own_tank.is_none());
        tanks.filter_map(|tank| {
            let node = &self.script.model.nodes[tank.node];
            let NodeKind::Source { head_m, .. } = node.kind else { return None };
            let (height_m, diameter_m) = (head_m - node.level_m, tank.diameter_m);
            Some((
                tank.node,
                Shape { height_m, empty_m: tank.min_depth_m, full_m: tank.max_depth_m, diameter_m },
            ))
        })
    }
}

pub(super) fn set_up(design: &Design) -> Outcome<Setup> {
    let (network, mut model) = (design.network()?, design.model(Case::AsGiven)?);
    let (mut assumed_use, mut lost_orders) = (None, 0);
    let mut operation = match &network.operation {
        Some(filed) => {
            let operation = of_file(filed, network, &model);
            lost_orders =
                filed.controls.len() + filed.rules.len() - operation.controls.len() - operation.rules.len();
            operation
        }
        None => {
            let design_flow_lps = usage::design_flow(&design.nodal()?.demands_lps);
            let stages = usage::tank_stages(design, design_flow_lps)?;
            let mut operation = Rates::of(stages.volumes()?).operation(&model, design_flow_lps);
            operation.controls = pump_hours(&model, &stages.storage()?.pumping, operation.times.clock_s)?;
            assumed_use = stages.project.storage.filter(|_| design.project.storage.is_none());
            operation
        }
    };
    let filed: FxHashMap<usize, Tank> = operation.tanks.drain(..).map(|tank| (tank.node, tank)).collect();
    let (mut assumed_tanks, mut stretched_tanks) = (Vec::new(), Vec::new());
    for (node, at) in network.nodes.iter().enumerate() {
        let Some(source) = at.source.filter(|source| !source.is_reservoir()) else { continue };
        let (filed, shape) = (filed.get(&node), Shape::of(source, filed.get(&node)));
        // A reservoir whose water was raised by hand is still one.
        if filed.is_none() && operation.heads.iter().any(|head| head.of == node) {
            continue;
        }
        let is_given = [source.empty_m, source.full_m, source.diameter_m].iter().all(Option::is_some);
        assumed_tanks.extend((filed.is_none() && !is_given).then_some(node));
        let is_moved = |given: Option<f64>, used: f64| given.is_some_and(|given| (given - used).abs() > 1e-6);
        stretched_tanks.extend(
            (is_moved(source.empty_m, shape.empty_m) || is_moved(source.full_m, shape.full_m))
                .then_some(node),
        );
        let tank = Tank {
            node,
            min_depth_m: shape.empty_m,
            max_depth_m: shape.full_m,
            diameter_m: shape.diameter_m,
            ..filed.cloned().unwrap_or_default()
        };
        model.nodes[node].kind = tank.source(at.level_m, shape.height_m);
        operation.tanks.push(tank);
    }
    Ok(Setup {
        script: Script::new(model, operation),
        own_tank: None,
        assumed_use,
        assumed_tanks,
        stretched_tanks,
        lost_orders,
    })
}

/// A file's operation, brought into line with what has been edited since it was opened.
fn of_file(filed: &Operation<String>, network: &Network, model: &Model) -> Operation {
    let nodes = network.node_indices();
    let links: FxHashMap<&str, usize> = network.pipes.iter().map(|pipe| pipe.id.as_str()).zip(0..).collect();
    let mut operation =
        filed.renamed(&|kind, id| if kind == Kind::Node { &nodes } else { &links }.get(id.as_str()).copied());
    operation.demands.retain(|demand| !model.nodes[demand.of].is_source());
    operation.heads.retain(|head| model.nodes[head.of].is_source());
    operation.speeds.retain(|speed| model.links[speed.of].is_pump());
    let now: Vec<f64> = (model.nodes.iter())
        .map(|node| if let NodeKind::Source { head_m, .. } = node.kind { head_m } else { node.demand_lps() })
        .collect();
    operation.demands = starting_at(&now, &operation.demands, &operation);
    operation.heads = starting_at(&now, &operation.heads, &operation);
    operation
}

/// An edited value keeps its pattern. Where the pattern starts at nothing, the value is added to it.
fn starting_at(now: &[f64], varying: &[Varying], operation: &Operation) -> Vec<Varying> {
    let mut filed = vec![None; now.len()];
    varying.iter().for_each(|it| *filed[it.of].get_or_insert(0.0) += operation.value_at(it, 0));
    let is_edited = |node: usize, filed: f64| (now[node] - filed).abs() > 1e-9 * filed.abs();
    let scaled = varying.iter().map(|it| match filed[it.of] {
        Some(filed) if filed != 0.0 && is_edited(it.of, filed) => {
            Varying { base: it.base * now[it.of] / filed, ..*it }
        }
        _ => it.clone(),
    });
    let from_nothing = (0..now.len()).filter(|&node| filed[node] == Some(0.0) && now[node] != 0.0);
    scaled.chain(from_nothing.map(|of| Varying { of, base: now[of], pattern: None })).collect()
}

/// Controls that give every working pump the hours of the tank's table.
fn pump_hours(model: &Model, pumping: &[(f64, f64)], clock_s: u64) -> Outcome<Vec<Control>> {
    let spans = pumping_spans(pumping)?;
    let runs_at =
        |time_s: u64| spans.iter().any(|&(from, to)| (in_seconds(from)..in_seconds(to)).contains(&time_s));
    let turns = spans.iter().flat_map(|&(from, to)| [from, to % 24.0]).map(in_seconds).chain([clock_s]);
    let control = |link: usize, time_s: u64| Control {
        when: Condition {
            measure: Measure::ClockTime,
            of: None,
            relation: Relation::Is,
            value: time_s as f64,
        },
        order: Order { link, action: if runs_at(time_s) { start_of(model, link) } else { Action::Close } },
    };
    let pumps =
        (0..model.links.len()).filter(|&link| model.links[link].is_pump() && !model.links[link].closed);
    let ever_stops = turns.clone().any(|time_s| !runs_at(time_s));
    Ok(pumps
        .filter(|_| ever_stops)
        .flat_map(|link| turns.clone().map(move |time_s| control(link, time_s)))
        .collect())
}

/// A pump with a curve starts again at its own speed.
fn start_of(model: &Model, link: usize) -> Action {
    match model.links[link].device {
        Some(Device::Pump { speed, .. }) => Action::Set(Setting::Speed, speed),
        _ => Action::Open,
    }
}

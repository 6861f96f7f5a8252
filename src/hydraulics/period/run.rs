//! Steps through time.

use super::{DAY, HOUR, Operation, RunError, TankState};
use crate::hydraulics::gradient::{Model, NodeKind, Series, Solution, Tolerance};
use crate::hydraulics::real::Real;
use serde::{Deserialize, Serialize};

/// A leap year.
pub(crate) const MOST_HOURS: u64 = 366 * DAY / HOUR;
/// A run may solve this many links in all, which takes about a minute. A control or a rule that is
/// checked counts as a link.
const MOST_WORK: usize = 300_000_000;
/// What a solution costs however small the network is, in links.
const WORK_OF_A_STEP: usize = 200;

/// Something that befalls the network, whatever its controls say.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Incident {
    pub from_s: u64,
    pub to_s: u64,
    pub kind: IncidentKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum IncidentKind {
    Draw {
        node: usize,
        flow_lps: f64,
    },
    Shut {
        link: usize,
    },
    /// A junction that puts water in stops doing so.
    StopSupply {
        node: usize,
    },
    /// A tank gives the water that it keeps back at other times, down to this depth. It stays so.
    LowerOutlet {
        tank: usize,
        depth_m: f64,
    },
}

/// What is to be run. The operation names only nodes and links that the model has.
#[derive(Clone, Copy)]
pub(crate) struct Plan<'a> {
    pub model: &'a Model,
    pub operation: &'a Operation,
    pub incidents: &'a [Incident],
    pub duration_s: u64,
    pub tolerance: Tolerance,
}

/// The network at one time.
pub(crate) struct Instant<'a> {
    pub time_s: u64,
    /// How long its flows hold. Zero at the end of the run.
    pub lasts_s: u64,
    pub model: &'a Model,
    pub solution: &'a Solution,
    /// In step with the operation's tanks.
    pub tanks: &'a [TankState],
    /// Whether the controls on junctions' pressures went on undoing each other.
    pub controls_hunt: bool,
}

pub(super) struct Run<'a> {
    pub plan: Plan<'a>,
    pub time_s: u64,
    /// As the patterns, the controls and the rules have left it.
    pub model: Model,
    pub solution: Solution,
    pub tanks: Vec<TankState>,
    /// Each node's place among the tanks.
    pub tank_at: Vec<Option<u32>>,
    /// The links that have an end at a source, each with that source.
    pub source_links: Vec<(usize, usize)>,
    series: Series,
    /// What differs from the last solution.
    pub changed_links: Vec<usize>,
    nodes_changed: bool,
    pub work: usize,
}

impl Plan<'_> {
    pub(super) fn check(&self) -> Result<(), RunError> {
        if self.duration_s > MOST_HOURS * HOUR {
            return Err(RunError::TooLong);
        }
        match self.operation.tanks.iter().find(|tank| !tank.has_a_shape()) {
            Some(tank) => Err(RunError::ShapelessTank { node: tank.node }),
            None => Ok(()),
        }
    }

    /// Shows each instant to `watch`. Every whole hour is among them.
    pub fn run(self, watch: &mut dyn FnMut(&Instant)) -> Result<(), RunError> {
        self.check()?;
        let (mut run, mut last_period) = (Run::new(self), None);
        loop {
            let (time_s, period) = (run.time_s, self.operation.times.period_at(run.time_s));
            let incident_turns = self.incidents.iter().any(|it| [it.from_s, it.to_s].contains(&time_s));
            if last_period.replace(period) != Some(period) || incident_turns {
                run.set_nodes();
            }
            run.set_speeds();
            run.apply_known_controls();
            let controls_hunt = !run.settle_pressure_controls()?;
            let tanks = run.tanks.clone();
            let (lasts_s, orders) = if time_s < self.duration_s { run.move_on() } else { (0, Vec::new()) };
            let (model, solution) = (&run.model, &run.solution);
            watch(&Instant { time_s, lasts_s, model, solution, tanks: &tanks, controls_hunt });
            if lasts_s == 0 {
                return Ok(());
            }
            if run.work > MOST_WORK {
                return Err(RunError::TooManySteps { time_s });
            }
            run.set_tanks();
            orders.into_iter().for_each(|order| run.obey(order));
        }
    }
}

impl<'a> Run<'a> {
    pub fn new(plan: Plan<'a>) -> Self {
        let (model, mut tanks) = (plan.model.clone(), Vec::new());
        let mut tank_at = vec![None; model.nodes.len()];
        for tank in &plan.operation.tanks {
            let node = &model.nodes[tank.node];
            let depth_m =
                if let NodeKind::Source { head_m, .. } = node.kind { head_m - node.level_m } else { 0.0 };
            tank_at[tank.node] = Some(tanks.len() as u32);
            let (volume_m3, outlet_m) = (tank.volume_at(depth_m), tank.min_depth_m);
            tanks.push(TankState { depth_m, volume_m3, outlet_m, ..TankState::default() });
        }
        let mut source_links = Vec::new();
        for (index, link) in model.links.iter().enumerate() {
            for end in [link.from, link.to] {
                if model.nodes.get(end).is_some_and(|node| node.is_source()) {
                    source_links.push((index, end));
                }
            }
        }
        let shut = |it: &Incident| if let IncidentKind::Shut { link } = it.kind { Some(link) } else { None };
        let switched =
            plan.operation.orders().map(|order| order.link).chain(plan.incidents.iter().filter_map(shut));
        let series = Series::new(switched.collect(), plan.tolerance);
        let (solution, changed_links) = Default::default();
        Self {
            plan,
            time_s: 0,
            model,
            solution,
            tanks,
            tank_at,
            source_links,
            series,
            changed_links,
            nodes_changed: true,
            work: 0,
        }
    }

    fn incidents(&self) -> impl Iterator<Item = IncidentKind> + use<'a> {
        let time_s = self.time_s;
        self.plan.incidents.iter().filter(move |it| (it.from_s..it.to_s).contains(&time_s)).map(|it| it.kind)
    }

    pub fn is_shut_by_incident(&self, link: usize) -> bool {
        self.incidents().any(|incident| incident == IncidentKind::Shut { link })
    }

    fn change_demand(&mut self, node: usize, change: impl FnOnce(f64) -> f64) {
        if let NodeKind::Junction { demand_lps, .. } = &mut self.model.nodes[node].kind {
            *demand_lps = change(*demand_lps);
        }
    }

    /// Gives the junctions their demands, and the reservoirs their heads.
    pub fn set_nodes(&mut self) {
        let Plan { operation, model, incidents, .. } = self.plan;
        for incident in incidents {
            match incident.kind {
                IncidentKind::Draw { node, .. } | IncidentKind::StopSupply { node } => {
                    self.change_demand(node, |_| model.nodes[node].demand_lps());
                }
                IncidentKind::Shut { link } => self.changed_links.push(link),
                IncidentKind::LowerOutlet { .. } => {}
            }
        }
        let period = operation.times.period_at(self.time_s);
        let factors: Vec<f64> = operation.patterns.iter().map(|pattern| pattern.factor(period)).collect();
        let (nodes, factors) = (&mut self.model.nodes[..], &factors[..]);
        for demand in &operation.demands {
            if let NodeKind::Junction { demand_lps, .. } = &mut nodes[demand.of].kind {
                *demand_lps = 0.0;
            }
        }
        for demand in &operation.demands {
            if let NodeKind::Junction { demand_lps, .. } = &mut nodes[demand.of].kind {
                *demand_lps +=
                    demand.base * demand.pattern.and_then(|pattern| factors.get(pattern)).unwrap_or(&1.0);
            }
        }
        for incident in self.incidents() {
            match incident {
                IncidentKind::Draw { node, flow_lps } => self.change_demand(node, |flow| flow + flow_lps),
                IncidentKind::StopSupply { node } => self.change_demand(node, |flow| flow.max(0.0)),
                IncidentKind::LowerOutlet { tank, depth_m } => {
                    self.tanks[tank].outlet_m = depth_m;
                    self.set_tanks();
                }
                IncidentKind::Shut { .. } => {}
            }
        }
        for head in &operation.heads {
            if let NodeKind::Source { head_m, .. } = &mut self.model.nodes[head.of].kind {
                *head_m = operation.value_at(head, self.time_s);
            }
        }
        self.nodes_changed |= operation.demands.len() + operation.heads.len() + incidents.len() > 0;
        self.work += operation.demands.len() + factors.len();
    }

    fn set_tanks(&mut self) {
        let is_free = |kind: &NodeKind| match *kind {
            NodeKind::Source { can_drain, can_fill, .. } => (can_drain, can_fill),
            NodeKind::Junction { .. } => (false, false),
        };
        for (tank, state) in self.plan.operation.tanks.iter().zip(&self.tanks) {
            let node = &mut self.model.nodes[tank.node];
            let kind = state.source(tank, node.level_m);
            if is_free(&kind) != is_free(&node.kind) {
                let own = self.source_links.iter().filter(|(_, source)| *source == tank.node);
                self.changed_links.extend(own.map(|(link, _)| link));
            }
            self.nodes_changed |= kind != node.kind;
            node.kind = kind;
        }
    }

    /// Does nothing where nothing has changed.
    pub fn solve(&mut self) -> Result<(), RunError> {
        self.work += WORK_OF_A_STEP + self.plan.operation.controls.len();
        if !std::mem::take(&mut self.nodes_changed) && self.changed_links.is_empty() {
            return Ok(());
        }
        // The controls go on as if the link were open, and it obeys them again afterwards.
        let mut shut = Vec::new();
        for incident in self.incidents() {
            if let IncidentKind::Shut { link } = incident
                && !std::mem::replace(&mut self.model.links[link].closed, true)
            {
                shut.push(link);
            }
        }
        let solved = self.series.solve(&self.model, &std::mem::take(&mut self.changed_links));
        shut.into_iter().for_each(|link| self.model.links[link].closed = false);
        self.solution = solved.map_err(|cause| RunError::Unsolved { time_s: self.time_s, cause })?;
        self.work += self.model.links.len() * self.solution.iterations / 2;
        self.tanks.iter_mut().for_each(|tank| tank.inflow_lps = 0.0);
        for &(link, source) in &self.source_links {
            if let Some(tank) = self.tank_at[source] {
                self.tanks[tank as usize].inflow_lps += self.flow_into(source, link);
            }
        }
        Ok(())
    }

    pub fn flow_into(&self, node: usize, link: usize) -> f64 {
        self.solution.flows_lps[link] * if self.model.links[link].to == node { 1.0 } else { -1.0 }
    }

    /// The wait until the network must be solved again, unless a rule acts first.
    fn wait(&self) -> u64 {
        let Plan { operation, incidents, duration_s, .. } = self.plan;
        let turns = incidents.iter().flat_map(|it| [it.from_s, it.to_s]).chain([duration_s]);
        let limits = operation.tanks.iter().zip(&self.tanks).filter_map(|(tank, state)| {
            let limit = if state.inflow_lps > 0.0 { tank.max_depth_m } else { state.outlet_m };
            Some((state.seconds_to(tank, limit)?.round_up() as u64).max(1))
        });
        let wait = turns
            .filter(|&turn| turn > self.time_s)
            .map(|turn| turn - self.time_s)
            .chain(limits)
            .fold(operation.times.wait_from(self.time_s), u64::min);
        self.wait_for_controls(wait)
    }

    /// Moves the clock and the tanks on. Gives the time that passed, and what the rules then order.
    fn move_on(&mut self) -> (u64, Vec<&'a super::Order>) {
        let operation = self.plan.operation;
        let (start, end) = (self.time_s, self.time_s + self.wait());
        let rule_step = if operation.rules.is_empty() { u64::MAX } else { operation.times.rule_step() };
        let mut orders = Vec::new();
        while self.time_s < end && orders.is_empty() {
            let seconds = (rule_step - self.time_s % rule_step).min(end - self.time_s);
            self.time_s += seconds;
            for (tank, state) in operation.tanks.iter().zip(&mut self.tanks) {
                state.advance(tank, seconds);
            }
            orders = self.orders_of_rules(seconds);
            self.work += operation.rules.len() + operation.tanks.len() + 1;
        }
        (self.time_s - start, orders)
    }
}

//! Runs a day, and keeps what its sheet shows.

use super::Layers;
use crate::hydraulics::gradient::{Model, Solution, Status, Tolerance};
use crate::hydraulics::period::{
    HOUR, Happenings, Incident, IncidentKind, Instant, Operation, Plan, RunError, TankState,
};
use crate::hydraulics::{real::Real, si};
use serde::{Deserialize, Serialize};

/// Past this many, the tanks' curves keep only the whole hours.
const MOST_CURVE_POINTS: usize = 20_000;

/// All that a run needs, so that a worker can do it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Script {
    pub model: Model,
    pub operation: Operation,
    pub incidents: Vec<Incident>,
    /// Whole hours.
    pub duration_s: u64,
    /// The junction that stands for the pump of the project's own tank.
    pub pump_node: Option<usize>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Record {
    /// One more than the run has hours: the last is its end.
    pub hours: Vec<Hour>,
    pub moments: Vec<Moment>,
    pub worst: Option<NodePressure>,
    /// The network at that time, which is seldom a whole hour.
    pub at_worst: Snapshot,
    /// The highest pressure at a whole hour.
    pub highest: Option<NodePressure>,
    pub happenings: Happenings,
}

/// The network at one time.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Snapshot {
    /// `None` for a node that is cut off.
    pub heads_m: Vec<Option<f64>>,
    pub flows_lps: Vec<f64>,
    pub closed_links: Vec<usize>,
}

/// The network at a whole hour, and the volumes of the hour that follows, in m³.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Hour {
    pub network: Snapshot,
    /// What the town asks for, without any fire.
    pub asked_lps: f64,
    /// The node with the least pressure.
    pub weakest: Option<NodePressure>,
    pub asked: f64,
    pub asked_by_fire: f64,
    /// Of both.
    pub undelivered: f64,
    pub tanks: Vec<TankHour>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct TankHour {
    pub depth_m: f64,
    pub content: f64,
    pub entered: f64,
    pub left: f64,
    pub spilled: f64,
}

/// Between two of them, every volume changes steadily.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Moment {
    pub time_s: u64,
    pub contents: Vec<f64>,
    /// What a fire has had so far.
    pub spent_on_fire: f64,
}

/// Of a node that draws water.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct NodePressure {
    pub time_s: u64,
    pub node: usize,
    /// Zero where there is no water.
    pub pressure_m: f64,
}

impl Record {
    pub fn total(&self, volume: fn(&Hour) -> f64) -> f64 {
        self.hours.iter().map(volume).sum()
    }

    /// The most that was missing from each reserve of the project's own tank.
    pub fn spent_of(&self, full: Layers) -> Layers {
        let held = self.moments.iter().map(|at| full.holding(at.contents[0], at.spent_on_fire));
        held.fold(Layers::default(), |most, held| Layers {
            fire: most.fire.max(full.fire - held.fire),
            emergency: most.emergency.max(full.emergency - held.emergency),
            balancing: most.balancing.max(full.balancing - held.balancing),
        })
    }

    /// How much less a tank holds at the end than at the start. `None` unless the run is of whole days.
    pub fn lost_from(&self, tank: usize) -> Option<f64> {
        let last = self.hours.len() - 1;
        last.is_multiple_of(24)
            .then(|| self.hours[0].tanks[tank].content - self.hours[last].tanks[tank].content)
    }

    fn is_worst_yet(&self, weakest: NodePressure) -> bool {
        self.worst.is_none_or(|worst| weakest.pressure_m < worst.pressure_m - 1e-6)
    }

    /// The hour that the worst time falls in, or else the first.
    pub fn hardest_hour(&self) -> usize {
        self.worst.map_or(0, |worst| (worst.time_s / HOUR) as usize)
    }

    /// The worse of the whole hours on either side of the worst time.
    pub fn hour_beside_worst(&self) -> Option<usize> {
        let time_s = self.worst?.time_s;
        let pressure = |hour: usize| self.hours[hour].weakest.map_or(f64::MAX, |weakest| weakest.pressure_m);
        let (before, after) = ((time_s / HOUR) as usize, time_s.div_ceil(HOUR) as usize);
        Some(if pressure(after) < pressure(before) { after } else { before })
    }

    pub fn moment_at(&self, time_s: u64) -> &Moment {
        &self.moments
            [self.moments.partition_point(|moment| moment.time_s < time_s).min(self.moments.len() - 1)]
    }
}

impl Snapshot {
    fn of(solution: &Solution) -> Self {
        let is_closed = |&link: &usize| solution.statuses[link] == Status::Closed;
        Self {
            heads_m: solution.heads_m.clone(),
            flows_lps: solution.flows_lps.clone(),
            closed_links: (0..solution.statuses.len()).filter(is_closed).collect(),
        }
    }

    /// Never negative, since a pipe that the water cannot reach fills with air.
    pub fn pressure(&self, model: &Model, node: usize) -> f64 {
        pressure(model, &self.heads_m, node)
    }
}

fn pressure(model: &Model, heads_m: &[Option<f64>], node: usize) -> f64 {
    heads_m[node].map_or(0.0, |head| (head - model.nodes[node].level_m).max(0.0))
}

/// A step whose end is not known yet.
struct Step {
    hour: usize,
    pumped: Option<f64>,
    /// Where the project's own tank alone sets the pressures: the weakest node, the water's depth and the network.
    following: Option<(NodePressure, f64, Snapshot)>,
    /// Of each tank: what it holds and has spilled, and what its flows would add.
    tanks: Vec<(f64, f64, f64)>,
}

struct Recorder<'a> {
    script: &'a Script,
    record: Record,
    spent_on_fire: f64,
    last_step: Option<Step>,
}

impl Script {
    pub(super) fn new(model: Model, operation: Operation) -> Self {
        Self { model, operation, incidents: Vec::new(), duration_s: 0, pump_node: None }
    }

    /// Reports the share that is done.
    pub fn run(&self, progress: &dyn Fn(f64)) -> Result<Record, RunError> {
        let Self { model, operation, incidents, duration_s, .. } = self;
        let plan = Plan { model, operation, incidents, duration_s: *duration_s, tolerance: Tolerance::FINE };
        plan.whole_hours_to_keep()?;
        let mut recorder =
            Recorder { script: self, record: Record::default(), spent_on_fire: 0.0, last_step: None };
        plan.run(&mut |instant| {
            progress((instant.time_s as f64).ratio(*duration_s as f64));
            recorder.record.happenings.note(plan, instant);
            recorder.end_step(instant);
            recorder.begin_step(instant);
        })?;
        Ok(recorder.record)
    }

    /// Its node and its flow.
    fn fire_at(&self, time_s: u64) -> Option<(usize, f64)> {
        self.incidents.iter().filter(|it| (it.from_s..it.to_s).contains(&time_s)).find_map(|it| {
            match it.kind {
                IncidentKind::Draw { node, flow_lps } => Some((node, flow_lps)),
                _ => None,
            }
        })
    }
}

impl Recorder<'_> {
    fn pressures<'a>(
        &self,
        &Instant { time_s, model, solution, .. }: &Instant<'a>,
    ) -> impl Iterator<Item = NodePressure> + use<'a> {
        // The foot of a tower is no part of the town.
        let foot = self.script.pump_node.and_then(|_| model.links.last()).map(|link| link.to);
        let drawing = (0..model.nodes.len())
            .filter(move |&node| model.nodes[node].demand_lps() > 0.0 && Some(node) != foot);
        drawing.map(move |node| NodePressure {
            time_s,
            node,
            pressure_m: pressure(model, &solution.heads_m, node),
        })
    }

    fn begin_step(&mut self, instant: &Instant) {
        let &Instant { time_s, lasts_s, model, solution, tanks, .. } = instant;
        let by_pressure = |a: &NodePressure, b: &NodePressure| a.pressure_m.total_cmp(&b.pressure_m);
        let (fire, weakest) = (self.script.fire_at(time_s), self.pressures(instant).min_by(by_pressure));
        if time_s.is_multiple_of(HOUR) {
            // Of equals the last wins, so the earliest hour stays.
            self.record.highest = self.pressures(instant).chain(self.record.highest).max_by(by_pressure);
        }
        let fire_lps = fire.map_or(0.0, |(_, flow)| flow);
        let asked_lps =
            (model.nodes.iter().map(|node| node.demand_lps().max(0.0)).sum::<f64>() - fire_lps).max(0.0);
        let (record, is_whole_hour) = (&mut self.record, time_s.is_multiple_of(HOUR));
        // The run's end is the start of the next day, which has been seen.
        let worst = weakest.filter(|&weakest| lasts_s > 0 && record.is_worst_yet(weakest));
        if worst.is_some() {
            (record.worst, record.at_worst) = (worst, Snapshot::of(solution));
        }
        if is_whole_hour || worst.is_some() || record.moments.len() * tanks.len() < MOST_CURVE_POINTS {
            let contents = tanks.iter().map(|tank| tank.volume_m3).collect();
            record.moments.push(Moment { time_s, contents, spent_on_fire: self.spent_on_fire });
        }
        if is_whole_hour {
            let at_start = |tank: &TankState| TankHour {
                depth_m: tank.depth_m,
                content: tank.volume_m3,
                ..TankHour::default()
            };
            record.hours.push(Hour {
                network: Snapshot::of(solution),
                asked_lps,
                weakest,
                tanks: tanks.iter().map(at_start).collect(),
                ..Hour::default()
            });
        }
        let (volume, hour) = (|flow_lps: f64| si::flow(flow_lps) * lasts_s as f64, record.hours.len() - 1);
        record.hours[hour].asked += volume(asked_lps);
        record.hours[hour].asked_by_fire += volume(fire_lps);
        record.hours[hour].undelivered += volume(solution.shortfalls_lps.iter().map(|(_, flow)| flow).sum());
        if let Some((node, flow_lps)) = fire {
            let short = solution
                .shortfalls_lps
                .iter()
                .find(|(other, _)| *other == node)
                .map_or(0.0, |(_, flow)| *flow);
            self.spent_on_fire += volume(flow_lps * (1.0 - short.ratio(model.nodes[node].demand_lps())));
        }
        let is_following = self.script.pump_node.is_some() && solution.shortfalls_lps.is_empty();
        self.last_step = Some(Step {
            hour,
            following: weakest
                .filter(|_| is_following)
                .map(|weakest| (weakest, tanks[0].depth_m, Snapshot::of(solution))),
            pumped: self.script.pump_node.map(|node| volume(-model.nodes[node].demand_lps())),
            tanks: tanks
                .iter()
                .map(|tank| (tank.volume_m3, tank.spilled_m3, volume(tank.inflow_lps)))
                .collect(),
        });
    }

    /// Goes by what the tanks did gain, so that each hour's volumes add up exactly.
    fn end_step(&mut self, instant: &Instant) {
        let Some(Step { hour, pumped, following, tanks }) = self.last_step.take() else { return };
        // The pressures fall with the water, so a busy hour is at its worst just before it ends.
        if let Some((weakest, depth_m, mut network)) = following {
            let rise_m = instant.tanks[0].depth_m - depth_m;
            let pressure_m = (weakest.pressure_m + rise_m).max(0.0);
            let weakest = NodePressure { time_s: instant.time_s - 1, pressure_m, ..weakest };
            if self.record.is_worst_yet(weakest) {
                network.heads_m.iter_mut().flatten().for_each(|head| *head += rise_m);
                (self.record.worst, self.record.at_worst) = (Some(weakest), network);
            }
        }
        let hour = &mut self.record.hours[hour];
        for ((kept, now), (content, spilled, expected)) in hour.tanks.iter_mut().zip(instant.tanks).zip(tanks)
        {
            let spilled = now.spilled_m3 - spilled;
            let gained = now.volume_m3 - content + spilled;
            let entered = pumped.unwrap_or(0.0).max(gained).max(0.0);
            kept.entered += entered;
            kept.left += entered - gained;
            kept.spilled += spilled;
            // The last second of a tank that runs dry is not a whole one.
            hour.undelivered += if expected < 0.0 { (gained - expected).max(0.0) } else { 0.0 };
        }
    }
}

//! A day in the town: the network and its tanks, run through time.
//!
//! A project's own tank is filled by a pump that keeps the hours of its volume's table (`designed`).
//! Any other network runs as it is built (`built`).

mod built;
mod designed;
mod mishaps;
mod record;
mod usage;

pub(crate) use built::Shape;
pub(crate) use designed::{Layers, OwnTank};
pub(crate) use record::{Hour, Moment, Record, Script, Snapshot};

use super::project::{DayOptions, Network, Project, Storage};
use super::{Design, Outcome};
use crate::hydraulics::gradient::PressureDriven;
use crate::hydraulics::period::{DAY, HOUR, RunError, in_hours, in_seconds};
use crate::text::{Arg, Message};

/// Where a project says nothing else, a tap gives its whole flow from this pressure up, in m.
const USUAL_FULL_PRESSURE: f64 = 10.0;
/// The least that EPANET accepts. It leaves a file's own day as it is, wherever that has pressure.
const LEAST_FULL_PRESSURE: f64 = 0.1;

/// A run, and what a sheet needs to know of how it was put together.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Setup {
    /// Its first nodes and links are the network's, in their order.
    pub script: Script,
    pub own_tank: Option<OwnTank>,
    /// The hourly use that was assumed, where the project has none and brought no patterns.
    pub assumed_use: Option<Storage>,
    /// The tanks whose size was assumed, by their nodes.
    pub assumed_tanks: Vec<usize>,
    /// Those whose water starts beyond their given limits, which were moved to it.
    pub stretched_tanks: Vec<usize>,
    /// How many of a file's controls and rules name a node or a pipe that is gone.
    pub lost_orders: usize,
}

impl Project {
    pub(super) fn has_a_day(&self) -> bool {
        let Some(network) = self.network.as_ref().filter(|network| !network.is_exercise) else {
            return false;
        };
        let mut sources = network.nodes.iter().filter_map(|node| node.source);
        network.operation.is_some()
            || self.designed_source().is_some()
            || sources.any(|it| !it.is_reservoir())
    }

    /// The node of the tank whose size follows from the day's use.
    pub fn designed_source(&self) -> Option<usize> {
        let network = self.network.as_ref().filter(|it| it.operation.is_none() && !it.is_exercise)?;
        let [node] = network.sources()[..] else { return None };
        let source = network.nodes[node].source?;
        (self.storage.is_some() || (!source.is_reservoir() && source.diameter_m.is_none())).then_some(node)
    }
}

impl Setup {
    pub fn of(design: &Design, options: DayOptions) -> Outcome<Self> {
        let network = design.network()?;
        let mut setup = match design.project.designed_source() {
            Some(node) => designed::set_up(design, node, options.volume_m3)?,
            None => built::set_up(design)?,
        };
        setup.script.model.pressure_driven = Some(demand_law(network, options));
        mishaps::add(&mut setup, design, options)?;
        setup.script.duration_s =
            options.hours.map_or(setup.usual_duration_s(), in_seconds).next_multiple_of(HOUR);
        Ok(setup)
    }

    /// Whole days are added until every mishap is over, and the tank has been at its lowest after it.
    fn usual_duration_s(&self) -> u64 {
        let own = Some(self.script.operation.times.duration_s).filter(|&own| own > 0).unwrap_or(DAY);
        let last_end = self.script.incidents.iter().map(|incident| incident.to_s).max().unwrap_or(0);
        let lowest_at_s = self.own_tank.map_or(own, |tank| tank.lowest_at_s);
        own + last_end.saturating_sub(lowest_at_s).next_multiple_of(DAY)
    }

    pub fn hours(&self) -> usize {
        (self.script.duration_s / HOUR) as usize
    }

    /// The hour of the day at which the run starts.
    pub fn start_hour(&self) -> f64 {
        in_hours(self.script.operation.times.clock_s % DAY)
    }

    /// The time on the clock, and the day too in a run of more than one.
    pub fn clock(&self, time_s: u64) -> Arg {
        let day = (self.script.operation.times.clock_s % DAY + time_s) / DAY + 1;
        let time = self.time_of_day(time_s);
        match self.script.duration_s {
            ..=DAY if time_s == DAY && self.start_hour() == 0.0 => Arg::Clock(DAY),
            ..=DAY => time,
            _ => msg!("day-clock-and-day", time = time, day = day as usize).into(),
        }
    }

    pub fn time_of_day(&self, time_s: u64) -> Arg {
        Arg::Clock((self.script.operation.times.clock_s + time_s) % DAY)
    }
}

fn demand_law(network: &Network, options: DayOptions) -> PressureDriven {
    let full_m = if network.operation.is_some() { LEAST_FULL_PRESSURE } else { USUAL_FULL_PRESSURE };
    let law = network.pressure_driven.unwrap_or(PressureDriven { least_m: 0.0, full_m, exponent: 0.5 });
    match options.full_pressure_m {
        Some(full_m) => {
            PressureDriven { full_m, least_m: law.least_m.min(full_m - LEAST_FULL_PRESSURE), ..law }
        }
        None => law,
    }
}

impl Design {
    /// What a run adds to the network stands at its tank, and takes that name.
    pub fn name_in_run(&self, index: usize, is_node: bool) -> String {
        let Ok(network) = self.network() else { return String::new() };
        let own = match is_node {
            true => network.nodes.get(index).map(|node| &node.id),
            false => network.pipes.get(index).map(|pipe| &pipe.id),
        };
        own.or(self.project.designed_source().map(|node| &network.nodes[node].id))
            .cloned()
            .unwrap_or_default()
    }

    pub(super) fn explain_run(&self, error: &RunError) -> Message {
        error.message(&|node| self.name_in_run(node, true), &|link| self.name_in_run(link, false))
    }
}

//! A network over hours or days, which EPANET calls an extended period.
//!
//! The network is solved at an instant, and its flows are taken to hold until something changes. Each
//! tank's volume is then moved on by its net inflow, and the network is solved again (Rossman, 2000).

mod action;
mod controls;
mod error;
mod happenings;
mod hourly;
mod names;
mod operation;
mod rules;
mod run;
mod tank;
#[cfg(test)]
mod tests;

pub(crate) use action::{Action, Setting};
pub(crate) use controls::start;
pub(crate) use error::RunError;
pub(crate) use happenings::{Happenings, Struck};
pub(crate) use hourly::Hourly;
pub(crate) use names::Kind;
pub(crate) use operation::*;
pub(crate) use rules::READING_MARGIN;
pub(crate) use run::{Incident, IncidentKind, Instant, MOST_HOURS, Plan};
pub(crate) use tank::{LEVEL_MARGIN, Tank, TankState};

use super::real::Real;
use crate::units::Unit;

/// Times are whole seconds, as in EPANET.
pub(crate) const HOUR: u64 = 3600;
pub(crate) const DAY: u64 = 24 * HOUR;

pub(crate) fn in_hours(time_s: u64) -> f64 {
    (time_s as f64).convert(Unit::Seconds, Unit::Hours)
}

pub(crate) fn in_seconds(hours: f64) -> u64 {
    hours.convert(Unit::Hours, Unit::Seconds).round() as u64
}

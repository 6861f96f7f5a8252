//! Why a run is refused, or stops.

use super::hourly::MOST_VALUES;
use super::run::MOST_HOURS;
use crate::hydraulics::gradient::SolveError;
use crate::text::{Arg, Message};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum RunError {
    TooLong,
    /// The results of this many hours would still fit.
    TooManyResults {
        most_hours: usize,
    },
    TooManySteps {
        time_s: u64,
    },
    ShapelessTank {
        node: usize,
    },
    Unsolved {
        time_s: u64,
        cause: SolveError,
    },
}

impl RunError {
    pub fn message(
        &self,
        node_name: &dyn Fn(usize) -> String,
        link_name: &dyn Fn(usize) -> String,
    ) -> Message {
        match *self {
            Self::TooLong => msg!("run-too-long", most = MOST_HOURS as usize),
            Self::TooManyResults { most_hours } => {
                msg!("run-too-many-results", most = MOST_VALUES, hours = most_hours)
            }
            Self::TooManySteps { time_s } => msg!("run-too-many-steps", time = Arg::Clock(time_s)),
            Self::ShapelessTank { node } => msg!("run-shapeless-tank", tank = node_name(node)),
            Self::Unsolved { time_s: 0, ref cause } => cause.message(node_name, link_name),
            Self::Unsolved { time_s, ref cause } => {
                msg!("run-unsolved", time = Arg::Clock(time_s), cause = cause.message(node_name, link_name))
            }
        }
    }
}

//! The network that an EPANET file describes.

use crate::hydraulics::gradient::{Model, Solution, SolveError, Solved, Tolerance};
use crate::hydraulics::period::{Condition, DAY, Hourly, Measure, Operation, Plan};
use crate::text::Message;

/// In m, mm and L/s. Each `Vec` but `warnings` runs in step with the model's nodes or links.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct InpNetwork {
    pub title: String,
    /// At time zero.
    pub model: Model,
    pub node_ids: Vec<String>,
    pub link_ids: Vec<String>,
    /// In the map's own units, with y upwards.
    pub coordinates: Vec<Option<(f64, f64)>>,
    pub operation: Operation,
    /// Why the file cannot be run, though its time zero can be solved.
    pub time_fault: Option<Message>,
    pub asks_for_quality: bool,
    pub warnings: Vec<Message>,
}

impl InpNetwork {
    pub fn explain(&self, error: &SolveError) -> Message {
        let name = |ids: &[String], index: usize| ids.get(index).cloned().unwrap_or_default();
        error.message(&|node| name(&self.node_ids, node), &|link| name(&self.link_ids, link))
    }

    /// What a solution of time zero alone leaves out.
    pub fn left_out_of_time_zero(&self) -> Vec<Message> {
        let Operation { times, controls, rules, .. } = &self.operation;
        let is_later = |when: &Condition| match when.measure {
            Measure::Time => when.value > 0.0,
            Measure::ClockTime => when.value as u64 % DAY != times.clock_s % DAY,
            _ => self.operation.waits_for_a_tank(when, &self.model),
        };
        let later_controls = controls.iter().filter(|control| is_later(&control.when)).count();
        let warnings = [
            (times.duration_s > 0).then(|| msg!("inp-time-zero-only")),
            (later_controls > 0).then(|| msg!("inp-later-controls", count = later_controls)),
            (!rules.is_empty()).then(|| msg!("inp-rules")),
            self.time_fault.clone().map(|cause| msg!("inp-time-fault", cause = cause)),
        ];
        warnings.into_iter().flatten().collect()
    }

    /// With no duration, the file's own is taken. Gives the results and the remarks on them.
    pub fn simulate(&self, duration_s: Option<u64>) -> Result<(Hourly, Vec<Message>), Message> {
        if let Some(cause) = &self.time_fault {
            return Err(cause.clone());
        }
        let (node_name, link_name) =
            (&|node: usize| self.node_ids[node].clone(), &|link: usize| self.link_ids[link].clone());
        let duration_s = duration_s.unwrap_or(self.operation.times.duration_s);
        let plan = Plan {
            model: &self.model,
            operation: &self.operation,
            incidents: &[],
            duration_s,
            tolerance: Tolerance::brisk(self.model.nodes.iter().map(|node| node.demand_lps().abs()).sum()),
        };
        let hourly = Hourly::of(plan).map_err(|error| error.message(node_name, link_name))?;
        let mut remarks = hourly.happenings.remarks(node_name, link_name);
        remarks.extend(self.asks_for_quality.then(|| msg!("inp-no-quality")));
        Ok((hourly, remarks))
    }

    /// What a reader of the results should know about them.
    pub fn remarks(&self, solution: &Solution) -> Vec<Message> {
        let (node_name, link_name) =
            (&|node: usize| self.node_ids[node].clone(), &|link: usize| self.link_ids[link].clone());
        let solved = Solved { model: &self.model, solution, node_name, link_name };
        solved.cut_off().into_iter().chain(solved.under_suction()).chain(solved.idle_links()).collect()
    }
}

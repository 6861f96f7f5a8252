//! Every head and flow at every whole hour.

use super::{HOUR, Happenings, Plan, RunError};

/// Heads and flows in all, which is 80 MB of them.
pub(super) const MOST_VALUES: usize = 10_000_000;

pub(crate) struct Hourly {
    pub times_s: Vec<u64>,
    /// Every node's at the first time, then at the next. NaN while a node is cut off.
    pub heads_m: Vec<f64>,
    /// Likewise for the links.
    pub flows_lps: Vec<f64>,
    pub happenings: Happenings,
}

impl Plan<'_> {
    /// How many whole hours the run has, from its start to its end. Refuses a run whose results would not fit.
    pub fn whole_hours_to_keep(&self) -> Result<usize, RunError> {
        self.check()?;
        let most = MOST_VALUES / (self.model.nodes.len() + self.model.links.len()).max(1);
        match (self.duration_s / HOUR + 1) as usize {
            count if count > most => Err(RunError::TooManyResults { most_hours: most.saturating_sub(1) }),
            count => Ok(count),
        }
    }
}

impl Hourly {
    pub fn of(plan: Plan) -> Result<Self, RunError> {
        let (nodes, links) = (plan.model.nodes.len(), plan.model.links.len());
        let count = plan.whole_hours_to_keep()?;
        let (mut heads_m, mut flows_lps) = (vec![0.0; nodes * count], Vec::with_capacity(links * count));
        let mut happenings = Happenings::default();
        plan.run(&mut |instant| {
            happenings.note(plan, instant);
            if instant.time_s.is_multiple_of(HOUR) {
                let hour = (instant.time_s / HOUR) as usize;
                for (kept, head) in heads_m[hour * nodes..].iter_mut().zip(&instant.solution.heads_m) {
                    *kept = head.unwrap_or(f64::NAN);
                }
                flows_lps.extend_from_slice(&instant.solution.flows_lps);
            }
        })?;
        Ok(Self {
            times_s: (0..count as u64).map(|hour| hour * HOUR).collect(),
            heads_m,
            flows_lps,
            happenings,
        })
    }
}

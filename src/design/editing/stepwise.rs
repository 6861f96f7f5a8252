//! Solves a very large network an iteration at a time, and keeps the result for the stages.

use crate::design::pressures::{Case, base_model};
use crate::design::{Design, Outcome};
use crate::hydraulics::gradient::{Model, Solution, Solver};
use std::pin::Pin;

/// A network with no more pipes than this is solved in one go.
const MOST_SOLVED_IN_ONE_GO: usize = 20_000;

/// Called between steps with the share that is done. An error from it ends the work.
pub(crate) type Pause<'a> = &'a dyn Fn(f64) -> Pin<Box<dyn Future<Output = Outcome<()>>>>;

impl Design {
    /// The case, or else the given one, if showing it now would keep the page waiting.
    pub fn slow_case(&self, case: Option<Case>) -> Option<Case> {
        let case = case.unwrap_or(Case::AsGiven);
        let is_slow = self.network().is_ok_and(|network| network.pipes.len() > MOST_SOLVED_IN_ONE_GO);
        (is_slow && self.solved[case as usize].get().is_none()).then_some(case)
    }

    /// Fails only when `pause` does. A network's own fault is kept as its result.
    pub async fn solve_in_steps(&self, case: Case, pause: Pause<'_>) -> Outcome<()> {
        pause(0.0).await?;
        // The cases choose their node and their pipe by the balanced flows.
        if self.balanced.get().is_none() {
            let _ = self.balanced.set(self.stepped(base_model(self), pause).await?);
        }
        let solved = if self.is_base(case) {
            self.balanced().cloned()
        } else {
            self.stepped(self.model(case), pause).await?
        };
        let _ = self.solved[case as usize].set(solved);
        Ok(())
    }

    async fn stepped(&self, model: Outcome<Model>, pause: Pause<'_>) -> Outcome<Outcome<Solution>> {
        pause(0.05).await?;
        let mut solver = match model.and_then(|model| Solver::new(&model).map_err(|it| self.explain(&it))) {
            Ok(solver) => solver,
            Err(cause) => return Ok(Err(cause)),
        };
        // The number of iterations is not known, so each does a share of what is left.
        let mut left = 0.9;
        loop {
            pause(1.0 - left).await?;
            left *= 0.75;
            if let Some(result) = solver.step().transpose() {
                return Ok(result.map_err(|error| self.explain(&error)));
            }
        }
    }
}

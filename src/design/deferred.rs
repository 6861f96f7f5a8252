//! Results that take too long to find while a page is drawn. They are found elsewhere, and handed in.

use super::day::{Record, Script};
use super::pressures::{Case, base_model};
use super::project::Stage;
use super::sizing::Sizing;
use super::{Design, Outcome};
use crate::hydraulics::gradient::{Model, Solution, SolveError};
use crate::hydraulics::period::RunError;

/// A network with no more pipes than this is solved on the spot.
pub(super) const MOST_SOLVED_ON_THE_SPOT: usize = 3000;
/// Likewise for a run with no controls of a file's, in pipes times hours.
const MOST_RUN_ON_THE_SPOT: usize = 5000;

/// A solution that a design lacks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unsolved {
    Balanced,
    Case(Case),
}

impl Stage {
    /// Whether a large network's sheet shows what the gradient solver finds.
    pub fn shows_solved_flows(self) -> bool {
        matches!(self, Self::Distribution | Self::Diameters | Self::HardyCross | Self::Pressures | Self::Day)
    }
}

impl Design {
    /// What must be solved next before a case can be shown without a wait.
    pub fn unsolved_for(&self, case: Case) -> Option<Unsolved> {
        if self.network().ok()?.pipes.len() <= MOST_SOLVED_ON_THE_SPOT {
            None
        } else if self.balanced.get().is_none() {
            // The cases choose their node and their pipe by the balanced flows.
            Some(Unsolved::Balanced)
        } else {
            (!self.is_base(case) && self.solved[case as usize].get().is_none())
                .then_some(Unsolved::Case(case))
        }
    }

    pub fn model_of(&self, unsolved: Unsolved) -> Outcome<Model> {
        match unsolved {
            Unsolved::Balanced => base_model(self),
            Unsolved::Case(case) => self.model(case),
        }
    }

    /// The outer error is why there was no model, and the inner one why it had no solution.
    pub fn keep_solution(&self, unsolved: Unsolved, found: Outcome<Result<Solution, SolveError>>) {
        let kept = match unsolved {
            Unsolved::Balanced => &self.balanced,
            Unsolved::Case(case) => &self.solved[case as usize],
        };
        kept.get_or_init(|| found?.map_err(|error| self.explain(&error)));
    }

    /// The run that the day's sheet still waits for. Ask once nothing else is unsolved.
    pub fn day_to_run(&self) -> Option<&Script> {
        let network = self.network().ok().filter(|_| self.project.has_a_day() && self.day.get().is_none())?;
        let setup = self.day_setup().ok()?;
        (network.operation.is_some() || network.pipes.len() * setup.hours() > MOST_RUN_ON_THE_SPOT)
            .then_some(&setup.script)
    }

    pub fn keep_day(&self, found: Result<Record, RunError>) {
        self.day.get_or_init(|| found.map_err(|error| self.explain_run(&error)));
    }

    /// `None` until the search has been run.
    pub fn sizing(&self) -> Option<&Outcome<Sizing>> {
        self.sizing.get()
    }

    pub fn keep_sizing(&self, sizing: Outcome<Sizing>) {
        self.sizing.get_or_init(|| sizing);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::design::project::{Node, Pipe};
    use crate::design::tests::edited;
    use crate::hydraulics::gradient::solve;

    /// The lecture's town with a given tower, and a long thin main out of it.
    fn large_town() -> Design {
        edited("lecture", |project| {
            let network = project.network.as_mut().unwrap();
            network
                .nodes
                .iter_mut()
                .flat_map(|node| &mut node.source)
                .for_each(|it| it.height_m = Some(30.0));
            for number in 0..MOST_SOLVED_ON_THE_SPOT {
                let (from, to) = (network.nodes[number + 6].id.clone(), format!("N{number}"));
                network.nodes.push(Node { id: to.clone(), demand_lps: 0.001, ..Node::default() });
                network.pipes.push(Pipe {
                    id: to.clone(),
                    from,
                    to,
                    length_m: 1.0,
                    diameter_mm: 200.0,
                    ..Pipe::default()
                });
            }
        })
    }

    #[test]
    fn solutions_that_are_handed_in_are_those_found_on_the_spot() {
        let on_the_spot = large_town();
        for case in on_the_spot.cases() {
            let (design, mut handed_in) = (large_town(), 0);
            while let Some(unsolved) = design.unsolved_for(case) {
                design.keep_solution(unsolved, design.model_of(unsolved).map(|model| solve(&model)));
                handed_in += 1;
            }
            assert_eq!(handed_in, if case == Case::AsGiven { 1 } else { 2 });
            assert_eq!(design.state(case).unwrap(), on_the_spot.state(case).unwrap());
        }
    }

    #[test]
    fn a_failure_that_is_handed_in_names_its_pipe() {
        let design = large_town();
        design.keep_solution(Unsolved::Balanced, Ok(Err(SolveError::NotConverged { link: 9 })));
        assert_eq!(design.balanced(), Err(msg!("solver-not-converged", link = "N0")));
    }
}

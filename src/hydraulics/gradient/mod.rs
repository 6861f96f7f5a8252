//! The steady state of a network by the gradient method (Todini and Pilati, 1988).

mod curve;
mod edge;
mod error;
mod held;
mod law;
mod model;
mod polyline;
#[cfg(test)]
mod properties;
mod remarks;
mod solver;
mod state;
mod status;
#[cfg(test)]
mod tests;
mod zones;

pub(crate) use error::SolveError;
pub(crate) use law::{WATER_VISCOSITY, pipe_loss};
pub(crate) use model::*;
pub(crate) use remarks::Solved;

use state::Solver;

pub(crate) fn solve(model: &Model) -> Result<Solution, SolveError> {
    solve_reporting(model, &|_| {})
}

/// Reports the share that is done before each iteration.
pub(crate) fn solve_reporting(model: &Model, progress: &dyn Fn(f64)) -> Result<Solution, SolveError> {
    let mut solver = Solver::new(model)?;
    // The number of iterations is not known, so each does a quarter of what is left.
    let mut left = 0.9;
    loop {
        progress(1.0 - left);
        left *= 0.75;
        if let Some(solution) = solver.step()? {
            return Ok(solution);
        }
    }
}

//! The steady state of a network by the gradient method (Todini and Pilati, 1988).

mod curve;
mod edge;
mod error;
mod held;
mod law;
mod matrix;
mod model;
#[cfg(test)]
mod properties;
mod solver;
mod status;
#[cfg(test)]
mod tests;
mod zones;

pub(crate) use error::SolveError;
pub(crate) use law::{WATER_VISCOSITY, pipe_loss};
pub(crate) use model::*;
pub(crate) use solver::Solver;

pub(crate) fn solve(model: &Model) -> Result<Solution, SolveError> {
    let mut solver = Solver::new(model)?;
    loop {
        if let Some(solution) = solver.step()? {
            return Ok(solution);
        }
    }
}

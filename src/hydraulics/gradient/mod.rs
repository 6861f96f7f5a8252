//! The steady state of a network by the gradient method. The iterations are in the `sabil-gradient` crate.

mod curve;
mod edge;
mod error;
mod law;
mod model;
#[cfg(test)]
mod properties;
mod remarks;
mod series;
#[cfg(test)]
mod tests;

pub(crate) use error::SolveError;
pub(crate) use law::{LIFT_PER_KW, WATER_VISCOSITY, pipe_loss};
pub(crate) use model::*;
pub(crate) use remarks::Solved;
pub(crate) use sabil_gradient::Tolerance;
pub(crate) use series::Series;

pub(crate) fn solve(model: &Model) -> Result<Solution, SolveError> {
    solve_reporting(model, &|_| {})
}

/// Reports the share that is done before each iteration.
pub(crate) fn solve_reporting(model: &Model, progress: &dyn Fn(f64)) -> Result<Solution, SolveError> {
    let solution = Series::new(Vec::new(), Tolerance::FINE).solve_afresh(model, progress)?;
    let has_emitter = |node: &Node| matches!(node.kind, NodeKind::Junction { emitter: Some(it), .. } if it.coefficient != 0.0);
    let goes_dry = solution.shortfalls_lps.iter().any(|&(node, _)| solution.heads_m[node].is_none());
    if !model.nodes.iter().any(Node::can_drain) && (goes_dry || model.nodes.iter().any(has_emitter)) {
        return Err(SolveError::SourcesEmpty { nodes: model.sources() });
    }
    Ok(solution)
}

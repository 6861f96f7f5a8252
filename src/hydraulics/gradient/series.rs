//! Solves one model again and again as it changes. Empty tanks are no error here: they leave nodes cut off.

use super::{Model, NodeKind, Solution, SolveError, Tolerance, edge};
use sabil_gradient::{Network, Solver, Unknown};

pub(crate) struct Series {
    solver: Option<Solver>,
    switched_links: Vec<usize>,
    tolerance: Tolerance,
}

impl Series {
    /// `switched_links` are those that may be opened or closed later.
    pub fn new(switched_links: Vec<usize>, tolerance: Tolerance) -> Self {
        Self { solver: None, switched_links, tolerance }
    }

    /// The demands and the sources may have changed since the last call, and so may `changed_links`.
    /// The links of a source that becomes empty or full, or stops being so, count as changed.
    pub fn solve(&mut self, model: &Model, changed_links: &[usize]) -> Result<Solution, SolveError> {
        if let Some(mut solver) = self.solver.take() {
            for &link in solver.stalled_pumps().iter().chain(changed_links) {
                solver.replace_link(link, edge::of_link(model, link)?);
            }
            if let Ok(solution) = settle(&mut solver, model, &|_| {}) {
                self.solver = Some(solver);
                return Ok(solution);
            }
        }
        self.solve_afresh(model, &|_| {})
    }

    pub(super) fn solve_afresh(
        &mut self,
        model: &Model,
        progress: &dyn Fn(f64),
    ) -> Result<Solution, SolveError> {
        let mut network = Network {
            levels_m: model.nodes.iter().map(|node| node.level_m).collect(),
            sources: model.sources(),
            links: Vec::with_capacity(model.links.len()),
            emitters: Vec::new(),
            pressure_driven: model.pressure_driven.filter(|law| law.is_usable()),
            switched_links: self.switched_links.clone(),
        };
        for index in 0..model.links.len() {
            network.links.push(edge::of_link(model, index)?);
        }
        for (node, at) in model.nodes.iter().enumerate() {
            if let NodeKind::Junction { emitter: Some(emitter), .. } = at.kind
                && emitter.coefficient != 0.0
            {
                let edge = edge::of_emitter(node, emitter);
                if !(emitter.exponent > 0.0 && edge.typical_flow > 0.0 && edge.typical_flow.is_finite()) {
                    return Err(SolveError::BadNode { node });
                }
                network.emitters.push(edge);
            }
        }
        if network.sources.is_empty() {
            return Err(SolveError::NoSource);
        }
        let mut solver = Solver::new(network, self.tolerance).ok_or(SolveError::TooDense)?;
        let solution = settle(&mut solver, model, progress)?;
        self.solver = Some(solver);
        Ok(solution)
    }
}

fn settle(solver: &mut Solver, model: &Model, progress: &dyn Fn(f64)) -> Result<Solution, SolveError> {
    let (mut values, mut any_source_drains) = (vec![0.0; model.nodes.len()], false);
    for (node, (at, value)) in model.nodes.iter().zip(&mut values[..]).enumerate() {
        *value = match at.kind {
            NodeKind::Source { head_m, can_drain, .. } if head_m.is_finite() => {
                any_source_drains |= can_drain;
                head_m
            }
            NodeKind::Junction { demand_lps, .. } if (demand_lps + at.level_m).is_finite() => demand_lps,
            _ => return Err(SolveError::BadNode { node }),
        };
    }
    solver.start(values, any_source_drains);
    // The number of iterations is not known, so each does a quarter of what is left.
    let mut left = 0.9;
    loop {
        progress(1.0 - left);
        left *= 0.75;
        match solver.step() {
            Ok(None) => {}
            Ok(Some(solution)) => return Ok(solution),
            Err(Unknown::Edge(link)) => return Err(SolveError::NotConverged { link }),
            Err(Unknown::Node(node)) => return Err(SolveError::BadNode { node }),
        }
    }
}

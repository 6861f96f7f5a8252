//! What the solver knows between iterations. Its steps are in `solver`, `status`, `zones` and `held`.

use super::edge::Edge;
use sabil_cholesky::Matrix;

/// Converged when no flow can be wrong by more than the first, in L/s, plus the second's share of itself.
pub(super) const ABSOLUTE_TOLERANCE: f64 = 2e-5;
const RELATIVE_TOLERANCE: f64 = 1e-6;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Role {
    Free,
    Source,
    /// An active pressure valve fixes its head.
    Held,
    CutOff,
}

/// How far the flows may still be from the solution.
#[derive(Default)]
pub(super) struct Change {
    /// In tolerances.
    pub worst: f64,
    pub worst_edge: usize,
}

impl Change {
    pub fn note(&mut self, edge: usize, step: f64, flow: f64) {
        let tolerance = ABSOLUTE_TOLERANCE + RELATIVE_TOLERANCE * flow.abs();
        if step.abs() > self.worst * tolerance || !flow.is_finite() {
            self.worst = if flow.is_finite() { step.abs() / tolerance } else { f64::INFINITY };
            self.worst_edge = edge;
        }
    }
}

pub(super) struct Solver {
    /// The model's links, then its emitters.
    pub edges: Vec<Edge>,
    pub link_count: usize,
    /// The links whose status the solution decides.
    pub switching: Vec<usize>,
    /// These three run over the model's nodes, then the ground under each emitter.
    pub roles: Vec<Role>,
    pub heads: Vec<f64>,
    pub demands: Vec<f64>,
    pub node_count: usize,
    /// The sources, if none of them can drain.
    pub empty_sources: Option<Vec<usize>>,
    pub matrix: Matrix,
    /// The edge behind each of the matrix's pairs.
    pub pair_edges: Vec<usize>,
    /// dQ/dh of each edge; zero where the heads do not decide the flow.
    pub conductances: Vec<f64>,
    pub iterations: usize,
    pub last_switch: usize,
}

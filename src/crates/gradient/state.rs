//! What the solver knows between iterations. `setup` fills it, and its steps are in `newton`, `status`,
//! `zones`, `held` and `outlet`.

use crate::edge::Edge;
use crate::matrix::Matrix;
use crate::outlet::{Outlet, PressureDriven};

/// Converged when no flow can be wrong by more than so many L/s, plus a share of itself.
#[derive(Clone, Copy, Debug)]
pub struct Tolerance {
    pub lps: f64,
    pub share: f64,
}

impl Tolerance {
    pub const FINE: Self = Self { lps: 2e-5, share: 1e-6 };

    /// For a network that is solved many times over. What is a trickle in a city is a village's whole supply.
    pub fn brisk(whole_demand_lps: f64) -> Self {
        Self { lps: (5e-4 * whole_demand_lps).clamp(Self::FINE.lps, 0.05), share: 1e-3 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Role {
    Free,
    Source,
    /// An active pressure valve fixes its head.
    Held,
    CutOff,
}

/// A flow that the solver looks for: in an edge, or out of a node.
#[derive(Clone, Copy, Debug)]
pub enum Unknown {
    Edge(usize),
    Node(usize),
}

/// How far the flows may still be from the solution.
pub(crate) struct Change {
    tolerance: Tolerance,
    /// In tolerances.
    pub worst: f64,
    pub worst_at: Unknown,
}

impl Change {
    pub fn new(tolerance: Tolerance) -> Self {
        Self { tolerance, worst: 0.0, worst_at: Unknown::Edge(0) }
    }

    /// A quick test, which is true of NaN too.
    #[inline]
    pub fn could_be_raised_by(&self, step: f64) -> bool {
        step.abs() > self.worst * self.tolerance.lps || step.is_nan()
    }

    #[inline]
    pub fn note(&mut self, at: Unknown, step: f64, flow: f64) {
        let tolerance = self.tolerance.lps + self.tolerance.share * flow.abs();
        if step.abs() > self.worst * tolerance || !flow.is_finite() {
            self.worst = if flow.is_finite() { step.abs() / tolerance } else { f64::INFINITY };
            self.worst_at = at;
        }
    }
}

/// The network less its dead-end branches. Its nodes are in the order in which the matrix eliminates them.
pub(crate) struct Core {
    pub tolerance: Tolerance,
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
    pub sources: Vec<usize>,
    /// How far each source's head has moved since the last solution.
    pub source_rises: Vec<f64>,
    pub pressure_driven: Option<PressureDriven>,
    /// With that, one for each junction. Their flows are in `demands`.
    pub outlets: Vec<Outlet>,
    pub matrix: Matrix,
    /// Each edge's place among the matrix's entries.
    pub entries: Vec<u32>,
    /// dQ/dh of each edge; zero where the heads do not decide the flow.
    pub conductances: Vec<f64>,
    /// What each flow would gain in this iteration if the heads stayed as they are.
    pub steps: Vec<f64>,
    pub iterations: usize,
    pub last_switch: usize,
    /// Whether the flows started from an earlier solution, with the same statuses.
    pub is_warm: bool,
}

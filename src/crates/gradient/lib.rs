//! The iterations of the gradient method (Todini and Pilati, 1988), on links that are given by their laws.
//! Heads are in m and flows in L/s.
//!
//! It is a crate of its own so that Cargo can compile it for speed, and the rest of Sabil for size.

mod branches;
mod edge;
mod held;
mod law;
mod matrix;
mod newton;
mod outlet;
mod polyline;
mod power;
mod setup;
mod solver;
mod state;
mod status;
mod zones;

pub use edge::{Edge, Setting};
pub use law::{DarcyLaw, Law};
pub use outlet::PressureDriven;
pub use polyline::Polyline;
pub use power::{PowerLaw, nine_tenths_power};
pub use solver::{Network, Solver};
pub use state::{Tolerance, Unknown};

use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Solution {
    /// `None` for a node that is cut off from every source.
    pub heads_m: Vec<Option<f64>>,
    pub flows_lps: Vec<f64>,
    pub statuses: Vec<Status>,
    /// Control valves that stand open because their setting cannot be met.
    pub unmet_valves: Vec<usize>,
    /// The junctions that get less than their demand, and how much less.
    pub shortfalls_lps: Vec<(usize, f64)>,
    pub iterations: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Status {
    Open,
    Closed,
    /// A control valve that throttles to hold its setting.
    Active,
}

/// `f64::max` is a call in wasm, because of the way it treats NaN.
fn at_least(value: f64, least: f64) -> f64 {
    if value > least { value } else { least }
}

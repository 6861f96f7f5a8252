//! The network that an EPANET file describes.

use crate::hydraulics::gradient::{Model, Solution, SolveError, Solved};
use crate::text::Message;

/// In m, mm and L/s. Each `Vec` but `warnings` runs in step with the model's nodes or links.
#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct InpNetwork {
    pub title: String,
    pub model: Model,
    pub node_ids: Vec<String>,
    pub link_ids: Vec<String>,
    /// In the map's own units, with y upwards.
    pub coordinates: Vec<Option<(f64, f64)>>,
    /// `None` for a junction or a reservoir.
    pub tanks: Vec<Option<Tank>>,
    pub warnings: Vec<Message>,
}

/// Depths are measured from the node's level, which is the tank's floor.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Tank {
    pub min_depth_m: f64,
    pub max_depth_m: f64,
    pub diameter_m: f64,
}

impl InpNetwork {
    pub fn explain(&self, error: &SolveError) -> Message {
        let name = |ids: &[String], index: usize| ids.get(index).cloned().unwrap_or_default();
        error.message(&|node| name(&self.node_ids, node), &|link| name(&self.link_ids, link))
    }

    /// What a reader of the results should know about them.
    pub fn remarks(&self, solution: &Solution) -> Vec<Message> {
        let (node_name, link_name) =
            (&|node: usize| self.node_ids[node].clone(), &|link: usize| self.link_ids[link].clone());
        let solved = Solved { model: &self.model, solution, node_name, link_name };
        solved.cut_off().into_iter().chain(solved.under_suction()).chain(solved.idle_links()).collect()
    }
}

//! The network that an EPANET file describes.

use crate::hydraulics::gradient::{Model, Solution, SolveError};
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
        let (mut cut_off, mut under_suction) = (Vec::new(), Vec::new());
        for ((id, node), head) in self.node_ids.iter().zip(&self.model.nodes).zip(&solution.heads_m) {
            match head {
                None => cut_off.push(id.clone()),
                Some(head) if node.demand_lps() > 0.0 && *head < node.level_m - 1e-3 => {
                    under_suction.push(id.clone())
                }
                Some(_) => {}
            }
        }
        let unmet: Vec<_> =
            solution.unmet_valves.iter().filter_map(|&link| self.link_ids.get(link).cloned()).collect();
        [
            (!cut_off.is_empty()).then(|| msg!("inp-cut-off", nodes = cut_off)),
            (!under_suction.is_empty()).then(|| msg!("inp-negative-pressure", nodes = under_suction)),
            (!unmet.is_empty()).then(|| msg!("inp-unmet-valves", links = unmet)),
        ]
        .into_iter()
        .flatten()
        .collect()
    }
}

//! Puts the sizes that were found into the project.

use super::Sizing;
use crate::design::project::Network;
use crate::design::{Design, Outcome};
use crate::hydraulics::continuity::Basis;
use crate::hydraulics::real::Real;

pub(crate) struct Adoption {
    pub design: Design,
    pub has_new_assumed_flows: bool,
}

impl Design {
    /// The height of the tower, where the project designs it.
    pub fn tower_m(&self) -> Option<f64> {
        self.tank_height().ok().map(|height| height.adopted_m)
    }

    fn with_network(&self, change: &dyn Fn(&mut Network)) -> Outcome<Self> {
        self.edited(&|project| project.network.iter_mut().for_each(change))
    }

    pub fn adopting(&self, sizing: &Sizing) -> Outcome<Adoption> {
        let resized = self.with_network(&|network| {
            network.pipes.iter_mut().zip(&sizing.bores_mm).for_each(|(pipe, &bore)| pipe.diameter_mm = bore);
            // The fire stays where it was tried, though another node may be the weakest now.
            if let Some(node) = sizing.fire_node {
                network.cases.fire_node = Some(network.nodes[node].id.clone());
            }
        })?;
        // The lecture finds the tower from the assumed flows, and an old guess may send a flood down a pipe
        // that is now narrow.
        let has_new_assumed_flows = resized.tower_m() > self.tower_m();
        let design = if has_new_assumed_flows { resized.assuming_balanced_flows()? } else { resized };
        Ok(Adoption { design, has_new_assumed_flows })
    }

    /// Chooses one flow for each loop, so that rounding cannot unbalance a node.
    fn assuming_balanced_flows(&self) -> Outcome<Self> {
        let unchosen =
            self.with_network(&|network| network.pipes.iter_mut().for_each(|pipe| pipe.assumed_lps = None))?;
        let (bases, flows) = (&unchosen.distribution()?.bases, &self.balanced()?.flows_lps);
        unchosen.with_network(&|network| {
            for ((pipe, basis), flow) in network.pipes.iter_mut().zip(bases).zip(flows) {
                pipe.assumed_lps = (*basis == Basis::Proposed).then(|| flow.round_at(self.shown_flows()));
            }
        })
    }
}

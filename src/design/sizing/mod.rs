//! Automatic sizing: a seeded search for cheap catalogue sizes that meet the limits. It is not optimal.
//!
//! `descent` finds a fair design as an engineer would, and `annealing` then looks for a cheaper one.

mod adoption;
mod annealing;
mod descent;
mod trial;

pub(crate) use adoption::Adoption;

use super::pressures::{Case, State};
use super::project::Law;
use super::{Design, Outcome};
use crate::hydraulics::gradient::{Node, NodeKind};
use serde::{Deserialize, Serialize};
use trial::{Candidate, Loading, Trials};

pub(crate) const MOST_PIPES: usize = 400;
/// What every node must keep during a fire, in m, until the project says otherwise.
pub(crate) const USUAL_FIRE_PRESSURE: f64 = 10.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sizing {
    pub bores_mm: Vec<f64>,
    pub cost: f64,
    /// The case that was sized for.
    pub case: Case,
    /// Where the fire case was included.
    pub fire_node: Option<usize>,
    /// False for the best so far of a search that goes on.
    pub is_final: bool,
}

/// Whoever waits for a search.
#[derive(Clone, Copy)]
pub(crate) struct Listener<'a> {
    /// Takes the share of the effort that has been spent.
    pub progress: &'a dyn Fn(f64),
    pub best_so_far: &'a dyn Fn(&Sizing),
}

impl Design {
    /// The effort is counted in solutions and not in time, so every device finds the same sizes.
    pub fn size_pipes(&self, listener: Listener) -> Outcome<Sizing> {
        let network = self.network()?;
        if network.friction.law == Law::GivenK {
            return Err(msg!("sizing-needs-law"));
        }
        if network.pipes.len() > MOST_PIPES {
            return Err(msg!("sizing-too-large", most = MOST_PIPES));
        }
        let required = network.limits.required_pressure();
        let is_within_reach =
            |state: &State| resting_pressures(state).iter().all(|&resting| resting > required);
        let (mut case, mut state) = (Case::AsGiven, self.state(Case::AsGiven)?);
        if !is_within_reach(&state) && self.cases().contains(&Case::Full) {
            (case, state) = (Case::Full, self.state(Case::Full)?);
        }
        let flows_lps = state.solution.flows_lps.clone();
        let mut loadings = vec![Loading::new(floors(&state, required), Some(network.limits), state.model)];
        let fire = network.sizing.fire_pressure_m.zip(self.fire_node()?);
        if let Some((required, _)) = fire {
            let state = self.state(Case::Fire)?;
            loadings.push(Loading::new(floors(&state, required), None, state.model));
        }
        let sizing = |candidate: &Candidate, is_final: bool| Sizing {
            bores_mm: candidate.states[0].model.links.iter().map(|link| link.diameter_mm).collect(),
            cost: candidate.cost,
            case,
            fire_node: fire.map(|(_, node)| node),
            is_final,
        };
        let mut trials = Trials::new(self, loadings, listener.progress)?;
        let start = descent::search(&mut trials, &flows_lps)?;
        let tell = |best: &Candidate| (listener.best_so_far)(&sizing(best, false));
        Ok(sizing(&annealing::search(&mut trials, start, network.sizing.seed, &tell), true))
    }
}

/// The pressure that each node must keep. No size gives a node more than it has at rest, so one that is
/// short even then keeps half of that.
fn floors(state: &State, required: f64) -> Vec<f64> {
    let floor = |resting: f64| if resting > required { required } else { resting - resting.abs() / 2.0 };
    resting_pressures(state).into_iter().map(floor).collect()
}

/// Each node's pressure if nothing were lost. A source has no limit, nor has any node once there is a pump.
fn resting_pressures(state: &State) -> Vec<f64> {
    let (nodes, has_pump) = (&state.model.nodes, state.model.links.iter().any(|link| link.is_pump()));
    let head =
        |node: &Node| if let NodeKind::Source { head_m, .. } = node.kind { Some(head_m) } else { None };
    let highest = nodes.iter().filter_map(head).fold(f64::MIN, f64::max);
    nodes
        .iter()
        .map(|node| if has_pump || head(node).is_some() { f64::MAX } else { highest - node.level_m })
        .collect()
}

//! Automatic sizing: a local search for cheap catalogue sizes that meet the limits. It is not optimal.

use super::catalogue::{Size, smallest_for};
use super::pressures::{Case, State, Verdict, solve};
use super::project::{Law, Network};
use super::{Design, Outcome};
use crate::hydraulics::gradient::{Device, Node, NodeKind};
use serde::{Deserialize, Serialize};

pub(crate) const MOST_PIPES: usize = 400;
/// The search gives up improving after this many pipes' worth of solves.
const EFFORT: usize = 60_000;
const MOST_SETTLING_ROUNDS: usize = 20;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct Sizing {
    pub bores_mm: Vec<f64>,
    pub cost: f64,
    /// The case that was sized for, and the network in it.
    pub case: Case,
    pub state: State,
}

#[derive(Clone)]
struct Candidate {
    /// Each pipe's index in the catalogue.
    choice: Vec<usize>,
    cost: f64,
    /// How far the least pressure and the greatest velocity are missed, summed over the network.
    violation: f64,
    state: State,
}

impl Candidate {
    fn beats(&self, other: &Self) -> bool {
        self.violation < other.violation - 1e-9
            || (self.violation <= other.violation && self.cost < other.cost)
    }
}

struct Search<'a> {
    design: &'a Design,
    network: &'a Network,
    sizes: Vec<Size>,
    pipes: Vec<usize>,
    state: State,
    /// The pressure that each node must keep.
    floors: Vec<f64>,
    solves_left: usize,
    /// Takes the share of the effort that has been spent.
    progress: &'a dyn Fn(f64),
}

impl Design {
    pub fn size_pipes(&self, progress: &dyn Fn(f64)) -> Outcome<Sizing> {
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
        // No size gives a node more than it has at rest. One that is short even then keeps half of that.
        let floors = resting_pressures(&state)
            .into_iter()
            .map(|resting| if resting > required { required } else { resting - resting.abs() / 2.0 })
            .collect();
        let pipes = (0..network.pipes.len())
            .filter(|&pipe| network.pipes[pipe].is_pipe() && !network.pipes[pipe].closed)
            .collect();
        let mut search = Search {
            design: self,
            network,
            sizes: network.catalogue.sizes(),
            pipes,
            state,
            floors,
            solves_left: EFFORT / network.pipes.len(),
            progress,
        };
        let mut best = search.starting_at(network.limits.most_velocity)?;
        for velocity in [2.0, 1.6, 1.3, 1.0, 0.7] {
            if velocity < network.limits.most_velocity && search.solves_left > 0 {
                let other = search.starting_at(velocity)?;
                best = if other.beats(&best) { other } else { best };
            }
        }
        Ok(Sizing {
            bores_mm: best.state.model.links.iter().map(|link| link.diameter_mm).collect(),
            cost: best.cost,
            case,
            state: best.state,
        })
    }
}

/// Each node's pressure if nothing were lost. A source has no limit, nor has any node once there is a pump.
fn resting_pressures(state: &State) -> Vec<f64> {
    let (nodes, links) = (&state.model.nodes, &state.model.links);
    let has_pump = links
        .iter()
        .any(|link| matches!(link.device, Some(Device::Pump { .. } | Device::ConstantPowerPump { .. })));
    let head =
        |node: &Node| if let NodeKind::Source { head_m, .. } = node.kind { Some(head_m) } else { None };
    let highest = nodes.iter().filter_map(head).fold(f64::MIN, f64::max);
    nodes
        .iter()
        .map(|node| if has_pump || head(node).is_some() { f64::MAX } else { highest - node.level_m })
        .collect()
}

impl Search<'_> {
    fn starting_at(&mut self, velocity: f64) -> Outcome<Candidate> {
        let settled = self.settle(velocity)?;
        let repaired = self.repair(settled)?;
        self.trim(repaired)
    }

    fn evaluate(&mut self, choice: Vec<usize>) -> Outcome<Candidate> {
        self.solves_left = self.solves_left.saturating_sub(1);
        (self.progress)(1.0 - (self.solves_left * self.network.pipes.len()) as f64 / EFFORT as f64);
        let mut model = self.state.model.clone();
        let mut cost = 0.0;
        for &index in &self.pipes {
            let size = self.sizes[choice[index]];
            let pipe =
                super::project::Pipe { diameter_mm: size.bore_mm, ..self.network.pipes[index].clone() };
            (model.links[index].diameter_mm, model.links[index].friction) =
                (size.bore_mm, self.network.friction.for_solver(&pipe));
            cost += size.price * pipe.length_m;
        }
        let state = State { solution: solve(self.design, &model)?, model };
        let limits = self.network.limits;
        let margins =
            self.floors.iter().enumerate().filter_map(|(node, floor)| Some(state.pressure(node)? - floor));
        let velocities = self.pipes.iter().filter_map(|&pipe| state.velocity(self.network, pipe));
        let short: f64 = margins.map(|margin| (-margin).max(0.0)).sum();
        let fast: f64 = velocities
            .filter(|&speed| limits.judge_velocity(speed) == Verdict::High)
            .map(|speed| speed - limits.most_velocity)
            .sum();
        Ok(Candidate { choice, cost, violation: short + 10.0 * fast, state })
    }

    /// Sizes every pipe for its flow and solves again, until the sizes stop changing.
    fn settle(&mut self, velocity: f64) -> Outcome<Candidate> {
        let for_flows = |sizes: &[Size], state: &State| -> Vec<usize> {
            state.solution.flows_lps.iter().map(|&flow| smallest_for(sizes, flow, velocity)).collect()
        };
        let mut candidate = self.evaluate(for_flows(&self.sizes, &self.state))?;
        for _ in 0..MOST_SETTLING_ROUNDS {
            let choice = for_flows(&self.sizes, &candidate.state);
            if choice == candidate.choice {
                break;
            }
            candidate = self.evaluate(choice)?;
        }
        Ok(candidate)
    }

    fn moved(&mut self, from: &Candidate, moves: &[(usize, isize)]) -> Outcome<Option<Candidate>> {
        let mut choice = from.choice.clone();
        for &(pipe, step) in moves {
            match choice[pipe].checked_add_signed(step).filter(|&size| size < self.sizes.len()) {
                Some(size) => choice[pipe] = size,
                None => return Ok(None),
            }
        }
        self.evaluate(choice).map(Some)
    }

    /// The pipes that lose most head for their length, where a size more does most good.
    fn steepest(&self, candidate: &Candidate, count: usize) -> Vec<usize> {
        let heads = &candidate.state.solution.heads_m;
        let slope = |pipe: usize| {
            let link = &candidate.state.model.links[pipe];
            heads[link.from].zip(heads[link.to]).map_or(0.0, |(from, to)| (from - to).abs() / link.length_m)
        };
        let mut pipes = self.pipes.clone();
        pipes.retain(|&pipe| candidate.choice[pipe] + 1 < self.sizes.len());
        pipes.sort_by(|&a, &b| slope(b).total_cmp(&slope(a)));
        pipes.truncate(count);
        pipes
    }

    /// Enlarges, one size at a time, the pipe that mends most for the money.
    fn repair(&mut self, mut candidate: Candidate) -> Outcome<Candidate> {
        let mut breadth = 6;
        while candidate.violation > 0.0 {
            let mut best: Option<(f64, Candidate)> = None;
            for pipe in self.steepest(&candidate, breadth) {
                let Some(larger) = self.moved(&candidate, &[(pipe, 1)])? else { continue };
                let mended = candidate.violation - larger.violation;
                let worth = mended / (larger.cost - candidate.cost).max(1e-9);
                // Where no sizes can meet a limit, the last centimetres are not worth chasing.
                if (mended > 0.01 || larger.violation == 0.0)
                    && best.as_ref().is_none_or(|(most, _)| worth > *most)
                {
                    best = Some((worth, larger));
                }
            }
            match best {
                Some((_, larger)) => candidate = larger,
                None if breadth < self.pipes.len() => breadth *= 3,
                None => break,
            }
        }
        Ok(candidate)
    }

    /// Shrinks pipes while the limits hold, alone or against a size more in another pipe.
    fn trim(&mut self, mut best: Candidate) -> Outcome<Candidate> {
        let mut partners = 0;
        while self.solves_left > 0 {
            let cost = best.cost;
            let mut dearest = self.pipes.clone();
            let price = |pipe: usize| self.sizes[best.choice[pipe]].price * self.network.pipes[pipe].length_m;
            dearest.sort_by(|&a, &b| price(b).total_cmp(&price(a)));
            for pipe in dearest {
                let swaps = self
                    .steepest(&best, partners)
                    .into_iter()
                    .filter(|&other| other != pipe)
                    .map(|other| vec![(pipe, -1), (other, 1)]);
                for moves in std::iter::once(vec![(pipe, -1)]).chain(swaps) {
                    if self.solves_left > 0
                        && let Some(cheaper) = self
                            .moved(&best, &moves)?
                            .filter(|other| other.cost < best.cost && other.beats(&best))
                    {
                        best = cheaper;
                    }
                }
            }
            match partners {
                _ if best.cost < cost => {}
                0 => partners = 8,
                _ => break,
            }
        }
        Ok(best)
    }
}

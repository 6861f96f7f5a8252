//! A whole network, which can be solved again and again as it changes. Its matrix is ordered once, and each
//! solution starts from the last.
//!
//! Its hot functions are never inlined, or they would be compiled for size with their caller.

use crate::branches::{self, Branch};
use crate::setup::joined_junctions;
use crate::state::{Core, Role};
use crate::{Edge, PressureDriven, Solution, Status, Tolerance, Unknown, matrix};

/// Less than this is rounding, and is reported as no flow.
const NO_FLOW: f64 = 1e-8;

pub struct Network {
    pub levels_m: Vec<f64>,
    pub sources: Vec<usize>,
    pub links: Vec<Edge>,
    /// Each starts at its junction.
    pub emitters: Vec<Edge>,
    pub pressure_driven: Option<PressureDriven>,
    /// The links that may be closed later, or become anything but a plain pipe.
    pub switched_links: Vec<usize>,
}

#[derive(Clone, Copy)]
enum Home {
    Core(usize),
    Branch(usize),
}

pub struct Solver {
    core: Core,
    branches: Vec<Branch>,
    /// The network's node behind each of the core's, and likewise for the links.
    core_nodes: Vec<usize>,
    core_links: Vec<usize>,
    link_homes: Vec<Home>,
    demands: Vec<f64>,
    /// Each node's demand, with those of the branches beyond it.
    loads: Vec<f64>,
    is_rerouted: bool,
    has_new_laws: bool,
}

impl Solver {
    /// `None` if the network is too entangled to be factorised.
    pub fn new(network: Network, tolerance: Tolerance) -> Option<Self> {
        let Network { levels_m, sources, mut links, mut emitters, pressure_driven, switched_links } = network;
        let mut is_source = vec![false; levels_m.len()];
        sources.iter().for_each(|&node| is_source[node] = true);
        let mut must_stay = vec![pressure_driven.is_some(); levels_m.len()];
        // A tank closes its own links.
        let at_sources = links.iter().filter(|link| is_source[link.from] || is_source[link.to]);
        for edge in switched_links.iter().map(|&link| &links[link]).chain(at_sources).chain(&emitters) {
            (must_stay[edge.from], must_stay[edge.to]) = (true, true);
        }
        let branches = branches::find(&links, &must_stay);

        let (mut link_homes, mut is_tip) = (vec![Home::Core(0); links.len()], vec![false; levels_m.len()]);
        for (place, branch) in branches.iter().enumerate() {
            (link_homes[branch.link], is_tip[branch.tip]) = (Home::Branch(place), true);
        }
        let core_links: Vec<usize> =
            (0..links.len()).filter(|&link| matches!(link_homes[link], Home::Core(_))).collect();
        core_links.iter().enumerate().for_each(|(place, &link)| link_homes[link] = Home::Core(place));
        let mut homes = link_homes.iter();
        links.retain(|_| matches!(homes.next(), Some(Home::Core(_))));

        let ranks = matrix::ranks(levels_m.len(), &joined_junctions(&links, &is_source))?;
        let mut core_nodes = vec![0; ranks.len()];
        ranks.iter().enumerate().for_each(|(node, &rank)| core_nodes[rank as usize] = node);
        core_nodes.retain(|&node| !is_tip[node]);
        let mut places = vec![0; levels_m.len()];
        core_nodes.iter().enumerate().for_each(|(place, &node)| places[node] = place);
        for edge in links.iter_mut().chain(&mut emitters) {
            (edge.from, edge.to) = (places[edge.from], places[edge.to]);
        }
        let (levels, is_source): (Vec<f64>, Vec<bool>) =
            core_nodes.iter().map(|&node| (levels_m[node], is_source[node])).unzip();
        let core = Core::new((levels, &is_source), (links, emitters), pressure_driven, tolerance)?;
        let (demands, loads) = Default::default();
        Some(Self {
            core,
            branches,
            core_nodes,
            core_links,
            link_homes,
            demands,
            loads,
            is_rerouted: true,
            has_new_laws: true,
        })
    }

    /// The link keeps its ends. Unless it is among the network's switched links, it must stay a plain pipe.
    pub fn replace_link(&mut self, index: usize, link: Edge) {
        match self.link_homes[index] {
            Home::Branch(place) => {
                (self.branches[place].law, self.branches[place].minor) = (link.law, link.minor)
            }
            Home::Core(place) => {
                let Edge { from, to, .. } = self.core.edges[place];
                self.is_rerouted |= self.core.replace_link(place, Edge { from, to, ..link });
                self.has_new_laws = true;
            }
        }
    }

    /// The constant-power pumps whose water had nowhere to go. They stay shut until they are replaced.
    pub fn stalled_pumps(&self) -> Vec<usize> {
        self.core.stalled_pumps().map(|place| self.core_links[place]).collect()
    }

    /// Starts a solution. `values` holds each junction's demand and each source's head.
    #[inline(never)]
    pub fn start(&mut self, values: Vec<f64>, any_source_drains: bool) {
        let core = &mut self.core;
        self.demands = values;
        for &source in &core.sources {
            let head = std::mem::take(&mut self.demands[self.core_nodes[source]]);
            core.source_rises[source] = head - std::mem::replace(&mut core.heads[source], head);
        }
        self.loads.clone_from(&self.demands);
        for branch in &self.branches {
            self.loads[branch.stem] += self.loads[branch.tip];
        }
        core.demands.iter_mut().zip(&self.core_nodes).for_each(|(demand, &node)| *demand = self.loads[node]);
        core.restart(std::mem::take(&mut self.is_rerouted), any_source_drains);
        if !std::mem::take(&mut self.has_new_laws) && core.is_warm && core.outlets.is_empty() {
            core.predict();
        }
    }

    /// One iteration. Gives the solution once there is one, or else the flow that would not settle.
    #[inline(never)]
    pub fn step(&mut self) -> Result<Option<Solution>, Unknown> {
        match self.core.step() {
            Ok(is_solved) => is_solved.then(|| self.solution()).transpose(),
            Err(Unknown::Node(node)) => Err(Unknown::Node(self.core_nodes[node])),
            Err(Unknown::Edge(edge)) => Err(match (self.core_links.get(edge), self.core.edges.get(edge)) {
                (None, Some(emitter)) => Unknown::Node(self.core_nodes[emitter.from]),
                (link, _) => Unknown::Edge(link.copied().unwrap_or(0)),
            }),
        }
    }

    fn solution(&self) -> Result<Solution, Unknown> {
        let core = &self.core;
        let tidy = |flow: f64| if flow.abs() < NO_FLOW { 0.0 } else { flow };
        let mut heads_m = vec![None; self.demands.len()];
        let (mut flows_lps, mut statuses) =
            (vec![0.0; self.link_homes.len()], vec![Status::Open; self.link_homes.len()]);
        for ((&node, role), &head) in self.core_nodes.iter().zip(&core.roles).zip(&core.heads) {
            heads_m[node] = (*role != Role::CutOff).then_some(head);
        }
        for (&link, edge) in self.core_links.iter().zip(&core.edges) {
            (flows_lps[link], statuses[link]) = (tidy(edge.flow), edge.status);
        }
        for branch in self.branches.iter().rev() {
            let (Some(head), load) = (heads_m[branch.stem], self.loads[branch.tip]) else { continue };
            let loss = branch.law.at(load, branch.minor).0;
            if !loss.is_finite() {
                return Err(Unknown::Edge(branch.link));
            }
            (heads_m[branch.tip], flows_lps[branch.link]) = (Some(head - loss), tidy(branch.sign * load));
        }
        let mut unmet_valves: Vec<usize> = core.unmet_valves().map(|place| self.core_links[place]).collect();
        unmet_valves.sort_unstable();
        let shortfalls_lps = self.shortfalls(&heads_m);
        Ok(Solution {
            heads_m,
            flows_lps,
            statuses,
            unmet_valves,
            shortfalls_lps,
            iterations: core.iterations,
        })
    }

    fn shortfalls(&self, heads: &[Option<f64>]) -> Vec<(usize, f64)> {
        let mut shortfalls = Vec::new();
        if self.core.roles.contains(&Role::CutOff) {
            shortfalls
                .extend(self.demands.iter().copied().enumerate().filter(|&(node, _)| heads[node].is_none()));
        }
        for outlet in self.core.outlets.iter().filter(|outlet| self.core.roles[outlet.node] != Role::CutOff) {
            shortfalls.push((self.core_nodes[outlet.node], (1.0 - outlet.share) * outlet.wanted_lps));
        }
        shortfalls.retain(|&(_, flow)| flow > NO_FLOW);
        shortfalls
    }
}

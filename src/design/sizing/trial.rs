//! Tries a choice of sizes: what it costs, and how far it misses the limits.

use crate::design::catalogue::Size;
use crate::design::pressures::{State, solve};
use crate::design::project::{Limits, Network, Pipe};
use crate::design::{Design, Outcome};
use crate::hydraulics::friction::velocity;
use crate::hydraulics::gradient::{Friction, Model, Series, Solution, Tolerance};

/// A search may solve this many pipes in all, which takes a few seconds.
const EFFORT: usize = 6_000_000;
const REPORT_EVERY: usize = EFFORT / 200;
/// What a solution costs however small the network is, in pipes.
const WORK_OF_A_SOLUTION: usize = 10;
/// A solution from nothing costs about this many that start from the last.
const WORK_OF_A_FRESH_START: usize = 4;
/// Enough to steer by. A design is solved in full before it is kept.
const STEERING: Tolerance = Tolerance { lps: 5e-3, share: 1e-3 };
/// A velocity passes if it rounds to the limit.
const VELOCITY_MARGIN: f64 = 0.0049;
/// In m of pressure, what 1 m/s too much counts for.
const WEIGHT_OF_SPEED: f64 = 10.0;

/// One case that the sizes must meet.
pub(super) struct Loading {
    floors: Vec<f64>,
    /// Where the velocities count too.
    limits: Option<Limits>,
    model: Model,
    series: Series,
    /// The pipes that have another size than in the series' last solution.
    changed: Vec<usize>,
}

impl Loading {
    pub fn new(floors: Vec<f64>, limits: Option<Limits>, model: Model) -> Self {
        Self { floors, limits, model, series: Series::new(Vec::new(), STEERING), changed: Vec::new() }
    }

    /// How far the least pressure and the greatest velocity are missed, summed over the network.
    fn violation(&self, solution: &Solution, pipes: &[usize]) -> f64 {
        let mut violation = 0.0;
        for ((node, head), floor) in self.model.nodes.iter().zip(&solution.heads_m).zip(&self.floors) {
            match head.map(|head| floor - (head - node.level_m)) {
                Some(short) if short > 0.0 && !node.is_source() => violation += short,
                _ => {}
            }
        }
        for (limits, &pipe) in
            self.limits.iter().flat_map(|limits| pipes.iter().map(move |pipe| (limits, pipe)))
        {
            let excess = velocity(solution.flows_lps[pipe].abs(), self.model.links[pipe].diameter_mm)
                - limits.most_velocity;
            if excess > VELOCITY_MARGIN {
                violation += WEIGHT_OF_SPEED * excess;
            }
        }
        violation
    }
}

/// A choice that has been solved in full.
#[derive(Clone)]
pub(super) struct Candidate {
    /// Each link's index in the catalogue.
    pub choice: Vec<usize>,
    pub cost: f64,
    pub violation: f64,
    /// One for each loading.
    pub states: Vec<State>,
}

impl Candidate {
    pub fn beats(&self, other: &Self) -> bool {
        self.violation < other.violation - 1e-9
            || (self.violation <= other.violation && self.cost < other.cost)
    }
}

pub(super) struct Trials<'a> {
    design: &'a Design,
    pub network: &'a Network,
    pub sizes: Vec<Size>,
    /// The links that are sized.
    pub pipes: Vec<usize>,
    /// Of each link in each size.
    frictions: Vec<Vec<Friction>>,
    loadings: Vec<Loading>,
    work: usize,
    progress: &'a dyn Fn(f64),
}

impl<'a> Trials<'a> {
    pub fn new(design: &'a Design, loadings: Vec<Loading>, progress: &'a dyn Fn(f64)) -> Outcome<Self> {
        let network = design.network()?;
        let sizes = network.catalogue.sizes();
        let pipes = (0..network.pipes.len())
            .filter(|&pipe| network.pipes[pipe].is_pipe() && !network.pipes[pipe].closed);
        let frictions = |pipe: &Pipe| {
            sizes
                .iter()
                .map(|size| network.friction.for_solver(&Pipe { diameter_mm: size.bore_mm, ..pipe.clone() }))
                .collect()
        };
        let frictions = network.pipes.iter().map(frictions).collect();
        Ok(Self { design, network, sizes, pipes: pipes.collect(), frictions, loadings, work: 0, progress })
    }

    /// The share of the effort.
    pub fn spent(&self) -> f64 {
        (self.work as f64 / EFFORT as f64).min(1.0)
    }

    /// How many trials the whole effort allows.
    pub fn most_estimates(&self) -> usize {
        EFFORT / (self.network.pipes.len() + WORK_OF_A_SOLUTION)
    }

    /// Counts work, in pipes.
    pub fn spend(&mut self, work: usize) {
        let before = self.work;
        self.work += work;
        if before / REPORT_EVERY != self.work / REPORT_EVERY {
            (self.progress)(self.spent());
        }
    }

    pub fn price(&self, pipe: usize, size: usize) -> f64 {
        self.sizes[size].price * self.network.pipes[pipe].length_m
    }

    pub fn cost(&self, choice: &[usize]) -> f64 {
        self.pipes.iter().map(|&pipe| self.price(pipe, choice[pipe])).sum()
    }

    fn lay(&mut self, choice: &[usize]) {
        for loading in &mut self.loadings {
            for &pipe in &self.pipes {
                let (link, bore_mm) = (&mut loading.model.links[pipe], self.sizes[choice[pipe]].bore_mm);
                if link.diameter_mm != bore_mm {
                    (link.diameter_mm, link.friction) = (bore_mm, self.frictions[pipe][choice[pipe]]);
                    if !loading.changed.contains(&pipe) {
                        loading.changed.push(pipe);
                    }
                }
            }
        }
    }

    /// The violation, found quickly from the last one. `None` once it is seen to pass `most`.
    pub fn estimate(&mut self, choice: &[usize], most: f64) -> Option<f64> {
        self.lay(choice);
        let mut violation = 0.0;
        for place in 0..self.loadings.len() {
            self.spend(self.network.pipes.len() + WORK_OF_A_SOLUTION);
            let loading = &mut self.loadings[place];
            let solution =
                loading.series.solve(&loading.model, &std::mem::take(&mut loading.changed)).ok()?;
            violation += loading.violation(&solution, &self.pipes);
            if violation > most {
                return None;
            }
        }
        Some(violation)
    }

    pub fn solve(&mut self, choice: Vec<usize>) -> Outcome<Candidate> {
        self.lay(&choice);
        self.spend(
            WORK_OF_A_FRESH_START * self.loadings.len() * (self.network.pipes.len() + WORK_OF_A_SOLUTION),
        );
        let (mut states, mut violation) = (Vec::new(), 0.0);
        for loading in &self.loadings {
            let solution = solve(self.design, &loading.model)?;
            violation += loading.violation(&solution, &self.pipes);
            states.push(State { model: loading.model.clone(), solution });
        }
        Ok(Candidate { cost: self.cost(&choice), choice, violation, states })
    }
}

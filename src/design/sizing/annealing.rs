//! Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983). It changes a size or two at random, and at
//! first accepts a change for the worse too, so that it can leave a design that no small change improves.

use super::trial::{Candidate, Trials};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// One cooling gets at least this many trials for each pipe. A small network so gets many coolings.
const TRIALS_FOR_A_PIPE: usize = 400;
/// The temperature falls from the first of these to the second, in mean costs of one step in size.
const TEMPERATURES: (f64, f64) = (1.0, 0.02);
/// The price of missing the limits moves by this factor at each trial, so that the search stays near them.
const PENALTY_DRIFT: f64 = 1.002;
/// The best so far is told after each such share of the effort.
const TELL_EVERY: f64 = 0.02;

/// Each gives one or more pipes so many sizes more or less.
const MOVES: [&[isize]; 8] = [&[-1], &[-1], &[1], &[1], &[-1, 1], &[-1, 1], &[-2, 1], &[-1, 2]];

struct Chance(ChaCha8Rng);

impl Chance {
    fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
    }

    /// How much worse a design may be and still be accepted, in temperatures.
    fn slack(&mut self) -> f64 {
        -libm::log((f64::from(self.0.next_u32()) + 1.0) / (f64::from(u32::MAX) + 1.0))
    }
}

struct Annealing<'a, 'b> {
    trials: &'a mut Trials<'b>,
    chance: Chance,
    best: Candidate,
    /// The mean cost of one step in size.
    step_cost: f64,
    tell: &'a dyn Fn(&Candidate),
    told_at: f64,
}

pub(super) fn search(
    trials: &mut Trials,
    start: Candidate,
    seed: u32,
    tell: &dyn Fn(&Candidate),
) -> Candidate {
    let last = trials.sizes.len() - 1;
    let step = |&pipe: &usize| {
        let size = start.choice[pipe].min(last.saturating_sub(1));
        (trials.price(pipe, (size + 1).min(last)) - trials.price(pipe, size)).abs()
    };
    let step_cost = trials.pipes.iter().map(step).sum::<f64>() / trials.pipes.len() as f64;
    if !step_cost.is_normal() {
        return start;
    }
    tell(&start);
    let (chance, begun) = (Chance(ChaCha8Rng::seed_from_u64(seed.into())), trials.spent());
    let coolings = (trials.most_estimates() / (TRIALS_FOR_A_PIPE * trials.pipes.len())).max(1);
    let mut annealing = Annealing { trials, chance, best: start, step_cost, tell, told_at: begun };
    for left in (0..coolings).rev() {
        annealing.cool(1.0 - (1.0 - begun) * left as f64 / coolings as f64);
    }
    annealing.best
}

impl Annealing<'_, '_> {
    /// Starts from the best, and ends when this share of the effort is spent.
    fn cool(&mut self, until: f64) {
        let begun = self.trials.spent();
        let (mut choice, mut cost, mut violation) =
            (self.best.choice.clone(), self.best.cost, self.best.violation);
        let mut penalty = self.step_cost;
        while self.trials.spent() < until {
            let share = (self.trials.spent() - begun) / (until - begun);
            let temperature =
                self.step_cost * TEMPERATURES.0 * libm::pow(TEMPERATURES.1 / TEMPERATURES.0, share);
            // What cannot be met is not held against a design.
            let unavoidable = self.best.violation;
            let excess = (violation - unavoidable).max(0.0);
            let allowed = cost + penalty * excess + temperature * self.chance.slack();
            let (other, other_cost) = self.neighbour(&choice, cost);
            // Many changes cost too much to be worth solving.
            if other_cost <= allowed
                && let Some(found) =
                    self.trials.estimate(&other, unavoidable + (allowed - other_cost) / penalty)
            {
                (choice, cost, violation) = (other, other_cost, found);
                self.keep_if_best(&choice, cost, violation);
            }
            if self.trials.spent() >= self.told_at + TELL_EVERY {
                self.told_at = self.trials.spent();
                (self.tell)(&self.best);
            }
            let drift = if violation > unavoidable { PENALTY_DRIFT } else { 1.0 / PENALTY_DRIFT };
            penalty = (penalty * drift).clamp(1e-3 * self.step_cost, 1e3 * self.step_cost);
        }
    }

    /// Another choice near this one, with its cost.
    fn neighbour(&mut self, choice: &[usize], mut cost: f64) -> (Vec<usize>, f64) {
        let (mut other, last) = (choice.to_vec(), self.trials.sizes.len() - 1);
        let steps: &[isize] = MOVES[self.chance.below(MOVES.len())];
        self.trials.spend(1);
        for &step in steps {
            // A pipe at the catalogue's end cannot go on, so another is drawn.
            let mut draws =
                std::iter::repeat_with(|| self.trials.pipes[self.chance.below(self.trials.pipes.len())])
                    .take(8);
            let Some(pipe) = draws.find(|&pipe| other[pipe] != if step < 0 { 0 } else { last }) else {
                continue;
            };
            let size = other[pipe].saturating_add_signed(step).min(last);
            cost += self.trials.price(pipe, size) - self.trials.price(pipe, other[pipe]);
            other[pipe] = size;
        }
        (other, cost)
    }

    fn keep_if_best(&mut self, choice: &[usize], cost: f64, violation: f64) {
        let best = &self.best;
        let is_cheaper = violation <= best.violation && cost < best.cost * (1.0 - 1e-9);
        if is_cheaper || violation < best.violation - 0.01 {
            match self.trials.solve(choice.to_vec()) {
                Ok(candidate) if candidate.beats(&self.best) => self.best = candidate,
                _ => {}
            }
        }
    }
}

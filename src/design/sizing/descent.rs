//! A first design, found as an engineer would: size each pipe for its flow, then enlarge where that helps most.

use super::trial::{Candidate, Trials};
use crate::design::Outcome;
use crate::design::catalogue::smallest_for;

const MOST_SETTLING_ROUNDS: usize = 20;
/// The share of the effort after which no more velocities are tried.
const MOST_EFFORT: f64 = 0.1;

/// The best from several velocities, and from the present sizes.
pub(super) fn search(trials: &mut Trials, flows_lps: &[f64]) -> Outcome<Candidate> {
    let most = trials.network.limits.most_velocity;
    let first = settle(trials, flows_lps, most)?;
    let mut best = repair(trials, first)?;
    for velocity in [2.0, 1.6, 1.3, 1.0, 0.7] {
        if velocity < most && trials.spent() < MOST_EFFORT {
            let settled = settle(trials, flows_lps, velocity)?;
            let other = repair(trials, settled)?;
            best = if other.beats(&best) { other } else { best };
        }
    }
    let at_least = |bore_mm: f64| {
        trials.sizes.partition_point(|size| size.bore_mm < bore_mm - 0.05).min(trials.sizes.len() - 1)
    };
    let present = trials.network.pipes.iter().map(|pipe| at_least(pipe.diameter_mm)).collect();
    Ok(trials.solve(present).ok().filter(|present| present.beats(&best)).unwrap_or(best))
}

/// Sizes every pipe for its flow and solves again, until the sizes stop changing.
fn settle(trials: &mut Trials, flows_lps: &[f64], velocity: f64) -> Outcome<Candidate> {
    let for_flows = |trials: &Trials, flows: &[f64]| -> Vec<usize> {
        flows.iter().map(|&flow| smallest_for(&trials.sizes, flow, velocity)).collect()
    };
    let mut candidate = trials.solve(for_flows(trials, flows_lps))?;
    for _ in 0..MOST_SETTLING_ROUNDS {
        let choice = for_flows(trials, &candidate.states[0].solution.flows_lps);
        if choice == candidate.choice {
            break;
        }
        candidate = trials.solve(choice)?;
    }
    Ok(candidate)
}

/// The pipes that lose most head for their length in any case, where a size more does most good.
fn steepest(trials: &Trials, candidate: &Candidate, count: usize) -> Vec<usize> {
    let slope = |pipe: usize| {
        let slopes = candidate.states.iter().filter_map(|state| {
            let (link, heads) = (&state.model.links[pipe], &state.solution.heads_m);
            Some((heads[link.from]? - heads[link.to]?).abs() / link.length_m)
        });
        slopes.fold(0.0, f64::max)
    };
    let mut pipes = trials.pipes.clone();
    pipes.retain(|&pipe| candidate.choice[pipe] + 1 < trials.sizes.len());
    pipes.sort_by(|&a, &b| slope(b).total_cmp(&slope(a)));
    pipes.truncate(count);
    pipes
}

/// Enlarges, one size at a time, the pipe that mends most for the money.
fn repair(trials: &mut Trials, mut candidate: Candidate) -> Outcome<Candidate> {
    let mut breadth = 6;
    while candidate.violation > 0.0 && trials.spent() < 1.0 {
        let mut best: Option<(f64, Vec<usize>)> = None;
        for pipe in steepest(trials, &candidate, breadth) {
            let mut larger = candidate.choice.clone();
            larger[pipe] += 1;
            let Some(violation) = trials.estimate(&larger, candidate.violation) else { continue };
            let mended = candidate.violation - violation;
            let worth = mended / (trials.cost(&larger) - candidate.cost).max(1e-9);
            // Where no sizes can meet a limit, the last centimetres are not worth chasing.
            if (mended > 0.01 || violation == 0.0) && best.as_ref().is_none_or(|(most, _)| worth > *most) {
                best = Some((worth, larger));
            }
        }
        match best {
            Some((_, larger)) => candidate = trials.solve(larger)?,
            None if breadth < trials.pipes.len() => breadth *= 3,
            None => break,
        }
    }
    Ok(candidate)
}

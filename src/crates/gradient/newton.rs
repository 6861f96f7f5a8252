//! Newton's method on heads and flows together, one iteration at a time.
//!
//! Each iteration solves for corrections to the heads rather than for the heads, so rounding in
//! one iteration is mended by the next.

use crate::Status;
use crate::edge::Setting;
use crate::law::Law;
use crate::state::{Change, Core, Role, Unknown};

const MOST_ITERATIONS: usize = 500;
/// Statuses follow every iteration at first. Later they wait for the flows to settle.
const EAGER_ITERATIONS: usize = 6;
const COUPLE_AFTER: usize = 4;
/// Newton's method can hop for ever across a kink in a curve; shorter steps land on it.
const DAMP_AFTER: usize = 20;

impl Core {
    /// One iteration. Gives whether the solution is found, or else the flow that would not settle.
    pub fn step(&mut self) -> Result<bool, Unknown> {
        self.iterations += 1;
        let change = self.iterate();
        if self.iterations > MOST_ITERATIONS || change.worst.is_infinite() {
            return Err(change.worst_at);
        }
        let since_switch = self.iterations - self.last_switch;
        let converged = change.worst <= 1.0 && (since_switch > 1 || self.is_warm);
        let due = converged
            || (since_switch > 1 && self.iterations <= EAGER_ITERATIONS)
            || since_switch.is_multiple_of(8);
        if due && self.review_statuses(converged) {
            (self.last_switch, self.is_warm) = (self.iterations, false);
            return Ok(false);
        }
        Ok(converged)
    }

    fn iterate(&mut self) -> Change {
        let (mut rises, mut change) = (self.linearise(), Change::new(self.tolerance));
        if !self.matrix.factorise() {
            let stiffest = |a: &usize, b: &usize| self.conductances[*a].total_cmp(&self.conductances[*b]);
            let worst = (0..self.link_count).filter(|&edge| self.conductances[edge] != 0.0).min_by(stiffest);
            change.note(Unknown::Edge(worst.unwrap_or(0)), 0.0, f64::NAN);
            return change;
        }
        self.matrix.solve(&mut rises);
        let share = if self.iterations - self.last_switch > DAMP_AFTER { 0.6 } else { 1.0 };
        let lines = self.conductances.iter().zip(&self.steps);
        for (index, (edge, (conductance, own_step))) in self.edges.iter_mut().zip(lines).enumerate() {
            let step = own_step + conductance * (rises[edge.from] - rises[edge.to]);
            edge.advance(share * step);
            if change.could_be_raised_by(step) {
                // On a smooth law, a small step leaves an error of the order of its square.
                let is_smooth = share == 1.0 && matches!(edge.law, Law::Power(_) | Law::Darcy(_));
                let left = if is_smooth { (step.abs() + own_step.abs()) / edge.flow.abs() } else { 1.0 };
                change.note(Unknown::Edge(index), if left < 1.0 { step * left } else { step }, edge.flow);
            }
        }
        self.heads.iter_mut().zip(&rises).for_each(|(head, rise)| *head += rise);
        self.advance_outlets(&rises, share, &mut change);
        self.balance_held_nodes(&mut change, self.iterations - self.last_switch > COUPLE_AFTER);
        change
    }

    /// Puts a straight line in the place of each law, and fills the matrix. Gives each free node's surplus.
    fn linearise(&mut self) -> Vec<f64> {
        let mut diagonal = std::mem::take(&mut self.matrix.diagonal);
        let mut surplus: Vec<f64> = self.demands.iter().map(|demand| -demand).collect();
        let (roles, heads, entries) = (&self.roles[..], &self.heads[..], &mut self.matrix.entries[..]);
        diagonal.fill(0.0);
        entries.fill(0.0);
        let lines = self.conductances.iter_mut().zip(&mut self.steps);
        for ((edge, (conductance, step)), &entry) in self.edges.iter_mut().zip(lines).zip(&self.entries) {
            let (from, to) = (edge.from, edge.to);
            (*conductance, *step) = (0.0, 0.0);
            if roles[from] == Role::CutOff {
                (edge.flow, edge.has_estimate) = (0.0, false);
            } else if edge.status == Status::Open {
                let drop = heads[from] - heads[to];
                let (loss, slope) = edge.linearise(drop);
                *conductance = 1.0 / slope;
                *step = *conductance * (drop - loss);
                diagonal[from] += *conductance;
                diagonal[to] += *conductance;
                if roles[from] == Role::Free && roles[to] == Role::Free {
                    entries[entry as usize] -= *conductance;
                }
            }
            surplus[from] -= edge.flow + *step;
            surplus[to] += edge.flow + *step;
        }
        self.linearise_outlets(&mut diagonal, &mut surplus);
        for ((role, diagonal), surplus) in self.roles.iter().zip(&mut diagonal).zip(&mut surplus) {
            if *role != Role::Free {
                (*diagonal, *surplus) = (1.0, 0.0);
            }
        }
        self.matrix.diagonal = diagonal;
        surplus
    }

    /// Follows new demands and sources' heads along the last iteration's straight lines. That does as well
    /// as a first iteration would, and needs no new factorisation.
    pub fn predict(&mut self) {
        let mut rises: Vec<f64> = self.demands.iter().map(|demand| -demand).collect();
        let moved = &self.source_rises[..];
        for (edge, conductance) in self.edges.iter_mut().zip(&self.conductances) {
            edge.flow += conductance * (moved[edge.from] - moved[edge.to]);
            rises[edge.from] -= edge.flow;
            rises[edge.to] += edge.flow;
        }
        self.roles
            .iter()
            .zip(&mut rises)
            .filter(|(role, _)| **role != Role::Free)
            .for_each(|(_, rise)| *rise = 0.0);
        self.matrix.solve(&mut rises);
        for (edge, conductance) in self.edges.iter_mut().zip(&self.conductances) {
            edge.flow += conductance * (rises[edge.from] - rises[edge.to]);
        }
        self.heads.iter_mut().zip(&rises).for_each(|(head, rise)| *head += rise);
        self.balance_held_nodes(&mut Change::new(self.tolerance), false);
    }

    /// Those that stand open because their setting cannot be met.
    pub fn unmet_valves(&self) -> impl Iterator<Item = usize> {
        self.switching.iter().copied().filter(|&index| {
            let edge = &self.edges[index];
            let is_short =
                matches!(edge.setting, Some(Setting::Flow(most)) if edge.flow < most - self.tolerance.lps);
            edge.status == Status::Open
                && self.roles[edge.from] != Role::CutOff
                && (is_short
                    || edge.wanted_status(self.heads[edge.from], self.heads[edge.to]) == Status::Active)
        })
    }
}

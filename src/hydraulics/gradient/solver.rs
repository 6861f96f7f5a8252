//! Newton's method on heads and flows together, one iteration at a time.
//!
//! Each iteration solves for corrections to the heads rather than for the heads, so rounding in
//! one iteration is mended by the next.

use super::edge::{Edge, Setting};
use super::error::SolveError;
use super::law::Law;
use super::model::{Model, NodeKind, Solution, Status};
use super::state::{ABSOLUTE_TOLERANCE, Change, Role, Solver};
use super::status::switching_links;
use super::zones::joined_to;
use sabil_cholesky::Matrix;

const MOST_ITERATIONS: usize = 500;
/// Less than this is rounding, and is reported as no flow.
const NO_FLOW: f64 = 1e-8;
/// Statuses follow every iteration at first. Later they wait for the flows to settle.
const EAGER_ITERATIONS: usize = 6;
const COUPLE_AFTER: usize = 4;
/// Newton's method can hop for ever across a kink in a curve; shorter steps land on it.
const DAMP_AFTER: usize = 20;

impl Solver {
    pub fn new(model: &Model) -> Result<Self, SolveError> {
        let (node_count, link_count) = (model.nodes.len(), model.links.len());
        let mut edges = Vec::with_capacity(link_count);
        for index in 0..link_count {
            edges.push(Edge::link(model, index)?);
        }
        let (mut roles, mut heads) = (vec![Role::Free; node_count], vec![0.0; node_count]);
        let (mut demands, mut sources, mut any_drains) = (vec![0.0; node_count], Vec::new(), false);
        let mut emitters = Vec::new();
        for (index, node) in model.nodes.iter().enumerate() {
            match node.kind {
                NodeKind::Source { head_m, can_drain, .. } if head_m.is_finite() => {
                    (roles[index], heads[index]) = (Role::Source, head_m);
                    sources.push(index);
                    any_drains |= can_drain;
                }
                NodeKind::Junction { demand_lps, emitter } if (demand_lps + node.level_m).is_finite() => {
                    (heads[index], demands[index]) = (node.level_m, demand_lps);
                    let Some(emitter) = emitter.filter(|emitter| emitter.coefficient != 0.0) else {
                        continue;
                    };
                    let edge = Edge::emitter(index, roles.len(), emitter);
                    if !(emitter.exponent > 0.0 && edge.typical_flow > 0.0 && edge.typical_flow.is_finite()) {
                        return Err(SolveError::BadNode { node: index });
                    }
                    emitters.push(edge);
                    roles.push(Role::Source);
                    heads.push(node.level_m);
                    demands.push(0.0);
                }
                _ => return Err(SolveError::BadNode { node: index }),
            }
        }
        if sources.is_empty() {
            return Err(SolveError::NoSource);
        }
        if !emitters.is_empty() {
            if !any_drains {
                return Err(SolveError::SourcesEmpty { nodes: sources });
            }
            // Or the ground under an emitter would be taken for the source of a cut-off zone.
            let is_supplied = joined_to(&sources, &edges, node_count);
            edges.extend(emitters.into_iter().filter(|emitter| is_supplied(emitter.from)));
        }
        let joins_unknowns = |edge: &Edge| {
            !edge.is_shut()
                && edge.from != edge.to
                && roles[edge.from] == Role::Free
                && roles[edge.to] == Role::Free
        };
        let pair_edges: Vec<_> = (0..link_count).filter(|&index| joins_unknowns(&edges[index])).collect();
        let pairs = pair_edges.iter().map(|&index| (edges[index].from as u32, edges[index].to as u32));
        let mut solver = Self {
            matrix: Matrix::new(node_count, pairs.collect()).ok_or(SolveError::TooDense)?,
            switching: switching_links(&edges),
            conductances: vec![0.0; edges.len()],
            empty_sources: (!any_drains).then_some(sources),
            edges,
            link_count,
            roles,
            heads,
            demands,
            node_count,
            pair_edges,
            iterations: 0,
            last_switch: 0,
        };
        solver.assign_roles();
        Ok(solver)
    }

    /// One iteration. Gives the solution once there is one.
    pub fn step(&mut self) -> Result<Option<Solution>, SolveError> {
        self.iterations += 1;
        let change = self.iterate();
        if self.iterations > MOST_ITERATIONS || change.worst.is_infinite() {
            return Err(match self.edges.get(change.worst_edge) {
                Some(emitter) if change.worst_edge >= self.link_count => {
                    SolveError::BadNode { node: emitter.from }
                }
                _ => SolveError::NotConverged { link: change.worst_edge },
            });
        }
        let since_switch = self.iterations - self.last_switch;
        let converged = change.worst <= 1.0 && since_switch > 1;
        let due = converged
            || (since_switch > 1 && self.iterations <= EAGER_ITERATIONS)
            || since_switch.is_multiple_of(8);
        if due && self.review_statuses(converged) {
            self.last_switch = self.iterations;
            return Ok(None);
        }
        if converged { self.solution().map(Some) } else { Ok(None) }
    }

    fn iterate(&mut self) -> Change {
        let mut diagonal = vec![0.0; self.roles.len()];
        let mut surplus: Vec<f64> = self.demands.iter().map(|demand| -demand).collect();
        // What each flow would gain if the heads stayed as they are.
        let mut steps = vec![0.0; self.edges.len()];
        for ((edge, conductance), step) in self.edges.iter_mut().zip(&mut self.conductances).zip(&mut steps) {
            *conductance = 0.0;
            if self.roles[edge.from] == Role::CutOff {
                (edge.flow, edge.has_estimate) = (0.0, false);
            } else if edge.status == Status::Open {
                let drop = self.heads[edge.from] - self.heads[edge.to];
                let (loss, slope) = edge.linearise(drop);
                *conductance = 1.0 / slope;
                *step = *conductance * (drop - loss);
                diagonal[edge.from] += *conductance;
                diagonal[edge.to] += *conductance;
            }
            surplus[edge.from] -= edge.flow + *step;
            surplus[edge.to] += edge.flow + *step;
        }
        let Some(rises) = self.head_corrections(diagonal, surplus) else {
            let stiffest = |a: &usize, b: &usize| self.conductances[*a].total_cmp(&self.conductances[*b]);
            let worst_edge =
                (0..self.link_count).filter(|&edge| self.conductances[edge] != 0.0).min_by(stiffest);
            return Change { worst: f64::INFINITY, worst_edge: worst_edge.unwrap_or(0) };
        };
        let share = if self.iterations - self.last_switch > DAMP_AFTER { 0.6 } else { 1.0 };
        let mut change = Change::default();
        for (index, (edge, conductance)) in self.edges.iter_mut().zip(&self.conductances).enumerate() {
            let step = steps[index] + conductance * (rises[edge.from] - rises[edge.to]);
            edge.advance(share * step);
            // On a smooth law, a small step leaves an error of the order of its square.
            let is_smooth = share == 1.0 && matches!(edge.law, Law::Power(_));
            let left = if is_smooth { (step.abs() + steps[index].abs()) / edge.flow.abs() } else { 1.0 };
            change.note(index, if left < 1.0 { step * left } else { step }, edge.flow);
        }
        for (head, rise) in self.heads.iter_mut().zip(rises) {
            *head += rise;
        }
        self.balance_held_nodes(&mut change, self.iterations - self.last_switch > COUPLE_AFTER);
        change
    }

    /// The changes of head that bring every free node's surplus to zero.
    fn head_corrections(&mut self, mut diagonal: Vec<f64>, mut surplus: Vec<f64>) -> Option<Vec<f64>> {
        for (node, _) in self.roles.iter().enumerate().filter(|(_, role)| **role != Role::Free) {
            (diagonal[node], surplus[node]) = (1.0, 0.0);
        }
        for (pair, &index) in self.pair_edges.iter().enumerate() {
            let edge = &self.edges[index];
            let free = self.roles[edge.from] == Role::Free && self.roles[edge.to] == Role::Free;
            self.matrix.set_pair(pair, if free { -self.conductances[index] } else { 0.0 });
        }
        self.matrix.factorise(&diagonal).then(|| {
            self.matrix.solve(&mut surplus);
            surplus
        })
    }

    fn solution(&mut self) -> Result<Solution, SolveError> {
        let fed = |node: usize| self.roles[node] != Role::CutOff;
        if let Some(nodes) = &self.empty_sources
            && (0..self.node_count).any(|node| !fed(node) && self.demands[node] > 0.0)
        {
            return Err(SolveError::SourcesEmpty { nodes: nodes.clone() });
        }
        let mut unmet_valves = Vec::new();
        for &index in &self.switching {
            let edge = &mut self.edges[index];
            let short =
                matches!(edge.setting, Some(Setting::Flow(most)) if edge.flow < most - ABSOLUTE_TOLERANCE);
            if edge.status == Status::Open
                && fed(edge.from)
                && (short || edge.wanted_status(self.heads[edge.from], self.heads[edge.to]) == Status::Active)
            {
                unmet_valves.push(index);
            }
        }
        unmet_valves.sort();
        let links = &self.edges[..self.link_count];
        Ok(Solution {
            heads_m: (0..self.node_count).map(|node| fed(node).then_some(self.heads[node])).collect(),
            flows_lps: links
                .iter()
                .map(|link| if link.flow.abs() < NO_FLOW { 0.0 } else { link.flow })
                .collect(),
            statuses: links.iter().map(|link| link.status).collect(),
            unmet_valves,
            iterations: self.iterations,
        })
    }
}

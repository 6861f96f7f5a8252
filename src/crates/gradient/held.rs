//! The flows through active pressure valves, which are whatever their held nodes need.
//!
//! The matrix stays symmetric by taking these flows from the last iteration. That is slow to settle
//! where some of a valve's water finds its way round to a held node, so they are then solved for.

use crate::state::{Change, Core, Role, Unknown};

/// Each valve costs one more substitution in every iteration.
const MOST_COUPLED: usize = 100;
/// Keeps the system solvable where all of a valve's water comes round again.
const LEAK: f64 = 1e-9;

impl Core {
    /// Each active pressure valve, and its held node.
    fn holders(&self) -> Vec<(usize, usize)> {
        self.switching.iter().filter_map(|&index| Some((index, self.edges[index].held()?.0))).collect()
    }

    pub(crate) fn balance_held_nodes(&mut self, change: &mut Change, coupled: bool) {
        let holders = self.holders();
        if holders.is_empty() {
            return;
        }
        let mut surplus: Vec<f64> = self.demands.iter().map(|demand| -demand).collect();
        for edge in &self.edges {
            surplus[edge.from] -= edge.flow;
            surplus[edge.to] += edge.flow;
        }
        if coupled && holders.len() <= MOST_COUPLED {
            return self.balance_together(&holders, &surplus, change);
        }
        for (index, node) in holders {
            let edge = &mut self.edges[index];
            let step = if node == edge.from { surplus[node] } else { -surplus[node] };
            edge.flow += step;
            surplus[edge.from] -= step;
            surplus[edge.to] += step;
            change.note(Unknown::Edge(index), step, edge.flow);
        }
    }

    fn balance_together(&mut self, holders: &[(usize, usize)], surplus: &[f64], change: &mut Change) {
        // One row for each held node: what it gains from 1 L/s more in each valve, and what it lacks.
        let mut rows = vec![Vec::new(); holders.len()];
        for &(valve, _) in holders {
            let (rises, mut gains) = self.response(&[(valve, 1.0)]);
            for (edge, conductance) in self.edges.iter().zip(&self.conductances) {
                let step = (1.0 - LEAK) * conductance * (rises[edge.from] - rises[edge.to]);
                gains[edge.from] -= step;
                gains[edge.to] += step;
            }
            for (row, &(_, node)) in rows.iter_mut().zip(holders) {
                row.push(gains[node]);
            }
        }
        for (row, &(_, node)) in rows.iter_mut().zip(holders) {
            row.push(-surplus[node]);
        }
        let mut steps: Vec<_> = holders.iter().map(|holder| holder.0).zip(eliminate(rows)).collect();
        for (valve, step) in &mut steps {
            // A flow with no solution must grow gently enough for the valve to open or close first.
            let edge = &mut self.edges[*valve];
            let most = edge.flow.abs() + edge.typical_flow;
            *step = step.max(-most).min(most);
            edge.flow += *step;
            change.note(Unknown::Edge(*valve), *step, edge.flow);
        }
        let rises = self.response(&steps).0;
        for (edge, conductance) in self.edges.iter_mut().zip(&self.conductances) {
            edge.flow += conductance * (rises[edge.from] - rises[edge.to]);
        }
        for (head, rise) in self.heads.iter_mut().zip(rises) {
            *head += rise;
        }
    }

    /// How the heads rise when valves carry more, and what those valves bring to each node.
    fn response(&self, steps: &[(usize, f64)]) -> (Vec<f64>, Vec<f64>) {
        let mut brought = vec![0.0; self.roles.len()];
        for &(valve, step) in steps {
            brought[self.edges[valve].from] -= step;
            brought[self.edges[valve].to] += step;
        }
        let if_free = |(flow, role): (&f64, &Role)| if *role == Role::Free { *flow } else { 0.0 };
        let mut rises: Vec<_> = brought.iter().zip(&self.roles).map(if_free).collect();
        self.matrix.solve(&mut rises);
        (rises, brought)
    }
}

/// Gauss-Jordan elimination of rows that end with their right-hand side. It needs no pivoting, as
/// no more water comes round than a valve carries.
fn eliminate(mut rows: Vec<Vec<f64>>) -> Vec<f64> {
    for place in 0..rows.len() {
        let pivot: Vec<_> = rows[place].iter().map(|value| value / rows[place][place]).collect();
        for row in &mut rows {
            let factor = row[place];
            row.iter_mut().zip(&pivot).for_each(|(value, pivot)| *value -= factor * pivot);
        }
        rows[place] = pivot;
    }
    rows.iter().map(|row| row[rows.len()]).collect()
}

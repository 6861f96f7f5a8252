//! Draws a network that has no coordinates, so that distances on the page follow the number of pipes
//! between nodes: pivot MDS (Brandes and Pich, 2006), then stress majorisation (Gansner et al., 2004).

use super::USUAL_LENGTH_M;
use super::{shape::distance, untangle::untangle};
use crate::design::project::Network;
use crate::hydraulics::graph::Point;

const PIVOTS: usize = 16;
/// Up to this many nodes, every one is a pivot and the stress is then reduced.
const MOST_REFINED: usize = 400;
const GOLDEN_ANGLE: f64 = 2.399_963_229_728_653;

pub(super) type Neighbours = [Vec<usize>];

impl Network {
    fn neighbours(&self) -> Vec<Vec<usize>> {
        let nodes = self.node_indices();
        let mut neighbours = vec![Vec::new(); self.nodes.len()];
        for pipe in &self.pipes {
            if let (Some(&from), Some(&to)) = (nodes.get(pipe.from.as_str()), nodes.get(pipe.to.as_str())) {
                neighbours[from].push(to);
                neighbours[to].push(from);
            }
        }
        neighbours
    }

    /// Gives every node a new place. No length changes.
    pub fn lay_out(&mut self) {
        let mut neighbours = self.neighbours();
        if neighbours.is_empty() {
            return;
        }
        tie_parts(&mut neighbours);
        let is_refined = neighbours.len() <= MOST_REFINED;
        let hops = pivot_hops(&neighbours, if is_refined { neighbours.len() } else { PIVOTS });
        let mut points = project(&hops[..hops.len().min(PIVOTS)]);
        let unit = mean_span(&neighbours, &|node| Some(points[node])).unwrap_or(1.0);
        // Twin branches fall on one spot until something parts them.
        for (node, point) in points.iter_mut().enumerate() {
            *point = beside((point.0 / unit, point.1 / unit), node, 0.2);
        }
        if is_refined {
            reduce_stress(&mut points, &hops);
            untangle(&mut points, &neighbours, &hops);
        }
        straighten(&mut points, &neighbours, self.sources().first().copied().unwrap_or(0));
        let mean_length = self.lengths().iter().sum::<f64>() / self.pipes.len() as f64;
        let scale = if mean_length >= 50.0 { mean_length } else { USUAL_LENGTH_M };
        for (node, (x, y)) in self.nodes.iter_mut().zip(points) {
            (node.x, node.y) = ((x * scale).round(), (y * scale).round());
        }
    }

    /// Puts the nodes that have no place beside those that do. If they are the greater part, or the
    /// others all lie on one spot, it lays out the whole network and says so.
    pub fn place_missing(&mut self, mut is_placed: Vec<bool>) -> bool {
        let mut placed: Vec<usize> = (0..self.nodes.len()).filter(|&node| is_placed[node]).collect();
        let mut points = self.points();
        let spread = placed.iter().map(|&node| distance(points[node], points[placed[0]])).fold(0.0, f64::max);
        if 2 * placed.len() < points.len() || (spread == 0.0 && points.len() > 1) {
            self.lay_out();
            return true;
        }
        if placed.len() == points.len() {
            return false;
        }
        let neighbours = self.neighbours();
        let span = mean_span(&neighbours, &|node| is_placed[node].then(|| points[node])).unwrap_or(spread);
        let mut next = 0;
        while let Some(&node) = placed.get(next) {
            for &other in &neighbours[node] {
                if !std::mem::replace(&mut is_placed[other], true) {
                    let known = neighbours[other]
                        .iter()
                        .filter(|&&it| it != other && is_placed[it])
                        .map(|&it| points[it]);
                    points[other] = off_the_line(&known.collect::<Vec<_>>())
                        .unwrap_or_else(|| beside(points[node], other, 0.7 * span));
                    placed.push(other);
                }
            }
            next += 1;
        }
        let mut spare = placed
            .iter()
            .fold((f64::MIN, f64::MIN), |(x, y), &it| (x.max(points[it].0), y.max(points[it].1)));
        spare.0 += span;
        for (node, is_placed) in is_placed.into_iter().enumerate() {
            self.move_node(node, if is_placed { points[node] } else { spare });
            spare.1 -= if is_placed { 0.0 } else { span / 2.0 };
        }
        false
    }
}

/// Between two neighbours and to one side, so that a pipe that joins them does not hide its own.
fn off_the_line(neighbours: &[Point]) -> Option<Point> {
    let &(x, y) = neighbours.first()?;
    let &(other_x, other_y) = neighbours.iter().find(|&&other| other != (x, y))?;
    Some((x.midpoint(other_x) - 0.5 * (other_y - y), y.midpoint(other_y) + 0.5 * (other_x - x)))
}

/// Each turn points a different way.
pub(super) fn beside((x, y): Point, turn: usize, reach: f64) -> Point {
    let (sin, cos) = (turn as f64 * GOLDEN_ANGLE).sin_cos();
    (x + reach * cos, y + reach * sin)
}

fn mean_span(neighbours: &Neighbours, point: &dyn Fn(usize) -> Option<Point>) -> Option<f64> {
    let (mut sum, mut count) = (0.0, 0.0);
    for (node, others) in neighbours.iter().enumerate() {
        for (a, b) in others.iter().filter_map(|&other| point(node).zip(point(other))) {
            (sum, count) = (sum + distance(a, b), count + 1.0);
        }
    }
    (sum > 0.0).then(|| sum / count)
}

/// Counts the pipes from `start` to each node that is still infinitely far.
fn walk(neighbours: &Neighbours, start: usize, hops: &mut [f64]) {
    hops[start] = 0.0;
    let (mut reached, mut next) = (vec![start], 0);
    while let Some(&node) = reached.get(next) {
        for &other in &neighbours[node] {
            if hops[other].is_infinite() {
                hops[other] = hops[node] + 1.0;
                reached.push(other);
            }
        }
        next += 1;
    }
}

/// Separate parts are tied in rows and columns, as if by pipes.
fn tie_parts(neighbours: &mut Neighbours) {
    let (mut hops, mut roots) = (vec![f64::INFINITY; neighbours.len()], Vec::new());
    for node in 0..neighbours.len() {
        if hops[node].is_infinite() {
            walk(neighbours, node, &mut hops);
            roots.push(node);
        }
    }
    let columns = roots.len().isqrt() + 1;
    for (place, &root) in roots.iter().enumerate() {
        let left = (place % columns > 0).then(|| place - 1);
        for other in left.into_iter().chain(place.checked_sub(columns)) {
            neighbours[root].push(roots[other]);
            neighbours[roots[other]].push(root);
        }
    }
}

/// Each pivot is the node farthest from those before it, and comes with its distance to every node.
fn pivot_hops(neighbours: &Neighbours, count: usize) -> Vec<(usize, Vec<f64>)> {
    let mut nearest = vec![f64::INFINITY; neighbours.len()];
    let next_pivot = |_| {
        let pivot =
            (0..nearest.len()).fold(0, |best, node| if nearest[node] > nearest[best] { node } else { best });
        let mut hops = vec![f64::INFINITY; neighbours.len()];
        walk(neighbours, pivot, &mut hops);
        nearest.iter_mut().zip(&hops).for_each(|(nearest, &hops)| *nearest = nearest.min(hops));
        (pivot, hops)
    };
    (0..count).map(next_pivot).collect()
}

fn dot(a: &[f64], b: &[f64]) -> f64 {
    a.iter().zip(b).map(|(a, b)| a * b).sum()
}

/// The two main axes of the doubly centred squared distances, by power iteration.
fn project(hops: &[(usize, Vec<f64>)]) -> Vec<Point> {
    let centred = |(_, hops): &(usize, Vec<f64>)| {
        let mean = dot(hops, hops) / hops.len() as f64;
        hops.iter().map(|hops| hops * hops - mean).collect()
    };
    let mut rows: Vec<Vec<f64>> = hops.iter().map(centred).collect();
    let nodes = rows[0].len();
    for node in 0..nodes {
        let mean = rows.iter().map(|row| row[node]).sum::<f64>() / rows.len() as f64;
        rows.iter_mut().for_each(|row| row[node] -= mean);
    }
    let mut products: Vec<Vec<f64>> = rows.iter().map(|a| rows.iter().map(|b| dot(a, b)).collect()).collect();
    let [x, y] = [1.0, 2.0].map(|seed: f64| {
        let mut axis: Vec<f64> = (1..=rows.len()).map(|place| (seed * place as f64).sin()).collect();
        let mut stretch = 1.0;
        for _ in 0..100 {
            axis = products.iter().map(|row| dot(row, &axis)).collect();
            stretch = dot(&axis, &axis).sqrt().max(1e-9);
            axis.iter_mut().for_each(|value| *value /= stretch);
        }
        for (row, &weight) in products.iter_mut().zip(&axis) {
            row.iter_mut().zip(&axis).for_each(|(value, other)| *value -= stretch * weight * other);
        }
        let along = |node: usize| rows.iter().zip(&axis).map(|(row, weight)| row[node] * weight).sum::<f64>();
        // The fourth root undoes the squaring of the distances and of their products.
        (0..nodes).map(|node| along(node) / stretch.sqrt().sqrt()).collect::<Vec<f64>>()
    });
    x.into_iter().zip(y).collect()
}

fn reduce_stress(points: &mut [Point], hops: &[(usize, Vec<f64>)]) {
    for _ in 0..(15_000 / points.len()).min(300) {
        hops.iter().for_each(|(node, wanted)| points[*node] = relaxed(points, points[*node], wanted));
    }
}

/// Where the other nodes would have a node, for it to be as far from each as wanted. The nearest count most.
pub(super) fn relaxed(points: &[Point], here: Point, wanted: &[f64]) -> Point {
    let (mut sum, mut weights) = ((0.0, 0.0), 0.0);
    for (&(x, y), &wanted) in points.iter().zip(wanted).filter(|(_, wanted)| **wanted > 0.0) {
        let (stretch, weight) = (wanted / distance(here, (x, y)).max(1e-9), 1.0 / (wanted * wanted));
        sum = (sum.0 + weight * (x + (here.0 - x) * stretch), sum.1 + weight * (y + (here.1 - y) * stretch));
        weights += weight;
    }
    if weights > 0.0 { (sum.0 / weights, sum.1 / weights) } else { here }
}

/// Turns the drawing so that most pipes run across or down, it lies wide, and the source is at the top left.
fn straighten(points: &mut [Point], neighbours: &Neighbours, source: usize) {
    let mut lean = (0.0, 0.0);
    for (from, others) in points.iter().zip(neighbours) {
        for to in others.iter().map(|&other| points[other]) {
            let (sin, cos) = (4.0 * (to.1 - from.1).atan2(to.0 - from.0)).sin_cos();
            lean = (lean.0 + cos, lean.1 + sin);
        }
    }
    let (sin, cos) = (lean.1.atan2(lean.0) / 4.0).sin_cos();
    points
        .iter_mut()
        .for_each(|point| *point = (point.0 * cos + point.1 * sin, point.1 * cos - point.0 * sin));
    if points.iter().map(|(x, y)| y * y - x * x).sum::<f64>() > 0.0 {
        points.iter_mut().for_each(|point| *point = (point.1, point.0));
    }
    let flip = (-points[source].0.signum(), points[source].1.signum());
    points.iter_mut().for_each(|point| *point = (point.0 * flip.0, point.1 * flip.1));
}

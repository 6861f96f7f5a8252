//! Takes crossings out of a small drawing, since the loops of the tables are the faces that one sees.

use super::layout::{Neighbours, beside, relaxed};
use super::shape::distance;
use crate::hydraulics::graph::Point;

const MOST_PIPES: usize = 120;
const ROUNDS: usize = 30;
const TRIES: usize = 40;
/// Between a node and another's pipe, in pipe lengths.
const CLEARANCE: f64 = 0.45;
/// A crossing is worse than any crowding.
const CROSSING: f64 = 3.0;

fn side(a: Point, b: Point, point: Point) -> f64 {
    (b.0 - a.0) * (point.1 - a.1) - (b.1 - a.1) * (point.0 - a.0)
}

pub(super) fn cross((a, b): (Point, Point), (c, d): (Point, Point)) -> bool {
    side(a, b, c) * side(a, b, d) < 0.0 && side(c, d, a) * side(c, d, b) < 0.0
}

/// From 0 for a point that is clear of a pipe to 1 for one that is on it.
fn crowding(point: Point, (a, b): (Point, Point)) -> f64 {
    let (run, rise) = (b.0 - a.0, b.1 - a.1);
    let share = ((point.0 - a.0) * run + (point.1 - a.1) * rise) / (run * run + rise * rise).max(1e-12);
    let share = share.clamp(0.0, 1.0);
    (1.0 - distance(point, (a.0 + share * run, a.1 + share * rise)) / CLEARANCE).max(0.0)
}

/// A node that is at fault tries places near it; then it follows the stress wherever that adds no fault.
pub(super) fn untangle(points: &mut [Point], neighbours: &Neighbours, hops: &[(usize, Vec<f64>)]) {
    let mut pipes = Vec::new();
    for (node, others) in neighbours.iter().enumerate() {
        pipes.extend(others.iter().filter(|&&other| other > node).map(|&other| (node, other)));
    }
    if pipes.len() > MOST_PIPES {
        return;
    }
    let fault = |points: &[Point], node: usize, at: Point| {
        let mut sum = 0.0;
        for &(a, b) in pipes.iter().filter(|&&(a, b)| a != node && b != node) {
            let pipe = (points[a], points[b]);
            let crossings =
                neighbours[node].iter().filter(|&&other| cross((at, points[other]), pipe)).count();
            sum += crowding(at, pipe) + CROSSING * crossings as f64;
        }
        for &other in &neighbours[node] {
            let bystanders = (0..points.len()).filter(|&it| it != node && it != other);
            sum += bystanders.map(|it| crowding(points[it], (at, points[other]))).sum::<f64>();
        }
        sum
    };
    if (0..points.len()).all(|node| fault(points, node, points[node]) == 0.0) {
        return;
    }
    for round in 0..ROUNDS {
        for (node, wanted) in hops {
            let (node, here) = (*node, points[*node]);
            let (ideal, mut least) = (relaxed(points, here, wanted), fault(points, node, here));
            let halfway = (here.0.midpoint(ideal.0), here.1.midpoint(ideal.1));
            let tries = if least > 0.0 { TRIES } else { 0 };
            let nearby = (1..=tries).map(|turn| beside(here, turn + round, 1.6 * turn as f64 / TRIES as f64));
            for (place, at) in std::iter::once(halfway).chain(nearby).enumerate() {
                let there = fault(points, node, at);
                if there < least || (there == least && place == 0) {
                    (points[node], least) = (at, there);
                }
            }
        }
    }
}

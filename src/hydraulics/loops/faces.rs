//! The faces of a drawing, traced by always taking the next pipe round each node.

use crate::hydraulics::graph::{Graph, Leg, Point};

/// Parallel pipes are told apart by bowing them this share of their length.
const BOW: f64 = 1e-6;

/// `None` when the drawing is not planar, which shows as too few faces (Euler's formula).
pub(super) fn inner_faces(graph: &Graph, points: &[Point]) -> Option<Vec<Vec<Leg>>> {
    let bows = graph.bows();
    // A branch has the same face on both sides and belongs to no loop.
    let mut sides = vec![Vec::new(); graph.ends.len()];
    for (face, legs) in trace(graph, points, &bows).iter().enumerate() {
        legs.iter().for_each(|leg| sides[leg.pipe].push(face));
    }
    let looped = Graph::new(
        graph.node_count(),
        graph.ends.clone(),
        &|pipe| matches!(sides[pipe][..], [left, right] if left != right),
    );
    let mut faces = trace(&looped, points, &bows);
    faces.retain(|legs| signed_area(graph, points, &bows, legs) < 0.0);
    let loops: Vec<_> =
        faces.iter().map(|legs| super::Loop { legs: legs.clone(), head_drop: None }).collect();
    (faces.len() == graph.loop_count() && super::independent_count(&loops, graph.ends.len()) == faces.len())
        .then_some(faces)
}

fn trace(graph: &Graph, points: &[Point], bows: &[f64]) -> Vec<Vec<Leg>> {
    let side = |leg: Leg| 2 * leg.pipe + usize::from(leg.sign < 0.0);
    let mut next = vec![None; 2 * graph.ends.len()];
    for node in 0..graph.node_count() {
        let angle = |leg: Leg| {
            let (from, to) = (points[node], points[graph.end(leg)]);
            (to.1 - from.1).atan2(to.0 - from.0) + BOW * bows[leg.pipe] * leg.sign
        };
        let mut legs = graph.legs_from(node);
        legs.sort_by(|&a, &b| angle(a).total_cmp(&angle(b)));
        for (place, leg) in legs.iter().enumerate() {
            next[side(leg.reversed())] = Some(legs[(place + 1) % legs.len()]);
        }
    }
    let mut faces = Vec::new();
    for mut leg in graph.open_pipes().flat_map(|pipe| [1.0, -1.0].map(|sign| Leg { pipe, sign })) {
        let mut face = Vec::new();
        while let Some(following) = next[side(leg)].take() {
            face.push(leg);
            leg = following;
        }
        if !face.is_empty() {
            faces.push(face);
        }
    }
    faces
}

/// Negative when the legs run clockwise, with y up.
pub(super) fn signed_area(graph: &Graph, points: &[Point], bows: &[f64], legs: &[Leg]) -> f64 {
    let origin = legs.first().map_or((0.0, 0.0), |&leg| points[graph.start(leg)]);
    let local = |node: usize| (points[node].0 - origin.0, points[node].1 - origin.1);
    let swept = |&leg: &Leg| {
        let (a, b) = (local(graph.start(leg)), local(graph.end(leg)));
        let length_squared = (b.0 - a.0).powi(2) + (b.1 - a.1).powi(2);
        (a.0 * b.1 - b.0 * a.1 - BOW * bows[leg.pipe] * leg.sign * length_squared) / 2.0
    };
    legs.iter().map(swept).sum()
}

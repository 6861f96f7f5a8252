//! Which pipes meet at which nodes, and ways through them.

use petgraph::{
    algo,
    graph::{NodeIndex, UnGraph},
};
use std::collections::VecDeque;

pub(crate) type Point = (f64, f64);

/// A pipe walked in its own direction (+1) or against it (−1).
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Leg {
    pub pipe: usize,
    pub sign: f64,
}

impl Leg {
    pub fn reversed(self) -> Self {
        Self { sign: -self.sign, ..self }
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Graph {
    pub ends: Vec<(usize, usize)>,
    /// Holds the open pipes only.
    open: UnGraph<(), usize>,
}

impl Graph {
    pub fn new(node_count: usize, ends: Vec<(usize, usize)>, is_open: &dyn Fn(usize) -> bool) -> Self {
        let mut open = UnGraph::with_capacity(node_count, ends.len());
        for _ in 0..node_count {
            open.add_node(());
        }
        for (pipe, &(from, to)) in ends.iter().enumerate().filter(|(pipe, _)| is_open(*pipe)) {
            open.add_edge(NodeIndex::new(from), NodeIndex::new(to), pipe);
        }
        Self { ends, open }
    }

    pub fn node_count(&self) -> usize {
        self.open.node_count()
    }

    pub fn open_pipes(&self) -> impl Iterator<Item = usize> {
        self.open.edge_weights().copied()
    }

    /// The open pipes at a node, each walked away from it, in the order of the pipes.
    pub fn legs_from(&self, node: usize) -> Vec<Leg> {
        let mut legs: Vec<Leg> = self
            .open
            .edges(NodeIndex::new(node))
            .map(|edge| Leg {
                pipe: *edge.weight(),
                sign: if self.ends[*edge.weight()].0 == node { 1.0 } else { -1.0 },
            })
            .collect();
        legs.sort_by_key(|leg| leg.pipe);
        legs
    }

    pub fn start(&self, leg: Leg) -> usize {
        self.end(leg.reversed())
    }

    pub fn end(&self, leg: Leg) -> usize {
        let (from, to) = self.ends[leg.pipe];
        if leg.sign > 0.0 { to } else { from }
    }

    /// How many independent loops there are.
    pub fn loop_count(&self) -> usize {
        self.open.edge_count() + algo::connected_components(&self.open) - self.node_count()
    }

    /// The shortest distance of each node from the nearest of `starts`; infinite when cut off.
    pub fn distances(&self, starts: &[usize], lengths: &[f64]) -> Vec<f64> {
        let mut nearest = vec![f64::INFINITY; self.node_count()];
        for &start in starts {
            for (node, distance) in
                algo::dijkstra(&self.open, NodeIndex::new(start), None, |edge| lengths[*edge.weight()])
            {
                nearest[node.index()] = nearest[node.index()].min(distance);
            }
        }
        nearest
    }

    /// Walks breadth first until `is_goal`. Gives each node reached with the leg that led to it.
    pub fn explore(
        &self,
        starts: &[usize],
        may_use: &dyn Fn(Leg) -> bool,
        is_goal: &dyn Fn(usize) -> bool,
    ) -> Vec<(usize, Option<Leg>)> {
        let mut seen = vec![false; self.node_count()];
        let mut queue: VecDeque<_> = starts.iter().map(|&start| (start, None)).collect();
        starts.iter().for_each(|&start| seen[start] = true);
        let mut reached = Vec::new();
        while let Some((node, arrival)) = queue.pop_front() {
            reached.push((node, arrival));
            if is_goal(node) {
                break;
            }
            for leg in self.legs_from(node).into_iter().filter(|&leg| may_use(leg)) {
                if !std::mem::replace(&mut seen[self.end(leg)], true) {
                    queue.push_back((self.end(leg), Some(leg)));
                }
            }
        }
        reached
    }

    /// The way with the fewest pipes from `start` to a goal.
    pub fn way(
        &self,
        start: usize,
        may_use: &dyn Fn(Leg) -> bool,
        is_goal: &dyn Fn(usize) -> bool,
    ) -> Option<Vec<Leg>> {
        let reached = self.explore(&[start], may_use, is_goal);
        let mut at = reached.last().map(|&(node, _)| node).filter(|&node| is_goal(node))?;
        let mut way = Vec::new();
        for &(node, arrival) in reached.iter().rev() {
            if let Some(leg) = arrival.filter(|_| node == at) {
                way.push(leg);
                at = self.start(leg);
            }
        }
        way.reverse();
        Some(way)
    }

    /// How far each pipe bows to the left of its direction, so that parallel pipes lie side by
    /// side: 0 for a lone pipe, ±0.5 for two, and so on.
    pub fn bows(&self) -> Vec<f64> {
        let pair = |pipe: usize| {
            (self.ends[pipe].0.min(self.ends[pipe].1), self.ends[pipe].0.max(self.ends[pipe].1))
        };
        let mut pipes: Vec<usize> = (0..self.ends.len()).collect();
        pipes.sort_by_key(|&pipe| pair(pipe));
        let mut bows = vec![0.0; pipes.len()];
        for bundle in pipes.chunk_by(|&a, &b| pair(a) == pair(b)) {
            for (index, &pipe) in bundle.iter().enumerate() {
                let bow = (bundle.len() - 1) as f64 / 2.0 - index as f64;
                bows[pipe] = if self.ends[pipe] == pair(pipe) { bow } else { -bow };
            }
        }
        bows
    }
}

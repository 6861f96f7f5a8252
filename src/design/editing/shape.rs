//! Adds, moves, renames and removes nodes and pipes. What is new takes after what is there.

use super::Part;
use crate::design::project::{HeadKind, Network, Node, Pipe, Project, Source, Zone};
use crate::design::{Design, editing::Basis};
use crate::hydraulics::{graph::Point, period::Kind};

pub(crate) const USUAL_DIAMETER_MM: f64 = 200.0;
pub(crate) const USUAL_LENGTH_M: f64 = 500.0;

pub(super) fn distance(a: Point, b: Point) -> f64 {
    ((b.0 - a.0).powi(2) + (b.1 - a.1).powi(2)).sqrt()
}

/// Continues the numbering of the last name: J-7 gives J-8, or the first number above all the J-s.
fn next_numbered(names: &[&str], usual_prefix: &str) -> String {
    let prefix = names
        .last()
        .filter(|name| name.ends_with(|c: char| c.is_ascii_digit()))
        .map_or(usual_prefix, |name| name.trim_end_matches(|c: char| c.is_ascii_digit()));
    let numbers = names.iter().filter_map(|name| name.strip_prefix(prefix)?.parse::<u64>().ok());
    format!("{prefix}{}", u128::from(numbers.max().unwrap_or(0)) + 1)
}

impl Network {
    fn next_node_name(&self) -> String {
        let names: Vec<&str> = self.nodes.iter().map(|node| node.id.as_str()).collect();
        let is_lettered = names.last().is_none_or(|name| !name.ends_with(|c: char| c.is_ascii_digit()));
        let letter = ('A'..='Z').map(String::from).find(|letter| !names.contains(&letter.as_str()));
        letter.filter(|_| is_lettered).unwrap_or_else(|| next_numbered(&names, "N"))
    }

    fn next_pipe_name(&self) -> String {
        next_numbered(&self.pipes.iter().map(|pipe| pipe.id.as_str()).collect::<Vec<_>>(), "")
    }

    fn point_of(&self, id: &str) -> Option<Point> {
        self.nodes.iter().find(|node| node.id == id).map(|node| (node.x, node.y))
    }

    /// Metres for each unit of the drawing, as the middle one of the first pipes has it.
    fn drawing_scale(&self) -> f64 {
        let scale_of = |pipe: &Pipe| {
            Some(pipe.length_m / distance(self.point_of(&pipe.from)?, self.point_of(&pipe.to)?))
        };
        let mut scales: Vec<f64> = self.pipes.iter().take(25).filter_map(scale_of).collect();
        scales.retain(|scale| scale.is_normal());
        scales.sort_by(f64::total_cmp);
        scales.get(scales.len() / 2).copied().unwrap_or(1.0)
    }

    /// To the metre, or to ten metres from a hundred up.
    pub(super) fn drawn_length(&self, from: &str, to: &str) -> f64 {
        let ends = self.point_of(from).zip(self.point_of(to));
        let length = ends.map_or(USUAL_LENGTH_M, |(from, to)| distance(from, to) * self.drawing_scale());
        let step = if length < 100.0 { 1.0 } else { 10.0 };
        ((length / step).round() * step).clamp(1.0, 1e6)
    }

    fn add_pipe(&mut self, from: usize, to: usize) {
        let (from, to) = (self.nodes[from].id.clone(), self.nodes[to].id.clone());
        let model = self.pipes.iter().rfind(|pipe| pipe.is_pipe());
        self.pipes.push(Pipe {
            id: self.next_pipe_name(),
            length_m: self.drawn_length(&from, &to),
            diameter_mm: model.map_or(USUAL_DIAMETER_MM, |pipe| pipe.diameter_mm),
            coefficients: model.map(|pipe| pipe.coefficients.clone()).unwrap_or_default(),
            from,
            to,
            ..Pipe::default()
        });
    }

    fn joins(&self, a: usize, b: usize) -> bool {
        let (a, b) = (&self.nodes[a].id, &self.nodes[b].id);
        self.pipes.iter().any(|pipe| (&pipe.from, &pipe.to) == (a, b) || (&pipe.from, &pipe.to) == (b, a))
    }

    pub fn move_node(&mut self, node: usize, to: Point) {
        if let Some(node) = self.nodes.get_mut(node) {
            (node.x, node.y) = to;
        }
    }

    /// Turns the drawing upside down, which changes the way that is clockwise round each loop.
    pub fn mirror(&mut self) {
        self.nodes.iter_mut().for_each(|node| node.y = 0.0 - node.y);
    }

    pub fn reverse_pipe(&mut self, pipe: usize) {
        if let Some(pipe) = self.pipes.get_mut(pipe) {
            std::mem::swap(&mut pipe.from, &mut pipe.to);
            pipe.assumed_lps = pipe.assumed_lps.map(|flow| -flow);
        }
    }

    pub fn add_parallel_pipe(&mut self, pipe: usize) {
        if let Some(pipe) = self.pipes.get(pipe) {
            self.pipes.push(Pipe { id: self.next_pipe_name(), assumed_lps: None, ..pipe.clone() });
        }
    }

    /// Puts a new node on a pipe. The halves share its length, and the ground slopes evenly along it.
    fn split_pipe(&mut self, pipe: usize, node: usize) {
        let (id, whole) = (self.next_pipe_name(), self.pipes[pipe].clone());
        let Some((from, to)) = self.node_named(&whole.from).zip(self.node_named(&whole.to)) else { return };
        let away = |end: usize| {
            distance((self.nodes[end].x, self.nodes[end].y), (self.nodes[node].x, self.nodes[node].y))
        };
        let percent = (100.0 * away(from) / (away(from) + away(to)).max(1e-12)).round().clamp(1.0, 99.0);
        let (start, end) = (self.nodes[from].level_m, self.nodes[to].level_m);
        self.nodes[node].level_m = (100.0 * start + (end - start) * percent).round() / 100.0;
        let (middle, first_m) = (self.nodes[node].id.clone(), whole.length_m * percent / 100.0);
        (self.pipes[pipe].to, self.pipes[pipe].length_m) = (middle.clone(), first_m);
        for circuit in &mut self.loops {
            if let Some(row) = circuit.pipes.iter().position(|other| *other == whole.id) {
                circuit.pipes.insert(row + 1, id.clone());
            }
        }
        let length_m = whole.length_m - first_m;
        self.pipes.push(Pipe {
            id,
            from: middle,
            length_m,
            assumed_lps: None,
            minor_loss: 0.0,
            device: None,
            ..whole
        });
    }

    fn remove_pipes(&mut self, is_gone: &dyn Fn(&Pipe) -> bool) {
        let gone: Vec<String> = self.pipes.extract_if(.., |pipe| is_gone(pipe)).map(|pipe| pipe.id).collect();
        self.chart.readings.retain(|reading| !gone.contains(&reading.pipe));
        self.loops.retain(|circuit| !circuit.pipes.iter().any(|pipe| gone.contains(pipe)));
        self.cases.closed_pipe.take_if(|pipe| gone.contains(pipe));
    }
}

impl Project {
    /// The first node is the tank. A later one stands at its neighbour's level and draws nothing yet.
    fn add_node(&mut self, (x, y): Point, neighbour: Option<usize>) -> usize {
        let basis = self.basis();
        let network = self.network.get_or_insert_with(Network::new);
        let mut node = Node { id: network.next_node_name(), x, y, ..Node::default() };
        let neighbour = neighbour.and_then(|node| network.nodes.get(node)).or(network.nodes.last());
        node.level_m = neighbour.map_or(0.0, |node| node.level_m);
        match (basis, &mut self.demand) {
            _ if network.nodes.is_empty() => node.source = Some(Source::default()),
            (Basis::Length | Basis::Given, _) | (_, None) => {}
            (_, Some(demand)) => {
                demand.zones.push(Zone { name: None, node: Some(node.id.clone()), people: basis.people(0.0) })
            }
        }
        network.nodes.push(node);
        network.nodes.len() - 1
    }

    /// One stroke of the pen: from a node, if any, to a node, a pipe or bare ground. Gives the node reached.
    pub fn draw(&mut self, from: Option<usize>, target: Option<Part>, at: Point) -> usize {
        let node = target.and_then(Part::node).unwrap_or_else(|| self.add_node(at, from));
        let network = self.network.get_or_insert_with(Network::new);
        if let Some(Part::Pipe(pipe)) = target
            && network.pipes.get(pipe).is_some_and(Pipe::is_pipe)
        {
            network.split_pipe(pipe, node);
        }
        if let Some(from) = from
            && from != node
            && from.max(node) < network.nodes.len()
            && !network.joins(from, node)
        {
            network.add_pipe(from, node);
        }
        node
    }

    /// A node takes its pipes and its zones with it.
    pub fn remove(&mut self, part: Part) {
        let Some(network) = &mut self.network else { return };
        let Some(id) = network.name_of(part).map(str::to_owned) else { return };
        match part {
            Part::Pipe(_) => network.remove_pipes(&|pipe| pipe.id == id),
            Part::Node(node) => {
                network.nodes.remove(node);
                network.remove_pipes(&|pipe| pipe.from == id || pipe.to == id);
                network.known_head.take_if(|known| known.node == id && known.kind != HeadKind::Least);
                network.cases.fire_node.take_if(|node| *node == id);
                if let Some(demand) = &mut self.demand {
                    demand.zones.retain(|zone| zone.node.as_ref() != Some(&id));
                }
            }
        }
        if let Some(network) = self.network.as_mut().filter(|it| it.is_exercise && it.sources().is_empty()) {
            network.choose_inlet();
        }
        self.free_flows_that_clash();
    }

    /// With a loop fewer there is a free choice fewer, and the chosen flows may no longer balance.
    fn free_flows_that_clash(&mut self) {
        let has_choices = self.network.iter().flat_map(|it| &it.pipes).any(|pipe| pipe.assumed_lps.is_some());
        let clash = |design: Design| design.distribution().is_ok_and(|flows| !flows.unbalanced.is_empty());
        if has_choices && Design::new(self.clone()).is_ok_and(clash) {
            self.network.iter_mut().flat_map(|it| &mut it.pipes).for_each(|pipe| pipe.assumed_lps = None);
        }
    }

    /// The project's check refuses a name that is empty or taken.
    pub(in crate::design) fn rename(&mut self, part: Part, name: &str) {
        let Some(network) = &mut self.network else { return };
        let Some(old) = network.name_of(part).map(str::to_owned) else { return };
        let renamed = if part.node().is_some() { Kind::Node } else { Kind::Link };
        let new_name =
            |kind: Kind, id: &String| Some(if (kind, id) == (renamed, &old) { name } else { id }.to_owned());
        network.operation = network.operation.as_ref().map(|operation| operation.renamed(&new_name));
        let mut follow = |id: &mut String| {
            if *id == old {
                name.clone_into(id);
            }
        };
        match part {
            Part::Node(node) => {
                follow(&mut network.nodes[node].id);
                network.pipes.iter_mut().flat_map(|it| [&mut it.from, &mut it.to]).for_each(&mut follow);
                network.known_head.iter_mut().for_each(|known| follow(&mut known.node));
                network.cases.fire_node.iter_mut().for_each(&mut follow);
                let zones = self.demand.iter_mut().flat_map(|demand| &mut demand.zones);
                zones.filter_map(|zone| zone.node.as_mut()).for_each(follow);
            }
            Part::Pipe(pipe) => {
                follow(&mut network.pipes[pipe].id);
                network.chart.readings.iter_mut().for_each(|reading| follow(&mut reading.pipe));
                network.loops.iter_mut().flat_map(|circuit| &mut circuit.pipes).for_each(&mut follow);
                network.cases.closed_pipe.iter_mut().for_each(follow);
            }
        }
    }
}

//! A project's assumed distribution, its loops and their Hardy Cross run.

use super::project::{NamedLoop, Network};
use super::{Design, Outcome};
use crate::hydraulics::continuity::{self, Distribution};
use crate::hydraulics::{
    gradient::Device,
    hardy_cross::{self, Run},
    loops::{self, Loop},
};
use crate::text::Message;
use crate::units::{Dimension, Precision};

pub(crate) const MOST_LOOPS: usize = 100;
const MOST_PIPES: usize = 3000;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Balancing {
    pub loops: Vec<Loop>,
    pub names: Vec<String>,
    pub run: Run,
    /// The readings whose flow or diameter is no longer the one that they were read at.
    pub lapsed: Vec<usize>,
}

/// Refuses a network that no method can solve.
pub(super) fn check_supplied(network: &Network) -> Outcome<()> {
    if network.pipes.is_empty() {
        return Err(msg!("network-no-pipes"));
    }
    if network.sources().is_empty() {
        return Err(msg!("network-no-source"));
    }
    Ok(())
}

impl Design {
    /// Why hand tables make no sense for this network, where they do not.
    pub fn beyond_hand_tables(&self) -> Option<Message> {
        let (network, graph) = (self.network().ok()?, self.graph().ok()?);
        let needs_solver =
            |pipe: &&super::project::Pipe| !pipe.closed && !pipe.is_pipe() && pipe.pump_curve().is_none();
        if let Some(link) = network.pipes.iter().find(needs_solver) {
            return Some(msg!("network-has-control", link = &link.id));
        }
        if let Some(node) = network.nodes.iter().find(|node| node.emitter.is_some()) {
            return Some(msg!("network-has-emitter", node = &node.id));
        }
        if network.pressure_driven.is_some() {
            return Some(msg!("network-is-pressure-driven"));
        }
        let loops = graph.loop_count() + network.sources().len().saturating_sub(1);
        (loops > MOST_LOOPS || network.pipes.len() > MOST_PIPES)
            .then(|| msg!("network-too-large-for-tables", loops = loops, pipes = network.pipes.len()))
    }

    /// The last figure of a flow in the tables.
    pub fn shown_flows(&self) -> Precision {
        self.notation().precision(Dimension::Flow, 2)
    }

    /// Names the nodes whose first flows are accepted, though they are out by their rounding.
    pub fn rounding_remark(&self) -> Option<Message> {
        let (network, nodes) = (self.network().ok()?, &self.distribution().ok()?.out_by_rounding);
        let most = nodes.iter().map(|(_, surplus)| surplus.abs()).reduce(f64::max)?;
        let names: Vec<String> = nodes.iter().map(|&(node, _)| network.nodes[node].id.clone()).collect();
        Some(msg!("network-out-by-rounding", nodes = names, most = Dimension::Flow.of(most).to(2)))
    }

    /// The assumed flows, once every node balances.
    pub fn assumed_flows(&self) -> Outcome<&[f64]> {
        let distribution = self.distribution()?;
        match distribution.unbalanced.first() {
            None => Ok(&distribution.flows),
            Some(&(node, surplus)) => Err(unbalanced(&self.network()?.nodes[node].id, surplus)),
        }
    }
}

pub(crate) fn unbalanced(node: &str, surplus: f64) -> Message {
    let amount = Dimension::Flow.of(surplus.abs()).to(2);
    if surplus > 0.0 {
        msg!("network-node-surplus", node = node, amount = amount)
    } else {
        msg!("network-node-short", node = node, amount = amount)
    }
}

pub(super) fn distribute(design: &Design) -> Outcome<Distribution> {
    let (network, graph) = (design.network()?, design.graph()?);
    check_supplied(network)?;
    design.beyond_hand_tables().map_or(Ok(()), Err)?;
    let (sources, lengths) = (network.sources(), network.lengths());
    let distances = graph.distances(&sources, &lengths);
    let cut_off: Vec<String> = network
        .nodes
        .iter()
        .zip(distances)
        .filter(|(_, distance)| distance.is_infinite())
        .map(|(node, _)| node.id.clone())
        .collect();
    if !cut_off.is_empty() {
        return Err(msg!("network-cut-off", nodes = cut_off));
    }
    let chosen: Vec<_> = network.pipes.iter().map(|pipe| pipe.assumed_lps).collect();
    let shown = design.shown_flows();
    Ok(continuity::distribute(graph, &lengths, &design.nodal()?.demands_lps, &sources, &chosen, shown))
}

pub(super) fn run(design: &Design) -> Outcome<Balancing> {
    let (network, graph, assumed) = (design.network()?, design.graph()?, design.assumed_flows()?);
    let head = |node: usize| {
        (
            node,
            network.nodes[node].level_m
                + network.nodes[node].source.and_then(|source| source.height_m).unwrap_or(0.0),
        )
    };
    let mut found = loops::find(graph, Some(&network.points()));
    found.iter_mut().filter(|_| network.style.anticlockwise).for_each(Loop::turn_round);
    found.extend(loops::between_sources(graph, &network.sources().into_iter().map(head).collect::<Vec<_>>()));
    let (loops, names) = name_loops(network, found);
    let mut used = vec![false; network.chart.readings.len()];
    let run = hardy_cross::balance_by_hand(
        &loops,
        assumed,
        network.method,
        design.hand_rounding(),
        &mut |pass, pipe, flow| {
            network.loss(
                pipe,
                flow,
                network.reading_for(pass, pipe, flow).inspect(|&reading| used[reading] = true),
            )
        },
    );
    let is_lapsed = |&reading: &usize| {
        network.uses_readings() && !used[reading] && network.chart.readings[reading].pass <= run.passes.len()
    };
    Ok(Balancing { lapsed: (0..used.len()).filter(is_lapsed).collect(), loops, names, run })
}

/// The named loops come first, in their order; the others are numbered I, II, III.
fn name_loops(network: &Network, mut found: Vec<Loop>) -> (Vec<Loop>, Vec<String>) {
    let (mut loops, mut names) = (Vec::new(), Vec::new());
    for named in &network.loops {
        let row_of = |pipe: usize| named.pipes.iter().position(|id| *id == network.pipes[pipe].id);
        let has_these_pipes = |circuit: &Loop| {
            circuit.legs.len() == named.pipes.len()
                && circuit.legs.iter().all(|leg| row_of(leg.pipe).is_some())
        };
        if let Some(place) = found.iter().position(has_these_pipes) {
            let mut circuit = found.remove(place);
            circuit.legs.sort_by_key(|leg| row_of(leg.pipe));
            loops.push(circuit);
            names.push(named.name.clone());
        }
    }
    names.resize(loops.len() + found.len(), String::new());
    loops.extend(found);
    for place in 0..names.len() {
        if names[place].trim().is_empty() {
            names[place] = (1..).map(roman).find(|numeral| !names.contains(numeral)).unwrap_or_default();
        }
    }
    (loops, names)
}

fn roman(mut number: usize) -> String {
    let mut text = String::new();
    for (value, letters) in
        [(100, "C"), (90, "XC"), (50, "L"), (40, "XL"), (10, "X"), (9, "IX"), (5, "V"), (4, "IV"), (1, "I")]
    {
        text += &letters.repeat(number / value);
        number %= value;
    }
    text
}

impl Balancing {
    /// Whether the run stopped only because its number of passes was set.
    pub fn is_cut_short(&self, network: &Network) -> bool {
        !self.run.converged && network.method.passes == Some(self.run.passes.len())
    }

    /// Every loop as the project stores it, so that naming one keeps the order of all.
    pub fn named_loops(&self, network: &Network) -> Vec<NamedLoop> {
        let ids =
            |circuit: &Loop| circuit.legs.iter().map(|leg| network.pipes[leg.pipe].id.clone()).collect();
        self.loops
            .iter()
            .zip(&self.names)
            .map(|(circuit, name)| NamedLoop { name: name.clone(), pipes: ids(circuit) })
            .collect()
    }

    /// Check valves and pumps that the tables run backwards, which the method cannot know to close.
    pub fn run_backwards(&self, network: &Network) -> Vec<String> {
        let one_way =
            |device: &Option<Device>| matches!(device, Some(Device::CheckValve | Device::Pump { .. }));
        network
            .pipes
            .iter()
            .zip(&self.run.flows)
            .filter(|(pipe, flow)| one_way(&pipe.device) && **flow < -0.005)
            .map(|(pipe, _)| pipe.id.clone())
            .collect()
    }

    /// Each pipe's signed loss where the first table first meets it.
    pub fn first_table_losses(&self, network: &Network, assumed: &[f64]) -> Vec<f64> {
        let loss_at = |pipe: usize, flow: f64| {
            let loss = network.loss(pipe, flow.abs(), network.reading_for(0, pipe, flow.abs()));
            loss.friction.copysign(flow) - loss.lift
        };
        // A pipe is corrected only by loops that hold it, so it first appears with its assumed flow.
        assumed.iter().enumerate().map(|(pipe, &flow)| loss_at(pipe, flow)).collect()
    }
}

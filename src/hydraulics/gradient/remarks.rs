//! What a reader of a solution should know about it.

use super::model::{Device, Link, Model, NodeKind, Solution, Status};
use crate::hydraulics::real::Real;
use crate::text::Message;
use crate::units::Dimension;

/// Smaller differences of head are rounding.
const MARGIN_M: f64 = 1e-3;
const MOST_REMARKS: usize = 20;

/// A model with its solution and its names.
pub(crate) struct Solved<'a> {
    pub model: &'a Model,
    pub solution: &'a Solution,
    pub node_name: &'a dyn Fn(usize) -> String,
    pub link_name: &'a dyn Fn(usize) -> String,
}

impl Solved<'_> {
    pub fn cut_off(&self) -> Option<Message> {
        let nodes = (0..self.model.nodes.len()).filter(|&node| self.solution.heads_m[node].is_none());
        listing(msg!("inp-cut-off"), "nodes", nodes.map(self.node_name).collect())
    }

    /// Where demand falls with the pressure, this names the nodes that go short instead.
    pub fn under_suction(&self) -> Option<Message> {
        if self.model.pressure_driven.is_some() {
            let fed = self
                .solution
                .shortfalls_lps
                .iter()
                .filter(|(node, _)| self.solution.heads_m[*node].is_some());
            return listing(
                msg!("inp-short-of-water"),
                "nodes",
                fed.map(|it| (self.node_name)(it.0)).collect(),
            );
        }
        let sucks = |&index: &usize| {
            let (node, head) = (&self.model.nodes[index], self.solution.heads_m[index]);
            node.demand_lps() > 0.0 && head.is_some_and(|head| head < node.level_m - MARGIN_M)
        };
        listing(
            msg!("inp-negative-pressure"),
            "nodes",
            (0..self.model.nodes.len()).filter(sucks).map(self.node_name).collect(),
        )
    }

    /// The valves, pumps and pipes that do not do what they were set to.
    pub fn idle_links(&self) -> Vec<Message> {
        let links = || (0..self.model.links.len()).filter(|&link| !self.model.links[link].closed);
        let is_pump = |link: usize| self.model.links[link].is_pump();
        let lift = |link: usize| {
            let Link { from, to, .. } = self.model.links[link];
            self.solution.heads_m[to].zip(self.solution.heads_m[from]).map(|(after, before)| after - before)
        };
        let (mut remarks, mut too_weak) = (Vec::new(), Vec::new());
        for link in links().filter(|&link| self.solution.statuses[link] == Status::Closed) {
            match self.stopped_by_tank(link, is_pump(link)) {
                Some(cause) => remarks.push(cause.with("link", (self.link_name)(link))),
                None if is_pump(link) && lift(link).is_some() => too_weak.push((self.link_name)(link)),
                None => {}
            }
        }
        let is_overrun = |&link: &usize| {
            is_pump(link)
                && self.solution.flows_lps[link] > 0.0
                && lift(link).is_some_and(|lift| lift < -MARGIN_M)
        };
        remarks.extend(listing(msg!("solver-pumps-too-weak"), "links", too_weak));
        remarks.extend(listing(
            msg!("solver-pumps-overrun"),
            "links",
            links().filter(is_overrun).map(self.link_name).collect(),
        ));
        remarks.extend(self.solution.unmet_valves.iter().map(|&valve| self.unmet(valve)));
        if remarks.len() > MOST_REMARKS {
            let more = remarks.split_off(MOST_REMARKS).len();
            remarks.push(msg!("solver-more-remarks", count = more));
        }
        remarks
    }

    fn stopped_by_tank(&self, link: usize, is_pump: bool) -> Option<Message> {
        let (Link { from, to, .. }, heads) = (&self.model.links[link], &self.solution.heads_m);
        // A pump would send water its own way, and any other link downhill.
        let (giver, taker) = if is_pump || heads[*from] >= heads[*to] { (*from, *to) } else { (*to, *from) };
        match (&self.model.nodes[giver].kind, &self.model.nodes[taker].kind) {
            (NodeKind::Source { can_drain: false, .. }, _) => {
                Some(msg!("solver-tank-empty", tank = (self.node_name)(giver)))
            }
            (_, NodeKind::Source { can_fill: false, .. }) => {
                Some(msg!("solver-tank-full", tank = (self.node_name)(taker)))
            }
            _ => None,
        }
    }

    fn unmet(&self, valve: usize) -> Message {
        let (setting, dimension) = match self.model.links[valve].device {
            Some(Device::FlowControl { flow_lps }) => (flow_lps, Dimension::Flow),
            Some(Device::PressureReducing { pressure_m } | Device::PressureSustaining { pressure_m }) => {
                (pressure_m, Dimension::Pressure)
            }
            _ => (f64::NAN, Dimension::Number),
        };
        msg!(
            "solver-valve-unmet",
            link = (self.link_name)(valve),
            setting = dimension.of(setting.round_to(2))
        )
    }
}

fn listing(message: Message, name: &'static str, names: Vec<String>) -> Option<Message> {
    (!names.is_empty()).then(|| message.with(name, names))
}

//! Finds which heads the equations can decide, given the links' statuses.
//!
//! Open links join nodes into zones. A zone needs one known head: a source, the ground under an
//! emitter, or a node that a valve holds. Where demand falls with the pressure, a flow into the zone
//! and a demand in it do as well. Without any of these it would drain or fill until a valve on its
//! border gave way, so that is tried; if none does, the zone is cut off.

use crate::Status::{Active, Closed, Open};
use crate::edge::{Edge, Setting};
use crate::state::{Core, Role};
use crate::status::{FLOW_MARGIN, HEAD_MARGIN};
use petgraph::unionfind::UnionFind;

/// Stands for the head of a zone that drains or fills without end.
const ENDLESS: f64 = 1e12;
const MOST_ROUNDS: usize = 50;

#[derive(Clone, Copy, Default)]
struct Zone {
    has_head: bool,
    surplus: f64,
    /// What its outlets lack.
    thirst: f64,
    is_given_water: bool,
}

impl Core {
    pub(crate) fn assign_roles(&mut self) {
        for round in 1.. {
            self.hold_heads();
            let (zone_of, zones) = self.find_zones();
            for (node, role) in self.roles.iter_mut().enumerate() {
                if *role == Role::Free && !zones[zone_of[node] as usize].has_head {
                    *role = Role::CutOff;
                }
            }
            let head = |node: usize| match zones[zone_of[node] as usize] {
                Zone { has_head: true, .. } => self.heads[node],
                Zone { surplus, .. } if surplus > FLOW_MARGIN => ENDLESS,
                _ => -ENDLESS,
            };
            let on_border = |from: usize, to: usize| {
                zone_of[from] != zone_of[to]
                    && (self.roles[from] == Role::CutOff || self.roles[to] == Role::CutOff)
            };
            let mut changed = false;
            for &index in &self.switching {
                let edge = &mut self.edges[index];
                if round < MOST_ROUNDS && edge.status != Open && on_border(edge.from, edge.to) {
                    let wanted = edge.wanted_status(head(edge.from), head(edge.to));
                    changed |= wanted != Closed && edge.switch_to(wanted);
                }
            }
            if changed {
                continue;
            }
            // What is left to throttle is a zone's only way in or out, and the demand decides its flow.
            for &index in &self.switching {
                let edge = &mut self.edges[index];
                if edge.status == Active
                    && (self.roles[edge.from] == Role::CutOff || self.roles[edge.to] == Role::CutOff)
                {
                    changed |= edge.switch_to(Open);
                    if round < MOST_ROUNDS {
                        break;
                    }
                }
            }
            if !changed {
                break;
            }
        }
    }

    /// Fixes the head at each active pressure valve. Where several want one node, the valve that
    /// comes first in `switching` has it.
    fn hold_heads(&mut self) {
        for role in self.roles.iter_mut().filter(|role| **role != Role::Source) {
            *role = Role::Free;
        }
        for &index in &self.switching {
            let edge = &mut self.edges[index];
            let Some((node, head)) = edge.held() else { continue };
            if self.roles[node] == Role::Free {
                (self.roles[node], self.heads[node]) = (Role::Held, head);
                continue;
            }
            let room = match edge.setting {
                Some(Setting::HeadAfter(_)) => head - self.heads[node],
                _ => self.heads[node] - head,
            };
            edge.switch_to(if room > HEAD_MARGIN { Open } else { Closed });
        }
    }

    fn find_zones(&self) -> (Vec<u32>, Vec<Zone>) {
        let mut sets = UnionFind::<u32>::new(self.roles.len());
        for link in self.edges.iter().filter(|link| link.status == Open) {
            sets.union(link.from as u32, link.to as u32);
        }
        let zone_of = sets.into_labeling();
        let mut zones = vec![Zone::default(); zone_of.len()];
        for (node, &zone) in zone_of.iter().enumerate() {
            zones[zone as usize].has_head |= self.roles[node] != Role::Free;
            zones[zone as usize].surplus -= self.demands[node];
            zones[zone as usize].is_given_water |= self.demands[node] < 0.0;
        }
        for valve in self.switching.iter().map(|&index| &self.edges[index]).filter(|it| it.status == Active) {
            zones[zone_of[valve.from] as usize].surplus -= valve.flow;
            zones[zone_of[valve.to] as usize].surplus += valve.flow;
            zones[zone_of[valve.to] as usize].is_given_water = true;
        }
        for outlet in self.outlets.iter().filter(|outlet| outlet.wanted_lps > 0.0) {
            zones[zone_of[outlet.node] as usize].thirst += outlet.wanted_lps - self.demands[outlet.node];
        }
        for zone in zones.iter_mut().filter(|_| !self.outlets.is_empty()) {
            zone.surplus -= zone.thirst;
            zone.has_head |= zone.is_given_water && zone.surplus < -FLOW_MARGIN;
        }
        (zone_of, zones)
    }
}

/// Whether each node is joined to a source by links that can be open.
pub(crate) fn joined_to(
    sources: &[usize],
    links: &[Edge],
    node_count: usize,
) -> impl Fn(usize) -> bool + use<> {
    let mut sets = UnionFind::<u32>::new(node_count + 1);
    let pairs = links.iter().filter(|link| !link.is_shut()).map(|link| (link.from, link.to));
    for (a, b) in pairs.chain(sources.iter().map(|&source| (source, node_count))) {
        sets.union(a as u32, b as u32);
    }
    move |node| sets.equiv(node as u32, node_count as u32)
}

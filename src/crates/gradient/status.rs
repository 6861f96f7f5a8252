//! When check valves, pumps, control valves and the links of empty or full tanks open and close.

use crate::Status::{self, Active, Closed, Open};
use crate::edge::{Edge, Setting};
use crate::law::{HIGHEST_LIFT, Law};
use crate::state::{Core, Role};

/// Smaller differences are rounding, and must not make a valve flutter.
pub(crate) const HEAD_MARGIN: f64 = 1e-6;
pub(crate) const FLOW_MARGIN: f64 = 1e-5;
/// After this many iterations statuses change one at a time, which breaks cycles.
const SINGLE_SWITCH_AFTER: usize = 40;
const MOST_SINGLE_TRIES: usize = 50;
/// A valve that then gives way this often has a setting that the network cannot meet.
const MOST_THROTTLINGS: usize = 8;

impl Edge {
    pub(crate) fn can_switch(&self) -> bool {
        self.allows_forward != self.allows_backward || (self.setting.is_some() && !self.is_shut())
    }

    /// The status that the present flow and the heads at the two ends call for.
    pub(crate) fn wanted_status(&self, before: f64, after: f64) -> Status {
        let exceeds = |high: f64, low: f64| high > low + HEAD_MARGIN;
        if self.status == Closed {
            let at_rest = self.law.at(0.0, self.minor).0;
            let pushed = (self.allows_forward && exceeds(before - after, at_rest))
                || (self.allows_backward && exceeds(at_rest, before - after));
            return match self.setting {
                _ if !pushed => Closed,
                Some(Setting::HeadAfter(held)) if !exceeds(held, after) => Closed,
                Some(Setting::HeadAfter(held)) if before > held => Active,
                Some(Setting::HeadBefore(held)) if !exceeds(before, held) => Closed,
                Some(Setting::HeadBefore(held)) if after < held => Active,
                _ => Open,
            };
        }
        if (!self.allows_backward && self.flow < -FLOW_MARGIN)
            || (!self.allows_forward && self.flow > FLOW_MARGIN)
        {
            return Closed;
        }
        let throttles = match (self.status, self.setting) {
            (_, None) => false,
            (Active, _) => !exceeds(self.minor * self.flow * self.flow, before - after),
            (_, Some(Setting::HeadAfter(held))) => exceeds(after, held),
            (_, Some(Setting::HeadBefore(held))) => exceeds(held, before),
            (_, Some(Setting::Flow(most))) => self.flow > most + FLOW_MARGIN,
        };
        if throttles { Active } else { Open }
    }

    /// Returns whether that is a change.
    pub(crate) fn switch_to(&mut self, status: Status) -> bool {
        match (status, self.setting) {
            (Closed, _) => (self.flow, self.has_estimate) = (0.0, false),
            (Active, Some(Setting::Flow(most))) => self.flow = most,
            _ => {}
        }
        std::mem::replace(&mut self.status, status) != status
    }
}

impl Core {
    /// Returns whether any status changed.
    pub(crate) fn review_statuses(&mut self, converged: bool) -> bool {
        let before: Vec<_> = self.switching.iter().map(|&index| self.edges[index].clone()).collect();
        let mut wanted = Vec::new();
        for &index in &self.switching {
            let edge = &mut self.edges[index];
            if edge.is_shut() || self.roles[edge.from] == Role::CutOff || self.roles[edge.to] == Role::CutOff
            {
                continue;
            }
            let mut status = edge.wanted_status(self.heads[edge.from], self.heads[edge.to]);
            if let Law::ConstantPower { lift_times_flow } = edge.law
                && converged
                && edge.flow < lift_times_flow / HIGHEST_LIFT
            {
                (edge.allows_forward, status) = (false, Closed);
            }
            let gives_up =
                edge.status == Open && status == Active && edge.late_throttlings >= MOST_THROTTLINGS;
            if status != edge.status && !gives_up {
                wanted.push((index, status));
            }
        }
        // An irregular order, since a regular one can fall into step with the cycle.
        let turn = ((self.iterations as u32).wrapping_mul(0x9e37_79b9) >> 16) as usize % wanted.len().max(1);
        wanted.rotate_left(turn);
        let mut groups: Vec<_> = wanted.chunks(1).take(MOST_SINGLE_TRIES).collect();
        if wanted.len() > 1 {
            groups.insert(if self.iterations > SINGLE_SWITCH_AFTER { groups.len() } else { 0 }, &wanted);
        }
        for group in groups {
            let heads = self.heads.clone();
            for &(index, status) in group {
                let edge = &mut self.edges[index];
                edge.switch_to(status);
                edge.late_throttlings +=
                    usize::from(status == Active && self.iterations > SINGLE_SWITCH_AFTER);
            }
            self.assign_roles();
            if self.switching.iter().zip(&before).any(|(&index, old)| self.edges[index].status != old.status)
            {
                return true;
            }
            // The valves could not take up their settings, so the last iteration stands.
            self.heads = heads;
            for (&index, old) in self.switching.iter().zip(&before) {
                self.edges[index] = old.clone();
            }
        }
        false
    }
}

/// Of valves that hold one node, the one that opens first comes first.
pub(crate) fn switching_links(edges: &[Edge]) -> Vec<usize> {
    let precedence = |index: &usize| match edges[*index].setting {
        Some(Setting::HeadAfter(head)) => -head,
        Some(Setting::HeadBefore(head)) => head,
        _ => 0.0,
    };
    let mut links: Vec<_> = (0..edges.len()).filter(|&index| edges[index].can_switch()).collect();
    links.sort_by(|a, b| precedence(a).total_cmp(&precedence(b)));
    links
}

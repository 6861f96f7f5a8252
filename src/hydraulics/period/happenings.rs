//! What a reader of a run should know about it.

use super::{Instant, Plan};
use crate::hydraulics::gradient::NodeKind;
use crate::hydraulics::si;
use crate::text::{Arg, Message};
use crate::units::Dimension;
use serde::{Deserialize, Serialize};

/// Smaller differences of head are rounding.
const MARGIN_M: f64 = 1e-3;
/// So are smaller volumes.
const MARGIN_M3: f64 = 5e-3;

/// The nodes or links that something befell, and when it first did.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Struck {
    pub first_s: Option<u64>,
    are_struck: Vec<bool>,
}

impl Struck {
    fn note(&mut self, index: usize, time_s: u64) {
        self.first_s.get_or_insert(time_s);
        if self.are_struck.len() <= index {
            self.are_struck.resize(index + 1, false);
        }
        self.are_struck[index] = true;
    }

    pub fn names(&self, name: &dyn Fn(usize) -> String) -> Vec<String> {
        (0..self.are_struck.len()).filter(|&index| self.are_struck[index]).map(name).collect()
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Happenings {
    pub cut_off: Struck,
    pub short_of_water: Struck,
    pub under_suction: Struck,
    pub unmet_valves: Struck,
    /// Tanks, by their nodes.
    pub emptied: Struck,
    pub spilling: Struck,
    pub controls_hunt_s: Option<u64>,
    pub undelivered_m3: f64,
    pub spilled_m3: f64,
}

impl Happenings {
    pub fn note(&mut self, plan: Plan, instant: &Instant) {
        let &Instant { time_s, lasts_s, model, solution, tanks, controls_hunt } = instant;
        for (index, (node, head)) in model.nodes.iter().zip(&solution.heads_m).enumerate() {
            match (head, &node.kind) {
                (None, _) => self.cut_off.note(index, time_s),
                (Some(head), NodeKind::Junction { demand_lps, .. })
                    if *head < node.level_m - MARGIN_M
                        && *demand_lps > 0.0
                        && model.pressure_driven.is_none() =>
                {
                    self.under_suction.note(index, time_s);
                }
                _ => {}
            }
        }
        for &(node, flow) in &solution.shortfalls_lps {
            self.undelivered_m3 += si::flow(flow) * lasts_s as f64;
            self.short_of_water.note(node, time_s);
        }
        solution.unmet_valves.iter().for_each(|&valve| self.unmet_valves.note(valve, time_s));
        for (tank, state) in plan.operation.tanks.iter().zip(tanks) {
            if state.is_empty() && state.inflow_lps <= 0.0 {
                self.emptied.note(tank.node, time_s);
            }
            if tank.overflows && tank.is_full_at(state.depth_m) && state.gain() * lasts_s as f64 > MARGIN_M3 {
                self.spilling.note(tank.node, time_s);
            }
        }
        self.spilled_m3 = tanks.iter().map(|tank| tank.spilled_m3).sum();
        self.controls_hunt_s = self.controls_hunt_s.or(controls_hunt.then_some(time_s));
    }

    /// Times are counted from the start of the run.
    pub fn remarks(
        &self,
        node_name: &dyn Fn(usize) -> String,
        link_name: &dyn Fn(usize) -> String,
    ) -> Vec<Message> {
        let volume = |volume: f64| Dimension::Volume.of(volume).to(2);
        let listed = [
            (&self.emptied, node_name, msg!("run-emptied")),
            (&self.spilling, node_name, msg!("run-spilled", volume = volume(self.spilled_m3))),
            (&self.cut_off, node_name, msg!("run-cut-off")),
            (&self.short_of_water, node_name, msg!("run-short", volume = volume(self.undelivered_m3))),
            (&self.under_suction, node_name, msg!("run-suction")),
            (&self.unmet_valves, link_name, msg!("run-unmet-valves")),
        ];
        let remarks = listed.into_iter().filter_map(|(struck, name, remark)| {
            Some(remark.with("time", Arg::Clock(struck.first_s?)).with("names", struck.names(name)))
        });
        remarks.chain(self.controls_hunt_s.map(|_| msg!("inp-controls-hunt"))).collect()
    }
}

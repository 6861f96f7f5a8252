//! Pumps' speed patterns and simple controls, applied as EPANET applies them.

use super::run::{Plan, Run};
use super::{Action, Condition, DAY, LEVEL_MARGIN, Measure, Operation, Order, Relation, RunError, Setting};
use crate::hydraulics::gradient::{Device, Link, Model, Node, NodeKind, Status, Tolerance};

const MOST_ROUNDS: usize = 10;

/// Puts a model into its state at time zero. False if its controls keep undoing each other.
pub(crate) fn start(model: &mut Model, operation: &Operation) -> bool {
    let mut run =
        Run::new(Plan { model, operation, incidents: &[], duration_s: 0, tolerance: Tolerance::FINE });
    run.set_nodes();
    run.set_speeds();
    run.apply_known_controls();
    let needs_solving =
        operation.controls.iter().any(|control| run.watched_junction(&control.when).is_some());
    // Whoever solves the network later will meet any error again, and report it.
    let is_settled = !needs_solving || run.settle_pressure_controls().unwrap_or(true);
    *model = run.model;
    is_settled
}

impl Operation {
    /// Whether a control is on a tank's level, which the model's tank has not reached.
    pub fn waits_for_a_tank(&self, when: &Condition, model: &Model) -> bool {
        self.tanks.iter().filter(|tank| Some(tank.node) == when.of).any(|tank| match model.nodes[tank.node] {
            Node { level_m, kind: NodeKind::Source { head_m, .. } } => {
                !is_met(when, head_m - level_m - when.value, 1e-9)
            }
            _ => false,
        })
    }
}

impl Run<'_> {
    pub fn full_power_kw(&self, link: usize) -> f64 {
        let Some(Device::ConstantPowerPump { power_kw }) = self.plan.model.links[link].device else {
            return 0.0;
        };
        self.plan.operation.full_power_kw(link, power_kw)
    }

    /// The link after an order, unless it stays as it is.
    pub fn changed_by(&self, order: &Order) -> Option<Link> {
        let link = &self.model.links[order.link];
        Some(link.after(order.action, self.full_power_kw(order.link))).filter(|changed| changed != link)
    }

    pub fn obey(&mut self, order: &Order) {
        if let Some(link) = self.changed_by(order) {
            self.model.links[order.link] = link;
            self.changed_links.push(order.link);
        }
    }

    /// At every step, so a pattern overrides what an earlier control did to its pump.
    pub fn set_speeds(&mut self) {
        let operation = self.plan.operation;
        for speed in &operation.speeds {
            let action = Action::Set(Setting::Speed, operation.value_at(speed, self.time_s));
            self.obey(&Order { link: speed.of, action });
        }
    }

    fn watched_junction(&self, condition: &Condition) -> Option<usize> {
        let is_junction = |node: &usize| matches!(self.model.nodes[*node].kind, NodeKind::Junction { .. });
        condition.of.filter(|_| condition.measure == Measure::Pressure).filter(is_junction)
    }

    /// The seconds until a control's time or clock time, which is zero when it is due.
    fn seconds_until(&self, condition: &Condition) -> Option<u64> {
        let due = condition.value as u64;
        match condition.measure {
            Measure::Time => due.checked_sub(self.time_s),
            Measure::ClockTime => {
                Some((due % DAY + DAY - (self.time_s + self.plan.operation.times.clock_s) % DAY) % DAY)
            }
            _ => None,
        }
    }

    /// Those that need no solution: by the time, or by a source's level.
    pub fn apply_known_controls(&mut self) {
        let operation = self.plan.operation;
        for control in &operation.controls {
            let when = &control.when;
            let acts = match when.of.filter(|_| when.measure == Measure::Pressure) {
                None => self.seconds_until(when) == Some(0),
                Some(node) => match self.tank_at[node] {
                    // EPANET compares volumes, and a reservoir's is the same at every level.
                    None => self.watched_junction(when).is_none(),
                    Some(tank) => {
                        let state = self.tanks[tank as usize];
                        let excess = state.volume_m3 - operation.tanks[tank as usize].volume_at(when.value);
                        is_met(when, excess, state.gain().abs() + 1e-9)
                    }
                },
            };
            if acts {
                self.obey(&control.order);
            }
        }
    }

    /// Solves the network until no control on a junction's pressure changes it. False if they never stop.
    pub fn settle_pressure_controls(&mut self) -> Result<bool, RunError> {
        let controls = &self.plan.operation.controls;
        for _ in 0..MOST_ROUNDS {
            self.solve()?;
            let mut before: Vec<(usize, Link)> = Vec::new();
            for control in controls {
                let Some(node) = self.watched_junction(&control.when) else { continue };
                // A cut-off node has no pressure at all.
                let head = self.solution.heads_m[node].unwrap_or(f64::NEG_INFINITY);
                let link = control.order.link;
                if is_met(
                    &control.when,
                    head - self.model.nodes[node].level_m - control.when.value,
                    LEVEL_MARGIN,
                ) {
                    if before.iter().all(|(other, _)| *other != link) {
                        before.push((link, self.model.links[link].clone()));
                    }
                    self.obey(&control.order);
                }
            }
            if before.iter().all(|(link, old)| self.model.links[*link] == *old) {
                return Ok(true);
            }
        }
        self.solve().map(|()| false)
    }

    /// Shortens a wait so that it ends when a control has something to do.
    pub fn wait_for_controls(&self, mut wait: u64) -> u64 {
        let operation = self.plan.operation;
        for control in &operation.controls {
            let when = &control.when;
            let to_level = || {
                let tank = self.tank_at[when.of.filter(|_| when.measure == Measure::Pressure)?]? as usize;
                let state = self.tanks[tank];
                let seconds = state.seconds_to(&operation.tanks[tank], when.value)?;
                ((state.inflow_lps > 0.0) == (when.relation == Relation::Above))
                    .then(|| seconds.round() as u64)
            };
            if let Some(seconds) = self.seconds_until(when).or_else(to_level)
                && (1..wait).contains(&seconds)
                && self.has_something_to_do(&control.order)
            {
                wait = seconds;
            }
        }
        wait
    }

    /// EPANET also counts a link that the solution has left in another status than the order's.
    fn has_something_to_do(&self, order: &Order) -> bool {
        let is_stopped = self.solution.statuses[order.link] == Status::Closed;
        self.changed_by(order).is_some() || is_stopped != self.model.links[order.link].closed
    }
}

/// `excess` is how far the measure is above the condition's value.
fn is_met(condition: &Condition, excess: f64, margin: f64) -> bool {
    if condition.relation == Relation::Above { excess >= -margin } else { excess <= margin }
}

//! Rules, checked as EPANET checks them: against the tanks' present levels and the last solution.

use super::run::Run;
use super::{Action, Condition, DAY, Measure, Order, Relation};
use crate::hydraulics::gradient::{Node, NodeKind, Status};

/// EPANET allows this much in a comparison, in whatever unit the value has.
pub(crate) const READING_MARGIN: f64 = 1e-3;

impl Relation {
    /// How a value's margin moves the point at which a comparison turns: up, down or not at all.
    /// In EPANET, "below" takes in the margin above the value, and "at most" leaves out the one below it.
    pub fn margin_sign(self) -> f64 {
        match self {
            Self::Below | Self::AtLeast => 1.0,
            Self::Above | Self::AtMost => -1.0,
            Self::Is | Self::IsNot => 0.0,
        }
    }

    fn holds_nearly(self, reading: f64, value: f64) -> bool {
        let turning_point = value + self.margin_sign() * READING_MARGIN;
        match self {
            Self::Is => (reading - value).abs() <= READING_MARGIN,
            Self::IsNot => (reading - value).abs() >= READING_MARGIN,
            Self::Below | Self::AtMost => reading <= turning_point,
            Self::Above | Self::AtLeast => reading >= turning_point,
        }
    }

    /// `has_come` says whether the time came since the rules were last checked.
    fn holds_in_time(self, now: u64, time: u64, has_come: bool) -> bool {
        match self {
            Self::Is => has_come,
            Self::IsNot => !has_come,
            Self::Below => now < time,
            Self::AtMost => now <= time,
            Self::Above => now > time,
            Self::AtLeast => now >= time,
        }
    }
}

impl<'a> Run<'a> {
    /// The orders that would change something, at most one for each link.
    pub fn orders_of_rules(&self, seconds_since_last: u64) -> Vec<&'a Order> {
        let mut given: Vec<(f64, &Order)> = Vec::new();
        for rule in &self.plan.operation.rules {
            let holds =
                rule.conditions.iter().all(|any| any.iter().any(|it| self.holds(it, seconds_since_last)));
            for order in if holds { &rule.then } else { &rule.otherwise } {
                match given.iter_mut().find(|(_, other)| other.link == order.link) {
                    Some(rival) if rule.priority > rival.0 => *rival = (rule.priority, order),
                    Some(_) => {}
                    None => given.push((rule.priority, order)),
                }
            }
        }
        // A rule opens only what is closed, so it leaves a running pump's speed alone.
        let has_effect = |order: &&Order| {
            let is_closed = self.solution.statuses[order.link] == Status::Closed;
            match order.action {
                Action::Open => is_closed,
                Action::Close => {
                    !is_closed || (self.is_shut_by_incident(order.link) && self.changed_by(order).is_some())
                }
                Action::Set(..) => self.changed_by(order).is_some(),
            }
        };
        given.into_iter().map(|(_, order)| order).filter(has_effect).collect()
    }

    fn holds(&self, condition: &Condition, seconds_since_last: u64) -> bool {
        let (relation, time) = (condition.relation, condition.value as u64);
        let has_status = |status| {
            condition
                .of
                .is_some_and(|link| (self.solution.statuses[link] == status) == (relation == Relation::Is))
        };
        match condition.measure {
            Measure::Time => {
                let has_come = self.time_s.checked_sub(time).is_some_and(|ago| ago < seconds_since_last);
                relation.holds_in_time(self.time_s, time, has_come)
            }
            Measure::ClockTime => {
                let now = (self.time_s + self.plan.operation.times.clock_s) % DAY;
                relation.holds_in_time(now, time, (now + DAY - time % DAY) % DAY < seconds_since_last)
            }
            Measure::Open => has_status(Status::Open),
            Measure::Closed => has_status(Status::Closed),
            Measure::Active => has_status(Status::Active),
            _ => {
                self.reading(condition).is_some_and(|reading| relation.holds_nearly(reading, condition.value))
            }
        }
    }

    fn reading(&self, condition: &Condition) -> Option<f64> {
        if condition.measure == Measure::TotalDemand {
            return Some(self.model.nodes.iter().map(|node| node.demand_lps().max(0.0)).sum());
        }
        let of = condition.of?;
        let tank = || {
            self.tank_at[of]
                .map(|tank| (&self.plan.operation.tanks[tank as usize], self.tanks[tank as usize]))
        };
        let pressure = || match tank() {
            Some((_, state)) => state.depth_m,
            None => self.solution.heads_m[of].unwrap_or(f64::NEG_INFINITY) - self.model.nodes[of].level_m,
        };
        match condition.measure {
            Measure::Pressure => Some(pressure()),
            Measure::Head => Some(self.model.nodes[of].level_m + pressure()),
            Measure::Demand => Some(self.drawn_at(of)),
            Measure::FillTime => {
                let (tank, state) = tank().filter(|(_, state)| state.inflow_lps > 0.0)?;
                Some((tank.volume_at(tank.max_depth_m) - state.volume_m3) / state.gain())
            }
            Measure::DrainTime => {
                let (tank, state) = tank().filter(|(_, state)| state.inflow_lps < 0.0)?;
                Some((tank.volume_at(tank.min_depth_m) - state.volume_m3) / state.gain())
            }
            Measure::Flow => Some(self.solution.flows_lps[of].abs()),
            Measure::Setting => match &self.model.links[of] {
                link if link.closed => link.is_pump().then_some(0.0),
                link => link.setting(self.full_power_kw(of)).map(|(_, value)| value),
            },
            _ => None,
        }
    }

    /// What the links bring to a node, in L/s.
    fn drawn_at(&self, node: usize) -> f64 {
        if let Node { kind: NodeKind::Junction { demand_lps, emitter: None }, .. } = self.model.nodes[node] {
            let lack = self.solution.shortfalls_lps.iter().find(|(short, _)| *short == node);
            return demand_lps - lack.map_or(0.0, |(_, flow)| *flow);
        }
        let links =
            self.model.links.iter().enumerate().filter(|(_, link)| link.from == node || link.to == node);
        links.map(|(link, _)| self.flow_into(node, link)).sum()
    }
}

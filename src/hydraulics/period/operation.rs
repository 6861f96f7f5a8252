//! How a network changes with time: its patterns, tanks, controls and rules. Project files store it.
//!
//! `Id` names a node or a link: by its place in the model for a run, and by its name in a project.

use super::{Action, HOUR, Tank};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields, bound(deserialize = "Id: Deserialize<'de> + Default"))]
pub(crate) struct Operation<Id = usize> {
    pub times: Times,
    pub patterns: Vec<Pattern>,
    /// In L/s. A junction that has any here draws their sum.
    pub demands: Vec<Varying<Id>>,
    /// Of reservoirs, in m.
    pub heads: Vec<Varying<Id>>,
    /// Of pumps, as a share of their full speed.
    pub speeds: Vec<Varying<Id>>,
    /// In kW, of the constant-power pumps that start at another speed than their full one.
    pub full_powers: Vec<Varying<Id>>,
    /// Any other source is a reservoir.
    pub tanks: Vec<Tank<Id>>,
    pub controls: Vec<Control<Id>>,
    pub rules: Vec<Rule<Id>>,
}

impl<Id> Operation<Id> {
    /// Whether the network's first instant, and its tanks' sizes, leave anything out.
    pub fn has_time(&self) -> bool {
        self.times.duration_s > 0
            || [
                self.demands.len(),
                self.heads.len(),
                self.speeds.len(),
                self.controls.len(),
                self.rules.len(),
            ] != [0; 5]
            || self.tanks.iter().any(|tank| tank.overflows || !tank.volume_curve.is_empty())
    }

    /// Those of the controls, and then those of the rules.
    pub fn orders(&self) -> impl Iterator<Item = &Order<Id>> {
        let of_rules = self.rules.iter().flat_map(|rule| rule.then.iter().chain(&rule.otherwise));
        self.controls.iter().map(|control| &control.order).chain(of_rules)
    }

    pub fn value_at(&self, varying: &Varying<Id>, time_s: u64) -> f64 {
        let pattern = varying.pattern.and_then(|pattern| self.patterns.get(pattern));
        varying.base * pattern.map_or(1.0, |pattern| pattern.factor(self.times.period_at(time_s)))
    }
}

impl Operation {
    /// Of a constant-power pump that starts with this power.
    pub fn full_power_kw(&self, link: usize, starting_kw: f64) -> f64 {
        self.full_powers.iter().find(|it| it.of == link).map_or(starting_kw, |it| it.base)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default, deny_unknown_fields)]
pub(crate) struct Times {
    pub duration_s: u64,
    /// The longest time between two solutions.
    pub step_s: u64,
    pub pattern_step_s: u64,
    /// How far into the patterns the run starts.
    pub pattern_start_s: u64,
    /// The network is solved at each multiple of this too.
    pub report_step_s: u64,
    /// The time between two checks of the rules. At zero it is a tenth of the step.
    pub rule_step_s: u64,
    /// The time of day at which the run starts.
    pub clock_s: u64,
}

impl Default for Times {
    fn default() -> Self {
        Self {
            duration_s: 0,
            step_s: HOUR,
            pattern_step_s: HOUR,
            pattern_start_s: 0,
            report_step_s: HOUR,
            rule_step_s: 0,
            clock_s: 0,
        }
    }
}

impl Times {
    /// About thirty years. No time may be longer, so that their sums cannot overflow.
    pub const MOST_SECONDS: u64 = 1_000_000_000;

    pub fn are_usable(&self) -> bool {
        let Self { duration_s, step_s, pattern_step_s, pattern_start_s, report_step_s, rule_step_s, clock_s } =
            *self;
        [duration_s, step_s, pattern_step_s, pattern_start_s, report_step_s, rule_step_s, clock_s]
            .iter()
            .all(|&time| time <= Self::MOST_SECONDS)
    }

    pub fn period_at(&self, time_s: u64) -> u64 {
        (time_s + self.pattern_start_s) / or_an_hour(self.pattern_step_s)
    }

    pub fn longest_step(&self) -> u64 {
        or_an_hour(self.step_s).min(or_an_hour(self.pattern_step_s)).min(self.report_step())
    }

    pub fn rule_step(&self) -> u64 {
        let step = if self.rule_step_s == 0 { self.longest_step() / 10 } else { self.rule_step_s };
        step.clamp(1, self.longest_step())
    }

    fn report_step(&self) -> u64 {
        or_an_hour(if self.report_step_s == 0 { self.pattern_step_s } else { self.report_step_s })
    }

    /// The wait for the next step, change of pattern, report or whole hour.
    pub fn wait_from(&self, time_s: u64) -> u64 {
        let to_next = |every: u64, since: u64| every - since % every;
        self.longest_step()
            .min(to_next(or_an_hour(self.pattern_step_s), time_s + self.pattern_start_s))
            .min(to_next(self.report_step(), time_s))
            .min(to_next(HOUR, time_s))
    }
}

/// As in EPANET, a step of zero means the usual one.
fn or_an_hour(step_s: u64) -> u64 {
    if step_s == 0 { HOUR } else { step_s }
}

/// A factor for each period. After the last it starts again.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Pattern {
    pub name: String,
    pub factors: Vec<f64>,
}

impl Pattern {
    pub fn factor(&self, period: u64) -> f64 {
        period.checked_rem(self.factors.len() as u64).map_or(1.0, |place| self.factors[place as usize])
    }
}

/// A base value, times the factor of a pattern if it has one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Varying<Id = usize> {
    pub of: Id,
    pub base: f64,
    /// Its place among the patterns.
    pub pattern: Option<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Order<Id = usize> {
    pub link: Id,
    pub action: Action,
}

/// A simple control, which acts at the very second when its condition is met.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Control<Id = usize> {
    /// A time or a clock time that is reached, or a pressure that is above or below a value.
    pub when: Condition<Id>,
    pub order: Order<Id>,
}

/// A rule is checked once in each rule step.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Rule<Id = usize> {
    pub name: String,
    /// It holds when each of these lists has a condition that holds.
    pub conditions: Vec<Vec<Condition<Id>>>,
    pub then: Vec<Order<Id>>,
    pub otherwise: Vec<Order<Id>>,
    /// Of two orders for one link, the higher wins, and then the earlier.
    pub priority: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct Condition<Id = usize> {
    pub measure: Measure,
    /// The node or the link, where the measure is of one.
    pub of: Option<Id>,
    pub relation: Relation,
    /// In s, m or L/s. A status has none.
    pub value: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Measure {
    Time,
    ClockTime,
    TotalDemand,
    /// A source's is its net inflow.
    Demand,
    Head,
    /// A tank's is its water's depth.
    Pressure,
    FillTime,
    DrainTime,
    /// Whichever way it goes.
    Flow,
    Setting,
    Open,
    Closed,
    Active,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Relation {
    Is,
    IsNot,
    Below,
    AtMost,
    Above,
    AtLeast,
}

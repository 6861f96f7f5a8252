//! Changes the way in which an operation names its nodes and links.

use super::{Condition, Control, Measure, Operation, Order, Rule, Tank, Varying};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Kind {
    Node,
    Link,
}

impl Measure {
    /// What it is measured on. `None` for the whole system.
    pub fn kind(self) -> Option<Kind> {
        match self {
            Self::Time | Self::ClockTime | Self::TotalDemand => None,
            Self::Demand | Self::Head | Self::Pressure | Self::FillTime | Self::DrainTime => Some(Kind::Node),
            Self::Flow | Self::Setting | Self::Open | Self::Closed | Self::Active => Some(Kind::Link),
        }
    }
}

impl<Id> Operation<Id> {
    /// Whatever names a node or a link that gets no new name is left out: a whole control, or a whole rule.
    pub fn renamed<New>(&self, name: &dyn Fn(Kind, &Id) -> Option<New>) -> Operation<New> {
        let varying = |kind: Kind, all: &[Varying<Id>]| {
            let one = |it: &Varying<Id>| {
                Some(Varying { of: name(kind, &it.of)?, base: it.base, pattern: it.pattern })
            };
            all.iter().filter_map(one).collect()
        };
        let tank = |tank: &Tank<Id>| Some(tank.at(name(Kind::Node, &tank.node)?));
        let order =
            |order: &Order<Id>| Some(Order { link: name(Kind::Link, &order.link)?, action: order.action });
        let condition = |it: &Condition<Id>| {
            let of = match it.measure.kind() {
                Some(kind) => Some(name(kind, it.of.as_ref()?)?),
                None => None,
            };
            Some(Condition { measure: it.measure, of, relation: it.relation, value: it.value })
        };
        let control =
            |it: &Control<Id>| Some(Control { when: condition(&it.when)?, order: order(&it.order)? });
        let orders = |orders: &[Order<Id>]| orders.iter().map(order).collect::<Option<_>>();
        let rule = |rule: &Rule<Id>| {
            Some(Rule {
                name: rule.name.clone(),
                conditions: rule
                    .conditions
                    .iter()
                    .map(|any| any.iter().map(condition).collect())
                    .collect::<Option<_>>()?,
                then: orders(&rule.then)?,
                otherwise: orders(&rule.otherwise)?,
                priority: rule.priority,
            })
        };
        Operation {
            times: self.times,
            patterns: self.patterns.clone(),
            demands: varying(Kind::Node, &self.demands),
            heads: varying(Kind::Node, &self.heads),
            speeds: varying(Kind::Link, &self.speeds),
            full_powers: varying(Kind::Link, &self.full_powers),
            tanks: self.tanks.iter().filter_map(tank).collect(),
            controls: self.controls.iter().filter_map(control).collect(),
            rules: self.rules.iter().filter_map(rule).collect(),
        }
    }
}

//! `[RULES]`, a clause on each row.

use super::draft::Draft;
use super::rows::Row;
use super::settings::Dial;
use crate::hydraulics::period::{Action, Condition, Kind, Measure, Order, READING_MARGIN, Relation, Rule};
use crate::hydraulics::real::Real;
use crate::text::Message;
use crate::units::Unit;

/// A keyword comes before any that it starts with.
pub(super) const RELATIONS: &[(&str, Relation)] = &[
    ("<>", Relation::IsNot),
    ("<=", Relation::AtMost),
    (">=", Relation::AtLeast),
    ("=", Relation::Is),
    ("<", Relation::Below),
    (">", Relation::Above),
    ("IS", Relation::Is),
    ("NOT", Relation::IsNot),
    ("BELOW", Relation::Below),
    ("ABOVE", Relation::Above),
];

const OBJECTS: &[(&str, Option<Kind>)] = &[
    ("SYSTEM", None),
    ("NODE", Some(Kind::Node)),
    ("JUNC", Some(Kind::Node)),
    ("RESER", Some(Kind::Node)),
    ("TANK", Some(Kind::Node)),
    ("LINK", Some(Kind::Link)),
    ("PIPE", Some(Kind::Link)),
    ("PUMP", Some(Kind::Link)),
    ("VALVE", Some(Kind::Link)),
];

/// A status is told by its value, so `Open` stands for all three here.
pub(super) const ATTRIBUTES: &[(&str, Measure)] = &[
    ("TIME", Measure::Time),
    ("CLOCKTIME", Measure::ClockTime),
    ("DEMAND", Measure::TotalDemand),
    ("DEMAND", Measure::Demand),
    ("HEAD", Measure::Head),
    ("GRADE", Measure::Head),
    ("PRESSURE", Measure::Pressure),
    ("LEVEL", Measure::Pressure),
    ("FILLTIME", Measure::FillTime),
    ("DRAINTIME", Measure::DrainTime),
    ("FLOW", Measure::Flow),
    ("SETTING", Measure::Setting),
    ("STATUS", Measure::Open),
];

pub(super) const STATUSES: &[(&str, Measure)] =
    &[("OPEN", Measure::Open), ("CLOSED", Measure::Closed), ("ACTIVE", Measure::Active)];

/// The part of its rule that the last row was in.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Clause {
    Name,
    If,
    Then,
    Else,
    /// The rule is whole, or none has begun.
    Done,
}

impl Clause {
    /// The words that the next row may start with.
    fn followers(self) -> Vec<&'static str> {
        match self {
            Self::Name => vec!["IF"],
            Self::If => vec!["AND", "OR", "THEN"],
            Self::Then => vec!["AND", "ELSE", "PRIORITY", "DISABLED", "RULE"],
            Self::Else => vec!["AND", "PRIORITY", "DISABLED", "RULE"],
            Self::Done => vec!["DISABLED", "RULE"],
        }
    }
}

impl Draft<'_> {
    pub fn read_rule(&mut self, row: &Row) -> Result<(), Message> {
        let followers = self.clause.followers();
        let Some(&word) = followers.iter().find(|word| row.is(0, word)) else {
            return Err(row.unexpected(0, followers));
        };
        self.repeat(20)?;
        self.clause = match word {
            "RULE" => Clause::Name,
            "IF" => Clause::If,
            "THEN" => Clause::Then,
            "ELSE" => Clause::Else,
            "PRIORITY" | "DISABLED" => Clause::Done,
            _ => self.clause,
        };
        let condition = (self.clause == Clause::If).then(|| self.condition(row)).transpose()?;
        let gives_order = matches!(self.clause, Clause::Then | Clause::Else);
        let order = if gives_order { self.order(row)? } else { None };
        let rules = &mut self.network.operation.rules;
        if word == "RULE" {
            let (conditions, then, otherwise) = Default::default();
            rules.push(Rule { name: row.quote(1), conditions, then, otherwise, priority: 0.0 });
        }
        let Some(rule) = rules.last_mut() else { return Ok(()) };
        match (word, self.clause) {
            ("PRIORITY", _) => rule.priority = row.number(1)?,
            ("DISABLED", _) => (rule.then, rule.otherwise) = Default::default(),
            ("OR", _) => rule.conditions.last_mut().into_iter().for_each(|any| any.extend(condition.clone())),
            (_, Clause::If) => rule.conditions.push(condition.into_iter().collect()),
            (_, Clause::Then) => rule.then.extend(order),
            _ => rule.otherwise.extend(order),
        }
        Ok(())
    }

    fn condition(&self, row: &Row) -> Result<Condition, Message> {
        let kind = row.choice(1, OBJECTS)?;
        let attribute = if kind.is_some() { 3 } else { 2 };
        let value = attribute + 2;
        row.require(value + 1, || msg!("inp-condition-columns"))?;
        let of = match kind {
            Some(Kind::Node) => Some(self.node(row, 2)?),
            Some(Kind::Link) => Some(self.link(row, 2)?),
            None => None,
        };
        let attributes: Vec<_> = ATTRIBUTES.iter().copied().filter(|(_, it)| it.kind() == kind).collect();
        let (measure, relation) =
            (row.choice(attribute, &attributes)?, row.choice(attribute + 1, RELATIONS)?);
        let exactly = |measure, value| Ok(Condition { measure, of, relation, value });
        let unit =
            match (measure, of.filter(|_| kind == Some(Kind::Link)).and_then(|link| self.dial_of(link))) {
                (Measure::Time | Measure::ClockTime, _) => {
                    return exactly(measure, row.seconds(value)? as f64);
                }
                (Measure::FillTime | Measure::DrainTime, _) => {
                    return exactly(measure, row.number(value)?.convert(Unit::Hours, Unit::Seconds));
                }
                (Measure::Open, _) => {
                    row.choice(attribute + 1, &[("IS", ()), ("=", ()), ("NOT", ()), ("<>", ())])?;
                    return exactly(row.choice(value, STATUSES)?, 0.0);
                }
                (Measure::Setting, Some(Dial::Position(_))) => return Err(msg!("inp-rule-on-position")),
                (Measure::Setting, Some(&Dial::Of(setting))) => self.unit_of(setting),
                (Measure::Pressure, _) if row.is(attribute, "PRESSURE") => self.options.pressure(),
                (Measure::Pressure | Measure::Head, _) => self.options.length(),
                _ => self.options.flow,
            };
        // EPANET's margin is in the file's unit, so the value moves to keep the point at which it turns.
        exactly(measure, row.number(value)? * unit + relation.margin_sign() * READING_MARGIN * (unit - 1.0))
    }

    /// `None` for ACTIVE, which changes nothing.
    fn order(&self, row: &Row) -> Result<Option<Order>, Message> {
        row.require(6, || msg!("inp-action-columns"))?;
        let link = self.link(row, 2)?;
        let action: Option<Action> = (!row.is(5, "ACTIVE")).then(|| self.action(link, row, 5)).transpose()?;
        Ok(action.map(|action| Order { link, action }))
    }
}

//! The sections that say how a network changes with time.

use super::table::{Table, number};
use crate::files::inp::network::InpNetwork;
use crate::files::inp::rules::{ATTRIBUTES, RELATIONS, STATUSES};
use crate::hydraulics::gradient::Device;
use crate::hydraulics::period::{
    Action, Condition, DAY, HOUR, Kind, Measure, Operation, Order, Relation, Setting, Varying, in_hours,
};
use rustc_hash::FxHashMap;

/// The name of no pattern, since `ids` leaves none that starts so.
pub(super) const STEADY_PATTERN: &str = "~steady";
const FACTORS_IN_A_ROW: usize = 6;

/// What each pump's or valve's setting is. A valve that stands open takes it from its orders.
pub(super) fn kinds_of_setting(network: &InpNetwork) -> FxHashMap<usize, Setting> {
    let links = &network.model.links;
    let mut kinds: FxHashMap<_, _> =
        (0..links.len()).filter_map(|link| Some((link, links[link].setting(1.0)?.0))).collect();
    for order in network.operation.orders() {
        let link = &links[order.link];
        if let Action::Set(setting, _) = order.action
            && setting != Setting::Speed
            && link.device == Some(Device::Throttle { loss_coefficient: link.minor_loss })
        {
            kinds.insert(order.link, setting);
        }
    }
    kinds
}

/// EPANET refuses a control on a check valve, and would take any setting as one of the link's own kind.
pub(super) fn make_acceptable(network: &mut InpNetwork) {
    let (kinds, links) = (kinds_of_setting(network), &network.model.links);
    let is_refused = |order: &Order| match order.action {
        _ if links[order.link].device == Some(Device::CheckValve) => true,
        Action::Set(setting, _) => kinds.get(&order.link) != Some(&setting),
        _ => false,
    };
    let operation = &mut network.operation;
    let mut refused: Vec<String> = operation
        .orders()
        .filter(|order| is_refused(order))
        .map(|order| network.link_ids[order.link].clone())
        .collect();
    operation.controls.retain(|control| !is_refused(&control.order));
    operation.rules.retain(|rule| !rule.then.iter().chain(&rule.otherwise).any(is_refused));
    refused.dedup();
    network.warn_of(refused, msg!("inp-saved-without-controls"));
}

/// Empty where it has none.
pub(super) fn pattern_name<'a>(operation: &'a Operation, varying: &Varying) -> &'a str {
    varying.pattern.and_then(|pattern| operation.patterns.get(pattern)).map_or("", |pattern| &pattern.name)
}

fn time(seconds: u64) -> String {
    let (hours, minutes) = (seconds / HOUR, seconds % HOUR / 60);
    match seconds % 60 {
        0 => format!("{hours}:{minutes:02}"),
        seconds => format!("{hours}:{minutes:02}:{seconds:02}"),
    }
}

fn action(action: Action) -> String {
    match action {
        Action::Open => "OPEN".to_owned(),
        Action::Close => "CLOSED".to_owned(),
        Action::Set(_, value) => number(value),
    }
}

fn keyword<T: PartialEq>(keywords: &[(&'static str, T)], value: T) -> Option<&'static str> {
    keywords.iter().find(|(_, other)| *other == value).map(|(keyword, _)| *keyword)
}

fn condition(network: &InpNetwork, &Condition { measure, of, relation, value }: &Condition) -> String {
    let is_tank = network.operation.tanks.iter().any(|tank| Some(tank.node) == of);
    let object = match measure.kind().zip(of) {
        Some((Kind::Node, node)) => {
            format!("{} {}", if is_tank { "TANK" } else { "NODE" }, network.node_ids[node])
        }
        Some((Kind::Link, link)) => format!("LINK {}", network.link_ids[link]),
        None => "SYSTEM".to_owned(),
    };
    let attribute = keyword(ATTRIBUTES, measure).unwrap_or("STATUS");
    let attribute = if is_tank && measure == Measure::Pressure { "LEVEL" } else { attribute };
    let value = match measure {
        Measure::Time | Measure::ClockTime => time(value as u64),
        Measure::FillTime | Measure::DrainTime => number(in_hours(value as u64)),
        _ => keyword(STATUSES, measure).map_or_else(|| number(value), str::to_owned),
    };
    format!("{object} {attribute} {} {value}", keyword(RELATIONS, relation).unwrap_or_default())
}

pub(super) fn tables(network: &InpNetwork) -> [Table; 4] {
    let mut patterns = Table::new("PATTERNS", "ID Multipliers");
    for pattern in &network.operation.patterns {
        let factors = if pattern.factors.is_empty() { &[1.0] } else { &pattern.factors[..] };
        for factors in factors.chunks(FACTORS_IN_A_ROW) {
            let factors: Vec<String> = factors.iter().map(|&factor| number(factor)).collect();
            patterns.add(&[&pattern.name, &factors.join(" ")]);
        }
    }
    [patterns, controls(network), rules(network), times(&network.operation)]
}

fn controls(network: &InpNetwork) -> Table {
    let mut table = Table::new("CONTROLS", "");
    for control in &network.operation.controls {
        let Condition { measure, of, relation, value } = control.when;
        let side = if relation == Relation::Above { "ABOVE" } else { "BELOW" };
        let when = match (measure, of) {
            (Measure::Time, _) => format!("AT TIME {}", time(value as u64)),
            (Measure::ClockTime, _) => format!("AT CLOCKTIME {}", time(value as u64 % DAY)),
            (Measure::Pressure, Some(node)) => {
                format!("IF NODE {} {side} {}", network.node_ids[node], number(value))
            }
            _ => continue,
        };
        table.add(&[&format!(
            "LINK {} {} {when}",
            network.link_ids[control.order.link],
            action(control.order.action)
        )]);
    }
    table
}

fn rules(network: &InpNetwork) -> Table {
    let mut table = Table::new("RULES", "");
    for rule in &network.operation.rules {
        table.add(&[&format!("RULE {}", rule.name)]);
        for (place, any) in rule.conditions.iter().enumerate() {
            for (choice, it) in any.iter().enumerate() {
                let word = if choice > 0 {
                    "OR"
                } else if place > 0 {
                    "AND"
                } else {
                    "IF"
                };
                table.add(&[&format!("{word} {}", condition(network, it))]);
            }
        }
        // EPANET wants a THEN, and ACTIVE changes nothing.
        if let ([], Some(order)) = (&rule.then[..], rule.otherwise.first()) {
            table.add(&[&format!("THEN LINK {} STATUS IS ACTIVE", network.link_ids[order.link])]);
        }
        for (first_word, orders) in [("THEN", &rule.then), ("ELSE", &rule.otherwise)] {
            for (place, order) in orders.iter().enumerate() {
                let word = if place > 0 { "AND" } else { first_word };
                let attribute = if matches!(order.action, Action::Set(..)) { "SETTING" } else { "STATUS" };
                let link = &network.link_ids[order.link];
                table.add(&[&format!("{word} LINK {link} {attribute} IS {}", action(order.action))]);
            }
        }
        if rule.priority != 0.0 {
            table.add(&[&format!("PRIORITY {}", number(rule.priority))]);
        }
    }
    table
}

fn times(operation: &Operation) -> Table {
    let (mut table, times) = (Table::new("TIMES", ""), operation.times);
    let rows = [
        ("Duration", times.duration_s),
        ("Hydraulic Timestep", times.step_s),
        ("Pattern Timestep", times.pattern_step_s),
        ("Pattern Start", times.pattern_start_s),
        ("Report Timestep", times.report_step_s),
        ("Rule Timestep", times.rule_step_s),
        ("Start ClockTime", times.clock_s % DAY),
    ];
    for (name, seconds) in rows.into_iter().filter(|_| operation.has_time()) {
        table.add(&[name, &time(seconds)]);
    }
    table
}

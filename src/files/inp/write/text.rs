//! Lays out a network that EPANET accepts as the text of a file, in L/s, m and mm.

use super::table::{Table, number};
use super::time;
use crate::files::inp::links::{VALVE_TYPES, ValveType};
use crate::files::inp::network::InpNetwork;
use crate::files::inp::options::{FORMULAS, Formula};
use crate::hydraulics::gradient::{Device, Friction, Link, NodeKind, WATER_VISCOSITY};
use crate::hydraulics::period::Setting;
use rustc_hash::FxHashMap;

const LONGEST_TITLE: usize = 79;

pub(super) fn file(network: &InpNetwork, formula: Formula, emitter_exponent: f64) -> String {
    let mut options = Table::new("OPTIONS", "");
    options.add(&["Units", "LPS"]);
    options.add(&["Headloss", FORMULAS.iter().find(|it| it.1 == formula).map_or("", |it| it.0)]);
    options.add(&["Viscosity", &number(network.model.viscosity_m2_s / WATER_VISCOSITY)]);
    options.add(&["Emitter Exponent", &number(emitter_exponent)]);
    if let Some(law) = network.model.pressure_driven {
        options.add(&["Demand Model", "PDA"]);
        options.add(&["Minimum Pressure", &number(law.least_m)]);
        options.add(&["Required Pressure", &number(law.full_m)]);
        options.add(&["Pressure Exponent", &number(law.exponent)]);
    }
    if network.operation.patterns.iter().any(|pattern| pattern.name == "1") {
        // Or EPANET would give that pattern to every demand that has none.
        options.add(&["Pattern", time::STEADY_PATTERN]);
    }
    options.add(&["Accuracy", "0.00001"]);
    options.add(&["Trials", "200"]);
    // Or one hour that misses so fine an accuracy would end the run. EPANET still warns of that hour.
    options.add(&["Unbalanced", "Continue 10"]);
    let title = network.title.replace(char::is_control, " ");
    let title =
        title.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '[' | ';' | '"' | '\u{feff}'));
    let mut text = format!("[TITLE]\r\n{}\r\n", &title[..title.floor_char_boundary(LONGEST_TITLE)]);
    let [pipes, pumps, valves, status, mut curves] = link_tables(network);
    let [junctions, reservoirs, tanks, demands, emitters, coordinates] = node_tables(network, &mut curves);
    let [patterns, controls, rules, times] = time::tables(network);
    let parts = [junctions, reservoirs, tanks, pipes, pumps, valves, demands, emitters, status];
    for table in parts.iter().chain(&[patterns, curves, controls, rules, times, options, coordinates]) {
        table.write(&mut text);
    }
    text + "\r\n[END]\r\n"
}

fn node_tables(network: &InpNetwork, curves: &mut Table) -> [Table; 6] {
    let operation = &network.operation;
    let mut junctions = Table::new("JUNCTIONS", "ID Elevation Demand Pattern");
    let mut reservoirs = Table::new("RESERVOIRS", "ID Head Pattern");
    let mut tanks =
        Table::new("TANKS", "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVolume VolCurve Overflow");
    let mut demands = Table::new("DEMANDS", "Junction Demand Pattern");
    let mut emitters = Table::new("EMITTERS", "Junction Coefficient");
    let mut coordinates = Table::new("COORDINATES", "Node X Y");
    let mut varying = vec![Vec::new(); network.model.nodes.len()];
    for it in operation.demands.iter().chain(&operation.heads) {
        varying[it.of].push((number(it.base), time::pattern_name(operation, it)));
    }
    let tank_at: FxHashMap<_, _> = operation.tanks.iter().map(|tank| (tank.node, tank)).collect();
    for (index, (node, id)) in network.model.nodes.iter().zip(&network.node_ids).enumerate() {
        let first_or = |steady: f64| varying[index].first().cloned().unwrap_or((number(steady), ""));
        match (&node.kind, tank_at.get(&index)) {
            (&NodeKind::Junction { demand_lps, emitter }, _) => {
                let (demand, pattern) = first_or(demand_lps);
                junctions.add(&[id, &number(node.level_m), &demand, pattern]);
                for (demand, pattern) in varying[index].iter().filter(|_| varying[index].len() > 1) {
                    demands.add(&[id, demand, pattern]);
                }
                if let Some(emitter) = emitter {
                    emitters.add(&[id, &number(emitter.coefficient)]);
                }
            }
            (&NodeKind::Source { head_m, .. }, None) => {
                let (head, pattern) = first_or(head_m);
                reservoirs.add(&[id, &head, pattern]);
            }
            (&NodeKind::Source { head_m, .. }, Some(tank)) => {
                let depth = (head_m - node.level_m).max(tank.min_depth_m).min(tank.max_depth_m);
                let [floor, depth, min, max, diameter] =
                    [node.level_m, depth, tank.min_depth_m, tank.max_depth_m, tank.diameter_m].map(number);
                let curve = unused_name(network, index);
                for &(depth, volume) in &tank.volume_curve {
                    curves.add(&[&curve, &number(depth), &number(volume)]);
                }
                let (curve, overflow) = match (tank.volume_curve.is_empty(), tank.overflows) {
                    (true, false) => ("", ""),
                    (true, true) => ("*", "YES"),
                    (false, overflows) => (curve.as_str(), if overflows { "YES" } else { "" }),
                };
                tanks.add(&[id, &floor, &depth, &min, &max, &diameter, "0", curve, overflow]);
            }
        }
        if let Some((x, y)) = network.coordinates[index] {
            coordinates.add(&[id, &number(x), &number(y)]);
        }
    }
    [junctions, reservoirs, tanks, demands, emitters, coordinates]
}

/// For a tank's curve. The other curves take their links' ids.
fn unused_name(network: &InpNetwork, tank: usize) -> String {
    let is_free = |name: &String| !network.link_ids.iter().any(|id| id.eq_ignore_ascii_case(name));
    (1..).map(|serial| format!("Volume{tank}.{serial}")).find(is_free).unwrap_or_default()
}

fn link_tables(network: &InpNetwork) -> [Table; 5] {
    let mut pipes = Table::new("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status");
    let mut pumps = Table::new("PUMPS", "ID Node1 Node2 Parameters");
    let mut valves = Table::new("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss");
    let mut status = Table::new("STATUS", "ID Status");
    let mut curves = Table::new("CURVES", "ID Flow Head");
    let kinds = time::kinds_of_setting(network);
    for (index, (link, id)) in network.model.links.iter().zip(&network.link_ids).enumerate() {
        let (from, to) = (&network.node_ids[link.from], &network.node_ids[link.to]);
        let (diameter, minor_loss) = (number(link.diameter_mm), number(link.minor_loss));
        let mut valve =
            |kind, setting: &str| valves.add(&[id, from, to, &diameter, kind, setting, &minor_loss]);
        // A curve takes the id of its link.
        let mut add_curve = |points: &[(f64, f64)]| {
            points.iter().for_each(|&(flow, head)| curves.add(&[id, &number(flow), &number(head)]));
        };
        match link.device {
            None | Some(Device::CheckValve) => {
                let state =
                    if link.closed { "Closed" } else { link.device.as_ref().map_or("Open", |_| "CV") };
                let (length, roughness) = (number(link.length_m), number(roughness(link)));
                pipes.add(&[id, from, to, &length, &diameter, &roughness, &minor_loss, state]);
            }
            Some(Device::Pump { ref curve, speed }) => {
                add_curve(curve);
                let pattern = network.operation.speeds.iter().find(|it| it.of == index);
                let pattern = pattern.map_or("", |it| time::pattern_name(&network.operation, it));
                let keyword = if pattern.is_empty() { "" } else { "PATTERN" };
                pumps.add(&[id, from, to, "HEAD", id, "SPEED", &number(speed), keyword, pattern]);
            }
            Some(Device::ConstantPowerPump { power_kw }) => {
                pumps.add(&[id, from, to, "POWER", &number(power_kw.max(1e-6))])
            }
            Some(Device::GeneralPurpose { ref curve }) => {
                if curve.len() == 1 {
                    add_curve(&[(0.0, 0.0)]);
                }
                add_curve(curve);
                valve("GPV", id);
            }
            Some(_) => {
                let (own, value) = link.setting(0.0).unwrap_or((Setting::LossCoefficient, 0.0));
                let kind = kinds.get(&index).copied().unwrap_or(own);
                let name = VALVE_TYPES.iter().find(|it| it.1 == ValveType::Set(kind)).map_or("", |it| it.0);
                // It stands open until a control gives it a setting.
                valve(name, &number(if kind == own { value } else { 0.0 }));
                if kind != own && !link.closed {
                    status.add(&[id, "Open"]);
                }
            }
        }
        let stopped = matches!(link.device, Some(Device::Pump { speed: 0.0, .. }));
        if (link.closed || stopped) && !link.is_pipe() {
            status.add(&[id, "Closed"]);
        }
    }
    [pipes, pumps, valves, status, curves]
}

fn roughness(link: &Link) -> f64 {
    match link.friction {
        Friction::HazenWilliams { c: value }
        | Friction::Manning { n: value }
        | Friction::SwameeJain { roughness_mm: value }
        | Friction::Colebrook { roughness_mm: value }
        | Friction::Power { k: value, .. } => value,
    }
}

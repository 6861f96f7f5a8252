//! Lays out a network that EPANET accepts as the text of a file, in L/s, m and mm.

use crate::files::inp::network::InpNetwork;
use crate::files::inp::options::{FORMULAS, Formula};
use crate::hydraulics::gradient::{Device, Friction, Link, NodeKind, WATER_VISCOSITY};
use std::fmt::Write;

const LONGEST_TITLE: usize = 79;

struct Table {
    heading: &'static str,
    columns: &'static str,
    rows: String,
}

impl Table {
    fn new(heading: &'static str, columns: &'static str) -> Self {
        Self { heading, columns, rows: String::new() }
    }

    fn add(&mut self, fields: &[&str]) {
        self.rows += &line(" ", fields);
    }
}

/// CRLF, for EPANET's own Windows program.
fn line(start: &str, fields: &[&str]) -> String {
    let mut line = start.to_owned();
    for field in fields {
        let _ = write!(line, "{field:<15} ");
    }
    format!("{}\r\n", line.trim_end())
}

/// Ten significant digits, which hide the noise of converted units.
fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    if rounded == 0.0 || (1e-6..1e12).contains(&rounded.abs()) {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    }
}

pub(super) fn file(network: &InpNetwork, formula: Formula, emitter_exponent: f64) -> String {
    let mut options = Table::new("OPTIONS", "");
    options.add(&["Units", "LPS"]);
    options.add(&["Headloss", FORMULAS.iter().find(|it| it.1 == formula).map_or("", |it| it.0)]);
    options.add(&["Viscosity", &number(network.model.viscosity_m2_s / WATER_VISCOSITY)]);
    options.add(&["Emitter Exponent", &number(emitter_exponent)]);
    options.add(&["Accuracy", "0.00001"]);
    options.add(&["Trials", "200"]);
    let title = network.title.replace(char::is_control, " ");
    let title =
        title.trim_start_matches(|c: char| c.is_whitespace() || matches!(c, '[' | ';' | '"' | '\u{feff}'));
    let mut text = format!("[TITLE]\r\n{}\r\n", &title[..title.floor_char_boundary(LONGEST_TITLE)]);
    let [junctions, reservoirs, tanks, emitters, coordinates] = node_tables(network);
    let [pipes, pumps, valves, status, curves] = link_tables(network);
    for table in
        [junctions, reservoirs, tanks, pipes, pumps, valves, emitters, status, curves, options, coordinates]
    {
        if !table.rows.is_empty() {
            let columns: Vec<_> = table.columns.split_whitespace().collect();
            let columns = if columns.is_empty() { String::new() } else { line(";", &columns) };
            let _ = write!(text, "\r\n[{}]\r\n{columns}{}", table.heading, table.rows);
        }
    }
    text + "\r\n[END]\r\n"
}

fn node_tables(network: &InpNetwork) -> [Table; 5] {
    let mut junctions = Table::new("JUNCTIONS", "ID Elevation Demand");
    let mut reservoirs = Table::new("RESERVOIRS", "ID Head");
    let mut tanks = Table::new("TANKS", "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVolume");
    let mut emitters = Table::new("EMITTERS", "Junction Coefficient");
    let mut coordinates = Table::new("COORDINATES", "Node X Y");
    for (index, (node, id)) in network.model.nodes.iter().zip(&network.node_ids).enumerate() {
        match (&node.kind, network.tanks[index]) {
            (&NodeKind::Junction { demand_lps, emitter }, _) => {
                junctions.add(&[id, &number(node.level_m), &number(demand_lps)]);
                if let Some(emitter) = emitter {
                    emitters.add(&[id, &number(emitter.coefficient)]);
                }
            }
            (&NodeKind::Source { head_m, .. }, None) => reservoirs.add(&[id, &number(head_m)]),
            (&NodeKind::Source { head_m, .. }, Some(tank)) => {
                let depth = (head_m - node.level_m).max(0.0);
                let [floor, depth, min, max, diameter] =
                    [node.level_m, depth, tank.min_depth_m, tank.max_depth_m, tank.diameter_m].map(number);
                tanks.add(&[id, &floor, &depth, &min, &max, &diameter, "0"]);
            }
        }
        if let Some((x, y)) = network.coordinates[index] {
            coordinates.add(&[id, &number(x), &number(y)]);
        }
    }
    [junctions, reservoirs, tanks, emitters, coordinates]
}

fn link_tables(network: &InpNetwork) -> [Table; 5] {
    let mut pipes = Table::new("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status");
    let mut pumps = Table::new("PUMPS", "ID Node1 Node2 Parameters");
    let mut valves = Table::new("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss");
    let mut status = Table::new("STATUS", "ID Status");
    let mut curves = Table::new("CURVES", "ID Flow Head");
    for (link, id) in network.model.links.iter().zip(&network.link_ids) {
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
                pumps.add(&[id, from, to, "HEAD", id, "SPEED", &number(speed)]);
            }
            Some(Device::ConstantPowerPump { power_kw }) => {
                pumps.add(&[id, from, to, "POWER", &number(power_kw.max(1e-6))])
            }
            Some(Device::PressureReducing { pressure_m }) => valve("PRV", &number(pressure_m)),
            Some(Device::PressureSustaining { pressure_m }) => valve("PSV", &number(pressure_m)),
            Some(Device::PressureBreaking { drop_m }) => valve("PBV", &number(drop_m)),
            Some(Device::FlowControl { flow_lps }) => valve("FCV", &number(flow_lps)),
            Some(Device::Throttle { loss_coefficient }) => valve("TCV", &number(loss_coefficient)),
            Some(Device::GeneralPurpose { ref curve }) => {
                if curve.len() == 1 {
                    add_curve(&[(0.0, 0.0)]);
                }
                add_curve(curve);
                valve("GPV", id);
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

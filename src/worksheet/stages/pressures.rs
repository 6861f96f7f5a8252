//! Pressures and velocities in each design case, against the limits.

use super::diameters::velocity_limits;
use super::distribution::direction;
use super::{edit_network, node_mut, page, verdict};
use crate::design::pressures::{Case, State, Verdict, pressure_for_storeys};
use crate::design::project::{Network, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::friction::velocity;
use crate::hydraulics::real::Real;
use crate::text::{Amount, Arg, Message};
use crate::units::Dimension;
use crate::worksheet::block::*;
use crate::worksheet::figure::{Figure, Map};
use crate::worksheet::{CellId, Place, Section, Sheet, Subject, View, quantities as q};
use std::rc::Rc;

/// Past this many, a node or a pipe is chosen by typing its name.
pub(super) const LONGEST_LIST: usize = 300;

/// The least and the greatest pressure head, and their controls.
pub(super) fn pressure_limits(sheet: &mut Sheet, network: &Network) -> (CellId, CellId, Vec<Control>) {
    let limits = network.limits;
    let mut whole = sheet.whole();
    let storeys = limits.storeys.map(|storeys| {
        whole.input(&q::STOREYS, storeys, |project| project.network.as_mut()?.limits.storeys.as_mut())
    });
    let least = match storeys {
        Some(storeys) => whole.derive(&q::LEAST_PRESSURE, pressure_for_storeys(storeys.expr())),
        None => whole.input(&q::LEAST_PRESSURE, limits.least_pressure_m, |project| {
            Some(&mut project.network.as_mut()?.limits.least_pressure_m)
        }),
    };
    let most = whole.input(&q::MOST_PRESSURE, limits.most_pressure_m, |project| {
        Some(&mut project.network.as_mut()?.limits.most_pressure_m)
    });
    (least, most, vec![Control::Field(storeys.unwrap_or(least)), Control::Field(most)])
}

impl Case {
    fn title(self, cases: &[Self]) -> Message {
        match self {
            Self::AsGiven if cases.contains(&Self::Empty) || !cases.contains(&Self::Full) => {
                msg!("case-given")
            }
            Self::AsGiven | Self::Empty => msg!("case-empty"),
            Self::Full => msg!("case-full"),
            Self::Fire => msg!("case-fire"),
            Self::PipeClosed => msg!("case-closed"),
        }
    }
}

pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    let (network, cases) = (design.network()?, design.cases());
    let case = design.case_named(view.get("case"));
    let tabs =
        cases.iter().map(|&other| (other.title(&cases), other == case, Effect::show("case", other.slug())));
    sheet.add(Block::Controls(vec![Control::Tabs(Choice::new(msg!("case"), tabs))]));
    case_inputs(sheet, design, case)?;
    let (least, _, mut limits) = pressure_limits(sheet, network);
    limits.extend(velocity_limits(sheet, network).map(Control::Field));
    let toggle = edit_network(|network| network.limits.storeys = network.limits.storeys.xor(Some(4.0)));
    limits.push(Control::Switch {
        label: msg!("pressures-by-storeys"),
        on: network.limits.storeys.is_some(),
        toggle,
    });
    sheet.add(Block::Options(msg!("pressures-limits"), limits));
    sheet.blocks.extend(network.limits.storeys.map(|_| Block::Steps(vec![least])));

    let state = design.state(case)?;
    let pressures = || (0..network.nodes.len()).filter_map(|node| Some((node, state.pressure(node)?)));
    let extremes = [
        (&q::LOWEST_PRESSURE, state.weakest_node()),
        (&q::HIGHEST_PRESSURE, pressures().max_by(|a, b| a.1.total_cmp(&b.1))),
    ];
    let extreme = |(quantity, found): (_, Option<(usize, f64)>)| {
        found.map(|(node, pressure)| {
            sheet.at(&Place::node(network, node)).found(quantity, pressure, msg!("pressures-solved-how"))
        })
    };
    let results = extremes.into_iter().filter_map(extreme).collect();
    sheet.add(Block::Results(results));
    report_limits(sheet, network, &state);
    node_table(sheet, network, &state, case, view);
    pipe_table(sheet, network, &state, view);
    sheet.set_figure(map(design, &state, case.title(&cases))?);
    Ok(())
}

fn pick<'a>(
    label: Message,
    names: impl Iterator<Item = &'a String>,
    current: &str,
    set: fn(&mut Network, &str),
) -> Control {
    let names: Vec<_> = names.take(LONGEST_LIST + 1).collect();
    if names.len() > LONGEST_LIST {
        return Control::Name {
            label,
            text: Message::verbatim(current),
            rename: Rc::new(move |project, name| {
                project.network.iter_mut().for_each(|network| set(network, name.trim()))
            }),
        };
    }
    let option = |name: &'a String| {
        let chosen = name.clone();
        (name, name == current, edit_network(move |network| set(network, &chosen)))
    };
    Control::Choice(Choice::new(label, names.into_iter().map(option)))
}

/// `None` in a network with no junction.
pub(super) fn fire_node_chooser(design: &Design) -> Outcome<Option<Control>> {
    let network = design.network()?;
    let junctions = network.nodes.iter().filter(|node| node.source.is_none()).map(|node| &node.id);
    Ok(design.fire_node()?.map(|node| {
        pick(msg!("pressures-fire-node"), junctions, &network.nodes[node].id, |network, id| {
            network.cases.fire_node = Some(id.to_owned())
        })
    }))
}

pub(super) fn closed_pipe_chooser(design: &Design) -> Outcome<Control> {
    let network = design.network()?;
    let (pipes, current) =
        (network.pipes.iter().map(|pipe| &pipe.id), &network.pipes[design.closed_pipe()?].id);
    Ok(pick(msg!("pressures-closed-pipe"), pipes, current, |network, id| {
        network.cases.closed_pipe = Some(id.to_owned())
    }))
}

fn case_inputs(sheet: &mut Sheet, design: &Design, case: Case) -> Outcome<()> {
    let network = design.network()?;
    let mut controls = Vec::new();
    for node in network.sources().into_iter().take(6) {
        let source = network.nodes[node].source.unwrap_or_default();
        let mut at = sheet.at(&Place::node(network, node));
        let cell = match (case, source.empty_m, source.full_m) {
            (Case::Empty, Some(height), _) => at.input(&q::WATER_HEIGHT, height, move |project| {
                node_mut(project, node)?.source.as_mut()?.empty_m.as_mut()
            }),
            (Case::Full, _, Some(height)) => at.input(&q::WATER_HEIGHT, height, move |project| {
                node_mut(project, node)?.source.as_mut()?.full_m.as_mut()
            }),
            (Case::Full, ..) if design.designed_depth().is_some() => {
                at.carry(&q::WATER_HEIGHT, design.source_height(node, case)?, Stage::TankDesign)
            }
            _ if network.tower_to_design().is_some() && design.beyond_hand_tables().is_none() => {
                at.carry(&q::WATER_HEIGHT, design.source_height(node, case)?, Stage::TankHeight)
            }
            _ => at.input_with(&q::WATER_HEIGHT, source.height_m.unwrap_or(0.0), move |project, height| {
                node_mut(project, node)
                    .and_then(|node| node.source.as_mut())
                    .into_iter()
                    .for_each(|source| source.height_m = Some(height));
            }),
        };
        controls.push(Control::Field(cell));
    }
    if case == Case::Fire
        && let Some(chooser) = fire_node_chooser(design)?
    {
        controls.push(chooser);
        controls.push(Control::Field(sheet.whole().input(
            &q::FIRE_FLOW,
            network.cases.fire_lps,
            |project| Some(&mut project.network.as_mut()?.cases.fire_lps),
        )));
    }
    if case == Case::PipeClosed {
        controls.push(closed_pipe_chooser(design)?);
    }
    sheet.add(Block::Controls(controls));
    Ok(())
}

/// Names every node and pipe that misses a limit.
pub(super) fn report_limits(sheet: &mut Sheet, network: &Network, state: &State) {
    let limits = network.limits;
    let nodes = |wanted: Verdict| -> Vec<String> {
        (0..network.nodes.len())
            .filter(|&node| {
                state.pressure(node).is_some_and(|pressure| limits.judge_pressure(pressure) == wanted)
            })
            .map(|node| network.nodes[node].id.clone())
            .collect()
    };
    let pipes = |wanted: Verdict| -> Vec<String> {
        (0..network.pipes.len())
            .filter(|&pipe| {
                state.velocity(network, pipe).is_some_and(|speed| limits.judge_velocity(speed) == wanted)
            })
            .map(|pipe| network.pipes[pipe].id.clone())
            .collect()
    };
    let findings = [
        (
            Tone::Bad,
            msg!("limits-cut-off"),
            state.cut_off().into_iter().map(|node| network.nodes[node].id.clone()).collect(),
        ),
        (
            Tone::Bad,
            msg!("limits-low-pressure", limit = Dimension::Pressure.of(limits.required_pressure())),
            nodes(Verdict::Low),
        ),
        (
            Tone::Bad,
            msg!("limits-high-pressure", limit = Dimension::Pressure.of(limits.most_pressure_m)),
            nodes(Verdict::High),
        ),
        (
            Tone::Bad,
            msg!("limits-fast", limit = Dimension::Velocity.of(limits.most_velocity)),
            pipes(Verdict::High),
        ),
        (
            Tone::Warn,
            msg!("limits-slow", limit = Dimension::Velocity.of(limits.least_velocity)),
            pipes(Verdict::Low),
        ),
    ];
    let remarks = state.remarks(network, true);
    if remarks.is_empty() && findings.iter().all(|(.., names)| names.is_empty()) {
        sheet.add_notice(Tone::Good, msg!("limits-all-met"));
    }
    remarks.into_iter().for_each(|remark| sheet.add_notice(Tone::Warn, remark));
    for (tone, finding, names) in findings.into_iter().filter(|(.., names)| !names.is_empty()) {
        sheet.add_notice(tone, finding.with("names", names));
    }
}

fn node_table(sheet: &mut Sheet, network: &Network, state: &State, case: Case, view: &View) {
    let nodes = page(sheet, view, "nodes", network.nodes.len());
    let mut rules = Vec::new();
    let row = |node: usize| {
        let mut at = sheet.at(&Place::node(network, node).within(Section::Case(case)));
        let level = at.input(&q::LEVEL, network.nodes[node].level_m, move |project| {
            Some(&mut node_mut(project, node)?.level_m)
        });
        let head =
            state.solution.heads_m[node].map(|head| at.found(&q::HEAD, head, msg!("pressures-solved-how")));
        let pressure = head.map(|head| at.derive(&q::PRESSURE, head - level));
        rules.extend(pressure.filter(|_| rules.is_empty()));
        let check = match state.pressure(node) {
            Some(pressure) => verdict(network.limits.judge_pressure(pressure)),
            None if head.is_some() => Entry::name(msg!("pressures-source")),
            None => Entry::Verdict(Tone::Bad, msg!("pressures-cut-off")),
        };
        Row::new(
            Subject::Node(node),
            vec![Entry::name(&network.nodes[node].id), level.into(), head.into(), pressure.into(), check],
        )
    };
    let rows = nodes.map(row).collect();
    sheet.add(Block::Rules(rules));
    let columns = vec![
        Column::Words(msg!("column-node")),
        Column::Of(&q::LEVEL),
        Column::Of(&q::HEAD),
        Column::Of(&q::PRESSURE),
        Column::Words(msg!("column-check")),
    ];
    sheet.add_table(Table::new("node-pressures", msg!("pressures-nodes"), columns, rows));
}

fn pipe_table(sheet: &mut Sheet, network: &Network, state: &State, view: &View) {
    let pipes = page(sheet, view, "pipes", network.pipes.len());
    let has_pumps = network.pipes.iter().any(|pipe| pipe.is_pump());
    let row = |pipe: usize| {
        let (link, heads) = (&state.model.links[pipe], &state.solution.heads_m);
        let speed = state.velocity(network, pipe);
        let bore = speed.map(|_| super::diameters::diameter(sheet, network, pipe));
        let mut at = sheet.at(&Place::pipe(network, pipe));
        let flow = at.found(&q::FLOW, state.solution.flows_lps[pipe], msg!("pressures-solved-how"));
        let shown_speed = bore.map(|bore| at.derive(&q::VELOCITY, velocity(flow.expr().abs(), bore.expr())));
        let ends = heads[link.from].zip(heads[link.to]).filter(|_| !link.closed);
        let is_pump = network.pipes[pipe].is_pump();
        let loss = ends
            .filter(|_| !is_pump)
            .map(|(from, to)| at.found(&q::PIPE_LOSS, from - to, msg!("pressures-loss-how")));
        let lift = ends
            .filter(|_| is_pump)
            .map(|(from, to)| at.found(&q::PUMP_HEAD, to - from, msg!("pressures-pump-how")));
        let check = match speed {
            Some(speed) => verdict(network.limits.judge_velocity(speed)),
            None if link.closed => Entry::Verdict(Tone::Faint, msg!("pressures-closed")),
            None => Entry::Blank,
        };
        let mut entries = vec![
            Entry::name(&network.pipes[pipe].id),
            direction(network, pipe, 1.0),
            bore.into(),
            flow.into(),
            loss.into(),
        ];
        entries.extend(has_pumps.then(|| lift.into()).into_iter().chain([shown_speed.into(), check]));
        Row::new(Subject::Pipe(pipe), entries)
    };
    let rows = pipes.map(row).collect();
    let (words, of) = (Column::Words, Column::Of);
    let mut columns = vec![
        words(msg!("column-pipe")),
        words(msg!("column-from-to")),
        of(&q::DIAMETER),
        of(&q::FLOW),
        of(&q::PIPE_LOSS),
    ];
    columns.extend(
        has_pumps
            .then(|| of(&q::PUMP_HEAD))
            .into_iter()
            .chain([of(&q::VELOCITY), words(msg!("column-check"))]),
    );
    sheet.add_table(Table::new("pipe-velocities", msg!("pressures-pipes"), columns, rows));
}

/// A value's colour, and its label with an arrow where it is out of range.
pub(super) fn banded(amount: Amount, least: f64, most: f64) -> (Tone, Option<Arg>) {
    let (value, shown) = (amount.value, Arg::from(amount.bare()));
    match Verdict::of(value, least, most) {
        Verdict::Low => (Tone::Band(0), Some(msg!("pressures-label-low", value = shown).into())),
        Verdict::High => (Tone::Band(4), Some(msg!("pressures-label-high", value = shown).into())),
        Verdict::Within => {
            (Tone::Band(1 + (3.0 * (value - least) / (most - least)).clamp(0.0, 2.0) as u8), Some(shown))
        }
    }
}

pub(super) fn band_legend() -> Vec<(Tone, Message)> {
    let bands =
        [msg!("band-below"), msg!("band-low"), msg!("band-middle"), msg!("band-high"), msg!("band-above")];
    (0..).map(Tone::Band).zip(bands).collect()
}

fn map(design: &Design, state: &State, case: Message) -> Outcome<Figure> {
    let (network, limits) = (design.network()?, design.network()?.limits);
    let mut map = Map::of(network, design.graph()?).with_flows(&state.solution.flows_lps);
    for (node, at) in map.nodes.iter_mut().enumerate().filter(|(_, at)| !at.is_source) {
        (at.tone, at.label) = state.pressure(node).map_or((Tone::Bad, Some("×".into())), |pressure| {
            banded(Dimension::Pressure.of(pressure).to(1), limits.required_pressure(), limits.most_pressure_m)
        });
    }
    for (pipe, at) in map.pipes.iter_mut().enumerate() {
        at.closed = state.model.links[pipe].closed;
        (at.tone, at.label) = state.velocity(network, pipe).map_or((Tone::Faint, None), |speed| {
            banded(Dimension::Velocity.of(speed).to(2), limits.least_velocity, limits.most_velocity)
        });
    }
    Ok(Figure {
        legend: band_legend(),
        ..map.figure(msg!(
            "pressures-map",
            case = case,
            pressure_unit = Dimension::Pressure,
            velocity_unit = Dimension::Velocity
        ))
    })
}

//! Each pipe's velocity against the economic range, and a size that suits its flow.

use super::{button, edit_network, page, pipe_mut, sizing, verdict};
use crate::design::catalogue::{Catalogue, smallest_for};
use crate::design::pressures::Verdict;
use crate::design::project::{Network, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::friction::{diameter_for, velocity};
use crate::text::{Arg, Message};
use crate::units::Dimension;
use crate::worksheet::block::*;
use crate::worksheet::figure::{Figure, Map};
use crate::worksheet::{CellId, Item, List, Place, Sheet, Subject, View, quantities as q};

pub(super) fn length(sheet: &mut Sheet, network: &Network, pipe: usize) -> CellId {
    sheet.at(&Place::pipe(network, pipe)).input(&q::LENGTH, network.pipes[pipe].length_m, move |project| {
        Some(&mut pipe_mut(project, pipe)?.length_m)
    })
}

pub(super) fn diameter(sheet: &mut Sheet, network: &Network, pipe: usize) -> CellId {
    sheet.at(&Place::pipe(network, pipe)).input(
        &q::DIAMETER,
        network.pipes[pipe].diameter_mm,
        move |project| Some(&mut pipe_mut(project, pipe)?.diameter_mm),
    )
}

pub(super) fn velocity_limits(sheet: &mut Sheet, network: &Network) -> [CellId; 2] {
    let mut whole = sheet.whole();
    [
        whole.input(&q::LEAST_VELOCITY, network.limits.least_velocity, |project| {
            Some(&mut project.network.as_mut()?.limits.least_velocity)
        }),
        whole.input(&q::MOST_VELOCITY, network.limits.most_velocity, |project| {
            Some(&mut project.network.as_mut()?.limits.most_velocity)
        }),
    ]
}

pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) -> Outcome<()> {
    let (network, graph) = (design.network()?, design.graph()?);
    let (flows, source) = match design.beyond_hand_tables() {
        None => (design.assumed_flows()?, Stage::Distribution),
        Some(_) => (&design.balanced()?.flows_lps[..], Stage::Pressures),
    };
    let limits = velocity_limits(sheet, network);
    sheet.add(Block::Controls(vec![
        Control::Field(limits[0]),
        Control::Field(limits[1]),
        catalogue_choice(&network.catalogue, |chosen| edit_network(move |it| it.catalogue = chosen.clone())),
    ]));

    let sizes = network.catalogue.sizes();
    let pipes: Vec<usize> = graph.open_pipes().filter(|&pipe| network.pipes[pipe].is_pipe()).collect();
    let judge = |pipe: usize| {
        network.limits.judge_velocity(velocity(flows[pipe].abs(), network.pipes[pipe].diameter_mm))
    };
    let suggest =
        |pipe: usize| sizes[smallest_for(&sizes, flows[pipe], network.limits.most_velocity)].bore_mm;
    let (mut rows, mut rules) = (Vec::new(), Vec::new());
    for &pipe in &pipes[page(sheet, view, "pipes", pipes.len())] {
        let (length, bore) = (length(sheet, network, pipe), diameter(sheet, network, pipe));
        let mut at = sheet.at(&Place::pipe(network, pipe));
        let flow = at.carry(&q::FLOW, flows[pipe].abs(), source);
        let speed = at.derive(&q::VELOCITY, velocity(flow.expr(), bore.expr()));
        let needed = at.derive(&q::NEEDED_BORE, diameter_for(flow.expr(), limits[1].expr()));
        let suggested = at.found(&q::SUGGESTED_DIAMETER, suggest(pipe), msg!("diameters-suggested-how"));
        sheet[suggested].decimals =
            u8::from(suggest(pipe).fract() != 0.0 && network.catalogue != Catalogue::Inches);
        let entries = vec![
            Entry::name(&network.pipes[pipe].id),
            length.into(),
            flow.into(),
            bore.into(),
            speed.into(),
            verdict(judge(pipe)),
            needed.into(),
            suggested.into(),
        ];
        rows.push(Row::new(Subject::Pipe(pipe), entries));
        if rules.is_empty() {
            rules = vec![speed, needed];
        }
    }
    sheet.add(Block::Rules(rules));
    let of = Column::Of;
    let columns = vec![
        Column::Words(msg!("column-pipe")),
        of(&q::LENGTH),
        of(&q::FLOW),
        of(&q::DIAMETER),
        of(&q::VELOCITY),
        Column::Words(msg!("column-check")),
        of(&q::NEEDED_BORE),
        of(&q::SUGGESTED_DIAMETER),
    ];
    sheet.add_table(Table::new("diameters", msg!("diameters-table"), columns, rows));

    let outside: Vec<usize> = pipes.iter().copied().filter(|&pipe| judge(pipe) != Verdict::Within).collect();
    let changes: Vec<(usize, f64)> = outside
        .iter()
        .map(|&pipe| (pipe, suggest(pipe)))
        .filter(|&(pipe, bore)| bore != network.pipes[pipe].diameter_mm)
        .collect();
    if outside.is_empty() {
        sheet.add_notice(Tone::Good, msg!("diameters-all-within"));
    } else {
        let adopt = (!changes.is_empty())
            .then(|| Action { label: msg!("diameters-adopt"), effect: set_diameters(changes) });
        let names: Vec<String> = outside.iter().map(|&pipe| network.pipes[pipe].id.clone()).collect();
        sheet.add(Block::Notice(Tone::Warn, msg!("diameters-outside", pipes = names), adopt));
    }
    main_by_velocity(sheet, design)?;
    sizing::write(sheet, design, view);

    let mut map = Map::of(network, graph).with_flows(flows);
    for &pipe in &pipes {
        let (tone, mark) = match judge(pipe) {
            Verdict::Low => (Tone::Warn, " ↓"),
            Verdict::Within => (Tone::Water, ""),
            Verdict::High => (Tone::Bad, " ↑"),
        };
        map.pipes[pipe].tone = tone;
        map.pipes[pipe].label = Some(Arg::from(msg!(
            "diameters-label",
            diameter = Dimension::Bore.of(network.pipes[pipe].diameter_mm).bare(),
            mark = mark
        )));
    }
    let legend = vec![
        (Tone::Warn, msg!("diameters-slow")),
        (Tone::Water, msg!("verdict-within")),
        (Tone::Bad, msg!("diameters-fast")),
    ];
    sheet.set_figure(Figure { legend, ..map.figure(msg!("diameters-map", unit = Dimension::Bore)) });
    Ok(())
}

fn set_diameters(bores: Vec<(usize, f64)>) -> Effect {
    edit_network(move |network| bores.iter().for_each(|&(pipe, bore)| network.pipes[pipe].diameter_mm = bore))
}

pub(super) fn catalogue_choice(current: &Catalogue, choose: impl Fn(Catalogue) -> Effect) -> Control {
    let own = matches!(current, Catalogue::Own(_)).then(|| (msg!("catalogue-own"), current.clone()));
    let option = |(name, catalogue): (Message, Catalogue)| (name, catalogue == *current, choose(catalogue));
    let catalogues = [
        (msg!("catalogue-nominal"), Catalogue::Nominal),
        (msg!("catalogue-hdpe"), Catalogue::Hdpe),
        (msg!("catalogue-inches"), Catalogue::Inches),
    ];
    Control::Choice(Choice::new(msg!("catalogue"), catalogues.into_iter().chain(own).map(option)))
}

/// The bore that carries the whole supply at each design velocity.
fn main_by_velocity(sheet: &mut Sheet, design: &Design) -> Outcome<()> {
    let network = design.network()?;
    let add =
        button(msg!("diameters-add-velocity"), edit_network(|network| network.design_velocities.push(1.0)));
    if network.design_velocities.is_empty() {
        sheet.add(Block::Options(msg!("diameters-main"), vec![add]));
        return Ok(());
    }
    let supply = sheet.whole().carry(
        &q::SUPPLY,
        design.nodal()?.demands_lps.iter().sum::<f64>().abs(),
        Stage::Distribution,
    );
    let (mut controls, mut steps) = (Vec::new(), Vec::new());
    for (number, &speed) in network.design_velocities.iter().enumerate() {
        let mut at = sheet
            .at(&Place::new(Item::Listed(List::Mains, number), msg!("diameters-trial", number = number + 1)));
        let speed = at.input(&q::DESIGN_VELOCITY, speed, move |project| {
            project.network.as_mut()?.design_velocities.get_mut(number)
        });
        controls.push(Control::Field(speed));
        steps.push(at.derive(&q::NEEDED_BORE, diameter_for(supply.expr(), speed.expr())));
    }
    controls.extend([
        add,
        button(
            msg!("diameters-remove-velocity"),
            edit_network(|network| {
                network.design_velocities.truncate(network.design_velocities.len().saturating_sub(1))
            }),
        ),
    ]);
    sheet.add_section(msg!("diameters-main"), msg!("diameters-main-why"));
    sheet.blocks.extend([Block::Controls(controls), Block::Steps(steps)]);
    Ok(())
}

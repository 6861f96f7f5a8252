//! What the student can do to the day, and what the run had to assume.

use super::findings::TRACE_M3;
use crate::design::day::{Setup, Shape};
use crate::design::project::{Mishap, Project, Source, Stage};
use crate::design::{Design, Outcome};
use crate::hydraulics::real::Real;
use crate::units::Dimension;
use crate::worksheet::block::*;
use crate::worksheet::stages::pressures::{closed_pipe_chooser, fire_node_chooser};
use crate::worksheet::stages::{button, node_mut};
use crate::worksheet::{Item, Place, Sheet, Subject, quantities as q};

/// A file may hold any number, and each row has four fields.
const MOST_TANKS_LISTED: usize = 40;

pub(super) fn what_if(sheet: &mut Sheet, design: &Design, setup: &Setup) -> Outcome<()> {
    sheet.add_section(msg!("day-what-if"), msg!("day-what-if-why"));
    for mishap in Mishap::ALL {
        // A switch that is on stays, so that it can be turned off.
        if mishap != Mishap::PowerCut
            || setup.pumps().next().is_some()
            || design.project.day.power_cut.is_some()
        {
            mishap_controls(sheet, design, mishap)?;
        }
    }
    tank_size(sheet, design, setup);
    Ok(())
}

pub(super) fn options(sheet: &mut Sheet, design: &Design, setup: &Setup) -> Outcome<()> {
    let (options, mut whole) = (design.project.day, sheet.whole());
    let hours = options.hours.unwrap_or(setup.hours() as f64);
    let full_m = setup.script.model.pressure_driven.map_or(0.0, |law| law.full_m);
    let fields = [
        whole.input_with(&q::RUN_HOURS, hours, |project, hours| project.day.hours = Some(hours)),
        whole.input_with(&q::FULL_PRESSURE, full_m, |project, full_m| {
            project.day.full_pressure_m = Some(full_m)
        }),
    ];
    sheet.add(Block::Options(msg!("day-options"), fields.map(Control::Field).into()));
    tank_table(sheet, design, setup)
}

fn mishap_controls(sheet: &mut Sheet, design: &Design, mishap: Mishap) -> Outcome<()> {
    let (spell, usual) = (design.project.day.spell(mishap), design.usual_spell(mishap));
    let (slug, label) = match mishap {
        Mishap::Fire => ("fire", msg!("day-start-fire")),
        Mishap::Closure => ("closure", msg!("day-close-pipe")),
        Mishap::PowerCut => ("power-cut", msg!("day-cut-power")),
    };
    let toggle = Effect::edit(move |project| {
        *project.day.spell_mut(mishap) = project.day.spell(mishap).xor(Some(usual))
    });
    sheet.add(Block::Controls(vec![Control::Switch { label, on: spell.is_some(), toggle }]));
    let Some(spell) = spell else { return Ok(()) };
    let mut at = sheet.at(&Place::new(Item::Fixed(slug), mishap.title()));
    let fields = [
        at.input(&q::SPELL_START, spell.from_hour, move |project| {
            Some(&mut project.day.spell_mut(mishap).as_mut()?.from_hour)
        }),
        at.input(&q::SPELL_HOURS, spell.hours, move |project| {
            Some(&mut project.day.spell_mut(mishap).as_mut()?.hours)
        }),
    ];
    let (mut controls, mut remark) = (Vec::from(fields.map(Control::Field)), None);
    match mishap {
        Mishap::Fire => {
            let set = |project: &mut Project, flow| project.day.fire_lps = Some(flow);
            let (flow_lps, case_lps) = (design.day_fire_lps()?, design.network()?.cases.fire_lps);
            if design.project.day.fire_lps.is_none() && flow_lps != case_lps {
                remark = Some(msg!("day-other-fire", flow = Dimension::Flow.of(case_lps)));
            }
            controls.push(Control::Field(sheet.whole().input_with(&q::FIRE_FLOW, flow_lps, set)));
            controls.extend(fire_node_chooser(design)?);
        }
        Mishap::Closure => controls.push(closed_pipe_chooser(design)?),
        Mishap::PowerCut => {}
    }
    sheet.add(Block::Controls(controls));
    remark.into_iter().for_each(|remark| sheet.add(Block::Prose(remark)));
    Ok(())
}

fn tank_size(sheet: &mut Sheet, design: &Design, setup: &Setup) {
    let Some(tank) = setup.own_tank else { return };
    let tried = design.project.day.volume_m3;
    let set = |volume: Option<f64>| Effect::edit(move |project| project.day.volume_m3 = volume);
    let shown = tried.unwrap_or(tank.layers.total().round_to(6));
    let field = sheet
        .whole()
        .input_with(&q::TRIED_VOLUME, shown, |project, volume| project.day.volume_m3 = Some(volume));
    let just_enough = tank.needed_m3.round_up_at(design.notation().precision(Dimension::Volume, 2));
    let mut controls = vec![Control::Field(field)];
    let has_reserves = tank.layers.fire + tank.layers.emergency > 0.0;
    if tried.map_or(has_reserves, |tried| tried != just_enough) && tank.needed_m3 > 2.0 * TRACE_M3 {
        controls.push(button(msg!("day-try-balancing"), set(Some(just_enough))));
    }
    controls.extend(tried.map(|_| button(msg!("day-designed-size"), set(None))));
    sheet.add(Block::Controls(controls));
}

/// These come before any result.
pub(super) fn assumptions(sheet: &mut Sheet, design: &Design, setup: &Setup) -> Outcome<()> {
    let network = design.network()?;
    if let Some(storage) = setup.assumed_use.clone() {
        let adopt =
            Effect::edit(move |project| project.storage = Some(storage.clone())).then_go(Stage::TankVolume);
        let words = if setup.own_tank.is_some() { msg!("day-assumed-tank") } else { msg!("day-assumed-use") };
        sheet.add(Block::Notice(
            Tone::Water,
            words,
            Some(Action { label: msg!("day-give-use"), effect: adopt }),
        ));
    }
    if let Some(tank) = setup.own_tank.filter(|_| design.project.tank.is_none()) {
        let words = msg!("day-assumed-shape", diameter = Dimension::TankSize.of(tank.diameter_m).to(1));
        sheet.add_notice(Tone::Water, words);
    }
    if setup.lost_orders > 0 {
        sheet.add_notice(Tone::Warn, msg!("day-lost-orders", count = setup.lost_orders));
    }
    for (tanks, words) in [
        (&setup.assumed_tanks, msg!("day-assumed-sizes")),
        (&setup.stretched_tanks, msg!("day-stretched-tanks")),
    ] {
        let names: Vec<String> = tanks.iter().map(|&node| network.nodes[node].id.clone()).collect();
        if !names.is_empty() {
            sheet.add_notice(Tone::Warn, words.with("names", names));
        }
    }
    Ok(())
}

fn tank_table(sheet: &mut Sheet, design: &Design, setup: &Setup) -> Outcome<()> {
    let network = design.network()?;
    let row = |(node, shape): (usize, Shape)| {
        let mut at = sheet.at(&Place::node(network, node));
        let mut field = |quantity, value: f64, slot: fn(&mut Source) -> &mut Option<f64>| {
            Entry::Cell(at.input_with(quantity, value.round_to(9), move |project, value| {
                node_mut(project, node)
                    .and_then(|it| it.source.as_mut())
                    .into_iter()
                    .for_each(|it| *slot(it) = Some(value))
            }))
        };
        let has_curve = setup
            .script
            .operation
            .tanks
            .iter()
            .any(|tank| tank.node == node && !tank.volume_curve.is_empty());
        let given = network.nodes[node].source.unwrap_or_default();
        let entries = vec![
            Entry::name(&network.nodes[node].id),
            field(&q::WATER_HEIGHT, shape.height_m, |source| &mut source.height_m),
            field(&q::EMPTY_HEIGHT, given.empty_m.unwrap_or(shape.empty_m), |source| &mut source.empty_m),
            field(&q::FULL_HEIGHT, given.full_m.unwrap_or(shape.full_m), |source| &mut source.full_m),
            match has_curve {
                true => Entry::name(msg!("day-by-curve")),
                false => field(&q::TANK_DIAMETER, shape.diameter_m, |source| &mut source.diameter_m),
            },
        ];
        Row::new(Subject::Node(node), entries)
    };
    let rows: Vec<Row> = setup.shapes().take(MOST_TANKS_LISTED).map(row).collect();
    if !rows.is_empty() {
        let quantities = [&q::WATER_HEIGHT, &q::EMPTY_HEIGHT, &q::FULL_HEIGHT, &q::TANK_DIAMETER];
        sheet.add_table(Table::of("day-tanks", msg!("day-tanks"), msg!("day-tank"), quantities, rows));
    }
    Ok(())
}

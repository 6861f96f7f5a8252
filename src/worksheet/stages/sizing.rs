//! Automatic sizing: the sizes found, their cost beside the present ones, and the limits still missed.

use super::pressures::{fire_node_chooser, report_limits};
use super::{button, edit_network};
use crate::design::pressures::{Case, State, Verdict};
use crate::design::project::Network;
use crate::design::sizing::{Adoption, Sizing, USUAL_FIRE_PRESSURE};
use crate::design::{Design, Outcome};
use crate::hydraulics::real::Real;
use crate::units::Dimension;
use crate::units::Unit;
use crate::worksheet::block::*;
use crate::worksheet::{Place, Section, Sheet, Subject, View, quantities as q};

/// The search takes a while, so it runs only once it is asked for, and not while the sheet is written.
pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) {
    sheet.add_section(msg!("sizing-heading"), msg!("sizing-why"));
    fire_options(sheet, design);
    let (open, close) = (Effect::show("sizing", 1), Effect::show("sizing", ""));
    match view.get("sizing").map(|_| design.sizing()) {
        None => {
            if view.get("sized") == Some(&cost_mark(design)) {
                sheet.add_notice(Tone::Good, msg!("sizing-adopted"));
            }
            sheet.add(Block::Controls(vec![button(msg!("sizing-run"), open)]));
        }
        Some(None) => {
            sheet.add(Block::Controls(vec![button(msg!("job-cancel"), close)]));
            sheet.add(Block::SizingUnderWay);
        }
        Some(Some(found)) => {
            let again = edit_network(|network| network.sizing.seed = network.sizing.seed.wrapping_add(1));
            sheet.add(Block::Controls(vec![
                button(msg!("sizing-again"), again),
                button(msg!("sizing-close"), close),
            ]));
            if let Err(cause) = found.clone().and_then(|sizing| proposal(sheet, design, &sizing)) {
                sheet.add_notice(Tone::Bad, cause);
            }
        }
    }
}

/// Tells the sizes that were adopted from those after a later edit.
fn cost_mark(design: &Design) -> String {
    design.network().map_or(0, |network| network.pipe_cost() as u64).to_string()
}

fn fire_options(sheet: &mut Sheet, design: &Design) {
    let Ok(network) = design.network() else { return };
    let required = network.sizing.fire_pressure_m;
    let toggle =
        edit_network(move |network| network.sizing.fire_pressure_m = required.xor(Some(USUAL_FIRE_PRESSURE)));
    let mut controls =
        vec![Control::Switch { label: msg!("sizing-with-fire"), on: required.is_some(), toggle }];
    if let Some(required) = required {
        let mut at = sheet.at(&Place::default().within(Section::Sized));
        let fields = [
            at.input(&q::FIRE_FLOW, network.cases.fire_lps, |project| {
                Some(&mut project.network.as_mut()?.cases.fire_lps)
            }),
            at.input(&q::FIRE_PRESSURE, required, |project| {
                project.network.as_mut()?.sizing.fire_pressure_m.as_mut()
            }),
        ];
        controls
            .extend(fields.map(Control::Field).into_iter().chain(fire_node_chooser(design).ok().flatten()));
    }
    sheet.add(Block::Controls(controls));
}

fn report_fire(sheet: &mut Sheet, network: &Network, fire_node: usize, state: &State) {
    let Some(((node, pressure), required)) = state.weakest_node().zip(network.sizing.fire_pressure_m) else {
        return;
    };
    let (tone, words) = match Verdict::of(pressure, required, f64::MAX) {
        Verdict::Low => (Tone::Bad, msg!("sizing-fire-missed")),
        _ => (Tone::Good, msg!("sizing-fire-met")),
    };
    let words = words
        .with("fire", &network.nodes[fire_node].id)
        .with("node", &network.nodes[node].id)
        .with("pressure", Dimension::Pressure.of(pressure).to(2));
    sheet.add_notice(tone, words);
}

/// What else changes with the sizes.
fn report_consequences(sheet: &mut Sheet, design: &Design, adoption: &Adoption) {
    if adoption.has_new_assumed_flows {
        sheet.add_notice(Tone::Water, msg!("sizing-new-flows"));
    }
    if let Some((old, new)) = design.tower_m().zip(adoption.design.tower_m()).filter(|(old, new)| old != new)
    {
        let words = msg!("sizing-new-tower", old = Dimension::Head.of(old), new = Dimension::Head.of(new));
        sheet.add_notice(Tone::Water, words);
    }
}

fn adopt(adopted: &Design) -> Effect {
    let network = adopted.project.network.clone();
    Effect::edit(move |project| project.network = network.clone())
        .then(Effect::Show(vec![("sizing", String::new()), ("sized", cost_mark(adopted))]))
}

fn proposal(sheet: &mut Sheet, design: &Design, sizing: &Sizing) -> Outcome<()> {
    let network = design.network()?;
    let mut whole = sheet.whole();
    let present = whole.found(&q::PRESENT_COST, network.pipe_cost(), msg!("sizing-cost-how"));
    let found = whole.found(&q::SIZED_COST, sizing.cost, msg!("sizing-cost-how"));
    let saving =
        whole.derive(&q::SAVING, (present - found).ratio(present).convert_last(Unit::One, Unit::Percent));
    sheet.add(Block::Results(vec![present, found, saving]));
    if sizing.case == Case::Full {
        sheet.add_notice(
            Tone::Warn,
            msg!("sizing-for-full-tank", limit = Dimension::Pressure.of(network.limits.required_pressure())),
        );
    }
    if !sizing.is_final {
        sheet.add_notice(Tone::Water, msg!("sizing-stopped"));
    }
    // The limits are judged as the other stages will judge them, with the tower that the new sizes give.
    let adoption = design.adopting(sizing)?;
    let state = adoption.design.state(sizing.case)?;
    report_limits(sheet, network, &state);
    if let Some(node) = sizing.fire_node {
        report_fire(sheet, network, node, &adoption.design.state(Case::Fire)?);
    }
    report_consequences(sheet, design, &adoption);

    let changes: Vec<(usize, f64)> = sizing
        .bores_mm
        .iter()
        .copied()
        .enumerate()
        .filter(|&(pipe, bore)| bore != network.pipes[pipe].diameter_mm)
        .collect();
    if changes.is_empty() {
        sheet.add_notice(Tone::Good, msg!("sizing-no-change"));
        return Ok(());
    }
    let row = |&(pipe, bore): &(usize, f64)| {
        let mut at = sheet.at(&Place::pipe(network, pipe).within(Section::Sized));
        let (before, after) =
            (at.given(&q::DIAMETER, network.pipes[pipe].diameter_mm), at.given(&q::SIZED_DIAMETER, bore));
        let speed = state
            .velocity(network, pipe)
            .map(|speed| at.found(&q::VELOCITY, speed, msg!("pressures-solved-how")));
        Row::new(
            Subject::Pipe(pipe),
            vec![Entry::name(&network.pipes[pipe].id), before.into(), after.into(), speed.into()],
        )
    };
    let rows = changes.iter().map(row).collect();
    let columns = vec![
        Column::Words(msg!("column-pipe")),
        Column::Of(&q::DIAMETER),
        Column::Of(&q::SIZED_DIAMETER),
        Column::Of(&q::VELOCITY),
    ];
    sheet.add_table(Table::new("sizing", msg!("sizing-table"), columns, rows));
    sheet.add(Block::Controls(vec![button(msg!("sizing-adopt"), adopt(&adoption.design))]));
    Ok(())
}

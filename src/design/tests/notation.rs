//! Units and table styles change how a design is written, and never what it comes to.

use super::networks::any_network;
use super::*;
use crate::design::project::{HandDecimals, LossBy, TableStyle};
use crate::files::import::typed::tests::homework;
use crate::guide::tests::assert_guide;
use crate::hydraulics::hardy_cross::Order;
use crate::units::{Preset, Units};
use crate::worksheet::tests::assert_sound;
use crate::worksheet::{CellId, quantities as q};
use proptest::prelude::*;
use proptest::sample::select;

fn any_units() -> impl Strategy<Value = Units> {
    let pressure = prop::option::of(select(&Units::PRESSURES[..]));
    let (flow, length) = (select(&Units::FLOWS[..]), select(&Units::LENGTHS[..]));
    let (bore, volume) = (select(&Units::BORES[..]), select(&Units::VOLUMES[..]));
    (flow, length, bore, pressure, volume, any::<[bool; 2]>()).prop_map(
        |(flow, length, bore, pressure, volume, [k_in_flow_unit, plain])| Units {
            flow,
            length,
            bore,
            pressure,
            volume,
            k_in_flow_unit,
            plain,
        },
    )
}

fn any_style() -> impl Strategy<Value = TableStyle> {
    (any::<[bool; 3]>(), select(&[LossBy::Slope, LossBy::K, LossBy::R][..])).prop_map(
        |([anticlockwise, subtracts, ratio_has_divisor], loss_by)| TableStyle {
            anticlockwise,
            subtracts,
            loss_by,
            ratio_has_divisor,
            by_hand: None,
        },
    )
}

fn written_in(design: &Design, units: Units, style: TableStyle) -> Design {
    let change = |project: &mut Project| {
        project.units = units;
        project.network.iter_mut().for_each(|network| network.style = style);
    };
    design.edited(&change).unwrap()
}

/// First flows that Sabil proposes are round figures in the project's units. Typed ones stay as they are.
fn with_first_flows_typed(design: Design) -> Design {
    let Ok(flows) = design.assumed_flows() else { return design };
    let type_in = |project: &mut Project| {
        let pipes = project.network.iter_mut().flat_map(|network| &mut network.pipes);
        pipes.zip(flows).for_each(|(pipe, &flow)| pipe.assumed_lps = Some(flow));
    };
    design.edited(&type_in).unwrap()
}

fn all_examples() -> Vec<Design> {
    examples::ALL.iter().map(|(name, _)| example(name)).chain(homework()).collect()
}

fn is_close(value: f64, other: f64) -> bool {
    (value - other).abs() <= 1e-7 * value.abs().max(other.abs()) + 1e-9
}

/// Each working, with the numbers as they are shown, comes to the result as it is shown.
fn assert_workings_hold(design: &Design) {
    for stage in design.project.stages() {
        let mut sheet = sheet(design, stage);
        sheet.restate(design.notation());
        for cell in &sheet.cells {
            let worked =
                cell.formula().map_or(cell.value, |it| it.evaluate(&|source: CellId| sheet[source].value));
            assert!(is_close(worked, cell.value), "{stage:?} {}: {worked} for {}", cell.key(), cell.value);
        }
    }
}

/// The flows after each of the first passes, and at the end.
fn flows_by_pass(design: &Design) -> Vec<f64> {
    let (balancing, first) = (design.balancing().unwrap(), design.assumed_flows().unwrap());
    let passes = (1..balancing.run.passes.len()).take(3);
    let flows = passes.flat_map(|pass| balancing.run.flows_before(pass, &balancing.loops, first));
    flows.chain(balancing.run.flows.iter().copied()).collect()
}

fn assert_same_flows(design: &Design, other: &Design) {
    let (flows, others) = (flows_by_pass(design), flows_by_pass(other));
    assert!(
        flows.len() == others.len() && flows.iter().zip(&others).all(|(&a, &b)| is_close(a, b)),
        "{flows:?} {others:?}"
    );
}

/// A tank and a trial diameter are rounded up to whole units of the project's own, and some stages start from those.
/// Trial heads and a curve's flows are round numbers of those units too.
fn is_same_in_all_units(stage: Stage, cell: &crate::worksheet::Cell) -> bool {
    let quantity = cell.quantity;
    match stage {
        _ if matches!(cell.place.section, crate::worksheet::Section::Attempt(_)) => false,
        Stage::Diameters | Stage::Pressures | Stage::TankDesign | Stage::Cost => false,
        // The tank's size and height are round numbers of the project's units.
        Stage::Day => [&q::ASKED, &q::ENTERED, &q::ASKED_FLOW].contains(&quantity),
        Stage::TankHeight => quantity == &q::NEEDED_HEIGHT,
        _ => ![&q::TOTAL_VOLUME, &q::FRICTION_CONSTANT].contains(&quantity),
    }
}

#[test]
fn every_example_has_sound_sheets_and_a_sound_guide_in_every_preset() {
    for design in all_examples() {
        let style = design.network().map(|network| network.style).unwrap_or_default();
        for units in Preset::ALL.map(Preset::units).into_iter().chain([design.project.units]) {
            let design = written_in(&design, units, style);
            assert_sound(&design);
            assert_workings_hold(&design);
            assert_guide(&design);
        }
    }
}

#[test]
fn a_hand_rounded_table_works_each_step_from_the_rounded_ones() {
    let by_hand = Some(HandDecimals { loss: 1, ratio: 2, correction: 1 });
    for design in homework().iter().filter(|design| design.network().is_ok()) {
        for order in [Order::Sequential, Order::Simultaneous] {
            let style = TableStyle { by_hand, ..design.network().unwrap().style };
            let rounded = written_in(design, design.project.units, style);
            let rounded =
                rounded.edited(&|project| project.network.as_mut().unwrap().method.order = order).unwrap();
            let mut table = sheet(&rounded, Stage::HardyCross);
            let worked =
                table.cells.iter().filter(|cell| cell.quantity == &q::CORRECTION).map(|cell| cell.value);
            let run = &rounded.balancing().unwrap().run.passes[0];
            assert!(worked.zip(run).all(|(cell, step)| is_close(cell, step.correction)), "{order:?}");
            table.restate(rounded.notation());
            for cell in table.cells.iter().filter(|cell| {
                [&q::CORRECTION, &q::LOSS].contains(&cell.quantity) && cell.key().contains("@1/")
            }) {
                assert!(
                    is_close((cell.value * 10.0).round(), cell.value * 10.0),
                    "{}: {}",
                    cell.key(),
                    cell.value
                );
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_networks_flows_depend_on_neither_units_nor_style(network in any_network(), units in any_units(), style in any_style()) {
        let design = Design::new(Project { network: Some(network), ..Project::default() }).unwrap();
        let rewritten = written_in(&design, units, style);
        let [flows, others] = [&design, &rewritten].map(|it| &it.balanced().unwrap().flows_lps);
        prop_assert!(flows.iter().zip(others).all(|(flow, other)| (flow - other).abs() < 1e-4));
        let typed = with_first_flows_typed(design);
        assert_same_flows(&typed, &written_in(&typed, units, style));
        assert_workings_hold(&rewritten);
        assert_guide(&rewritten);
    }

    #[test]
    fn an_examples_cells_do_not_depend_on_units(design in 0..all_examples().len(), units in any_units(), style in any_style()) {
        let design = with_first_flows_typed(all_examples().swap_remove(design));
        let own_style = design.network().map(|network| network.style).unwrap_or_default();
        let in_units = written_in(&design, units, own_style);
        for stage in design.project.stages() {
            let (before, after) = (sheet(&design, stage), sheet(&in_units, stage));
            for cell in before.cells.iter().filter(|cell| is_same_in_all_units(stage, cell)) {
                let same = after.with_key(&cell.key()).map(|id| after[id].value);
                prop_assert!(same.is_some_and(|value| is_close(value, cell.value)), "{stage:?} {}: {same:?} for {}", cell.key(), cell.value);
            }
        }
        // Readings from a chart are slopes, so a table with K leaves them out.
        let design = design.edited(&|project| project.network.iter_mut().for_each(|it| it.chart.readings.clear())).unwrap();
        let in_style = written_in(&design, units, style);
        design.network().iter().for_each(|_| assert_same_flows(&design, &in_style));
        assert_workings_hold(&in_style);
    }
}

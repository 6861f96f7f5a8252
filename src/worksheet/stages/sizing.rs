//! Automatic sizing: the sizes found, their cost beside the present ones, and the limits still missed.

use super::{button, diameters::set_diameters, pressures::report_limits};
use crate::design::{Design, Outcome, pressures::Case};
use crate::worksheet::block::*;
use crate::worksheet::{Expr, Place, Sheet, Subject, View, quantities as q};

/// The search takes a moment, so it runs only once it is asked for.
pub(super) fn write(sheet: &mut Sheet, design: &Design, view: &View) {
    sheet.add_section(msg!("sizing-heading"), msg!("sizing-why"));
    let is_open = view.get("sizing").is_some();
    let toggle = if is_open {
        button(msg!("sizing-close"), Effect::show("sizing", ""))
    } else {
        button(msg!("sizing-run"), Effect::show("sizing", 1))
    };
    sheet.add(Block::Controls(vec![toggle]));
    if is_open && let Err(cause) = proposal(sheet, design) {
        sheet.add_notice(Tone::Bad, cause);
    }
}

fn proposal(sheet: &mut Sheet, design: &Design) -> Outcome<()> {
    let (network, sizing) = (design.network()?, design.size_pipes()?);
    let mut whole = sheet.whole();
    let present = whole.found(&q::PRESENT_COST, network.pipe_cost(), msg!("sizing-cost-how"));
    let found = whole.found(&q::SIZED_COST, sizing.cost, msg!("sizing-cost-how"));
    let saving = whole.derive(&q::SAVING, Expr::ratio(present - found, present) * 100.0);
    sheet.add(Block::Results(vec![present, found, saving]));
    if sizing.case == Case::Full {
        sheet
            .add_notice(Tone::Warn, msg!("sizing-for-full-tank", limit = network.limits.required_pressure()));
    }
    report_limits(sheet, network, &sizing.state);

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
        let mut at = sheet.at(&Place::pipe(network, pipe).within("sized"));
        let (before, after) =
            (at.given(&q::DIAMETER, network.pipes[pipe].diameter_mm), at.given(&q::SIZED_DIAMETER, bore));
        let speed = sizing
            .state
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
    sheet.add(Block::Controls(vec![button(msg!("sizing-adopt"), set_diameters(changes))]));
    Ok(())
}

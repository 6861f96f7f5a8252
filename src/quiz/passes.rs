//! Several Hardy Cross passes as one exercise, from the first flows on.

use super::exercise::{Exercise, Rule};
use super::{is_any, laws_among};
use crate::design::{Design, Outcome};
use crate::units::Dimension;
use crate::worksheet::block::{Block, Column, Entry, Row, Table};
use crate::worksheet::stages::distribution::direction;
use crate::worksheet::stages::loops::Passes;
use crate::worksheet::{CellId, Origin, Place, Sheet, Subject, quantities as q};
use std::rc::Rc;

pub(crate) const MOST_PASSES: usize = 12;
/// The rows of all the tables together. Nobody works more by hand.
const MOST_ROWS: usize = 400;
/// The least that a project may ask for.
const NO_TOLERANCE: f64 = 1e-9;

/// The first flows, the law of the losses, and the tables of so many passes, balanced by then or not.
pub(crate) fn sheet_of_passes(design: &Design, count: usize) -> Outcome<Sheet> {
    let rows_in_pass: usize = design.balancing()?.loops.iter().map(|circuit| circuit.legs.len()).sum();
    if rows_in_pass == 0 {
        return Err(msg!("hardy-no-loops"));
    }
    if rows_in_pass * count > MOST_ROWS {
        return Err(msg!("homework-too-long", rows = rows_in_pass * count, most = MOST_ROWS));
    }
    let design = design.edited(&|project| {
        if let Some(network) = &mut project.network {
            (network.method.passes, network.method.tolerance) = (Some(count), NO_TOLERANCE);
        }
    })?;
    let mut sheet = Sheet::default();
    let mut passes = Passes::start(&mut sheet, &design, 0)?;
    let tables: Vec<_> = (0..count).flat_map(|_| passes.write_pass(&mut sheet)).collect();
    add_first_flows(&mut sheet, &design)?;
    let laws = laws_among(&sheet, tables.first().map_or(&[], |table| &table.worked_example));
    sheet.add(laws);
    for written in tables {
        let table = with_each_k_once(&mut sheet, written.table);
        sheet.add_table(table);
    }
    Ok(sheet)
}

fn add_first_flows(sheet: &mut Sheet, design: &Design) -> Outcome<()> {
    let (network, loops) = (design.network()?, &design.balancing()?.loops);
    let row = |pipe: usize| {
        loops.iter().flat_map(|circuit| &circuit.legs).find(|leg| leg.pipe == pipe)?;
        let flow = sheet.find(&q::ASSUMED_FLOW, &Place::pipe(network, pipe));
        let entries = vec![Entry::name(&network.pipes[pipe].id), direction(network, pipe, 1.0), flow.into()];
        Some(Row::new(Subject::Pipe(pipe), entries))
    };
    let rows = (0..network.pipes.len()).filter_map(row).collect();
    let words = [msg!("column-pipe"), msg!("column-from-to")].map(Column::Words);
    let columns = words.into_iter().chain([Column::Of(&q::ASSUMED_FLOW)]).collect();
    sheet.add_table(Table::new("first-flows", msg!("homework-first-flows"), columns, rows));
    Ok(())
}

/// A pipe's K is worked out once, unless it changes with the flow. Later tables show that same cell.
fn with_each_k_once(sheet: &mut Sheet, mut table: Table) -> Table {
    for entry in table.rows.iter_mut().flat_map(|row| &mut row.entries) {
        let Some(again) = entry.cell().filter(|&it| is_any(&sheet[it], &[&q::RESISTANCE])) else { continue };
        let is_same = |&other: &CellId| {
            sheet[other].quantity == sheet[again].quantity
                && sheet[other].formula() == sheet[again].formula()
                && sheet[other].place.item == sheet[again].place.item
        };
        if let Some(first) = (0..again.0).map(CellId).find(is_same) {
            sheet[again].origin = Origin::Formula(first.expr());
            *entry = first.into();
        }
    }
    table
}

impl Exercise {
    /// Asks only for each loop's Δ, in one table with a row for each pass.
    pub fn of_corrections(sheet: Sheet, design: &Design) -> Outcome<Self> {
        let names = &design.balancing()?.names;
        let is_correction = |&cell: &CellId| is_any(&sheet[cell], &[&q::CORRECTION]);
        let corrections: Vec<CellId> = (0..sheet.cells.len()).map(CellId).filter(is_correction).collect();
        let row = |(pass, cells): (usize, &[CellId])| {
            let entries = [Entry::name(pass + 1)].into_iter().chain(cells.iter().map(|&cell| cell.into()));
            Row::new(Subject::None, entries.collect())
        };
        let rows = corrections.chunks(names.len()).enumerate().map(row).collect();
        let loops = names.iter().map(|name| msg!("hardy-correction-of", name = name));
        let columns = [msg!("column-pass")].into_iter().chain(loops).map(Column::Words).collect();
        let table = Table::new("corrections", msg!("hardy-summary", unit = Dimension::Flow), columns, rows);
        let hidden: Vec<_> = corrections.into_iter().map(|cell| (cell, Rule::Formula)).collect();
        let exercise =
            Self::new(Rc::new(sheet), &hidden, vec![Block::Table(Rc::new(table))], &[], design.notation());
        Ok(Self { leaves_direction_open: true, ..exercise })
    }
}

//! The grid of an .xlsx, .xls or .ods workbook.

use super::grid::{Budget, Cell, Grid, MOST_CELLS, MOST_COLUMNS, Row, Sheet, too_large, too_many_cells};
use crate::{files::MOST_BYTES, text::Message};
use sabil_workbooks::{Fault, Limits, Merged, StoredCell, Value, Workbooks};

const LIMITS: Limits = Limits { bytes: MOST_BYTES, sheets: 200, cells: MOST_CELLS };

pub(super) fn read(bytes: &[u8], workbooks: &dyn Workbooks) -> Result<Grid, Message> {
    let stored = workbooks.read(bytes, LIMITS).map_err(explain)?;
    let (hidden, shown): (Vec<_>, Vec<_>) = stored.into_iter().partition(|sheet| sheet.is_hidden);
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for mut stored in shown {
        let counted_from = |first: usize, ranges: &[(u32, u32)]| {
            let place = |index: u32| (index as usize).saturating_add(first);
            ranges.iter().map(|&(from, to)| place(from)..=place(to)).collect()
        };
        let mut sheet = Sheet {
            name: Some(stored.name),
            rows: Vec::new(),
            hidden_lines: counted_from(1, &stored.looks.hidden_rows),
            hidden_columns: counted_from(0, &stored.looks.hidden_columns),
        };
        stored.cells.sort_by_key(|cell| cell.row);
        for StoredCell { row, column, value } in stored.cells {
            let cell = match value {
                Value::Number(number) => Cell::Number(number),
                Value::Text(text) => Cell::from_text(&text),
                Value::Date => Cell::Date,
            };
            if cell != Cell::Empty {
                put(&mut sheet, (row as usize).saturating_add(1), column as usize, cell, &mut budget)?;
            }
        }
        stored.looks.merged.iter().try_for_each(|merged| fill_down(&mut sheet, merged, &mut budget))?;
        sheets.push(sheet);
    }
    let hidden_sheets = hidden.into_iter().map(|sheet| sheet.name).collect();
    Ok(Grid { sheets, hidden_sheets, encoding: None, delimiter: None })
}

fn put(
    sheet: &mut Sheet,
    line: usize,
    column: usize,
    cell: Cell,
    budget: &mut Budget,
) -> Result<(), Message> {
    if column >= MOST_COLUMNS {
        return Err(msg!("tables-too-wide", place = sheet.place(line), most = MOST_COLUMNS));
    }
    let mut row = sheet.rows.pop_if(|row| row.line == line).unwrap_or(Row { line, cells: Vec::new() });
    if column >= row.cells.len() {
        budget.spend(usize::from(row.cells.is_empty()), column + 1 - row.cells.len())?;
        row.cells.resize(column + 1, Cell::Empty);
    }
    row.cells[column] = cell;
    sheet.rows.push(row);
    Ok(())
}

/// A cell that is merged over several rows belongs to each of them.
fn fill_down(sheet: &mut Sheet, merged: &Merged, budget: &mut Budget) -> Result<(), Message> {
    let column = merged.column as usize;
    let first = sheet.rows.partition_point(|row| row.line <= merged.first_row as usize);
    let end = sheet.rows.partition_point(|row| row.line - 1 <= merged.last_row as usize);
    let Some([top, below @ ..]) = sheet.rows.get_mut(first..end) else { return Ok(()) };
    if top.line - 1 != merged.first_row as usize || *top.cell(column) == Cell::Empty {
        return Ok(());
    }
    for row in below {
        // Its text counts too, since one long cell could otherwise fill the memory.
        let text_size = top.cell(column).text().len() / size_of::<Cell>();
        budget.spend(0, (column + 1).saturating_sub(row.cells.len()).max(1) + text_size)?;
        row.cells.resize(row.cells.len().max(column + 1), Cell::Empty);
        row.cells[column] = top.cell(column).clone();
    }
    Ok(())
}

fn explain(fault: Fault) -> Message {
    match fault {
        Fault::NotAWorkbook => msg!("tables-not-a-table"),
        Fault::Binary => msg!("tables-binary-workbook"),
        Fault::Password => msg!("tables-locked-workbook"),
        Fault::Damaged => msg!("tables-damaged-workbook"),
        Fault::TooLarge => too_large(),
        Fault::TooManySheets => msg!("tables-too-many-sheets", most = LIMITS.sheets),
        Fault::TooManyCells => too_many_cells(),
    }
}

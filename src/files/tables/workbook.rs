//! The grid of an .xlsx, .xls or .ods workbook.

use super::grid::{Budget, Cell, Grid, MOST_CELLS, MOST_COLUMNS, Row, Sheet, too_large, too_many_cells};
use crate::{files::MOST_BYTES, text::Message};
use sabil_workbooks::{Fault, Limits, StoredCell, Value, Workbooks};

const LIMITS: Limits = Limits { bytes: MOST_BYTES, sheets: 200, cells: MOST_CELLS };

pub(super) fn read(bytes: &[u8], workbooks: &dyn Workbooks) -> Result<Grid, Message> {
    let stored = workbooks.read(bytes, LIMITS).map_err(explain)?;
    let (hidden, shown): (Vec<_>, Vec<_>) = stored.into_iter().partition(|sheet| sheet.is_hidden);
    let (mut sheets, mut budget) = (Vec::new(), Budget::default());
    for mut stored in shown {
        let mut sheet = Sheet { name: Some(stored.name), rows: Vec::new() };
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

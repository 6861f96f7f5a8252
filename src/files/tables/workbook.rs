//! The cells of an .xlsx workbook.

use super::grid::{Budget, Cell, Grid, MOST_COLUMNS, Row, Sheet, too_large};
use super::steps::Steps;
use crate::design::editing::Pause;
use crate::files::xlsx::{
    package::{Fault, Package},
    read::{Value, Workbook},
};
use crate::hydraulics::order::sort_by_number;
use crate::{files::MOST_BYTES, text::Message};

const MOST_SHEETS: usize = 200;
/// A guess, for the progress bar.
const BYTES_PER_CELL: usize = 35;

pub(super) async fn read(bytes: &[u8], pause: Pause<'_>) -> Result<Grid, Message> {
    let package = Package::open(bytes)?;
    let has = |part| package.part(part).is_some();
    if has("content.xml") || has("xl/workbook.bin") {
        return Err(msg!("tables-other-workbook"));
    }
    if !has("_rels/.rels") || has("word/document.xml") {
        return Err(msg!("tables-not-a-table"));
    }
    let workbook = Workbook::open(&package, MOST_SHEETS)?;
    if workbook.sheets.len() > MOST_SHEETS {
        return Err(msg!("tables-too-many-sheets", most = MOST_SHEETS));
    }
    let (hidden, shown): (Vec<_>, Vec<_>) = workbook.sheets.iter().partition(|sheet| sheet.is_hidden);
    let mut steps =
        Steps::new(pause, shown.iter().map(|sheet| sheet.part.len()).sum::<usize>() / BYTES_PER_CELL);
    let (mut sheets, mut budget, mut text_bytes) = (Vec::new(), Budget::default(), 0);
    for stored in shown {
        let mut cells = workbook.cells(stored)?;
        let mut sheet = Sheet { name: Some(stored.name.clone()), rows: Vec::new() };
        while let Some((line, column, value)) = cells.read()? {
            steps.next().await?;
            let cell = match value {
                Value::Number(number) => Cell::Number(number),
                Value::Text(text) => Cell::from_text(&text),
                Value::Date => Cell::Date,
            };
            // One shared string can fill any number of cells.
            text_bytes += if let Cell::Text(text) = &cell { text.len() } else { 0 };
            if text_bytes > MOST_BYTES {
                return Err(too_large());
            }
            if cell != Cell::Empty {
                put(&mut sheet, line, column, cell, &mut budget)?;
            }
        }
        sort_by_number(&mut sheet.rows, |row| row.line as f64);
        sheets.push(sheet);
    }
    let hidden_sheets = hidden.into_iter().map(|sheet| sheet.name.clone()).collect();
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

impl From<Fault> for Message {
    fn from(fault: Fault) -> Self {
        match fault {
            Fault::Damaged => msg!("tables-damaged-workbook"),
            Fault::TooLarge => too_large(),
        }
    }
}

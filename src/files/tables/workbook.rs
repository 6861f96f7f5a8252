//! The cells of an .xlsx workbook.

use super::grid::{Budget, Cell, Grid, MOST_COLUMNS, Row, Sheet, too_large};
use super::steps::Steps;
use crate::design::editing::Pause;
use crate::{files::MOST_BYTES, text::Message};
use calamine::{DataRef, Reader, SheetType, SheetVisible, Xlsx};
use std::io::{self, Cursor, Read};

const MOST_SHEETS: usize = 200;
/// A guess, for the progress bar.
const BYTES_PER_CELL: usize = 35;

pub(super) async fn read(bytes: &[u8], pause: Pause<'_>) -> Result<Grid, Message> {
    let mut steps = Steps::new(pause, check_parts(bytes)? / BYTES_PER_CELL);
    let mut workbook = Xlsx::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    let (mut names, mut hidden_sheets) = (Vec::new(), Vec::new());
    for sheet in workbook.sheets_metadata().iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let list = if sheet.visible == SheetVisible::Visible { &mut names } else { &mut hidden_sheets };
        list.push(sheet.name.clone());
    }
    if names.len() > MOST_SHEETS {
        return Err(msg!("tables-too-many-sheets", most = MOST_SHEETS));
    }
    let (mut sheets, mut budget, mut text_bytes) = (Vec::new(), Budget::default(), 0);
    for name in names {
        // Cell by cell, since a range would allocate the whole rectangle up to the farthest cell.
        let mut reader = workbook.worksheet_cells_reader(&name).map_err(|_| damaged())?;
        let mut sheet = Sheet { name: Some(name), rows: Vec::new() };
        while let Some(stored) = reader.next_cell().map_err(|_| damaged())? {
            steps.next().await?;
            let cell = cell(stored.get_value());
            // One shared string can fill any number of cells.
            text_bytes += if let Cell::Text(text) = &cell { text.len() } else { 0 };
            if text_bytes > MOST_BYTES {
                return Err(too_large());
            }
            if cell != Cell::Empty {
                let (row, column) = stored.get_position();
                put(&mut sheet, row as usize + 1, column as usize, cell, &mut budget)?;
            }
        }
        sheet.rows.sort_unstable_by_key(|row| row.line);
        sheets.push(sheet);
    }
    Ok(Grid { sheets, hidden_sheets, encoding: None, delimiter: None })
}

/// calamine unpacks without limit and a zip may understate its sizes, so the parts are measured first.
/// Gives their size.
fn check_parts(bytes: &[u8]) -> Result<usize, Message> {
    let mut archive = zip::ZipArchive::new(Cursor::new(bytes)).map_err(|_| damaged())?;
    if archive.index_for_name("content.xml").is_some() || archive.index_for_name("xl/workbook.bin").is_some()
    {
        return Err(msg!("tables-other-workbook"));
    }
    if archive.index_for_name("_rels/.rels").is_none()
        || archive.index_for_name("word/document.xml").is_some()
    {
        return Err(msg!("tables-not-a-table"));
    }
    let mut room = MOST_BYTES as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| damaged())?;
        if part.size() > room {
            return Err(too_large());
        }
        let size = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| damaged())?;
        room = room.checked_sub(size).ok_or_else(too_large)?;
    }
    Ok(MOST_BYTES - room as usize)
}

fn cell(value: &DataRef) -> Cell {
    match value {
        DataRef::Empty => Cell::Empty,
        DataRef::Int(value) => Cell::Number(*value as f64),
        DataRef::Float(value) => Cell::Number(*value),
        DataRef::String(text) => Cell::from_text(text),
        DataRef::SharedString(text) => Cell::from_text(text),
        DataRef::Bool(value) => Cell::from_text(if *value { "TRUE" } else { "FALSE" }),
        DataRef::Error(error) => Cell::from_text(&error.to_string()),
        DataRef::DateTime(_) | DataRef::DateTimeIso(_) | DataRef::DurationIso(_) => Cell::Date,
    }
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

fn damaged() -> Message {
    msg!("tables-damaged-workbook")
}

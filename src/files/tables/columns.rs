//! Checks a table's columns against the data under them.

use super::grid::{Cell, Row};
use super::layout::Table;
use super::model::{Column, Meaning};
use super::rows;
use crate::text::Message;

/// An unquoted decimal comma splits its number in two, and shifts the rest of the row.
pub(super) fn check_widths(table: &Table, data: &[&Row]) -> Result<(), Message> {
    let named = table.columns.last().map_or(0, |column| column.index + 1);
    let width = table.heading.map_or(0, |row| row.cells.len()).max(named);
    match data.iter().find(|row| row.cells.iter().take(table.span.end).skip(width).any(Cell::is_numeric)) {
        Some(row) => Err(msg!("tables-too-many-values", place = table.sheet.place(row.line))),
        None => Ok(()),
    }
}

/// Lists the columns that have data but no heading, and drops those that turn out to be of no use.
pub(super) fn settle_columns(table: &mut Table, data: &[&Row]) {
    let filled = |index| data.iter().filter(|row| !row.cell(index).is_blank()).count();
    let width = data.iter().map(|row| row.cells.len()).max().unwrap_or(0).min(table.span.end);
    for index in table.span.start..width {
        if let Err(at) = table.columns.binary_search_by_key(&index, |column| column.index)
            && filled(index) > 0
        {
            table.columns.insert(at, Column::new(index, String::new(), None, None));
        }
    }
    let (has_outer, has_from) = (table.has(Meaning::OuterDiameter), table.has(Meaning::From));
    for column in &mut table.columns {
        match column.meaning {
            // A head at most nodes is a result, not a source's water level.
            Some(Meaning::SourceHead) if 2 * filled(column.index) > data.len() && data.len() > 1 => {
                column.ignore()
            }
            Some(Meaning::Wall) if !has_outer => column.ignore(),
            Some(Meaning::Ends) if has_from => column.ignore(),
            _ => {}
        }
    }
}

pub(super) fn column_warnings(table: &Table, data: &[&Row]) -> Vec<Message> {
    let mut warnings = Vec::new();
    let mut warn = |message: Message, list: Vec<String>| {
        if !list.is_empty() {
            warnings.push(message.with("place", table.place()).with("list", list));
        }
    };
    let lines = |test: &dyn Fn(&Row) -> bool| {
        data.iter().filter(|row| test(row)).map(|row| row.line.to_string()).collect()
    };
    let ignored = table.columns.iter().filter(|column| column.meaning.is_none());
    warn(msg!("tables-columns-ignored"), ignored.map(|column| column.heading.clone()).collect());
    warn(msg!("tables-remarks-ignored"), table.remarks.clone());
    warn(msg!("tables-outer-as-bore"), lines(&|row| rows::has_outer_diameter_only(table, row)));
    for column in &table.columns {
        let Some(meaning) = column.meaning.filter(|meaning| meaning.is_number()) else { continue };
        let is_blank = |row: &Row| row.cell(column.index).is_blank();
        let matters = match meaning {
            // A headed column with nothing in it may be formulas saved without their results.
            _ if data.iter().all(|row| is_blank(row)) => table.heading.is_some(),
            Meaning::SourceHeight | Meaning::SourceHead | Meaning::Wall => false,
            Meaning::InnerDiameter => !table.has(Meaning::OuterDiameter),
            Meaning::OuterDiameter => !table.has(Meaning::InnerDiameter),
            _ => true,
        };
        if matters {
            let blank =
                lines(&|row| is_blank(row) && (meaning == Meaning::Level || !rows::is_source(table, row)));
            warn(msg!("tables-blank-cells", heading = &column.heading), blank);
        }
    }
    warnings
}

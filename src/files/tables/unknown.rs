//! Tables whose headings are not understood. They are offered with no meanings, for the user to assign.

use super::grid::{Cell, Row, Sheet};
use super::meaning::{Kind, Meaning};
use super::model::Column;
use super::table::Table;
use std::collections::HashSet;

const SAMPLE_ROWS: usize = 30;

/// A row of words over rows with numbers. `above` is the table whose data it might be instead.
pub(super) fn under_headings<'a>(sheet: &'a Sheet, at: usize, above: Option<&Table>) -> Option<Table<'a>> {
    let [heading, first, later @ ..] = &sheet.rows[at..] else { return None };
    let width = heading.filled_cells().count();
    let is_data = |row: &Row| row.has_numbers() && (2..=width + 1).contains(&row.filled_cells().count());
    let misfits_above = |table: &Table| {
        let mut numbers =
            table.columns.iter().filter(|column| column.meaning.is_some_and(Meaning::is_number));
        table.is_unassigned() || numbers.any(|column| !heading.cell(column.index).is_blank())
    };
    let opens_table = width > 1
        && !heading.has_numbers()
        && is_data(first)
        && later.first().is_none_or(|second| is_data(second) || second.line > first.line + 1)
        && above.is_none_or(misfits_above);
    opens_table.then(|| unassigned(sheet, Some(at), &sheet.rows[at + 1..]))
}

/// All of a sheet on which no headings were found, if it has any two cells side by side.
pub(super) fn whole_sheet(sheet: &Sheet) -> Option<Table<'_>> {
    let at = sheet.rows.iter().position(|row| row.filled_cells().count() > 1)?;
    let has_headings = !sheet.rows[at].has_numbers() && at + 1 < sheet.rows.len();
    Some(unassigned(sheet, has_headings.then_some(at), &sheet.rows[at + usize::from(has_headings)..]))
}

fn unassigned<'a>(sheet: &'a Sheet, heading_at: Option<usize>, rows: &'a [Row]) -> Table<'a> {
    let heading = heading_at.map(|at| &sheet.rows[at]);
    // The nearest row may hold only the units.
    let upper = heading_at.and_then(|at| sheet.rows[..at].last()).zip(heading).and_then(|(upper, lower)| {
        let is_as_wide = upper.filled_cells().count() >= lower.filled_cells().count();
        (upper.line + 1 == lower.line && is_as_wide && !upper.has_numbers()).then_some(upper)
    });
    let column = |index| {
        let parts: Vec<String> = upper.into_iter().chain(heading).map(|row| row.cell(index).text()).collect();
        let text = parts.join(" ").trim().to_owned();
        (!text.is_empty()).then(|| Column::new(index, text, None, None))
    };
    let columns = (0..heading.map_or(0, |row| row.cells.len())).filter_map(column).collect();
    Table { heading, columns, rows, depth: 1, ..Table::without_headings(sheet, likely_kind(rows), &[]) }
}

/// Pipes have two columns that name some of the same nodes, or one of names such as A-B. A node is
/// never listed twice.
fn likely_kind(rows: &[Row]) -> Kind {
    let block = rows.chunk_by(|upper, lower| upper.line + 1 == lower.line).next().unwrap_or_default();
    let names = |index: usize| -> HashSet<String> {
        let cells = block.iter().take(SAMPLE_ROWS).map(|row| row.cell(index));
        cells.filter(|cell| !cell.is_blank()).map(Cell::text).filter(|name| name != "0").collect()
    };
    let joins_nodes = |index: usize| {
        let own = names(index);
        !own.is_disjoint(&names(index + 1))
            || (!own.is_empty() && own.iter().all(|name| name.trim_start_matches('-').contains('-')))
    };
    let repeats_a_name = block
        .windows(2)
        .take(SAMPLE_ROWS)
        .any(|pair| !pair[0].cell(0).is_blank() && pair[0].cell(0) == pair[1].cell(0));
    if repeats_a_name || (0..3).any(joins_nodes) { Kind::Pipes } else { Kind::Nodes }
}

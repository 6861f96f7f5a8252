//! Lays cells from a spreadsheet over a table.

use super::{Answer, Exercise};
use crate::text::Locale;
use crate::worksheet::CellId;
use crate::worksheet::block::Table;

/// The headings, or further columns, that may come before the table proper.
const MOST_MARGIN: isize = 4;

type Offset = (isize, isize);

fn cell_at(table: &Table, (row, column): Offset) -> Option<CellId> {
    table.rows.get(usize::try_from(row).ok()?)?.entries.get(usize::try_from(column).ok()?)?.cell()
}

/// Δ has one cell in its column, and a student may have written it on any row.
fn lone_cell(table: &Table, column: isize) -> Option<CellId> {
    let mut cells = (0..table.rows.len() as isize).filter_map(|row| cell_at(table, (row, column)));
    cells.next().filter(|_| cells.next().is_none())
}

impl Exercise {
    /// Each blank that the pasted cells fill, with its text. They start at the blank `at`, unless
    /// they include the table's own data, which then shows where they belong.
    pub fn paste(&self, at: usize, rows: &[Vec<String>], locale: Locale) -> Vec<(usize, String)> {
        let Some((table, start)) = self.position(self.blanks[at].cell) else { return Vec::new() };
        let mut pasted = Vec::new();
        for (row, texts) in (0..).zip(rows) {
            let filled = (0..).zip(texts).filter(|(_, text)| !text.trim().is_empty());
            pasted.extend(filled.map(|(column, text)| ((row, column), text)));
        }
        // How much of the data agrees, less how much does not.
        let fit = |(down, across): Offset| -> isize {
            let agreement = |&((row, column), text): &(Offset, &String)| {
                let cell = cell_at(table, (row + down, column + across))?;
                let Answer::Number(number) = Answer::read_for(&self.sheet[cell], text, locale) else {
                    return None;
                };
                let precision = locale.notation.precision(self.sheet[cell].quantity.dimension, 1);
                let agrees = (number - self.sheet[cell].value).abs() < 0.51 * precision.step();
                self.blank_at(cell).is_none().then_some(if agrees { 1 } else { -1 })
            };
            pasted.iter().filter_map(agreement).sum()
        };
        let mut best = (fit(start).max(1), start);
        for down in (-MOST_MARGIN..=0).rev().chain([start.0]) {
            for across in -MOST_MARGIN..table.columns.len() as isize {
                let fit = fit((down, across));
                if fit > best.0 {
                    best = (fit, (down, across));
                }
            }
        }
        let (down, across) = best.1;
        let place = |((row, column), text): (Offset, &String)| {
            let is_within = (0..table.rows.len() as isize).contains(&(row + down));
            let cell = cell_at(table, (row + down, column + across))
                .or_else(|| lone_cell(table, column + across).filter(|_| is_within))?;
            Some((self.blank_at(cell)?, text.clone()))
        };
        pasted.into_iter().filter_map(place).collect()
    }

    fn position(&self, cell: CellId) -> Option<(&Table, Offset)> {
        self.tables().find_map(|table| {
            let (row, column) = table.position_of(cell)?;
            Some((table, (row as isize, column as isize)))
        })
    }
}

//! The cells beside a cell, in the table where the student sees it.

use super::Case;
use crate::worksheet::CellId;
use crate::worksheet::block::{Entry, Table};

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Beside {
    Row,
    Column,
}

impl Case<'_> {
    /// Those above and below it, or to its two sides. A gap in a row is passed over.
    pub(super) fn neighbours(&self, cell: CellId, beside: Beside) -> Vec<CellId> {
        let Some((table, (row, column))) = self.table_with(cell) else { return Vec::new() };
        let entries = &table.rows[row].entries;
        let in_row = |row: usize| table.rows.get(row)?.entries.get(column)?.cell();
        let found = match beside {
            Beside::Row => [row.checked_sub(1).and_then(in_row), in_row(row + 1)],
            Beside::Column => [
                entries[..column].iter().rev().find_map(Entry::cell),
                entries[column + 1..].iter().find_map(Entry::cell),
            ],
        };
        found.into_iter().flatten().filter(|&other| !self.follows_from_entry(other)).collect()
    }

    /// Such a cell was written after the wrong one, so the wrong one was not taken from it.
    fn follows_from_entry(&self, cell: CellId) -> bool {
        let mut spoilt = vec![self.step.cell];
        for step in self.exercise.steps.iter().filter(|step| step.cell > self.step.cell && step.cell <= cell)
        {
            spoilt.extend(step.sources.iter().any(|source| spoilt.contains(source)).then_some(step.cell));
        }
        spoilt.contains(&cell)
    }

    /// The cell that stands so many columns on from this one.
    pub(super) fn across(&self, cell: CellId, columns: isize) -> Option<CellId> {
        let (table, (row, column)) = self.table_with(cell)?;
        let other = table.rows[row].entries.get(column.checked_add_signed(columns)?)?.cell();
        other.filter(|&other| !self.follows_from_entry(other))
    }

    /// A pipe's length stands in several tables. That of the wrong cell is the one that was read.
    fn table_with(&self, cell: CellId) -> Option<(&Table, (usize, usize))> {
        let tables = self.exercise.tables().filter_map(|table| Some((table, table.position_of(cell)?)));
        tables.min_by_key(|(table, _)| table.position_of(self.step.cell).is_none())
    }
}

//! The cells beside a cell, in the table where the student sees it.

use super::Case;
use crate::worksheet::CellId;
use crate::worksheet::block::{Block, Entry, Table};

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
        found.into_iter().flatten().filter(|&other| other != self.step.cell).collect()
    }

    /// A pipe's length stands in several tables. That of the wrong cell is the one that was read.
    fn table_with(&self, cell: CellId) -> Option<(&Table, (usize, usize))> {
        let tables = self.exercise.blocks.iter().filter_map(|block| match block {
            Block::Table(table) => Some((&**table, table.position_of(cell)?)),
            _ => None,
        });
        tables.min_by_key(|(table, _)| table.position_of(self.step.cell).is_none())
    }
}

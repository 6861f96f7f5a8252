//! What the user has put right in the preview.

use super::headings;
use super::meaning::{Kind, Meaning};
use super::model::Column;
use super::table::Table;
use crate::units::Unit;
use serde::{Deserialize, Serialize};

/// Tables count from 0, in the order of the preview. A column is its `Column::index`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) enum Correction {
    Kind { table: usize, kind: Kind },
    Meaning { table: usize, column: usize, meaning: Option<Meaning> },
    Unit { table: usize, column: usize, unit: Unit },
}

/// In the order in which they were made.
pub(super) fn apply(corrections: &[Correction], tables: &mut [Table]) {
    for &correction in corrections {
        let (Correction::Kind { table, .. }
        | Correction::Meaning { table, .. }
        | Correction::Unit { table, .. }) = correction;
        let Some(table) = tables.get_mut(table) else { continue };
        match correction {
            Correction::Kind { kind, .. } => set_kind(table, kind),
            Correction::Meaning { column, meaning, .. } => set_meaning(table, column, meaning),
            Correction::Unit { column, unit, .. } => {
                let column = column_at(table, column);
                if column.meaning.is_some_and(|meaning| meaning.units().contains(&unit)) {
                    (column.unit, column.unit_stated) = (Some(unit), true);
                    (column.is_chosen, column.is_doubtful) = (true, false);
                    let heading = column.heading.clone();
                    table.remarks.retain(|remark| *remark != heading);
                }
            }
        }
    }
}

fn set_kind(table: &mut Table, kind: Kind) {
    (table.kind, table.remarks) = (kind, Vec::new());
    for column in std::mem::take(&mut table.columns) {
        // A column with no heading goes by its letter, which may look like a symbol.
        let is_headed = table.heading.is_some_and(|row| !row.cell(column.index).is_blank());
        let heading = headings::read(&column.heading, kind).filter(|_| is_headed);
        table.add(column.index, column.heading, heading);
    }
}

fn set_meaning(table: &mut Table, index: usize, meaning: Option<Meaning>) {
    if let Some(rival) = meaning.and_then(|meaning| table.column_mut(meaning)) {
        rival.ignore();
        rival.is_chosen = true;
    }
    let column = column_at(table, index);
    match meaning {
        Some(meaning) => column.mean(meaning),
        None => column.ignore(),
    }
    (column.is_chosen, column.is_doubtful) = (true, false);
}

fn column_at<'t>(table: &'t mut Table, index: usize) -> &'t mut Column {
    let place = table.columns.binary_search_by_key(&index, |column| column.index).unwrap_or_else(|place| {
        table.columns.insert(place, Column::new(index, String::new(), None, None));
        place
    });
    &mut table.columns[place]
}

//! Merged cells and hidden rows and columns.

use crate::cells::{Looks, Merged};
use crate::xml::{attribute, is, tags};
use calamine::Dimensions;
use quick_xml::events::BytesStart;
use std::collections::HashMap;

fn number(tag: &BytesStart, name: &str) -> Option<u32> {
    attribute(tag, name)?.parse().ok()
}

pub(crate) fn merged_down(regions: Vec<Dimensions>) -> Vec<Merged> {
    let tall = regions.into_iter().filter(|region| region.end.0 > region.start.0);
    tall.map(|Dimensions { start, end }| Merged { column: start.1, first_row: start.0, last_row: end.0 })
        .collect()
}

/// The hidden parts of a sheet of an .xlsx file, which counts from 1.
pub(crate) fn hidden_in_xlsx(sheet: &str) -> Looks {
    let (mut looks, mut row) = (Looks::default(), 0_u32);
    if !sheet.contains("hidden") {
        return looks;
    }
    for tag in tags(sheet) {
        let is_hidden = || matches!(attribute(&tag, "hidden").as_deref(), Some("1" | "true"));
        let index = |name| number(&tag, name)?.checked_sub(1);
        if is(&tag, "row") {
            row = index("r").unwrap_or(row);
            looks.hidden_rows.extend(is_hidden().then_some((row, row)));
            row = row.saturating_add(1);
        } else if is(&tag, "col") && is_hidden() {
            looks.hidden_columns.extend(index("min").zip(index("max")));
        }
    }
    looks
}

/// Those of each sheet of an .ods file, by its name.
pub(crate) fn in_ods(content: &str) -> HashMap<String, Looks> {
    let mut sheets: Vec<(String, Looks)> = Vec::new();
    let (mut row, mut next_row, mut next_column) = (0, 0_u32, 0_u32);
    for tag in tags(content) {
        if is(&tag, "table") {
            sheets.push((attribute(&tag, "name").unwrap_or_default(), Looks::default()));
            (next_row, next_column) = (0, 0);
        }
        let Some((_, looks)) = sheets.last_mut() else { continue };
        let is_hidden = || attribute(&tag, "visibility").is_some_and(|visibility| visibility != "visible");
        // One tag may stand for many rows or columns. This gives the first and the last of them.
        let pass = |next: &mut u32, repeats| {
            let first =
                std::mem::replace(next, next.saturating_add(number(&tag, repeats).unwrap_or(1).max(1)));
            (first, *next - 1)
        };
        if is(&tag, "table-row") {
            let rows = pass(&mut next_row, "number-rows-repeated");
            (row, next_column) = (rows.0, 0);
            looks.hidden_rows.extend(is_hidden().then_some(rows));
        } else if is(&tag, "table-column") {
            let columns = pass(&mut next_column, "number-columns-repeated");
            looks.hidden_columns.extend(is_hidden().then_some(columns));
        } else if is(&tag, "table-cell") || is(&tag, "covered-table-cell") {
            let (column, _) = pass(&mut next_column, "number-columns-repeated");
            let height = number(&tag, "number-rows-spanned").filter(|&rows| rows > 1);
            looks.merged.extend(height.map(|rows| Merged {
                column,
                first_row: row,
                last_row: row.saturating_add(rows - 1),
            }));
        }
    }
    sheets.into_iter().collect()
}

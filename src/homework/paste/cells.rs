//! Cuts pasted text into rows of cells.

use super::Row;
use crate::files::tables::pasted_rows;

/// From a spreadsheet, a CSV file, a table in a message, or text with spaces between its cells.
pub(super) fn rows_of(text: &str) -> Vec<Row> {
    let is_listed = |line: &str| line.matches(',').count() > 1 && !line.contains(' ') || line.contains(", ");
    let is_headed = |line: &str| line.split(',').filter(|it| it.contains(char::is_alphabetic)).count() > 2;
    let commas = text.lines().any(|line| is_listed(line) || is_headed(line)).then_some(',');
    match ['\t', ';', '|', '؛'].into_iter().find(|&mark| text.contains(mark)).or(commas) {
        Some(mark) => pasted_rows(&text.replace(mark, "\t")),
        None => text.lines().map(spaced_cells).collect(),
    }
}

/// A unit in brackets stays with its heading, and `Δ = 3` stays one cell.
fn spaced_cells(line: &str) -> Row {
    let mut cells = Row::new();
    for word in line.split_whitespace() {
        match cells.last_mut() {
            Some(last) if word.starts_with(['(', '[', '=', '‰']) || last.ends_with('=') => *last += word,
            _ => cells.push(word.to_owned()),
        }
    }
    cells
}

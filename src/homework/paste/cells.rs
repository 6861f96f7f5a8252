//! Cuts pasted text into rows of cells.

use super::Row;
use crate::files::tables::pasted_rows;

/// From a spreadsheet, a CSV file, a table in a message, or text with spaces between its cells.
pub(super) fn rows_of(text: &str) -> Vec<Row> {
    let is_listed = |line: &str| line.matches(',').count() > 1 && !line.contains(' ') || line.contains(", ");
    let is_headed = |line: &str| line.split(',').filter(|it| it.contains(char::is_alphabetic)).count() > 2;
    let commas = text.lines().any(|line| is_listed(line) || is_headed(line)).then_some(',');
    let mut rows = match ['\t', ';', '|', '؛'].into_iter().find(|&mark| text.contains(mark)).or(commas) {
        Some(mark) => pasted_rows(&with_tabs(text, mark)),
        None => text.lines().map(spaced_cells).collect(),
    };
    rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    let has_decimal_commas = has_decimal(&rows, ',') && !has_decimal(&rows, '.');
    for cell in rows.iter_mut().flatten().filter(|cell| is_number(cell)) {
        if has_decimal_commas {
            *cell = cell.replace('.', "");
        }
        // A spreadsheet may show a negative number in brackets.
        if let Some(size) =
            cell.strip_prefix('(').and_then(|it| it.strip_suffix(')')).filter(|it| !it.contains(['-', '−']))
        {
            *cell = format!("-{size}");
        }
    }
    rows
}

fn is_number(cell: &str) -> bool {
    cell.chars().all(|it| it.is_numeric() || "(-−.,)".contains(it))
}

/// Whether some number has this mark where it cannot part thousands.
fn has_decimal(rows: &[Row], mark: char) -> bool {
    let shows_it = |cell: &String| {
        let parts = cell.trim_matches(['(', ')', '-', '−']).rsplit_once(mark);
        parts.is_some_and(|(whole, rest)| {
            rest.chars().all(char::is_numeric) && (rest.chars().count() != 3 || whole == "0")
        })
    };
    rows.iter().flatten().filter(|cell| is_number(cell)).any(shows_it)
}

/// A mark between quotes is part of its cell.
fn with_tabs(text: &str, mark: char) -> String {
    let part = |(place, part): (usize, &str)| {
        if place % 2 == 0 { part.replace(mark, "\t") } else { part.to_owned() }
    };
    let line = |line: &str| line.split('"').enumerate().map(part).collect::<Vec<_>>().join("\"") + "\n";
    text.split(['\r', '\n']).map(line).collect()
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

//! A day's use from the clipboard, where cells may be parted by tabs, semicolons, commas or spaces.

use super::clipboard::pasted_rows;
use super::delimiter::Delimiter;
use super::grid::{Cell, Row, Sheet};
use super::hours::Hours;
use super::meaning::Meaning;
use super::model::Column;
use super::values::Values;
use super::{day_use, use_table};
use crate::design::{Outcome, periods::DayUse};
use crate::text::{Locale, plain_digits};

/// Far more than a day's table with all its working.
const LONGEST_PASTE: usize = 20_000;

/// Takes a column or a row, with or without its heading, its hours and its total.
pub(crate) fn pasted_use(text: &str, locale: Locale) -> Outcome<DayUse> {
    if text.len() > LONGEST_PASTE {
        return Err(msg!("tables-paste-too-long"));
    }
    let row = |(cells, line): (Vec<String>, usize)| Row {
        line,
        cells: cells.iter().map(|cell| Cell::from_text(cell)).collect(),
    };
    let rows =
        cells(text, locale).into_iter().zip(1..).map(row).filter(|row| row.filled_cells().next().is_some());
    let sheet = Sheet { rows: rows.collect(), ..Sheet::default() };
    let sheet = use_table::turned(&sheet).unwrap_or(sheet);
    let table = use_table::guess(&sheet);
    let series = use_table::series_in(&table).len();
    if table.missing().is_some() && series > 1 {
        return Err(msg!("tables-paste-many-columns", count = series));
    }
    // Or the page's own unit would be taken for it.
    let has_strange_unit = |column: &&Column| {
        column.meaning.is_some_and(Meaning::is_use)
            && column.unit.is_none()
            && column.heading.contains(['(', '[', '/'])
    };
    if let Some(column) = table.columns.iter().find(has_strange_unit) {
        return Err(msg!("tables-paste-unknown-unit", heading = &column.heading));
    }
    day_use::read(&table, &mut Values::new([&table].into_iter(), false, locale))
}

fn cells(text: &str, locale: Locale) -> Vec<Vec<String>> {
    let text = plain_digits(text).replace(['؛', '|'], ";").replace(" %", "%").replace(" ٪", "%");
    let rows = pasted_rows(&if text.contains('\t') { text } else { text.replace(';', "\t") });
    if rows.iter().any(|row| row.len() > 1) {
        return rows;
    }
    let lines: Vec<&str> = rows.iter().flatten().map(String::as_str).collect();
    let is_number = |text: &str| locale.read_number(text.trim_matches(['%', '٪'])).is_some();
    let data: Vec<&str> = lines.iter().copied().filter(|line| line.starts_with(char::is_numeric)).collect();
    if let Some(rows) = split_at_commas(&lines, &is_number) {
        rows
    } else if data.len() > 1 && data.iter().all(|line| is_number(line)) && !starts_with_hours(&data, ' ') {
        // In a column, 1 500 is one number. On a single line, it is two.
        rows
    } else {
        lines.iter().map(|line| split_at_spaces(line, &is_number)).collect()
    }
}

fn starts_with_hours(lines: &[&str], separator: char) -> bool {
    let time = |line: &&str| Some(Hours::read(line.split_once(separator)?.0)?.start().of_day());
    lines
        .iter()
        .map(time)
        .collect::<Option<Vec<f64>>>()
        .is_some_and(|times| times.len() > 3 && use_table::look_like_hours(&times))
}

/// 1,40 is an hour and its use where the headings have a comma too, or the hours go through the day.
fn split_at_commas(lines: &[&str], is_number: &dyn Fn(&str) -> bool) -> Option<Vec<Vec<String>>> {
    let split = |line: &&str| match Delimiter::Comma.reader(line).records().next() {
        Some(Ok(record)) => record.iter().map(|cell| cell.trim().to_owned()).collect(),
        _ => Vec::new(),
    };
    let is_data = |line: &&str| line.trim_start_matches('"').starts_with(char::is_numeric);
    let (data, words): (Vec<&str>, Vec<&str>) =
        lines.iter().copied().filter(|line| !line.is_empty()).partition(is_data);
    let width = split(data.first()?).len();
    let is_regular = data.len() > 1 && width > 1 && data.iter().all(|line| split(line).len() == width);
    let starts_with_cell = |line: &&str| Hours::read(&split(line)[0]).is_some() || is_number(&split(line)[0]);
    let has_no_decimal_commas = words.iter().any(|line| split(line).len() == width && !line.contains(", "))
        || data.iter().any(|line| !is_number(line))
        || starts_with_hours(&data, ',');
    let is_spaced = data.iter().any(|line| {
        split(line).iter().any(|cell| {
            cell.contains(' ') && Hours::read(cell).is_none() && !cell.contains(char::is_alphabetic)
        })
    });
    (is_regular && data.iter().all(starts_with_cell) && has_no_decimal_commas && !is_spaced)
        .then(|| lines.iter().map(split).collect())
}

/// Splits at spaces, and at commas that are no part of a number.
fn split_at_spaces(line: &str, is_number: &dyn Fn(&str) -> bool) -> Vec<String> {
    // The hours may have spaces of their own, as in "6 am to 9 am 300".
    let mut cuts = line
        .rmatch_indices(' ')
        .map(|(at, _)| (line[..at].trim().trim_end_matches([':', ',']), line[at..].trim()));
    let has_clock = |hours: &str| !is_number(hours) && Hours::read(hours).is_some();
    let (hours, rest) =
        cuts.find(|(hours, _)| has_clock(hours)).map_or((None, line), |(hours, rest)| (Some(hours), rest));
    let mut cells: Vec<String> = hours.into_iter().map(str::to_owned).collect();
    for word in rest.split(' ').map(|word| word.trim_end_matches(',')).filter(|word| !word.is_empty()) {
        let is_unit = word.starts_with(char::is_alphabetic);
        match cells.last_mut() {
            // A unit stays with its number, and a heading's words with each other.
            Some(last) if is_unit && !line.starts_with(char::is_alphabetic) => *last += &format!(" {word}"),
            Some(last) if word.starts_with('(') => *last += &format!(" {word}"),
            _ if is_number(word) => cells.push(word.to_owned()),
            _ => cells.extend(word.split(',').map(str::to_owned)),
        }
    }
    cells
}

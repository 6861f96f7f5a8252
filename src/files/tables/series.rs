//! A day's use, hour by hour, from the clipboard.

use super::{clipboard::pasted_rows, decimals::Decimals, words::is_total};
use crate::text::{Locale, Message, plain_digits};

const HOURS: usize = 24;
/// Far more than a day's table with all its working.
const LONGEST_PASTE: usize = 20_000;

/// Reads one column or one row of numbers, leaving out its heading, its hours and its total.
/// A percentage stays as written: 1.5 % gives 1.5. The caller checks the count.
pub(crate) fn pasted_numbers(text: &str, locale: Locale) -> Result<Vec<f64>, Message> {
    if text.len() > LONGEST_PASTE {
        return Err(msg!("tables-paste-too-long"));
    }
    let is_number = |cell: &str| locale.read_number(cell).is_some();
    let mut rows = cells(text, &is_number);
    let numeric_rows = rows.iter().filter(|row| row.iter().any(|cell| is_number(cell))).count();
    if numeric_columns(&rows, &is_number).len() > numeric_rows {
        rows = (0..width(&rows)).map(|at| column(&rows, at).map(str::to_owned).collect()).collect();
    }
    rows.retain(|row| row.iter().any(|cell| !cell.is_empty()));
    let is_data = |row: &Vec<String>| row.iter().any(|cell| is_number(cell) || is_hour(cell));
    rows.drain(..rows.iter().position(is_data).unwrap_or(rows.len()));
    // What follows a total is more working, such as a mean or a peak.
    rows.truncate(rows.iter().position(|row| row.iter().any(|cell| is_total(cell))).unwrap_or(rows.len()));
    // Beside a column of hours, a first row with no hour is a heading even when it holds a number.
    if let [first, second, ..] = rows.as_slice()
        && second.first().is_some_and(|cell| is_hour(cell))
        && first.first().is_some_and(|cell| !cell.contains(|c: char| c.is_ascii_digit()))
    {
        rows.remove(0);
    }

    let mut candidates = numeric_columns(&rows, &is_number);
    while candidates.len() > 1
        && let Some(hours) = candidates.iter().position(|&at| counts_hours(&rows, at))
    {
        candidates.remove(hours);
    }
    match candidates[..] {
        [] => Err(msg!("tables-paste-no-numbers")),
        [at] => values(&column(&rows, at).collect::<Vec<_>>(), locale),
        _ => Err(msg!("tables-paste-many-columns", count = candidates.len())),
    }
}

fn values(cells: &[&str], locale: Locale) -> Result<Vec<f64>, Message> {
    let mut decimals = Decimals::new(locale);
    cells.iter().for_each(|cell| decimals.observe(cell));
    let mut values = Vec::new();
    for (place, &cell) in (1_usize..).zip(cells) {
        values.push(match decimals.read(cell) {
            Some(number) if number.value >= 0.0 => number.value,
            Some(_) => return Err(msg!("tables-paste-negative", place = place, value = cell)),
            None if cell.is_empty() => return Err(msg!("tables-paste-gap", place = place)),
            None => return Err(msg!("tables-paste-bad-number", place = place, value = cell)),
        });
    }
    // A total with no label: one value too many for a day, and the sum of the others.
    if let Some((last, day)) = values.split_last()
        && day.len() >= 4
        && HOURS.is_multiple_of(day.len())
        && (day.iter().sum::<f64>() - last).abs() <= 0.01 * last
    {
        values.pop();
    }
    Ok(values)
}

fn cells(text: &str, is_number: &dyn Fn(&str) -> bool) -> Vec<Vec<String>> {
    let text = text.replace(['%', '٪'], "").replace('؛', ";");
    let rows = pasted_rows(&if text.contains('\t') { text } else { text.replace(';', "\t") });
    let lines = || rows.iter().flatten().filter(|line| line.starts_with(char::is_numeric));
    // In a column, 1 500 is one number. On a single line, it is two.
    if width(&rows) > 1 || (lines().count() > 1 && lines().all(|line| is_number(line))) {
        return rows.iter().map(|row| row.iter().map(|cell| plain_digits(cell)).collect()).collect();
    }
    rows.iter().flatten().map(|line| split_line(line, is_number)).collect()
}

/// Splits at spaces, and at commas that are no part of a number.
fn split_line(line: &str, is_number: &dyn Fn(&str) -> bool) -> Vec<String> {
    let mut cells = Vec::new();
    for word in line.replace('"', "").replace(" - ", "-").replace(" – ", "-").split(' ').map(plain_digits) {
        match word.trim().trim_end_matches(',') {
            "" => {}
            word if is_number(word) => cells.push(word.to_owned()),
            word => match word.split_once(',') {
                Some((hour, value)) if is_hour(hour) && is_number(value) => {
                    cells.extend([hour.into(), value.into()])
                }
                _ => cells.extend(word.split(',').map(str::to_owned)),
            },
        }
    }
    cells
}

/// Such as 0-1, 06:00 or 6h.
fn is_hour(cell: &str) -> bool {
    cell.starts_with(|c: char| c.is_ascii_digit())
        && cell.trim_end_matches('-').contains(['-', ':', 'h', 'H'])
}

/// Whole numbers that go once round the clock in equal steps.
fn counts_hours(rows: &[Vec<String>], at: usize) -> bool {
    let hours: Vec<usize> =
        column(rows, at).map_while(|cell| cell.parse().ok().filter(|&hour| hour <= HOURS)).collect();
    let steps_by = |step| hours.windows(2).all(|pair| (pair[0] + step) % HOURS == pair[1] % HOURS);
    hours.len() > 1
        && hours.len() + 1 >= rows.len()
        && (steps_by(1) || steps_by(HOURS / hours.len().min(HOURS)))
}

fn width(rows: &[Vec<String>]) -> usize {
    rows.iter().map(Vec::len).max().unwrap_or(0)
}

fn column(rows: &[Vec<String>], at: usize) -> impl Iterator<Item = &str> {
    rows.iter().map(move |row| row.get(at).map_or("", String::as_str))
}

fn numeric_columns(rows: &[Vec<String>], is_number: &dyn Fn(&str) -> bool) -> Vec<usize> {
    (0..width(rows)).filter(|&at| column(rows, at).any(is_number)).collect()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::text::Language;

    fn read(text: &str) -> Result<Vec<f64>, Message> {
        pasted_numbers(text, Language::English.into())
    }

    #[test]
    fn reads_a_day_however_it_is_laid_out() {
        for text in [
            "10.5\r\n30\r\n40\r\n19.5\r\n",
            "Use (m3/h)\n10.5\n30\n40\n19.5\n100",
            "Heure\tConsommation\n0-6\t10,5 %\n6-12\t30 %\n12-18\t40 %\n18-24\t19,5 %\nTotal\t100 %",
            "hour\t1.5\n00:00\t10.5\n06:00\t30\n12:00\t40\n18:00\t19.5",
            "من\tإلى\tالاستهلاك\n٠\t٦\t١٠٫٥\n٦\t١٢\t٣٠\n١٢\t١٨\t٤٠\n١٨\t٢٤\t١٩٫٥\nالمجموع\t\t١٠٠",
            "Hour\t0\t6\t12\t18\tSum\nUse\t10.5\t30\t40\t19.5\t100",
            "10.5\t30\t40\t19.5",
            "10,5 30 40 19,5",
            "10,5; 30; 40; 19,5;",
            "10.5, 30, 40, 19.5",
            "10.5,30,40,19.5",
            "hour,use\n0-6,10.5\n6-12,30\n12-18,40\n18-24,19.5",
            "0 - 6 10,5\n6 - 12 30\n12 - 18 40\n18 - 24 19,5",
            "\"0-6\",\"10.5\"\n\"6-12\",\"30\"\n\"12-18\",\"40\"\n\"18-24\",\"19.5\"",
            "0 10.5\n6 30\n12 40\n18 19.5",
        ] {
            assert_eq!(read(text), Ok(vec![10.5, 30.0, 40.0, 19.5]), "{text}");
        }
    }

    #[test]
    fn the_other_values_settle_a_doubtful_comma() {
        assert_eq!(read("1,500\n0,75"), Ok(vec![1.5, 0.75]));
        assert_eq!(read("1,500\n750"), Ok(vec![1500.0, 750.0]));
        assert_eq!(pasted_numbers("1,500\n750", Language::French.into()), Ok(vec![1.5, 750.0]));
        assert_eq!(read("1 500\n750"), Ok(vec![1500.0, 750.0]));
        assert_eq!(read("100 500 750"), Ok(vec![100.0, 500.0, 750.0]));
    }

    #[test]
    fn names_what_it_cannot_read() {
        assert_eq!(read("1\n2x\n3"), Err(msg!("tables-paste-bad-number", place = 2_usize, value = "2x")));
        assert_eq!(read("0-8\t1\n8-16\t\n16-24\t3"), Err(msg!("tables-paste-gap", place = 2_usize)));
        assert_eq!(read("1\n-2"), Err(msg!("tables-paste-negative", place = 2_usize, value = "-2")));
        assert_eq!(read("5\t7\n9\t2\n4\t4"), Err(msg!("tables-paste-many-columns", count = 2_usize)));
        assert_eq!(read("use"), Err(msg!("tables-paste-no-numbers")));
    }
}

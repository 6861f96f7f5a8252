//! CSV and TSV.

use super::delimiter::Delimiter;
use super::grid::{Budget, Cell, MOST_COLUMNS, Row};
use super::progress::{Progress, RowCounter};
use crate::text::Message;
use std::borrow::Cow;

pub(super) fn read(text: &str, progress: Progress) -> Result<(Vec<Row>, Delimiter), Message> {
    let text = plain_marks(text);
    let declared = declared(&text);
    let delimiter = declared.or_else(|| Delimiter::detected_in(&text)).unwrap_or(Delimiter::Comma);

    let (mut reader, mut record) = (delimiter.reader(&text), csv::StringRecord::new());
    let (mut rows, mut budget) = (Vec::new(), Budget::default());
    let (mut start, mut next_line) = (0, 1);
    let mut counter = RowCounter::new(progress, text.matches('\n').count());
    while reader.read_record(&mut record).map_err(|_| msg!("tables-not-a-table"))? {
        counter.count();
        // The reader's own line count starts at the blank lines before a record.
        let end = reader.position().byte() as usize;
        let raw = text.get(start..end).unwrap_or("");
        let line = next_line + raw.bytes().take_while(|&byte| byte == b'\n').count();
        (start, next_line) = (end, next_line + raw.matches('\n').count());

        let place = || msg!("tables-place", line = line.to_string());
        if swallows_rows(&record, raw, delimiter) {
            return Err(msg!("tables-open-quote", place = place()));
        }
        let used = record.iter().enumerate().filter(|(_, cell)| !cell.trim().is_empty()).last();
        let Some((last, _)) = used.filter(|_| declared.is_none() || line > 1) else { continue };
        if last >= MOST_COLUMNS {
            return Err(msg!("tables-too-wide", place = place(), most = MOST_COLUMNS));
        }
        budget.spend(1, record.len().min(MOST_COLUMNS))?;
        rows.push(Row { line, cells: record.iter().take(MOST_COLUMNS).map(Cell::from_text).collect() });
    }
    Ok((rows, delimiter))
}

/// One kind of line end, and ASCII for the separators of an Arabic keyboard.
fn plain_marks(text: &str) -> Cow<'_, str> {
    let mut text = Cow::Borrowed(text.trim_start_matches('\u{feff}'));
    let only_arabic_commas = !text.contains([',', ';', '\t', '|', '؛']);
    let arabic_comma = only_arabic_commas.then_some(("،", ","));
    for (written, plain) in [("\r\n", "\n"), ("\r", "\n"), ("؛", ";")].into_iter().chain(arabic_comma) {
        if text.contains(written) {
            text = text.replace(written, plain).into();
        }
    }
    text
}

/// Excel's first line, `sep=;`.
fn declared(text: &str) -> Option<Delimiter> {
    let (key, rest) = text.trim_start_matches('"').split_at_checked(4)?;
    let mark = rest.bytes().next().filter(|_| key.eq_ignore_ascii_case("sep="))?;
    Delimiter::ALL.into_iter().find(|&delimiter| delimiter as u8 == mark)
}

/// A quote that is never closed takes the rows after it into one cell.
fn swallows_rows(record: &csv::StringRecord, raw: &str, delimiter: Delimiter) -> bool {
    raw.matches('"').count() % 2 == 1
        && record
            .iter()
            .any(|cell| cell.trim_end().contains('\n') && cell.contains(char::from(delimiter as u8)))
}

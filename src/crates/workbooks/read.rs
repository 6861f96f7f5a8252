//! The cells of a workbook. Its content decides its kind, whatever its name.

use crate::cells::{Fault, Limits, Looks, StoredCell, StoredSheet, Value};
use crate::xml::{Archive, text_of};
use crate::{looks, package};
use calamine::{Data, Ods, OdsError, Reader, SheetType, SheetVisible, Xls, XlsError, Xlsx, XlsxError};
use std::io::{self, Cursor, Read};

type File<'a> = Cursor<&'a [u8]>;

pub(crate) fn sheets(bytes: &[u8], limits: Limits) -> Result<Vec<StoredSheet>, Fault> {
    let file = Cursor::new(bytes);
    if !bytes.starts_with(b"PK") {
        // A newer workbook with a password is wrapped in the old format's container.
        if let Err(XlsxError::Password) = Xlsx::new(file.clone()) {
            return Err(Fault::Password);
        }
        let book = Xls::new(file).map_err(|error| fault(matches!(error, XlsError::Password)))?;
        let merged = |book: &mut Xls<File>, name: &str| Looks {
            merged: looks::merged_down(book.merge_cells_by_sheet_name(name).unwrap_or_default()),
            ..Looks::default()
        };
        return each_sheet(book, limits, whole_range, merged);
    }
    let mut archive = checked_archive(file.clone(), limits)?;
    let has = |part: &str| archive.index_for_name(part).is_some();
    if has("content.xml") {
        let book = Ods::new(file).map_err(|error| match error {
            OdsError::InvalidMime(_) => Fault::NotAWorkbook,
            error => fault(matches!(error, OdsError::Password)),
        })?;
        let mut looks = looks::in_ods(&text_of(&mut archive, "content.xml").unwrap_or_default());
        each_sheet(book, limits, whole_range, |_, name| looks.remove(name).unwrap_or_default())
    } else if has("xl/workbook.bin") {
        Err(Fault::Binary)
    } else if has("word/document.xml") || !(has("_rels/.rels") || has("_rels\\.rels")) {
        Err(Fault::NotAWorkbook)
    } else {
        match xlsx_sheets(bytes, &mut archive, limits) {
            Err(Fault::Damaged) => {
                xlsx_sheets(&package::mended(&mut archive).ok_or(Fault::Damaged)?, &mut archive, limits)
            }
            outcome => outcome,
        }
    }
}

fn xlsx_sheets(bytes: &[u8], archive: &mut Archive, limits: Limits) -> Result<Vec<StoredSheet>, Fault> {
    let paths = package::sheet_paths(archive);
    let looks_of = |book: &mut Xlsx<File>, name: &str| {
        let text = paths.get(name).and_then(|path| text_of(archive, path)).unwrap_or_default();
        let merged = looks::merged_down(book.merge_cells_by_sheet_name(name).unwrap_or_default());
        Looks { merged, ..looks::hidden_in_xlsx(&text) }
    };
    each_sheet(Xlsx::new(Cursor::new(bytes)).map_err(|_| Fault::Damaged)?, limits, cell_by_cell, looks_of)
}

/// A time of day is stored as a share of the day.
fn time_of_day(days: f64) -> Value {
    let minutes = (days * 24.0 * 60.0).round();
    Value::Text(format!("{}:{:02}", (minutes / 60.0).floor(), minutes % 60.0))
}

/// An .ods file writes one as PT18H30M00S.
fn time_in_words(duration: &str) -> Option<Value> {
    let (hours, rest) = duration.strip_prefix("PT")?.split_once('H')?;
    Some(Value::Text(format!("{hours}:{}", rest.split_once('M')?.0)))
}

fn fault(has_password: bool) -> Fault {
    if has_password { Fault::Password } else { Fault::Damaged }
}

/// An archive may understate its sizes, so every part is unpacked once and counted. That also
/// checks its checksum.
fn checked_archive(file: File, limits: Limits) -> Result<zip::ZipArchive<File>, Fault> {
    let mut archive = zip::ZipArchive::new(file).map_err(|_| Fault::Damaged)?;
    let mut room = limits.bytes as u64;
    for index in 0..archive.len() {
        let part = archive.by_index(index).map_err(|_| Fault::Damaged)?;
        // Packed bytes count too, since many parts can point at the same ones.
        let packed = part.compressed_size();
        let unpacked = io::copy(&mut part.take(room + 1), &mut io::sink()).map_err(|_| Fault::Damaged)?;
        room = room.checked_sub(unpacked.max(packed)).ok_or(Fault::TooLarge)?;
    }
    Ok(archive)
}

/// Gathers cells, within what is left of the limits.
struct Gatherer {
    left: Limits,
    cells: Vec<StoredCell>,
}

impl Gatherer {
    fn add(&mut self, (row, column): (u32, u32), data: Data) -> Result<(), Fault> {
        let value = match data {
            Data::Empty => return Ok(()),
            Data::Int(number) => Value::Number(number as f64),
            Data::Float(number) if number.is_finite() => Value::Number(number),
            Data::DateTime(time) if (0.0..=1.0).contains(&time.as_f64()) => time_of_day(time.as_f64()),
            Data::DurationIso(duration) => time_in_words(&duration).unwrap_or(Value::Date),
            Data::DateTime(_) | Data::DateTimeIso(_) => Value::Date,
            Data::String(text) => Value::Text(text),
            Data::Bool(truth) => Value::Text(truth.to_string().to_uppercase()),
            Data::Float(_) | Data::Error(_) => Value::Text(data.to_string()),
        };
        // One shared string can fill any number of cells.
        if let Value::Text(text) = &value {
            self.left.bytes = self.left.bytes.checked_sub(text.len()).ok_or(Fault::TooLarge)?;
        }
        self.left.cells = self.left.cells.checked_sub(1).ok_or(Fault::TooManyCells)?;
        self.cells.push(StoredCell { row, column, value });
        Ok(())
    }
}

fn each_sheet<'a, Book: Reader<File<'a>>>(
    mut book: Book,
    limits: Limits,
    read_cells: fn(&mut Book, &str, &mut Gatherer) -> Result<(), Fault>,
    mut looks_of: impl FnMut(&mut Book, &str) -> Looks,
) -> Result<Vec<StoredSheet>, Fault> {
    let listed = book.sheets_metadata().to_vec();
    if listed.len() > limits.sheets {
        return Err(Fault::TooManySheets);
    }
    let (mut sheets, mut gatherer) = (Vec::new(), Gatherer { left: limits, cells: Vec::new() });
    for sheet in listed.into_iter().filter(|sheet| sheet.typ == SheetType::WorkSheet) {
        let is_hidden = sheet.visible != SheetVisible::Visible;
        if !is_hidden {
            read_cells(&mut book, &sheet.name, &mut gatherer)?;
        }
        let looks = if is_hidden { Looks::default() } else { looks_of(&mut book, &sheet.name) };
        sheets.push(StoredSheet {
            name: sheet.name,
            is_hidden,
            cells: std::mem::take(&mut gatherer.cells),
            looks,
        });
    }
    Ok(sheets)
}

/// One far cell then costs nothing, where a range would hold the whole rectangle up to it.
fn cell_by_cell(book: &mut Xlsx<File>, name: &str, gatherer: &mut Gatherer) -> Result<(), Fault> {
    let mut cells = book.worksheet_cells_reader(name).map_err(|_| Fault::Damaged)?;
    while let Some(cell) = cells.next_cell().map_err(|_| Fault::Damaged)? {
        gatherer.add(cell.get_position(), cell.get_value().clone().into())?;
    }
    Ok(())
}

fn whole_range<'a>(
    book: &mut impl Reader<File<'a>>,
    name: &str,
    gatherer: &mut Gatherer,
) -> Result<(), Fault> {
    let range = book.worksheet_range(name).map_err(|_| Fault::Damaged)?;
    let (top, left) = range.start().unwrap_or_default();
    range.used_cells().try_for_each(|(row, column, data)| {
        gatherer.add((top + row as u32, left + column as u32), data.clone())
    })
}

//! From a file's bytes to its grid. The content decides the kind of file.

use super::grid::{Grid, Sheet, too_large};
use super::progress::Progress;
use super::{delimited, use_table, workbook};
use crate::files::MOST_BYTES;
use crate::files::encoding::{Encoding, decode};
use crate::text::Message;
use sabil_workbooks::Workbooks;

const ZIP_SIGNATURE: &[u8] = b"PK\x03\x04";
/// Of Excel 97 workbooks, and of newer ones that have a password.
const COMPOUND_SIGNATURE: &[u8] = b"\xd0\xcf\x11\xe0";

/// Whether the bytes are a spreadsheet's own file, of any age, and so not text.
pub(crate) fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(ZIP_SIGNATURE) || bytes.starts_with(COMPOUND_SIGNATURE)
}

/// The encoding is detected unless one is chosen.
pub(crate) fn read_grid(
    bytes: &[u8],
    chosen: Option<Encoding>,
    workbooks: &dyn Workbooks,
    progress: Progress,
) -> Result<Grid, Message> {
    if bytes.len() > MOST_BYTES {
        return Err(too_large());
    }
    if is_workbook(bytes) {
        return workbook::read(bytes, workbooks).map(use_table::with_days_upright);
    }
    let (text, encoding) = decode(bytes, chosen);
    // Old programs end a file with Ctrl-Z or pad it with zeros.
    let text = text.trim_end_matches(['\0', '\u{1a}']);
    if text.contains('\0') || ["%PDF", "{\\rtf", "<"].iter().any(|start| text.trim_start().starts_with(start))
    {
        return Err(msg!("tables-not-a-table"));
    }
    Ok(use_table::with_days_upright(Grid { encoding: Some(encoding), ..grid_of_text(text, progress)? }))
}

pub(super) fn grid_of_text(text: &str, progress: Progress) -> Result<Grid, Message> {
    let (rows, delimiter) = delimited::read(text, progress)?;
    let sheets = vec![Sheet { rows, ..Sheet::default() }];
    Ok(Grid { sheets, hidden_sheets: Vec::new(), encoding: None, delimiter: Some(delimiter) })
}

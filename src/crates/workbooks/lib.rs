//! Spreadsheet files, by calamine and rust_xlsxwriter.
//!
//! The two libraries are large and seldom needed, so they are built into a wasm module of their own
//! (`module.rs`). The app reaches it through [`Remote`], and its tests use [`Libraries`] directly.

mod cells;
mod looks;
mod package;
mod read;
mod remote;
mod write;
mod xml;

pub use cells::*;
pub use remote::{Remote, answer};

/// Does the work in this module.
pub struct Libraries;

impl Workbooks for Libraries {
    fn read(&self, bytes: &[u8], limits: Limits) -> Result<Vec<StoredSheet>, Fault> {
        read::sheets(bytes, limits)
    }

    fn write(&self, workbook: Workbook) -> Result<Vec<u8>, Fault> {
        write::xlsx(&workbook).map_err(|_| Fault::TooLarge)
    }
}

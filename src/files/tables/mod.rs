//! Node and pipe tables from CSV, TSV, workbooks and the clipboard.

mod clipboard;
mod decimals;
mod series;
mod words;

pub(crate) use clipboard::pasted_rows;
pub(crate) use series::pasted_numbers;

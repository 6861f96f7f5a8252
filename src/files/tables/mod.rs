//! Node and pipe tables from CSV, TSV, workbooks and the clipboard.
//!
//! `read_grid` turns bytes into cells, and `recognise` turns cells into nodes and pipes.

mod clipboard;
mod columns;
mod decimals;
mod delimited;
mod delimiter;
mod ends;
mod grid;
mod headings;
mod layout;
mod model;
mod progress;
mod recognise;
mod rows;
mod series;
mod source;
#[cfg(test)]
pub(crate) mod tests;
mod units;
mod values;
mod vocabulary;
mod words;
mod workbook;

pub(crate) use clipboard::pasted_rows;
pub(crate) use delimiter::Delimiter;
pub(crate) use model::{Column, FoundTable, Kind, Meaning, NodeRow, PipeRow, Tables};
pub(crate) use progress::Progress;
pub(crate) use recognise::{read_pasted, recognise};
pub(crate) use series::pasted_numbers;
pub(crate) use source::{is_workbook, read_grid};

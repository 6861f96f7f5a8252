//! Node and pipe tables from CSV, TSV, workbooks and the clipboard.
//!
//! `Grid::read` turns bytes into cells, and `recognise` turns cells into nodes and pipes.

mod clipboard;
mod columns;
mod decimals;
mod delimited;
mod ends;
mod grid;
mod headings;
mod layout;
mod model;
mod recognise;
mod rows;
mod series;
mod steps;
#[cfg(test)]
mod tests;
mod units;
mod values;
mod vocabulary;
mod words;
mod workbook;

pub(crate) use clipboard::pasted_rows;
pub(crate) use delimited::Delimiter;
pub(crate) use grid::{Grid, is_workbook};
pub(crate) use model::{Column, FoundTable, Kind, Meaning, NodeRow, PipeRow, Tables};
pub(crate) use recognise::{read_pasted, recognise};
pub(crate) use series::pasted_numbers;

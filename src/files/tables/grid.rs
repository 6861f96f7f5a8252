//! A file's cells, before any of them has a meaning.

use super::{decimals::looks_numeric, delimiter::Delimiter, words::plain_name};
use crate::files::{MOST_BYTES, MOST_LINKS, encoding::Encoding};
use crate::text::Message;
use std::ops::RangeInclusive;

/// Room for the largest network's pipes and nodes, with titles and totals.
const MOST_ROWS: usize = 2 * MOST_LINKS + 10_000;
pub(super) const MOST_CELLS: usize = 15 * MOST_ROWS;
pub(super) const MOST_COLUMNS: usize = 1000;
pub(super) const PREVIEW_ROWS: usize = 4;
const PREVIEW_LETTERS: usize = 40;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Grid {
    pub sheets: Vec<Sheet>,
    /// The names of a workbook's hidden sheets, which are not read.
    pub hidden_sheets: Vec<String>,
    /// `None` for a workbook or a paste.
    pub encoding: Option<Encoding>,
    /// `None` for a workbook.
    pub delimiter: Option<Delimiter>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub(crate) struct Sheet {
    /// `None` for the one sheet of a text file.
    pub name: Option<String>,
    /// Blank rows are left out.
    pub rows: Vec<Row>,
    /// The lines and the columns that a spreadsheet does not show.
    pub hidden_lines: Vec<RangeInclusive<usize>>,
    pub hidden_columns: Vec<RangeInclusive<usize>>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Row {
    /// Counted from 1, as an editor or a spreadsheet shows it.
    pub line: usize,
    pub cells: Vec<Cell>,
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Cell {
    Empty,
    Text(Box<str>),
    Number(f64),
    /// Most often a name such as 1-2 that the spreadsheet mistook.
    Date,
}

impl Grid {
    /// Lets messages tell several files apart.
    pub fn name_after(&mut self, file: &str) {
        for sheet in &mut self.sheets {
            sheet.name = Some(sheet.name.as_ref().map_or(file.to_owned(), |name| format!("{file} · {name}")));
        }
    }
}

impl Sheet {
    /// Where a line is, as the start of a message.
    pub fn place(&self, line: usize) -> Message {
        match &self.name {
            Some(name) => msg!("tables-place-in-sheet", sheet = name, line = line.to_string()),
            None => msg!("tables-place", line = line.to_string()),
        }
    }
}

impl Row {
    pub fn filled_cells(&self) -> impl Iterator<Item = &Cell> {
        self.cells.iter().filter(|cell| !cell.is_blank())
    }

    pub fn has_numbers(&self) -> bool {
        self.cells.iter().any(Cell::is_numeric)
    }

    pub fn cell(&self, index: usize) -> &Cell {
        self.cells.get(index).unwrap_or(&Cell::Empty)
    }
}

impl Cell {
    pub(super) fn from_text(text: &str) -> Self {
        let is_padding =
            |c: char| c.is_whitespace() || matches!(c, '\u{200b}'..='\u{200f}' | '\u{61c}' | '\u{feff}');
        let text = text.trim_matches(is_padding);
        // ="007" is how an export keeps a name from becoming a number.
        let inner =
            text.strip_prefix('=').unwrap_or(text).strip_prefix('"').and_then(|rest| rest.strip_suffix('"'));
        match inner.unwrap_or(text) {
            "" => Self::Empty,
            text => Self::Text(text.into()),
        }
    }

    /// The cell as a name: the same whether it was stored as a number, or typed in Arabic digits.
    pub fn text(&self) -> String {
        match self {
            Self::Empty | Self::Date => String::new(),
            Self::Text(text) => plain_name(text),
            Self::Number(value) => value.to_string(),
        }
    }

    pub(super) fn preview(&self) -> String {
        self.text().chars().take(PREVIEW_LETTERS).collect()
    }

    /// Empty, or one of the ways to write "nothing here".
    pub(super) fn is_blank(&self) -> bool {
        match self {
            Self::Empty => true,
            Self::Text(text) => {
                text.chars().all(|c| "-–—−ـ_/.…()[]".contains(c))
                    || ["n/a", "#n/a", "null", "nan"].iter().any(|word| text.eq_ignore_ascii_case(word))
            }
            _ => false,
        }
    }

    pub(super) fn is_numeric(&self) -> bool {
        matches!(self, Self::Number(_)) || matches!(self, Self::Text(text) if looks_numeric(text))
    }
}

pub(super) fn too_large() -> Message {
    msg!("tables-too-large", megabytes = MOST_BYTES >> 20)
}

pub(super) fn too_many_cells() -> Message {
    msg!("tables-too-many-cells", most = MOST_LINKS)
}

/// Counts what a file asks for before it is allocated.
#[derive(Default)]
pub(super) struct Budget {
    rows: usize,
    cells: usize,
}

impl Budget {
    pub fn spend(&mut self, rows: usize, cells: usize) -> Result<(), Message> {
        self.rows += rows;
        self.cells += cells;
        if self.rows > MOST_ROWS || self.cells > MOST_CELLS {
            return Err(too_many_cells());
        }
        Ok(())
    }
}

//! One table on a sheet: its columns, and the rows under its headings.

use super::grid::{Row, Sheet};
use super::headings::Heading;
use super::meaning::{Kind, Meaning};
use super::model::Column;
use super::vocabulary::SERIAL_WORDS;
use super::words::{is_among, words};
use crate::text::Message;
use std::ops::Range;

pub(super) struct Table<'a> {
    pub sheet: &'a Sheet,
    pub kind: Kind,
    pub heading: Option<&'a Row>,
    pub columns: Vec<Column>,
    /// Headings that were understood only in part.
    pub remarks: Vec<String>,
    /// The columns of the sheet that belong to it.
    pub span: Range<usize>,
    pub rows: &'a [Row],
    /// Rows taken by the headings: 2 with units or sub-headings beneath.
    pub depth: usize,
    /// Which of the files that were opened together it is in.
    pub file: usize,
}

impl<'a> Table<'a> {
    pub fn without_headings(sheet: &'a Sheet, kind: Kind, order: &[Meaning]) -> Self {
        let column = |(index, &meaning)| Column::new(index, String::new(), Some(meaning), None);
        let columns = order.iter().enumerate().map(column).collect();
        Self {
            sheet,
            kind,
            heading: None,
            columns,
            remarks: Vec::new(),
            span: 0..usize::MAX,
            rows: &sheet.rows,
            depth: 0,
            file: 0,
        }
    }

    pub fn column(&self, meaning: Meaning) -> Option<&Column> {
        self.columns.iter().find(|column| column.meaning == Some(meaning))
    }

    pub fn has(&self, meaning: Meaning) -> bool {
        self.column(meaning).is_some()
    }

    pub fn column_mut(&mut self, meaning: Meaning) -> Option<&mut Column> {
        self.columns.iter_mut().find(|column| column.meaning == Some(meaning))
    }

    /// None of its columns has a meaning.
    pub fn is_unassigned(&self) -> bool {
        self.understood().next().is_none()
    }

    pub fn place(&self) -> Message {
        self.sheet.place(self.heading.or(self.rows.first()).map_or(1, |row| row.line))
    }

    /// The column without which it cannot be read.
    pub fn missing(&self) -> Option<Meaning> {
        let named_by_ends = self.has(Meaning::Id)
            && [
                Meaning::Length,
                Meaning::Diameter,
                Meaning::InnerDiameter,
                Meaning::OuterDiameter,
                Meaning::K,
            ]
            .into_iter()
            .any(|meaning| self.has(meaning));
        match (self.kind, self.has(Meaning::From), self.has(Meaning::To)) {
            (Kind::Nodes, ..) => (!self.has(Meaning::Id)).then_some(Meaning::Id),
            (Kind::Use, ..) => {
                (!self.has(Meaning::Use) && !self.has(Meaning::CumulativeUse)).then_some(Meaning::Use)
            }
            (_, true, true) => None,
            (_, true, false) => Some(Meaning::To),
            (_, false, false) if self.has(Meaning::Ends) || named_by_ends => None,
            (_, false, _) => Some(Meaning::From),
        }
    }

    pub fn understood(&self) -> impl Iterator<Item = &Column> {
        self.columns.iter().filter(|column| column.meaning.is_some())
    }

    pub fn rank(&self) -> (usize, bool) {
        (self.understood().count(), self.missing().is_none())
    }

    pub fn add(&mut self, index: usize, text: String, heading: Option<Heading>) {
        let mut column =
            Column::new(index, text, heading.map(|it| it.meaning), heading.and_then(|it| it.unit));
        let rival =
            self.columns.iter_mut().find(|other| other.meaning.is_some() && other.meaning == column.meaning);
        match rival {
            Some(rival) if is_among(&words(&rival.heading).concat(), SERIAL_WORDS) => rival.ignore(),
            // De beside Amont, or J beside To, is something else.
            Some(rival)
                if rival.meaning.is_some_and(Meaning::is_name)
                    && rival.is_symbol()
                    && !column.is_symbol() =>
            {
                rival.ignore()
            }
            Some(_) => column.ignore(),
            None => {}
        }
        if column.meaning.is_some_and(Meaning::is_number) && heading.is_some_and(|heading| !heading.whole) {
            self.remarks.push(column.heading.clone());
        }
        self.columns.push(column);
    }
}

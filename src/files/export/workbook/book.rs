//! What a workbook holds, before its cells have places in a grid.

use crate::text::Message;
use crate::worksheet::block::Table;
use crate::worksheet::{CellId, Sheet};

#[derive(Default)]
pub(super) struct Book {
    pub sheet: Sheet,
    pub tabs: Vec<Tab>,
}

pub(super) struct Tab {
    pub name: Message,
    pub parts: Vec<Part>,
}

pub(super) enum Part {
    Note(Message),
    Table(Table),
    /// One row for each cell.
    Lines(Vec<CellId>),
}

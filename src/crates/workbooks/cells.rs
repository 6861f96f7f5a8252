//! What passes between the app and the libraries.

use serde::{Deserialize, Serialize};

pub trait Workbooks {
    /// The worksheets of an .xlsx, .xls or .ods file.
    fn read(&self, bytes: &[u8], limits: Limits) -> Result<Vec<StoredSheet>, Fault>;
    /// The bytes of an .xlsx file.
    fn write(&self, workbook: Workbook) -> Result<Vec<u8>, Fault>;
}

#[derive(Clone, Copy, Debug, Serialize, Deserialize)]
pub struct Limits {
    /// Of the unpacked file, and of the text in its cells.
    pub bytes: usize,
    pub sheets: usize,
    pub cells: usize,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fault {
    NotAWorkbook,
    /// Excel's binary .xlsb.
    Binary,
    Password,
    Damaged,
    TooLarge,
    TooManySheets,
    TooManyCells,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct StoredSheet {
    pub name: String,
    /// A hidden sheet's cells are not read.
    pub is_hidden: bool,
    /// Those that hold something.
    pub cells: Vec<StoredCell>,
    pub looks: Looks,
}

/// How a sheet on the screen differs from its cells. Rows and columns count from 0.
#[derive(Debug, Default, Serialize, Deserialize)]
pub struct Looks {
    pub merged: Vec<Merged>,
    /// Each is a first and a last, in rising order.
    pub hidden_rows: Vec<(u32, u32)>,
    pub hidden_columns: Vec<(u32, u32)>,
}

/// A cell that is merged over several rows. Only its first row stores it.
#[derive(Debug, Serialize, Deserialize)]
pub struct Merged {
    pub column: u32,
    pub first_row: u32,
    pub last_row: u32,
}

/// Rows and columns count from 0.
#[derive(Debug, Serialize, Deserialize)]
pub struct StoredCell {
    pub row: u32,
    pub column: u32,
    pub value: Value,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Value {
    Number(f64),
    Text(String),
    /// A time of day is text instead, such as 18:30.
    Date,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Workbook {
    pub pages: Vec<Page>,
    pub is_right_to_left: bool,
}

#[derive(Debug, Serialize, Deserialize)]
pub struct Page {
    pub name: String,
    pub cells: Vec<Placed>,
}

/// Rows and columns count from 0.
#[derive(Debug, Serialize, Deserialize)]
pub struct Placed {
    pub row: u32,
    pub column: u16,
    pub look: Look,
    pub content: Content,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Look {
    /// Runs on over the cells beside it.
    Note,
    Title,
    Heading,
    Plain,
    Sum,
    Input,
}

#[derive(Debug, Serialize, Deserialize)]
pub enum Content {
    /// Stays text, whatever it starts with.
    Text(String),
    /// A formula's value is stored too, for viewers that do not recalculate.
    Number { value: f64, decimals: u8, formula: Option<String> },
}

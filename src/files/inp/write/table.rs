//! One section of a file, and the way its numbers are written.

use std::fmt::Write;

pub(super) struct Table {
    heading: &'static str,
    columns: &'static str,
    rows: String,
}

impl Table {
    pub fn new(heading: &'static str, columns: &'static str) -> Self {
        Self { heading, columns, rows: String::new() }
    }

    pub fn add(&mut self, fields: &[&str]) {
        self.rows += &line(" ", fields);
    }

    /// A table with no rows is left out.
    pub fn write(&self, text: &mut String) {
        if !self.rows.is_empty() {
            let columns: Vec<_> = self.columns.split_whitespace().collect();
            let columns = if columns.is_empty() { String::new() } else { line(";", &columns) };
            let _ = write!(text, "\r\n[{}]\r\n{columns}{}", self.heading, self.rows);
        }
    }
}

/// CRLF, for EPANET's own Windows program.
fn line(start: &str, fields: &[&str]) -> String {
    let mut line = start.to_owned();
    for field in fields {
        let _ = write!(line, "{field:<15} ");
    }
    format!("{}\r\n", line.trim_end())
}

/// Ten significant digits, which hide the noise of converted units.
pub(super) fn number(value: f64) -> String {
    let rounded: f64 = format!("{value:.9e}").parse().unwrap_or(value);
    if rounded == 0.0 || (1e-6..1e12).contains(&rounded.abs()) {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    }
}

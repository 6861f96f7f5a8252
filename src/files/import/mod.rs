//! Opens a file of any kind as a project. The content decides the kind.

mod epanet;
mod merge;
mod paste;
#[cfg(test)]
mod tests;

pub(crate) use epanet::to_inp;
pub(crate) use paste::paste;

use super::backup::looks_like_backup;
use super::encoding::{self, Encoding};
use super::tables::{self, Delimiter, FoundTable, Progress};
use super::{MOST_BYTES, inp, project_file};
use crate::design::project::Project;
use crate::design::{Design, Outcome};
use crate::text::{Locale, Message, Text};
use sabil_workbooks::Workbooks;
use serde::{Deserialize, Serialize};

/// What was learnt about a file, even one that could not be opened.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct Report {
    pub is_project_file: bool,
    /// `None` for a workbook.
    pub encoding: Option<Encoding>,
    pub delimiter: Option<Delimiter>,
    pub tables: Vec<FoundTable>,
    /// The first rows of a file in which no table could be read.
    pub unread_rows: Vec<Vec<String>>,
    pub warnings: Vec<Message>,
}

pub(crate) fn check_size(bytes: u64) -> Outcome<()> {
    if bytes > MOST_BYTES as u64 {
        Err(msg!("import-too-large", megabytes = MOST_BYTES >> 20))
    } else {
        Ok(())
    }
}

/// A damaged one counts too, so that its refusal names the damage. Rich text also starts with a brace.
fn looks_like_project(text: &str) -> bool {
    text.trim_start().strip_prefix('{').is_some_and(|rest| !rest.starts_with('\\'))
        || text[..text.floor_char_boundary(1000)].contains("\"sabil-project\"")
}

pub(crate) struct File<'a> {
    pub name: &'a str,
    pub bytes: &'a [u8],
    /// Detected where none is chosen.
    pub encoding: Option<Encoding>,
}

/// A project with no title takes the file's name.
pub(crate) fn open(
    &File { name, bytes, encoding: chosen }: &File,
    locale: Locale,
    workbooks: &dyn Workbooks,
    progress: Progress,
    report: &mut Report,
) -> Outcome<Design> {
    check_size(bytes.len() as u64)?;
    let mut network = None;
    if !tables::is_workbook(bytes) {
        let (text, encoding) = encoding::decode(bytes, chosen);
        report.encoding = Some(encoding);
        // Old programs end a file with Ctrl-Z or pad it with zeros.
        let text = text.trim_end_matches(['\0', '\u{1a}']);
        if looks_like_backup(text) {
            return Err(msg!("backup-opened-as-project"));
        }
        if looks_like_project(text) {
            report.is_project_file = true;
            return project_file::read(text);
        }
        if inp::looks_like_inp(text) {
            let mut reader = inp::Reader::new(text);
            while network.is_none() {
                progress(0.7 * reader.progress());
                network = reader.step()?;
            }
        }
    }
    let mut project = match network {
        Some(network) => epanet::to_project(network, &mut report.warnings),
        None => {
            let grid = tables::read_grid(bytes, chosen, workbooks, &|done| progress(0.2 * done))?;
            report.delimiter = grid.delimiter;
            let found = tables::recognise(&grid, locale, &|done| progress(0.2 + 0.5 * done))
                .inspect_err(|_| report.unread_rows = grid.first_rows())?;
            report.tables = found.found.clone();
            drop(grid);
            progress(0.7);
            let mut project = Project::default();
            report.warnings = merge::merge(&mut project, found);
            project
        }
    };
    if project.title == Text::default() {
        project.title = Text::Plain(name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned());
    }
    progress(0.9);
    Design::new(project)
}

//! Opens a file of any kind as a project. The content decides the kind.

mod epanet;
mod merge;
mod paste;
#[cfg(test)]
mod tests;

pub(crate) use epanet::to_inp;
pub(crate) use paste::paste;

use super::encoding::{self, Encoding};
use super::tables::{self, Delimiter, FoundTable, Grid};
use super::{MOST_BYTES, inp, project_file};
use crate::design::project::Project;
use crate::design::{Design, Outcome, editing::Pause};
use crate::text::{Locale, Message, Text};

/// What was learnt about a file, even one that could not be opened.
#[derive(Default)]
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

/// The encoding is detected unless one is chosen. A project with no title takes the file's name.
pub(crate) async fn open(
    name: &str,
    bytes: &[u8],
    chosen: Option<Encoding>,
    locale: Locale,
    pause: Pause<'_>,
    report: &mut Report,
) -> Outcome<Design> {
    check_size(bytes.len() as u64)?;
    let mut network = None;
    if !tables::is_workbook(bytes) {
        let (text, encoding) = encoding::decode(bytes, chosen);
        report.encoding = Some(encoding);
        // Old programs end a file with Ctrl-Z or pad it with zeros.
        let text = text.trim_end_matches(['\0', '\u{1a}']);
        if looks_like_project(text) {
            report.is_project_file = true;
            return project_file::read(text);
        }
        if inp::looks_like_inp(text) {
            let mut reader = inp::Reader::new(text);
            while network.is_none() {
                pause(0.7 * reader.progress()).await?;
                network = reader.step()?;
            }
        }
    }
    let mut project = match network {
        Some(network) => epanet::to_project(network, &mut report.warnings),
        None => {
            let grid = Grid::read(bytes, chosen, &|done| pause(0.2 * done)).await?;
            report.delimiter = grid.delimiter;
            let found = tables::recognise(&grid, locale, &|done| pause(0.2 + 0.5 * done))
                .await
                .inspect_err(|_| report.unread_rows = grid.first_rows())?;
            report.tables = found.found.clone();
            drop(grid);
            pause(0.7).await?;
            let mut project = Project::default();
            report.warnings = merge::merge(&mut project, found);
            project
        }
    };
    if project.title == Text::default() {
        project.title = Text::Plain(name.rsplit_once('.').map_or(name, |(stem, _)| stem).to_owned());
    }
    pause(0.9).await?;
    Design::new(project)
}

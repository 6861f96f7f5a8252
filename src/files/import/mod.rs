//! Opens a file of any kind, or several files of tables, as a project. The content decides the kind.

mod completion;
mod epanet;
mod merge;
mod paste;
#[cfg(test)]
mod tests;
pub(crate) mod typed;
mod units;

pub(crate) use paste::paste;

use super::backup::looks_like_backup;
use super::encoding::{self, Encoding};
use super::tables::{self, Correction, Delimiter, FoundTable, Grid, Progress, Remarks};
use super::{MOST_BYTES, inp, project_file};
use crate::design::project::{Law, Project};
use crate::design::{Design, Outcome};
use crate::text::{Locale, Text};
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
    /// Whether the user may choose the tank. A project or an EPANET file leaves no doubt of it.
    pub tank_is_open: bool,
    pub remarks: Remarks,
}

/// What the user has put right in the preview.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Choices {
    /// Detected where none is chosen.
    pub encoding: Option<Encoding>,
    pub corrections: Vec<Correction>,
    /// The node that is the only source.
    pub tank: Option<String>,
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

#[derive(Serialize, Deserialize)]
pub(crate) struct File {
    pub name: String,
    #[serde(with = "serde_bytes")]
    pub bytes: Vec<u8>,
}

pub(crate) struct Opener<'a> {
    pub choices: &'a Choices,
    pub locale: Locale,
    pub workbooks: &'a dyn Workbooks,
    pub progress: Progress<'a>,
}

enum Content {
    Project(Box<Project>),
    Tables(Grid),
}

impl Opener<'_> {
    /// A project with no title takes the first file's name.
    pub fn open(&self, files: &[File], report: &mut Report) -> Outcome<Design> {
        check_size(files.iter().map(|file| file.bytes.len() as u64).sum())?;
        let (mut grids, mut whole) = (Vec::new(), None);
        for file in files {
            let in_file = |cause| {
                if files.len() > 1 { msg!("import-in-file", file = &file.name, cause = cause) } else { cause }
            };
            match self.content_of(&file.bytes, report).map_err(in_file)? {
                Content::Project(_) if files.len() > 1 => return Err(in_file(msg!("import-open-alone"))),
                Content::Project(project) => whole = Some(*project),
                Content::Tables(mut grid) => {
                    if files.len() > 1 {
                        grid.name_after(&file.name);
                    }
                    grids.push(grid);
                }
            }
        }
        let mut project = match whole {
            Some(project) if report.is_project_file => return Design::new(project),
            Some(project) => project,
            None => self.join_tables(grids, report)?,
        };
        if let Some(File { name, .. }) = files.first().filter(|_| project.title == Text::default()) {
            project.title =
                Text::Plain(name.rsplit_once('.').map_or(name.as_str(), |(stem, _)| stem).to_owned());
        }
        (self.progress)(0.9);
        let design = Design::new(project)?;
        let absurd = design.project.network.iter().flat_map(|network| network.doubts(design.project.units));
        report.remarks.doubts.extend(absurd.map(|doubt| doubt.question));
        Ok(design)
    }

    fn content_of(&self, bytes: &[u8], report: &mut Report) -> Outcome<Content> {
        if !tables::is_workbook(bytes) {
            let (text, encoding) = encoding::decode(bytes, self.choices.encoding);
            report.encoding.get_or_insert(encoding);
            // Old programs end a file with Ctrl-Z or pad it with zeros.
            let text = text.trim_end_matches(['\0', '\u{1a}']);
            if looks_like_backup(text) {
                return Err(msg!("backup-opened-as-project"));
            }
            if looks_like_project(text) {
                report.is_project_file = true;
                return Ok(Content::Project(Box::new(project_file::read(text)?.project)));
            }
            if inp::looks_like_inp(text) {
                let project = epanet::to_project(self.read_inp(text)?, self.locale, &mut report.remarks);
                return Ok(Content::Project(Box::new(project)));
            }
        }
        let progress = |done| (self.progress)(0.2 * done);
        tables::read_grid(bytes, self.choices.encoding, self.workbooks, &progress).map(Content::Tables)
    }

    fn read_inp(&self, text: &str) -> Outcome<inp::InpNetwork> {
        let mut reader = inp::Reader::new(text);
        loop {
            (self.progress)(0.7 * reader.progress());
            if let Some(network) = reader.step()? {
                return Ok(network);
            }
        }
    }

    fn join_tables(&self, mut grids: Vec<Grid>, report: &mut Report) -> Outcome<Project> {
        report.delimiter = if let [only] = &grids[..] { only.delimiter } else { None };
        let mut remarks = Remarks::default();
        let forecast = tables::censuses::take(&mut grids, self.locale, &mut remarks)?;
        let has_more = grids.iter().flat_map(|grid| &grid.sheets).any(|sheet| !sheet.rows.is_empty());
        let project = match self.join_network_tables(grids, report) {
            Err(cause) if forecast.is_none() || !report.tables.is_empty() => return Err(cause),
            Err(_) => {
                remarks.warnings.extend(has_more.then(|| msg!("censuses-other-sheets")));
                Project::default()
            }
            Ok(project) => project,
        };
        report.remarks.doubts.append(&mut remarks.doubts);
        report.remarks.warnings.append(&mut remarks.warnings);
        Ok(Project { forecast, ..project })
    }

    fn join_network_tables(&self, grids: Vec<Grid>, report: &mut Report) -> Outcome<Project> {
        let progress = |done| (self.progress)(0.2 + 0.5 * done);
        let found =
            tables::recognise(&grids, &self.choices.corrections, self.locale, &progress, &mut report.tables)?;
        drop(grids);
        (self.progress)(0.7);
        let mut project = Project {
            units: units::of(&found, merge::law_of(&found.pipes) == Some(Law::GivenK)),
            ..Project::default()
        };
        report.remarks = merge::merge(&mut project, found, self.choices.tank.as_deref())?;
        report.tank_is_open = project.network.is_some();
        Ok(project)
    }
}

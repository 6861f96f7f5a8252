//! Work that takes too long for the page to do itself. The page packs a job into bytes, a worker
//! performs it, and the answer comes back as bytes. Nothing here knows of the browser.

mod parcel;
#[cfg(test)]
mod tests;

pub(crate) use parcel::ProjectParcel;

use crate::design::day::{Record, Script};
use crate::design::sizing::{Listener, Sizing};
use crate::design::{Design, Outcome};
use crate::files::export::workbook;
use crate::files::import::{Choices, File, Opener, Report};
use crate::files::tables::is_workbook;
use crate::hydraulics::gradient::{self, Model, Solution, SolveError};
use crate::hydraulics::period::RunError;
use crate::text::Locale;
use sabil_workbooks::{Workbook, Workbooks};
use serde::{Deserialize, Serialize, de::DeserializeOwned};

/// What the worker lends to a job.
pub(crate) struct Helpers<'a> {
    /// Takes the share that is done, from 0 to 1.
    pub progress: &'a dyn Fn(f64),
    /// Takes a packed answer that will do if the job is stopped.
    pub interim: &'a dyn Fn(Vec<u8>),
    pub workbooks: &'a dyn Workbooks,
}

pub(crate) trait Job: Into<AnyJob> {
    type Answer: Serialize + DeserializeOwned;

    fn run(self, helpers: &Helpers) -> Self::Answer;

    /// Whether the worker must load the second wasm module.
    fn needs_workbooks(&self) -> bool {
        false
    }

    fn pack(self) -> Vec<u8> {
        to_bytes(&self.into())
    }

    fn unpack_answer(bytes: &[u8]) -> Option<Self::Answer> {
        postcard::from_bytes(bytes).ok()
    }
}

fn to_bytes(value: &impl Serialize) -> Vec<u8> {
    // Plain structs always serialise.
    postcard::to_allocvec(value).unwrap_or_default()
}

macro_rules! jobs {
    ($($job:ident),*) => {
        #[derive(Serialize, Deserialize)]
        pub(crate) enum AnyJob {
            $($job($job),)*
        }

        $(impl From<$job> for AnyJob {
            fn from(job: $job) -> Self {
                Self::$job(job)
            }
        })*

        /// Runs a packed job, and packs its answer.
        pub(crate) fn perform(packed: &[u8], helpers: &Helpers) -> Option<Vec<u8>> {
            Some(match postcard::from_bytes(packed).ok()? {
                $(AnyJob::$job(job) => to_bytes(&job.run(helpers)),)*
            })
        }
    };
}

jobs!(Solve, RunDay, FindSizes, OpenFile, WriteWorkbook, WritePages);

#[derive(Serialize, Deserialize)]
pub(crate) struct Solve(pub Model);

impl Job for Solve {
    type Answer = Result<Solution, SolveError>;

    fn run(self, helpers: &Helpers) -> Self::Answer {
        gradient::solve_reporting(&self.0, helpers.progress)
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct RunDay(pub Box<Script>);

impl Job for RunDay {
    type Answer = Result<Record, RunError>;

    fn run(self, helpers: &Helpers) -> Self::Answer {
        self.0.run(helpers.progress)
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct FindSizes(pub ProjectParcel);

impl Job for FindSizes {
    type Answer = Outcome<Sizing>;

    fn run(self, helpers: &Helpers) -> Self::Answer {
        let best_so_far = &|best: &Sizing| (helpers.interim)(to_bytes(&Outcome::Ok(best)));
        self.0.open()?.size_pipes(Listener { progress: helpers.progress, best_so_far })
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct OpenFile {
    pub files: Vec<File>,
    pub choices: Choices,
    pub locale: Locale,
}

impl Job for OpenFile {
    type Answer = (Report, Outcome<ProjectParcel>);

    fn run(self, helpers: &Helpers) -> Self::Answer {
        let &Helpers { workbooks, progress, .. } = helpers;
        let mut report = Report::default();
        let design = Opener { choices: &self.choices, locale: self.locale, workbooks, progress }
            .open(&self.files, &mut report);
        (report, design.map(|design: Design| ProjectParcel::of(design.project)))
    }

    fn needs_workbooks(&self) -> bool {
        self.files.iter().any(|file| is_workbook(&file.bytes))
    }
}

#[derive(Serialize, Deserialize)]
pub(crate) struct WriteWorkbook(pub ProjectParcel, pub Locale);

impl Job for WriteWorkbook {
    type Answer = Outcome<Vec<u8>>;

    fn run(self, helpers: &Helpers) -> Self::Answer {
        workbook::write(&self.0.open()?, self.1, helpers.workbooks)
    }

    fn needs_workbooks(&self) -> bool {
        true
    }
}

/// A workbook whose cells are laid out already.
#[derive(Serialize, Deserialize)]
pub(crate) struct WritePages(pub Workbook);

impl Job for WritePages {
    type Answer = Outcome<Vec<u8>>;

    fn run(self, helpers: &Helpers) -> Self::Answer {
        helpers.workbooks.write(self.0).map_err(|_| msg!("workbook-not-written"))
    }

    fn needs_workbooks(&self) -> bool {
        true
    }
}

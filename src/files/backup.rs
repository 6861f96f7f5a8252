//! One file of all that a browser holds: the projects and the quiz progress.

use super::{MOST_BYTES, examples, project_file};
use crate::design::Outcome;
use crate::quiz::progress::Progress;
use crate::text::Message;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const FORMAT: &str = "sabil-backup";
const VERSION: u32 = 1;

/// Holds the texts as the browser stores them, so that one which this release cannot read is kept too.
#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
pub(crate) struct Backup {
    format: String,
    version: u32,
    /// Oldest first.
    pub projects: Vec<StoredProject>,
    progress: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(crate) struct StoredProject {
    /// An example's name, or `my-N`.
    pub id: String,
    pub file: String,
}

/// What restoring does with one of a backup's projects. Nothing that is here is written over.
#[derive(Debug, PartialEq)]
pub(crate) enum Restoring {
    AlreadyHere {
        id: String,
    },
    /// An example that has not been changed here takes the backup's changes.
    IntoExample,
    AsNewProject,
    Unreadable(Message),
}

pub(crate) fn looks_like_backup(text: &str) -> bool {
    text[..text.floor_char_boundary(1000)].contains("\"sabil-backup\"")
}

impl Backup {
    pub fn new(projects: Vec<StoredProject>, progress: Option<String>) -> Self {
        Self { format: FORMAT.to_owned(), version: VERSION, projects, progress }
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn read(bytes: &[u8]) -> Outcome<Self> {
        if bytes.len() > MOST_BYTES {
            return Err(msg!("import-too-large", megabytes = MOST_BYTES >> 20));
        }
        let text = super::encoding::decode(bytes, None).0;
        if !looks_like_backup(&text) {
            return Err(msg!("backup-not-ours"));
        }
        let version =
            serde_json::from_str::<serde_json::Value>(&text).ok().and_then(|it| it["version"].as_u64());
        match serde_json::from_str::<Self>(&text) {
            _ if version > Some(VERSION.into()) => Err(msg!("backup-newer")),
            Ok(backup) if backup.format == FORMAT && backup.version == VERSION => Ok(backup),
            _ => Err(msg!("backup-damaged")),
        }
    }

    pub fn progress(&self) -> Outcome<Option<Progress>> {
        let read = |text: &String| Progress::read(text).ok_or(msg!("backup-progress-unreadable"));
        self.progress.as_ref().map(read).transpose()
    }

    /// One for each of the backup's projects.
    pub fn plan(&self, here: &[StoredProject]) -> Vec<Restoring> {
        // Written again, two files of one project are the same text whichever release saved them.
        let rewritten = |stored: &StoredProject| {
            project_file::read(&stored.file).map(|design| project_file::write(&design.project))
        };
        let known: BTreeMap<String, &str> =
            here.iter().filter_map(|stored| Some((rewritten(stored).ok()?, stored.id.as_str()))).collect();
        let plan_one = |saved: &StoredProject| match rewritten(saved).map(|file| known.get(&file)) {
            Err(cause) => Restoring::Unreadable(cause),
            Ok(Some(&id)) => Restoring::AlreadyHere { id: id.to_owned() },
            Ok(None) if examples::exists(&saved.id) && here.iter().all(|stored| stored.id != saved.id) => {
                Restoring::IntoExample
            }
            Ok(None) => Restoring::AsNewProject,
        };
        self.projects.iter().map(plan_one).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn stored(id: &str, title: &str) -> StoredProject {
        let file =
            format!(r#"{{"format": "sabil-project", "version": 1, "project": {{"title": "{title}"}}}}"#);
        StoredProject { id: id.to_owned(), file }
    }

    #[test]
    fn restoring_adds_what_is_missing_and_writes_over_nothing() {
        let saved = [("lecture", "a"), ("tank", "b"), ("my-1", "c"), ("my-2", "d"), ("my-3", "\"")];
        let backup = Backup::new(saved.map(|(id, title)| stored(id, title)).to_vec(), None).write();
        let here = [stored("tank", "changed here"), stored("my-1", "another"), stored("my-7", "d")];
        let plan = Backup::read(backup.as_bytes()).unwrap().plan(&here);
        use Restoring::*;
        assert_eq!(plan[..4], [IntoExample, AsNewProject, AsNewProject, AlreadyHere { id: "my-7".into() }]);
        assert!(matches!(plan[4], Unreadable(_)));
    }

    #[test]
    fn a_refusal_names_its_cause() {
        let text = Backup::new(vec![stored("my-1", "a")], None).write();
        let refusal = |text: &str| Backup::read(text.as_bytes()).err().unwrap().id;
        assert_eq!(refusal(&stored("my-1", "a").file), "backup-not-ours");
        assert_eq!(refusal(&text[..text.len() - 9]), "backup-damaged");
        assert_eq!(refusal(r#"{"format": "sabil-backup", "version": 2, "projects": 5}"#), "backup-newer");
    }
}

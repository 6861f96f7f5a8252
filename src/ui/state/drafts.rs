//! Text that was typed and refused. It stays in its field until it is mended, across reloads too.

use super::storage;
use serde::{Deserialize, Serialize};
use std::cell::RefCell;

const KEY: &str = "sabil.drafts";

/// A field's name, which starts with its project's, and its text.
type Entry = (String, String);

#[derive(Default, Serialize, Deserialize)]
struct Drafts {
    version: u32,
    entries: Vec<Entry>,
}

thread_local! {
    static DRAFTS: RefCell<Drafts> = RefCell::new(storage::read(KEY).and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default());
}

fn update(change: &dyn Fn(&mut Vec<Entry>)) {
    DRAFTS.with_borrow_mut(|drafts| {
        let before = drafts.entries.clone();
        change(&mut drafts.entries);
        if drafts.entries != before {
            drafts.version = 1;
            let _ = storage::write(KEY, &serde_json::to_string(drafts).unwrap_or_default());
        }
    });
}

pub(crate) fn get(field: &str) -> Option<String> {
    DRAFTS.with_borrow(|drafts| {
        drafts.entries.iter().find(|(name, _)| name == field).map(|(_, text)| text.clone())
    })
}

pub(crate) fn set(field: &str, text: Option<&str>) {
    update(&|entries| {
        entries.retain(|(name, _)| name != field);
        entries.extend(text.map(|text| (field.to_owned(), text.to_owned())));
    });
}

pub(crate) fn forget_project(project: &str) {
    update(&|entries| entries.retain(|(name, _)| name.split('/').next() != Some(project)));
}

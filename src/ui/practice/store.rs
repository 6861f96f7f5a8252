//! The student's progress in the browser's storage. It is read afresh each time, so two tabs agree.

use crate::quiz::progress::Progress;
use crate::text::Message;
use crate::ui::state::storage;
use std::cell::RefCell;

const KEY: &str = "sabil.progress";

thread_local! {
    /// Progress that could not be stored. It lasts until the page closes.
    static UNSAVED: RefCell<Option<Progress>> = const { RefCell::new(None) };
}

pub(crate) fn current() -> Progress {
    UNSAVED.with_borrow(Clone::clone).or_else(|| Progress::read(&storage::read(KEY)?)).unwrap_or_default()
}

/// Stored text that this release cannot read. Nothing is written over it.
pub(crate) fn unreadable() -> Option<String> {
    storage::read(KEY).filter(|text| Progress::read(text).is_none())
}

pub(crate) fn update(change: &dyn Fn(&mut Progress)) {
    let mut progress = current();
    change(&mut progress);
    let is_saved = unreadable().is_none() && storage::write(KEY, &progress.write()).is_ok();
    storage::ask_to_keep();
    UNSAVED.set((!is_saved).then_some(progress));
}

/// As a backup holds it. `None` before any question has been tried.
pub(crate) fn text() -> Option<String> {
    UNSAVED.with_borrow(|unsaved| unsaved.as_ref().map(Progress::write)).or_else(|| storage::read(KEY))
}

pub(crate) fn erase() {
    storage::remove(KEY);
    UNSAVED.set(None);
}

pub(crate) fn trouble() -> Option<Message> {
    match unreadable() {
        Some(_) => Some(msg!("quiz-progress-unreadable")),
        None => UNSAVED.with_borrow(Option::is_some).then(|| msg!("quiz-progress-unsaved")),
    }
}

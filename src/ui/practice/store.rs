//! The student's progress in the browser's storage. It is read afresh each time, so two tabs agree.

use crate::quiz::progress::Progress;
use crate::text::Message;
use crate::ui::state::storage;
use std::borrow::Cow;
use std::cell::RefCell;

/// The quiz's progress, or the work on one assignment, which a long practice must not push out.
#[derive(Clone, PartialEq)]
pub(crate) struct Store(Cow<'static, str>);

pub(crate) const PROGRESS: Store = Store(Cow::Borrowed("sabil.progress"));

thread_local! {
    /// What could not be stored. It lasts until the page closes.
    static UNSAVED: RefCell<Vec<(Store, Progress)>> = const { RefCell::new(Vec::new()) };
}

impl Store {
    pub fn of_assignment(code: &str) -> Self {
        Self(format!("sabil.work.{code}").into())
    }

    fn unsaved(&self) -> Option<Progress> {
        UNSAVED.with_borrow(|all| all.iter().find(|(store, _)| store == self).map(|(_, it)| it.clone()))
    }

    fn set_unsaved(&self, progress: Option<Progress>) {
        UNSAVED.with_borrow_mut(|all| {
            all.retain(|(store, _)| store != self);
            all.extend(progress.map(|progress| (self.clone(), progress)));
        });
    }

    pub fn current(&self) -> Progress {
        self.unsaved().or_else(|| Progress::read(&storage::read(&self.0)?)).unwrap_or_default()
    }

    /// Stored text that this release cannot read. Nothing is written over it.
    pub fn unreadable(&self) -> Option<String> {
        storage::read(&self.0).filter(|text| Progress::read(text).is_none())
    }

    pub fn update(&self, change: &dyn Fn(&mut Progress)) {
        let mut progress = self.current();
        change(&mut progress);
        let is_saved = self.unreadable().is_none() && storage::write(&self.0, &progress.write()).is_ok();
        storage::ask_to_keep();
        self.set_unsaved((!is_saved).then_some(progress));
    }

    /// As a backup holds it. `None` before any question has been tried.
    pub fn text(&self) -> Option<String> {
        self.unsaved().map(|progress| progress.write()).or_else(|| storage::read(&self.0))
    }

    pub fn erase(&self) {
        storage::remove(&self.0);
        self.set_unsaved(None);
    }

    pub fn trouble(&self) -> Option<Message> {
        match self.unreadable() {
            Some(_) => Some(msg!("quiz-progress-unreadable")),
            None => self.unsaved().map(|_| msg!("quiz-progress-unsaved")),
        }
    }
}

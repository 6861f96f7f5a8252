//! The assignments on this device, a teacher's and a student's alike, and the hand-ins that a teacher has taken in.

use super::{drafts, storage};
use crate::assignment::Assignment;
use crate::design::Outcome;
use crate::text::Message;
use crate::ui::practice::store::Store;
use std::cell::RefCell;
use std::rc::Rc;

const PREFIX: &str = "sabil.assignment.";

thread_local! {
    /// Those that were opened on this visit, so that one that cannot be stored is not lost.
    static OPENED: RefCell<Vec<Rc<Assignment>>> = const { RefCell::new(Vec::new()) };
}

fn hand_ins_key(code: &str) -> String {
    format!("sabil.hand-ins.{code}")
}

/// One that is here already stays as it is, since hand-ins are marked against it.
pub(crate) fn keep(assignment: Assignment) -> Rc<Assignment> {
    open(&assignment.code).unwrap_or_else(|_| {
        if storage::write(&format!("{PREFIX}{}", assignment.code), assignment.text()).is_ok() {
            storage::ask_to_keep();
        }
        remember(assignment)
    })
}

fn remember(assignment: Assignment) -> Rc<Assignment> {
    let assignment = Rc::new(assignment);
    OPENED.with_borrow_mut(|opened| opened.push(assignment.clone()));
    assignment
}

pub(crate) fn is_stored(code: &str) -> bool {
    storage::read(&format!("{PREFIX}{code}")).is_some()
}

pub(crate) fn open(code: &str) -> Outcome<Rc<Assignment>> {
    match OPENED.with_borrow(|opened| opened.iter().find(|it| it.code == code).cloned()) {
        Some(known) => Ok(known),
        None => {
            Assignment::read(&storage::read(&format!("{PREFIX}{code}")).ok_or(msg!("assignment-not-here"))?)
                .map(remember)
        }
    }
}

/// The code and the title of each. One that cannot be read is listed with the cause.
pub(crate) fn titles() -> Vec<(String, Message)> {
    let stored = storage::names_under(PREFIX).into_iter();
    let unread: Vec<_> = stored.filter_map(|code| open(&code).err().map(|cause| (code, cause))).collect();
    OPENED.with_borrow(|opened| opened.iter().map(|it| (it.code.clone(), it.title())).chain(unread).collect())
}

/// With the work on it, and its hand-ins.
pub(crate) fn remove(code: &str) {
    [format!("{PREFIX}{code}"), hand_ins_key(code)].iter().for_each(|key| storage::remove(key));
    Store::of_assignment(code).erase();
    drafts::forget_project(code);
    OPENED.with_borrow_mut(|opened| opened.retain(|it| it.code != code));
}

pub(crate) fn hand_ins(code: &str) -> String {
    storage::read(&hand_ins_key(code)).unwrap_or_default()
}

/// False where the storage refuses them.
pub(crate) fn keep_hand_ins(code: &str, text: &str) -> bool {
    storage::write(&hand_ins_key(code), text).is_ok()
}

//! A teacher's own assignment, from hand-out to hand-in. See `docs/assignments.md`.

mod file;
pub(crate) mod hand_in;
pub(crate) mod making;
mod parts;
mod plan;
pub(crate) mod report;
pub(crate) mod roll;
#[cfg(test)]
mod tests;
pub(crate) mod varying;

pub(crate) use parts::{Part, Variant, stages_on_offer};
pub(crate) use plan::{LONGEST_STATEMENT, LONGEST_TITLE, Plan};

use crate::design::{Design, Outcome};
use crate::text::{Message, plain_digits};
use std::rc::Rc;
use varying::Varier;

pub(crate) struct Assignment {
    /// Names it in hand-ins and in the browser's storage.
    pub code: String,
    pub plan: Plan,
    design: Rc<Design>,
    varier: Varier,
    /// For each student, which throw of the dice passed the checks. It is stored, so that a later
    /// release with other checks gives the same numbers.
    throws: Vec<u8>,
    /// The file, as it was first written.
    text: String,
}

impl PartialEq for Assignment {
    fn eq(&self, other: &Self) -> bool {
        self.text == other.text
    }
}

impl Assignment {
    pub fn title(&self) -> Message {
        Message::verbatim(&self.plan.title)
    }

    /// The teacher's own words, a paragraph for each line.
    pub fn statement(&self) -> impl Iterator<Item = Message> {
        self.plan.statement.lines().map(str::trim).filter(|line| !line.is_empty()).map(Message::verbatim)
    }

    /// A student's number in the class, as it is typed.
    pub fn read_number(&self, text: &str) -> Outcome<usize> {
        let number =
            plain_digits(text).trim().parse().ok().filter(|it| (1..=self.plan.students).contains(it));
        number.ok_or(msg!("assignment-bad-number", most = self.plan.students))
    }
}

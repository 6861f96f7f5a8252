//! Seeded questions, and a marker that follows a student's own working. See `docs/quiz.md`.

mod answer;
pub(crate) mod class_set;
mod diagnosis;
mod dice;
pub(crate) mod exam;
mod exercise;
mod generate;
mod habits;
pub(crate) mod hints;
mod kind;
mod manner;
mod marking;
mod mistakes;
mod paste;
pub(crate) mod progress;
mod question;
mod slips;
#[cfg(test)]
mod tests;
pub(crate) mod tolerance;

pub(crate) use answer::Answer;
pub(crate) use exercise::Exercise;
pub(crate) use kind::Kind;
pub(crate) use manner::Manner;
pub(crate) use marking::{Expected, Marks, Verdict};
pub(crate) use mistakes::Mistake;
pub(crate) use question::{Level, Question, QuestionId, VERSION};

use crate::worksheet::{Cell, Quantity};

fn is_any(cell: &Cell, quantities: &[&Quantity]) -> bool {
    quantities.contains(&cell.quantity)
}

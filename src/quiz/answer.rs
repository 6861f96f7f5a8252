//! What a student has typed into the blanks, as numbers.

use super::exercise::{Exercise, Step};
use super::tolerance;
use crate::text::{Arg, Calculated, Locale, Message, tidied};
use crate::worksheet::Cell;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Answer {
    Empty,
    Unreadable,
    Number(f64),
}

/// Text such as 4,167 can be read in two ways, and the student gets the benefit of the doubt.
fn nearer_reading(read: Calculated, cell: &Cell) -> f64 {
    // By ratio, so that an answer which is twice too large is not taken for one 500 times too small.
    let distance = |value: f64| libm::log(value.abs() / cell.value.abs().max(f64::MIN_POSITIVE)).abs();
    let is_nearer = |&other: &f64| distance(other) < distance(read.value);
    read.other_reading.filter(is_nearer).unwrap_or(read.value)
}

impl Answer {
    /// The held value of what is typed for a cell.
    pub fn read_for(cell: &Cell, text: &str, locale: Locale) -> Self {
        if text.trim().is_empty() {
            return Self::Empty;
        }
        let read = locale.read_calculation(cell.quantity.dimension, text);
        read.map_or(Self::Unreadable, |read| Self::Number(nearer_reading(read, cell)))
    }

    /// What a calculation or a number in another unit comes to in the cell's own unit, or why the text
    /// cannot be read. `None` for a plain number, which needs no word.
    pub fn worked_out(cell: &Cell, text: &str, locale: Locale) -> Option<Result<Arg, Message>> {
        let is_plain = text.trim().is_empty() || locale.read_number(text).is_some();
        let shown = |read| {
            let value = locale.notation.shown(cell.quantity.dimension, nearer_reading(read, cell));
            Arg::Number(tidied(value))
        };
        (!is_plain).then(|| locale.read_calculation(cell.quantity.dimension, text).map(shown))
    }
}

/// The answers, with the scale that each is written in.
#[derive(Clone)]
pub(super) struct Entries<'a> {
    answers: &'a [Answer],
    /// For each answer, what it is over the table's own number: 1, unless a habit changes it.
    pub scales: Vec<f64>,
}

impl<'a> Entries<'a> {
    pub fn as_typed(answers: &'a [Answer]) -> Self {
        Self { answers, scales: vec![1.0; answers.len()] }
    }

    /// Before any habit is allowed for.
    pub fn typed(&self, blank: usize) -> Option<f64> {
        if let Answer::Number(entry) = self.answers.get(blank)? { Some(*entry) } else { None }
    }

    /// As the table itself would have it.
    pub fn held(&self, step: &Step) -> Option<f64> {
        Some(self.typed(step.blank?)? / self.scales[step.blank?])
    }

    pub fn is_unreadable(&self, step: &Step) -> bool {
        step.blank.and_then(|blank| self.answers.get(blank)) == Some(&Answer::Unreadable)
    }

    /// How far the entry may be out for the figures that it drops.
    pub fn rounding(&self, step: &Step, exercise: &Exercise) -> f64 {
        let of_blank = |blank: usize| {
            let typed =
                tolerance::typed_rounding(self.typed(blank)?, &exercise.sheet[step.cell], exercise.notation);
            Some(typed / self.scales[blank].abs())
        };
        step.blank.and_then(of_blank).unwrap_or(0.0)
    }
}

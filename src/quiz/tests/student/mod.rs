//! A simulated student who shares no code with the marker, so that their agreement means something.
//!
//! `page` copies what a question shows, and is the only part that touches the app. `textbook` plans
//! the working in the student's own `formula`s. `writing` carries it out, with the `habits` of an
//! honest student or with one of the `slips`, and gives the text that is typed. `tally` counts
//! how the marker takes it.

mod formula;
mod habits;
mod page;
mod slips;
mod tally;
mod textbook;
mod writing;

pub(super) use habits::Habit;
pub(super) use slips::{GENERAL_SLIPS, Slip};
pub(super) use tally::{Outcome, Tally};
pub(super) use writing::Working;

use crate::quiz::Question;
use page::Page;
use textbook::Line;

pub(super) struct Student {
    page: Page,
    /// One for each blank, in the order in which the student works.
    lines: Vec<Line>,
    /// Every field as it comes out with all the calculator's digits.
    unrounded: Vec<f64>,
}

impl Student {
    /// `None` for a question on the handbook, which has nothing to work out.
    pub fn facing(question: &Question) -> Option<Self> {
        let page = Page::of(question);
        let lines = textbook::plan(&page)?;
        assert_eq!(lines.len(), page.blanks, "{:?}", question.id);
        let student = Self { page, lines, unrounded: Vec::new() };
        Some(Self { unrounded: student.work(&Habit::CALCULATOR).values, ..student })
    }

    /// The places of the blanks that take a number, as opposed to a choice.
    pub fn number_blanks(&self) -> Vec<usize> {
        (0..self.page.blanks).filter(|&blank| self.page.fields[blank].name != "critical-node").collect()
    }

    /// The numbers that a blank is worked out from, for the report of a failure.
    pub fn numbers_used(&self, working: &Working, blank: usize) -> String {
        let fields = self.line(blank).formula.fields().into_iter();
        let numbers =
            fields.map(|field| format!("{}={}", self.page.fields[field].key, working.values[field]));
        numbers.collect::<Vec<_>>().join(" ")
    }

    fn line(&self, blank: usize) -> &Line {
        &self.lines[self.turn_of(blank)]
    }

    fn turn_of(&self, blank: usize) -> usize {
        self.lines.iter().position(|line| line.blank == blank).unwrap()
    }
}

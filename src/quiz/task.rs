//! One thing to be worked, wherever it comes from: a seeded question, or a stage of a project.

use super::{Exercise, Question};
use crate::text::{Arg, Message};
use crate::worksheet::{CellId, block::Block, figure::Figure};
use std::rc::Rc;

#[derive(Clone)]
pub(crate) struct Task {
    pub title: Message,
    /// Tells it from the other variants.
    pub caption: Message,
    /// In paragraphs.
    pub prompt: Vec<Message>,
    pub exercise: Rc<Exercise>,
    /// The drawing that goes with it, and gives nothing away.
    pub figure: Option<Rc<Figure>>,
    /// The blanks that an answer key lists.
    pub answers: Vec<CellId>,
    /// The full working, with the exercise's cells.
    pub working: Rc<[Block]>,
}

impl PartialEq for Task {
    fn eq(&self, other: &Self) -> bool {
        self.exercise == other.exercise
    }
}

impl Task {
    /// What a key prints for a blank: its number, or the right choice.
    pub fn answer(&self, cell: CellId) -> Arg {
        let right = &self.exercise.sheet[cell];
        let choice = self.exercise.choice.as_ref().filter(|choice| choice.cell == cell);
        choice
            .and_then(|choice| choice.options.get(right.value as usize).cloned())
            .unwrap_or_else(|| right.arg())
    }
}

impl Question {
    pub fn task(&self) -> Task {
        Task {
            title: self.id.kind.title(),
            caption: self.id.caption(),
            prompt: vec![self.prompt.clone()],
            exercise: self.exercise.clone(),
            figure: self.figure.clone(),
            answers: self.answers.clone(),
            working: self.exercise.sheet.blocks.as_slice().into(),
        }
    }
}

//! "Check my homework": a student's own Hardy Cross working, of several passes or just the Δ's.

mod conclusion;
mod paste;
mod remedies;
#[cfg(test)]
mod tests;

use crate::design::project::Stage;
use crate::design::{Design, Outcome};
use crate::quiz::Exercise;
use crate::quiz::passes::sheet_of_passes;
use crate::quiz::progress::Attempt;
use crate::text::{Locale, Message};
use crate::worksheet::{Sheet, View, block::Block};
use std::rc::Rc;

/// How much of the working is entered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Form {
    Tables,
    Corrections,
}

#[derive(PartialEq)]
pub(crate) struct Homework {
    pub design: Rc<Design>,
    pub form: Form,
    pub passes: usize,
    /// Its blanks have the same keys in both forms, so that nothing typed is lost between them.
    pub exercise: Rc<Exercise>,
}

impl Homework {
    pub fn new(design: Rc<Design>, form: Form, passes: usize) -> Outcome<Self> {
        let mut sheet = sheet_of_passes(&design, passes)?;
        // The page has the first flows where they can be changed.
        sheet.blocks.retain(|block| !matches!(block, Block::Table(table) if table.key == "first-flows"));
        let exercise = match form {
            Form::Corrections => Exercise::of_corrections(sheet, &design)?,
            Form::Tables => {
                let mut exercise = Exercise::of_sheet(sheet, &design, "", &[]);
                exercise.blocks.retain(|block| !matches!(block, Block::Controls(_)));
                exercise
            }
        };
        Ok(Self { design, form, passes, exercise: Rc::new(exercise) })
    }

    /// A pasted working, its entries, and what is to be said of it. Its design takes the student's own
    /// order of the loops and their own first flows.
    pub fn from_paste(
        design: Rc<Design>,
        text: &str,
        locale: Locale,
    ) -> Outcome<(Self, Attempt, Vec<Message>)> {
        let pasted = paste::read(&design, text, locale)?;
        let design = match &pasted.reordering {
            Some(change) => Rc::new(design.edited(&**change)?),
            None => design,
        };
        let mut homework = Self::new(design, pasted.form, pasted.passes)?;
        let (mut told, attempt) = (pasted.report(&homework), Attempt::handed_in(pasted.entries));
        if let Some(design) = homework.with_own_first_flows(&attempt, locale) {
            homework = Self::new(Rc::new(design), pasted.form, pasted.passes)?;
            told.push(msg!("homework-took-flows"));
        }
        Ok((homework, attempt, told))
    }
}

/// What a working depends on besides the problem's data, where it can be changed: the first flows, and the method.
pub(crate) fn settings_of(design: &Design) -> [Sheet; 2] {
    let [mut flows, mut method] =
        [Stage::Distribution, Stage::HardyCross].map(|stage| Sheet::of(design, stage, &View::default()));
    let table =
        flows.blocks.iter().position(|block| matches!(block, Block::Table(it) if it.key == "free-flows"));
    let from_table = flows.blocks.iter().skip(table.unwrap_or(usize::MAX));
    flows.blocks = from_table.take_while(|block| !matches!(block, Block::Stepper(_))).cloned().collect();
    method.blocks.retain(|block| matches!(block, Block::Method(..)));
    [flows, method]
}

//! Makes an assignment, one student at a time, so that the page can go on drawing in between.

use super::parts::{Setting, stage_exercises};
use super::varying::Varier;
use super::{Assignment, Plan};
use crate::design::project::Stage;
use crate::design::{Design, Outcome};
use crate::hydraulics::friction::velocity;
use crate::text::Message;
use crate::units::Dimension;
use crate::worksheet::block::{Block, Tone};
use crate::worksheet::{Sheet, View};
use std::rc::Rc;

const MOST_THROWS: u8 = 60;
/// After so many throws, a variant may repeat another student's.
const THROWS_FOR_A_NEW_ONE: u8 = 8;
/// A variant's fastest pipe may be this many times as fast, or as slow, as the teacher's own.
const SPEED_RATIO: f64 = 1.5;

/// What can be said against a design.
struct Character {
    warnings: Vec<Message>,
    fastest: f64,
    has_negative_pressure: bool,
}

impl Character {
    fn of(design: &Design, stages: &[Stage]) -> Self {
        let (mut warnings, mut has_negative_pressure) = (Vec::new(), false);
        for &stage in stages {
            let sheet = Sheet::of(design, stage, &View::default());
            let warning = |block: &Block| match block {
                Block::Notice(Tone::Bad | Tone::Warn, words, _) => Some(words.clone()),
                _ => None,
            };
            warnings.extend(sheet.blocks.iter().filter_map(warning));
            has_negative_pressure |= sheet
                .cells
                .iter()
                .any(|cell| cell.quantity.dimension == Dimension::Pressure && cell.value < 0.0);
        }
        let speeds = design.network().ok().zip(design.balanced().ok()).filter(|_| !design.project.gives_k());
        let speeds =
            speeds.into_iter().flat_map(|(network, solved)| network.pipes.iter().zip(&solved.flows_lps));
        let speeds = speeds
            .filter(|(pipe, _)| pipe.is_pipe())
            .map(|(pipe, flow)| velocity(flow.abs(), pipe.diameter_mm));
        Self { warnings, fastest: speeds.fold(0.0, f64::max), has_negative_pressure }
    }

    /// The first way in which it is worse than the teacher's own project.
    fn check_against(self, own: &Self) -> Outcome<()> {
        let is_new = |warning: &Message| own.warnings.iter().all(|known| known.id != warning.id);
        let speed = Dimension::Velocity.of(self.fastest).to(2);
        match self.warnings.into_iter().find(is_new) {
            Some(warning) => Err(warning),
            None if self.has_negative_pressure && !own.has_negative_pressure => {
                Err(msg!("assignment-no-pressure"))
            }
            None if self.fastest > SPEED_RATIO * own.fastest || self.fastest < own.fastest / SPEED_RATIO => {
                Err(msg!("assignment-odd-speed", speed = speed))
            }
            None => Ok(()),
        }
    }
}

pub(crate) struct Making {
    plan: Plan,
    design: Rc<Design>,
    varier: Varier,
    own: Character,
    throws: Vec<u8>,
    /// The different sets of numbers that have passed.
    given_out: Vec<Vec<f64>>,
}

impl Making {
    pub fn start(plan: Plan, design: Rc<Design>) -> Outcome<Self> {
        plan.check(&design)?;
        let varier = Varier::new(&design, &plan)?;
        stage_exercises(
            &design,
            &plan.stages,
            plan.passes,
            Setting { is_linked: true, ..Setting::default() },
        )?;
        let own = Character::of(&design, &plan.stages);
        Ok(Self { plan, design, varier, own, throws: Vec::new(), given_out: Vec::new() })
    }

    /// From 0 to 1.
    pub fn done(&self) -> f64 {
        self.throws.len() as f64 / self.plan.students as f64
    }

    /// Finds the next student a variant that can be solved and makes sense.
    pub fn check_next(&mut self) -> Outcome<()> {
        let (student, mut last_cause) = (self.throws.len() + 1, msg!("assignment-damaged"));
        self.plan.class_set()?.variant(student)?;
        for throw in 0..MOST_THROWS {
            let values = self.varier.values(&self.design, student, throw);
            let checked = match self.given_out.contains(&values) {
                true if throw < THROWS_FOR_A_NEW_ONE && !values.is_empty() => continue,
                true => Ok(()),
                false => self.check(&values).map(|()| self.given_out.push(values)),
            };
            match checked {
                Ok(()) => {
                    self.throws.push(throw);
                    return Ok(());
                }
                Err(cause) => last_cause = cause,
            }
        }
        Err(msg!("assignment-no-variant", student = student, cause = last_cause))
    }

    fn check(&self, values: &[f64]) -> Outcome<()> {
        let design = self.varier.apply(&self.design, values)?;
        stage_exercises(&design, &self.plan.stages, self.plan.passes, Setting::default())?;
        Character::of(&design, &self.plan.stages).check_against(&self.own)
    }

    /// The assignment, and a word on how many different problems it has.
    pub fn finish(self) -> Outcome<(Assignment, Message)> {
        let told = match self.given_out.len() {
            different if different == self.plan.students || self.plan.stages.is_empty() => {
                msg!("assignment-made")
            }
            1 => msg!("assignment-made-alike"),
            different => msg!("assignment-made-with-repeats", different = different),
        };
        let told = told.with("students", self.plan.students);
        Ok((Assignment::read(&Assignment::write(self.plan, self.throws, &self.design)?)?, told))
    }
}

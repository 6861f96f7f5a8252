//! Assignments, from the teacher's plan to the class's report.

mod formats;
mod marking;
mod variants;

use super::hand_in::HandIn;
use super::making::Making;
use super::varying::{Varied, on_offer};
use super::*;
use crate::design::project::Stage;
use crate::design::tests::example;
use crate::quiz::progress::Progress;
use crate::text::{Language, Locale};
use crate::worksheet::Cell;

const ENGLISH: Locale = Locale::new(Language::English);

/// Every input that is on offer varies by so much.
fn plan_for(design: &Design, stages: &[Stage], percent: u8, students: usize) -> Plan {
    let varied = |group: &Vec<Cell>| Varied { percent, cells: group.iter().map(Cell::key).collect() };
    let varied = on_offer(design, stages).iter().map(varied).collect();
    Plan {
        title: "Sheet 3".into(),
        stages: stages.to_vec(),
        passes: 2,
        varied,
        students,
        seed: 7,
        ..Plan::default()
    }
}

fn try_making(plan: Plan, design: Design) -> Outcome<(Assignment, Message)> {
    let mut making = Making::start(plan, Rc::new(design))?;
    while making.done() < 1.0 {
        making.check_next()?;
    }
    making.finish()
}

/// The lecture's first flows and two passes, with one of Sabil's own questions.
fn lecture_assignment() -> Assignment {
    let design = example("lecture");
    let plan = plan_for(&design, &[Stage::PeakFlow, Stage::Distribution, Stage::HardyCross], 10, 12);
    try_making(Plan { questions: "1-1-0400-00007".into(), ..plan }, design).unwrap().0
}

/// Every blank as the key has it, but for the `changes`.
fn hand_in(assignment: &Assignment, student: usize, name: &str, changes: &[(&str, &str)]) -> HandIn {
    let (variant, mut progress) = (assignment.variant(student).unwrap(), Progress::default());
    for part in &variant.parts {
        let (exercise, attempt) = (&part.task.exercise, progress.attempt_mut(&variant.attempt_id(part)));
        for blank in exercise.blanks.iter().filter(|blank| blank.earns_a_mark()) {
            let right = exercise.sheet[blank.cell].shown(ENGLISH.with_notation(exercise.notation));
            let change = changes.iter().find(|(key, _)| *key == blank.key);
            attempt
                .enter(&blank.key, change.map_or(right.clone(), |(_, text)| text.replace("right", &right)));
        }
    }
    HandIn::new(assignment, &variant, name, &progress, Language::English, 1_800_000_000)
}

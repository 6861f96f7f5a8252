//! The generators and the marker, tried by simulated students.

mod everyday;
mod golden;
mod manners;
mod marking;
mod progress;
mod rates;
mod sets;
mod student;

use super::*;
use crate::hydraulics::real::Real;
use crate::text::{Language, Locale};
use crate::worksheet::{CellId, Origin, quantities as q};

const ENGLISH: Locale = Locale::new(Language::English);

fn question(kind: Kind, level: usize, seed: u32) -> Question {
    question_in(Manner::default(), kind, level, seed)
}

fn question_in(manner: Manner, kind: Kind, level: usize, seed: u32) -> Question {
    Question::new(QuestionId { kind, level: Level::new(level).unwrap(), seed, manner }).unwrap()
}

fn exact(exercise: &Exercise) -> Vec<Answer> {
    exercise.blanks.iter().map(|blank| Answer::Number(exercise.sheet[blank.cell].value)).collect()
}

/// To the decimals of the lecture's tables, with percentages to two and a drawing read in whole ones.
fn as_the_lecture_rounds(cell: &Cell, value: f64) -> f64 {
    match is_any(cell, &[&q::CUMULATIVE_USE, &q::CUMULATIVE_PUMPING]) {
        true => value.round(),
        false if cell.quantity.name().ends_with("percent") => value.round_to(2),
        false => value.round_to(cell.decimals),
    }
}

/// Works every cell from the rounded ones before it, starting from the data as it is shown.
fn hand_values(exercise: &Exercise, slip: Option<(CellId, f64)>) -> Vec<f64> {
    let shown = |cell: &Cell| {
        if cell.origin == Origin::Given { cell.value } else { as_the_lecture_rounds(cell, cell.value) }
    };
    let mut values: Vec<f64> = exercise.sheet.cells.iter().map(shown).collect();
    for step in &exercise.steps {
        let value = match slip {
            Some((cell, value)) if cell == step.cell => value,
            _ => exercise.follow(step, &|cell| values[cell.0]),
        };
        values[step.cell.0] = as_the_lecture_rounds(&exercise.sheet[step.cell], value);
    }
    values
}

fn by_hand(exercise: &Exercise, slip: Option<(CellId, f64)>) -> Vec<Answer> {
    let values = hand_values(exercise, slip);
    exercise.blanks.iter().map(|blank| Answer::Number(values[blank.cell.0])).collect()
}

fn place_of(exercise: &Exercise, key: &str) -> usize {
    exercise.blanks.iter().position(|blank| blank.key == key).unwrap_or_else(|| panic!("no blank {key}"))
}

//! Carries out the working, and types it.

use super::Student;
use super::habits::{Habit, Rounding};

/// A number as it is typed, and as the student reads it back.
#[derive(Clone, Default)]
pub struct Written {
    pub text: String,
    pub value: f64,
}

impl Written {
    /// Negative decimals round to tens or hundreds.
    pub(super) fn to_decimals(value: f64, decimals: i32) -> Self {
        let value = rounded(value, decimals);
        Self { text: format!("{value:.*}", decimals.max(0) as usize), value }
    }
}

/// Halves go up, as at school, even where binary arithmetic leaves them a hair short.
pub fn rounded(value: f64, decimals: i32) -> f64 {
    let scale = 10f64.powi(decimals);
    // Adding zero turns −0 into 0.
    (value * scale + 1e-7f64.copysign(value)).round() / scale + 0.0
}

/// The decimals that show so many significant figures.
pub fn decimals_for(value: f64, figures: i32) -> i32 {
    if value.abs() < 1e-9 { 0 } else { figures - 1 - value.abs().log10().floor() as i32 }
}

pub struct Working {
    /// One for each blank.
    pub typed: Vec<String>,
    /// Every field as the student has it, in the page's units.
    pub(super) values: Vec<f64>,
}

impl Working {
    /// False where a slip leads to a number that no calculator can show, at which anyone would stop.
    pub fn is_finished(&self) -> bool {
        self.values.iter().all(|value| value.abs() < 1e12)
    }
}

impl Student {
    pub fn work(&self, habit: &Habit) -> Working {
        self.work_with(habit, None)
    }

    /// The lecture's way, with a wrong number in one blank and the rest worked on from it.
    pub fn work_on_from(&self, blank: usize, wrong: &Written) -> Working {
        self.work_with(&Habit::LECTURE, Some((blank, wrong)))
    }

    /// A blank's honest number times a factor, written like any other.
    pub fn multiple(&self, honest: &Working, blank: usize, factor: f64) -> Written {
        Written::to_decimals(honest.values[blank] * factor, self.lecture_decimals(blank))
    }

    /// Those of the column, but the lecture writes its percentages to two.
    pub(super) fn lecture_decimals(&self, blank: usize) -> i32 {
        let field = &self.page.fields[blank];
        if field.name.ends_with("percent") { 2 } else { field.decimals }
    }

    fn work_with(&self, habit: &Habit, wrong: Option<(usize, &Written)>) -> Working {
        let mut values: Vec<f64> = self.page.fields.iter().map(|it| it.shown.unwrap_or(f64::NAN)).collect();
        let mut typed = vec![String::new(); self.page.blanks];
        for line in &self.lines {
            let scale = habit.scale(line.blank);
            let result = line.formula.value(&values) * scale;
            // A larger unit needs more decimals to say as much.
            let more = (-scale.log10() - 1e-9).ceil().max(0.0) as i32;
            let decimals = match habit.rounding {
                Rounding::FourFigures => decimals_for(result, 4),
                _ => self.lecture_decimals(line.blank) + more,
            };
            let written = match wrong {
                Some((blank, wrong)) if blank == line.blank => wrong.clone(),
                _ => Written::to_decimals(result, decimals),
            };
            let carried = if habit.rounding == Rounding::OnlyOnPaper { result } else { written.value };
            (values[line.blank], typed[line.blank]) = (carried / scale, written.text);
        }
        Working { typed, values }
    }
}

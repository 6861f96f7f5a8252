//! Names the slip behind a wrong number that no typical mistake explains.
//!
//! Each slip is tried in turn, the simplest first, and must give the very figures that were typed.
//! Every try is also a chance to match by accident. Those chances are added up, and once they pass
//! a limit nothing is said.

mod neighbours;
mod rewriting;
mod suspects;

use super::answer::Entries;
use super::exercise::{Exercise, Step};
use super::{Marks, Mistake, Verdict, tolerance};
use crate::hydraulics::real::Real;
use crate::text::Message;
use crate::worksheet::{Cell, CellId, Expr, Origin};
use std::borrow::Cow;
use suspects::Suspect;

/// The greatest chance that a random wrong number matches some slip that is tried for its cell. Most
/// wrong numbers are near the right one, so that limit is the tighter.
const MOST_CHANCE_NEAR: f64 = 0.08;
const MOST_CHANCE_FAR: f64 = 0.25;
/// How thickly random wrong numbers lie, for each unit of their ratio to the right one: within a factor
/// of two, within a factor of twelve, and beyond.
const DENSITIES: [f64; 3] = [1.0, 0.15, 0.01];
/// π as 3.14, and the like.
const ROUNDED_CONSTANTS: f64 = 0.002;
/// Later cells of a working with so many wrong ones are not looked into.
const MOST_DIAGNOSED: usize = 40;

/// A wrong cell, and the student's numbers round it. All are in the units that the page shows.
struct Case<'a> {
    exercise: &'a Exercise,
    step: &'a Step,
    /// Every cell as it is written, and as a calculator that drops no figures has it.
    views: &'a [Vec<f64>; 2],
    /// What the cell should be, from the student's own earlier cells.
    right: Expr,
    /// The same, once for each cell in it that was worked on paper, with that cell's formula in its place.
    spelt_out: Vec<Expr>,
    entry: f64,
    /// What the student's column is over the table's.
    scale: f64,
    /// One unit in the last decimal of the entry, or of the column if that has more.
    resolution: f64,
}

/// The numbers that count as a match for a suspect.
#[derive(Clone, Copy)]
struct Window {
    middle: f64,
    reach: f64,
}

impl Window {
    fn holds(self, value: f64) -> bool {
        (value - self.middle).abs() <= self.reach
    }

    fn is_near(self, right: f64) -> bool {
        (0.5..2.0).contains(&(self.middle / right))
    }

    /// That a random wrong number falls into it.
    fn chance(self, right: f64) -> f64 {
        let ([near, far, remote], size) = (DENSITIES, self.middle.abs().max(self.reach));
        let density = match () {
            () if self.is_near(right) => near / right.abs(),
            () if (1.0 / 12.0..12.0).contains(&(size / right.abs())) => far / size,
            () => remote / size,
        };
        2.0 * self.reach * density
    }
}

impl Exercise {
    /// Each blank that is wrong for no typical mistake, with its slip and what to say of it.
    pub(super) fn diagnose(&self, entries: &Entries, marks: &Marks) -> Vec<(usize, Mistake, Message)> {
        let is_unexplained = |step: &&Step| {
            step.blank.is_some_and(|blank| marks.verdicts[blank] == Verdict::Wrong(Vec::new()))
                && self.choice.as_ref().is_none_or(|choice| choice.cell != step.cell)
        };
        let views = self.views(entries, marks);
        let explain = |step: &Step| {
            let blank = step.blank?;
            let Suspect { mistake, told, .. } = self.case(step, entries, &views)?.cause(entries, marks)?;
            Some((blank, mistake, told))
        };
        self.steps.iter().filter(is_unexplained).take(MOST_DIAGNOSED).filter_map(explain).collect()
    }

    fn views(&self, entries: &Entries, marks: &Marks) -> [Vec<f64>; 2] {
        let on_the_page = |cell: &Cell| match cell.origin {
            Origin::Given => cell.value,
            _ => cell.adjusted.unwrap_or(cell.value).round_at(cell.precision(self.notation)),
        };
        let (mut written, mut kept): (Vec<f64>, _) =
            (self.sheet.cells.iter().map(on_the_page).collect(), self.exact_values());
        for step in &self.steps {
            let (own, unrounded) = (marks.value(step.cell), self.follow(step, &|source| kept[source.0]));
            let half_unit = tolerance::last_decimal(&self.sheet[step.cell], self.notation) / 2.0;
            let is_rounded = (own - unrounded).abs() <= half_unit.max(entries.rounding(step, self)) * 1.001;
            (written[step.cell.0], kept[step.cell.0]) = (own, if is_rounded { unrounded } else { own });
        }
        [written, kept].map(|view| {
            let shown = |(cell, held): (&Cell, f64)| self.notation.shown(cell.quantity.dimension, held);
            self.sheet.cells.iter().zip(view).map(shown).collect()
        })
    }

    fn case<'a>(&'a self, step: &'a Step, entries: &Entries, views: &'a [Vec<f64>; 2]) -> Option<Case<'a>> {
        let cell = &self.sheet[step.cell];
        let shown = |held: f64| self.notation.shown(cell.quantity.dimension, held);
        let (entry, scale) = (shown(entries.held(step)?), entries.scales[step.blank?]);
        // Where a formula has two forms, the student works the one that applies.
        let in_force = |formula: Cow<Expr>| formula.in_force(&|cell| views[0][cell.0]).clone();
        let formula = |cell: CellId| self.sheet.formula_in(cell, self.notation).map(in_force);
        let right = formula(step.cell).unwrap_or(shown(cell.value).into());
        let on_paper = |part: &Expr| match part {
            &Expr::Cell(cell) if self.step_of(cell).is_some_and(|step| entries.held(step).is_none()) => {
                formula(cell).map(|formula| ((), formula)).into_iter().collect()
            }
            _ => Vec::new(),
        };
        let spelt_out = rewriting::rewritten(&right, &on_paper).into_iter().map(|(_, it)| it).collect();
        Some(Case {
            exercise: self,
            step,
            views,
            right,
            spelt_out,
            entry,
            scale,
            resolution: (last_place(entry * scale) / scale.abs())
                .min(shown(tolerance::last_decimal(cell, self.notation))),
        })
    }
}

/// 0.01 for 12.78, and 100 for 19,800.
fn last_place(number: f64) -> f64 {
    let first = Real::log10(number.abs().max(1e-9)).floor() as i32;
    let is_last = |place: &f64| (number / place - (number / place).round()).abs() < 1e-4;
    (first - 6..=first).rev().map(|power| 10f64.powi(power)).find(is_last).unwrap_or(10f64.powi(first - 6))
}

impl Case<'_> {
    fn written(&self, cell: CellId) -> f64 {
        self.views[0][cell.0]
    }

    /// By each of the two views.
    fn values_of(&self, formula: &Expr) -> [f64; 2] {
        self.views.each_ref().map(|view| formula.evaluate(&|cell| view[cell.0]))
    }

    fn cause(&self, entries: &Entries, marks: &Marks) -> Option<Suspect> {
        let (exercise, dimension) = (self.exercise, self.exercise.sheet[self.step.cell].quantity.dimension);
        let shown = |held: f64| exercise.notation.shown(dimension, held);
        let ([right, _], drift) = (self.values_of(&self.right), marks.drifts[self.step.blank?]);
        let allowed = shown(exercise.tolerance(self.step, exercise.notation.held(dimension, right), drift));
        let is_sum = tolerance::only_adds(&self.right);

        let has_band = tolerance::has_band(&exercise.sheet[self.step.cell]);

        let exact = |suspect: &Suspect| {
            let [written, kept] = suspect.values;
            let grown = if is_sum && !suspect.scales_result { 1.0 } else { (written / right).abs().min(1e9) };
            let reach =
                (written - kept).abs() / 2.0 + 0.501 * self.resolution + shown(drift.unwritten) * grown;
            Window { middle: written.midpoint(kept), reach }
        };
        // For a student who keeps fewer figures than the table, or has other constants.
        let rough = |suspect: &Suspect| {
            let Window { middle, reach } = exact(suspect);
            let more = match () {
                () if suspect.is_about_figures() => return exact(suspect),
                () if suspect.scales_result || (has_band && !is_sum) => allowed * (middle / right).abs(),
                () if has_band => allowed,
                () if is_sum => self.resolution,
                () => ROUNDED_CONSTANTS * middle.abs(),
            };
            Window { middle, reach: reach + more.max(shown(entries.rounding(self.step, exercise))) }
        };

        let mut suspects = self.suspects();
        suspects.retain(|suspect| {
            suspect.values.iter().all(|it| it.is_finite())
                && (suspect.values[0] - right).abs() > allowed / 2.0
        });
        let (mut left_near, mut left_far, mut tried) =
            (MOST_CHANCE_NEAR, MOST_CHANCE_FAR, Vec::<Window>::new());
        for window_of in [&exact as &dyn Fn(&Suspect) -> Window, &rough] {
            for (place, window) in suspects.iter().map(window_of).enumerate() {
                let is_covered =
                    tried.iter().any(|old| old.holds(window.middle) && old.reach >= 0.99 * window.reach);
                let left = if window.is_near(right) { &mut left_near } else { &mut left_far };
                let chance = if is_covered { 0.0 } else { window.chance(right) };
                if window.holds(self.entry) {
                    return (chance <= *left).then(|| suspects.swap_remove(place));
                }
                if chance <= *left && !is_covered {
                    *left -= chance;
                    tried.push(window);
                }
            }
        }
        None
    }
}

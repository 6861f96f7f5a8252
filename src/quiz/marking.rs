//! Marks each cell against the exact working, and against what follows from the student's own.

use super::answer::{Answer, Entries};
use super::exercise::{Exercise, Rule, Step};
use super::habits::Habit;
use super::tolerance::Drift;
use super::{Mistake, is_any, is_law, tolerance};
use crate::hydraulics::real::Real;
use crate::text::Message;
use crate::units::Notation;
use crate::worksheet::{Cell, CellId, Origin, quantities as q};

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Verdict {
    Empty,
    /// An optional reading that was left as it is given, or an answer that an earlier part has marked.
    Unused,
    Unreadable,
    Right,
    /// Follows rightly from an earlier cell that is wrong.
    Carried,
    /// With every typical mistake that gives this number, or else the one slip that explains it.
    Wrong(Vec<Mistake>),
}

impl Verdict {
    pub fn is_wrong(&self) -> bool {
        matches!(self, Self::Wrong(_))
    }

    pub fn earns(&self) -> bool {
        matches!(self, Self::Right | Self::Carried)
    }

    /// Whether it is among the marks that could be earned.
    pub fn counts(&self) -> bool {
        *self != Self::Unused
    }
}

pub(crate) struct Marks {
    /// One for each blank.
    pub verdicts: Vec<Verdict>,
    /// Every cell as the student has it, or as it follows from their entries.
    values: Vec<f64>,
    /// For each blank, how far the rounding of earlier cells can move it.
    pub(super) drifts: Vec<Drift>,
    /// Each wrong blank whose slip can be told in the student's own numbers.
    particulars: Vec<(usize, Message)>,
    /// Where the working differs from the table's and is right all the same.
    habits: Vec<Habit>,
}

impl Marks {
    pub fn value(&self, cell: CellId) -> f64 {
        self.values[cell.0]
    }

    /// What to say of a mistake in this blank.
    pub fn why(&self, blank: usize, mistake: Mistake) -> Message {
        let particular = self.particulars.iter().find(|(other, _)| *other == blank);
        particular.map_or_else(|| mistake.why(), |(_, told)| told.clone())
    }

    pub fn remarks(&self) -> impl Iterator<Item = Message> {
        self.habits.iter().map(|habit| habit.remark())
    }

    pub fn count(&self, is_one: fn(&Verdict) -> bool) -> usize {
        self.verdicts.iter().filter(|verdict| is_one(verdict)).count()
    }

    pub fn first_wrong(&self) -> Option<usize> {
        self.verdicts.iter().position(Verdict::is_wrong)
    }

    /// The first blank that has still to earn its mark.
    pub fn next_to_do(&self) -> Option<usize> {
        self.verdicts.iter().position(|verdict| !verdict.earns() && *verdict != Verdict::Unused)
    }

    pub fn share(&self) -> f64 {
        self.count(Verdict::earns) as f64 / self.count(Verdict::counts).max(1) as f64
    }
}

/// A number that a marker without the student's working can tell.
pub(crate) struct Expected {
    pub value: f64,
    pub tolerance: f64,
    /// None for the right answer.
    pub mistakes: Vec<Mistake>,
}

/// How far a cell, as the page shows it, is from its value.
fn shown_rounding(cell: &Cell, notation: Notation) -> f64 {
    if cell.origin == Origin::Given {
        0.0
    } else {
        (cell.value - cell.value.round_at(cell.precision(notation))).abs()
    }
}

impl Exercise {
    /// Takes one answer for each blank. Missing ones are empty.
    pub fn mark(&self, answers: &[Answer]) -> Marks {
        let (entries, habits, marks) = self.allow_for_habits(answers);
        let mut marks = Marks { habits, ..marks };
        if marks.first_wrong().is_none() {
            return marks;
        }
        self.each_slip(&entries, &mut |mistake, step, value| {
            if let Some(blank) = step.blank
                && let Verdict::Wrong(mistakes) = &mut marks.verdicts[blank]
                && self.accepts(step, value, marks.drifts[blank], &entries)
            {
                mistakes.push(mistake);
            }
        });
        for (blank, mistake, told) in self.diagnose(&entries, &marks) {
            marks.verdicts[blank] = Verdict::Wrong(vec![mistake]);
            marks.particulars.push((blank, told));
        }
        marks
    }

    pub(super) fn tolerance(&self, step: &Step, value: f64, drift: Drift) -> f64 {
        tolerance::around(&self.sheet[step.cell], self.rule(step), value, drift, self.notation)
    }

    /// Whether the step's entry can stand for this value.
    fn accepts(&self, step: &Step, value: f64, drift: Drift, entries: &Entries) -> bool {
        let drift = drift.and(entries.rounding(step, self));
        entries.held(step).is_some_and(|entry| (entry - value).abs() <= self.tolerance(step, value, drift))
    }

    pub(super) fn exact_values(&self) -> Vec<f64> {
        self.sheet.cells.iter().map(|cell| cell.value).collect()
    }

    /// What a step is taken to be where nothing is entered for it.
    fn unentered(&self, step: &Step, follows: f64) -> f64 {
        let cell = &self.sheet[step.cell];
        if cell.origin == Origin::Given { cell.value } else { follows }
    }

    pub(super) fn carry_forward(&self, entries: &Entries) -> Marks {
        let mut values = self.exact_values();
        let mut roundings: Vec<Option<f64>> = vec![None; values.len()];
        let (mut is_spoilt, mut is_unwritten) = (vec![false; values.len()], vec![false; values.len()]);
        // Cells that were not entered, and that depend on which textbook's law of friction was used.
        let mut is_by_law = vec![false; values.len()];
        let (mut verdicts, mut drifts) = (Vec::new(), Vec::new());
        for step in &self.steps {
            let (cell, at) = (&self.sheet[step.cell], step.cell.0);
            let follows = self.follow(step, &|source| values[source.0]);
            let mut drift = Drift::default();
            for &moved in &step.sources {
                let by =
                    roundings[moved.0].unwrap_or_else(|| shown_rounding(&self.sheet[moved], self.notation));
                let nudged = |source: CellId| values[source.0] + if source == moved { by } else { 0.0 };
                let effect = if by == 0.0 { 0.0 } else { (self.follow(step, &nudged) - follows).abs() };
                drift.all += effect;
                drift.unwritten += if is_unwritten[moved.0] { effect } else { 0.0 };
            }
            is_spoilt[at] = step.sources.iter().any(|source| is_spoilt[source.0]);
            // A factor that all the losses share cancels in Δ.
            let takes_law =
                step.sources.iter().any(|source| is_by_law[source.0]) && !is_any(cell, &[&q::CORRECTION]);
            let verdict = match entries.held(step) {
                Some(entry) => {
                    drift.unwritten += if takes_law { tolerance::SLOPE * follows.abs() } else { 0.0 };
                    // The calculator may have kept the figures that the entry drops.
                    let dropped = entries.rounding(step, self).min((entry - follows).abs());
                    (values[at], roundings[at]) =
                        (entry, Some(dropped.max(tolerance::last_decimal(cell, self.notation) / 2.0)));
                    // After an h of the wrong sign, h/Q may be written with its minus or without.
                    let is_unsigned = is_any(cell, &[&q::LOSS_RATIO]) && entry > 0.0;
                    match [cell.value, if is_unsigned { follows.abs() } else { follows }]
                        .map(|value| self.accepts(step, value, drift, entries))
                    {
                        [false, false] => Verdict::Wrong(Vec::new()),
                        [false, true] if is_spoilt[at] => Verdict::Carried,
                        _ => Verdict::Right,
                    }
                }
                None => {
                    values[at] = self.unentered(step, follows);
                    roundings[at] = Some(drift.all + tolerance::unwritten(cell, self.notation));
                    is_unwritten[at] = cell.origin != Origin::Given;
                    is_by_law[at] = takes_law || is_unwritten[at] && is_law(cell);
                    match () {
                        () if entries.is_unreadable(step) => Verdict::Unreadable,
                        () if cell.origin == Origin::Given => Verdict::Unused,
                        () => Verdict::Empty,
                    }
                }
            };
            is_spoilt[at] |= verdict.is_wrong();
            if step.blank.is_some() {
                verdicts.push(if *self.rule(step) == Rule::Earlier { Verdict::Unused } else { verdict });
                drifts.push(drift);
            }
        }
        Marks { verdicts, values, drifts, particulars: Vec::new(), habits: Vec::new() }
    }

    /// Works the sheet once with each mistake, and reports every step that the mistake reaches:
    /// where it is made, and onwards through the cells that were left empty.
    fn each_slip(&self, entries: &Entries, report: &mut dyn FnMut(Mistake, &Step, f64)) {
        let mut possible = Vec::new();
        for (mistake, _) in self.steps.iter().flat_map(|step| &step.slips) {
            possible.extend((!possible.contains(mistake)).then_some(*mistake));
        }
        for mistake in possible {
            let mut values = self.exact_values();
            let mut is_reached = vec![false; values.len()];
            for step in &self.steps {
                let slip = step.slips.iter().find(|(other, _)| *other == mistake);
                let reaches = slip.is_some() || step.sources.iter().any(|source| is_reached[source.0]);
                let (value_of, entered) = (|source: CellId| values[source.0], entries.held(step));
                let value = match slip {
                    Some((_, formula)) => formula.evaluate(&value_of),
                    None if reaches || entered.is_none() => {
                        self.unentered(step, self.follow(step, &value_of))
                    }
                    None => 0.0,
                };
                if reaches && value.is_finite() {
                    report(mistake, step, value);
                }
                values[step.cell.0] = entered.unwrap_or(value);
                is_reached[step.cell.0] = reaches && entered.is_none();
            }
        }
    }

    /// For each blank on its own: the right answer, then what the typical mistakes make of it.
    pub fn expected(&self) -> Vec<Vec<Expected>> {
        let nothing = Entries::as_typed(&[]);
        let drifts = self.carry_forward(&nothing).drifts;
        let expect = |step: &Step, blank: usize, value: f64, mistakes| Expected {
            value,
            tolerance: self.tolerance(step, value, drifts[blank]),
            mistakes,
        };
        let right =
            |step: &Step| Some(vec![expect(step, step.blank?, self.sheet[step.cell].value, Vec::new())]);
        let mut all: Vec<Vec<Expected>> = self.steps.iter().filter_map(right).collect();
        self.each_slip(&nothing, &mut |mistake, step, value| {
            let Some(blank) = step.blank else { return };
            match all[blank].iter().position(|known| (known.value - value).abs() <= known.tolerance) {
                Some(0) => {}
                Some(same) => all[blank][same].mistakes.push(mistake),
                None => all[blank].push(expect(step, blank, value, vec![mistake])),
            }
        });
        all
    }
}

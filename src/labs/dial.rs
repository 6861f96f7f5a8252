//! One thing that the student can move.

use crate::design::periods::end_on_clock;
use crate::text::{Arg, Message};
use crate::units::Notation;
use crate::worksheet::Quantity;

/// A dial takes at least this many key presses from end to end.
const FEWEST_STEPS: f64 = 50.0;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Dial {
    pub label: Message,
    face: Face,
    pub least: f64,
    pub most: f64,
    pub step: f64,
    pub start: f64,
}

/// How a dial's value is written.
#[derive(Clone, Debug, PartialEq)]
enum Face {
    Of(&'static Quantity),
    HourOfDay,
    /// One for each whole number from 0.
    Names(Vec<Arg>),
}

impl Dial {
    /// Covers the range in round steps, and starts at its foot.
    pub(super) fn new(
        label: Message,
        quantity: &'static Quantity,
        (least, most): (f64, f64),
        notation: Notation,
    ) -> Self {
        let rough = notation.shown(quantity.dimension, most - least) / FEWEST_STEPS;
        let power = 10f64.powf(rough.log10().floor());
        let step = power * [5.0, 2.0].into_iter().find(|&round| round * power <= rough).unwrap_or(1.0);
        let step = notation.held(quantity.dimension, step);
        let (least, most) = ((least / step).floor() * step, (most / step).ceil() * step);
        Self { label, face: Face::Of(quantity), least, most, step, start: least }
    }

    pub(super) fn of_hours(least: f64, most: f64) -> Self {
        Self { label: msg!("axis-hour"), face: Face::HourOfDay, least, most, step: 0.5, start: least }
    }

    pub(super) fn of_named_steps(label: Message, names: Vec<Arg>) -> Self {
        Self {
            label,
            least: 0.0,
            most: (names.len() - 1) as f64,
            step: 1.0,
            start: 0.0,
            face: Face::Names(names),
        }
    }

    pub(super) fn starting_at(self, start: f64) -> Self {
        Self { start, ..self }
    }

    /// Keeps a value on the dial, and clicks it into a notch that is within half a step.
    pub(super) fn settle(&self, value: f64, notches: &[f64]) -> f64 {
        let value = value.clamp(self.least, self.most);
        let gap = |notch: &f64| (notch - value).abs();
        let nearest = notches.iter().copied().min_by(|a, b| gap(a).total_cmp(&gap(b)));
        nearest.filter(|notch| gap(notch) <= 0.5 * self.step).unwrap_or(value)
    }

    pub fn reading(&self, value: f64) -> Arg {
        match &self.face {
            Face::Of(quantity) => quantity.rounded_amount(value),
            Face::HourOfDay if value == 0.0 => Arg::Hour(0.0),
            Face::HourOfDay => Arg::Hour(end_on_clock(value)),
            Face::Names(names) => names[(value as usize).min(names.len() - 1)].clone(),
        }
    }
}

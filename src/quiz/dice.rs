//! Random choices that never change: ChaCha8's raw words, with a range mapping of our own.

use super::Manner;
use crate::hydraulics::real::Real;
use crate::units::{Dimension, Notation};
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub(crate) struct Dice {
    stream: ChaCha8Rng,
    /// That of the question for which they are thrown.
    pub manner: Manner,
}

impl Dice {
    /// Each purpose has its own stream, so one seed gives unrelated questions of two kinds.
    pub fn new(purpose: &str, level: usize, seed: u32) -> Self {
        let mut key = [0; 32];
        let bytes = seed.to_le_bytes().into_iter().chain([level as u8]).chain(purpose.bytes());
        key.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = byte);
        Self { stream: ChaCha8Rng::from_seed(key), manner: Manner::default() }
    }

    pub fn set_in(self, manner: Manner) -> Self {
        Self { manner, ..self }
    }

    pub fn notation(&self) -> Notation {
        self.manner.notation()
    }

    /// The nearest value of two figures in the question's unit, where that is not metric.
    pub fn round_in(&self, dimension: Dimension, value: f64) -> f64 {
        let shown = self.notation().shown(dimension, value);
        if !self.notation().units.are_in_feet() || shown == value {
            return value;
        }
        let step = 10f64.powi(Real::log10(shown.abs()).floor() as i32 - 1);
        self.notation().held(dimension, (shown / step).round() * step)
    }

    /// As `between`, and round in the question's unit.
    pub fn amount(&mut self, dimension: Dimension, least: f64, most: f64, step: f64) -> f64 {
        let value = self.between(least, most, step);
        self.round_in(dimension, value)
    }

    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.stream.next_u32()) * count as u64) >> 32) as usize
    }

    /// A round number from `least` to `most`, both included.
    pub fn between(&mut self, least: f64, most: f64, step: f64) -> f64 {
        let steps = ((most - least) / step).round() as usize;
        (least + step * self.below(steps + 1) as f64).round_to(4)
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

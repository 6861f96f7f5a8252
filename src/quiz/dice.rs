//! Random choices that never change: ChaCha8's raw words, with a range mapping of our own.

use crate::hydraulics::real::Real;
use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub(super) struct Dice(ChaCha8Rng);

impl Dice {
    /// Each purpose has its own stream, so one seed gives unrelated questions of two kinds.
    pub fn new(purpose: &str, level: usize, seed: u32) -> Self {
        let mut key = [0; 32];
        let bytes = seed.to_le_bytes().into_iter().chain([level as u8]).chain(purpose.bytes());
        key.iter_mut().zip(bytes).for_each(|(slot, byte)| *slot = byte);
        Self(ChaCha8Rng::from_seed(key))
    }

    pub fn below(&mut self, count: usize) -> usize {
        ((u64::from(self.0.next_u32()) * count as u64) >> 32) as usize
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

//! Pipe quantities and their cost.

use super::catalogue::{Size, size_of};
use super::project::Network;

/// The pipes of one size.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Lot {
    pub size: Size,
    pub pipes: Vec<usize>,
    pub length_m: f64,
}

impl Network {
    /// In rising order of bore.
    pub fn lots(&self) -> Vec<Lot> {
        let sizes = self.catalogue.sizes();
        let mut pipes: Vec<usize> =
            (0..self.pipes.len()).filter(|&pipe| self.pipes[pipe].is_pipe()).collect();
        let bore = |pipe: usize| self.pipes[pipe].diameter_mm;
        pipes.sort_by(|&a, &b| bore(a).total_cmp(&bore(b)));
        let lot = |pipes: &[usize]| Lot {
            size: size_of(&sizes, bore(pipes[0])),
            pipes: pipes.to_vec(),
            length_m: pipes.iter().map(|&pipe| self.pipes[pipe].length_m).sum(),
        };
        pipes.chunk_by(|&a, &b| bore(a) == bore(b)).map(lot).collect()
    }

    pub fn pipe_cost(&self) -> f64 {
        self.lots().iter().map(|lot| lot.length_m * lot.size.price).sum()
    }
}

//! The gradient solver's symmetric system, on faer's sparse Cholesky factorisation.
//!
//! It is a crate of its own so that Cargo can compile it for speed, and the rest of Sabil for size.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial::{self, SimplicialLdltRef, SymbolicSimplicialCholesky};
use faer::sparse::{SparseColMatRef, SymbolicSparseColMat};
use faer::{Conj, MatMut, Par};

/// Multiplications in one factorisation. A square grid of 200,000 pipes needs a twentieth of this.
const MOST_WORK: f64 = 1e10;

/// The upper triangle, and the place of each pair among its entries. A column ends with its
/// diagonal, and a repeated pair gets an entry of its own, which the factorisation adds up.
fn upper_triangle(size: usize, pairs: &[(u32, u32)]) -> (SymbolicSparseColMat<u32>, Vec<u32>) {
    let mut column_starts = vec![1; size + 1];
    column_starts[0] = 0;
    for &(a, b) in pairs {
        column_starts[a.max(b) as usize + 1] += 1;
    }
    let mut rows = vec![0; size + pairs.len()];
    for column in 0..size {
        column_starts[column + 1] += column_starts[column];
        rows[column_starts[column + 1] as usize - 1] = column as u32;
    }
    let mut next = column_starts.clone();
    let mut places = Vec::with_capacity(pairs.len());
    for &(a, b) in pairs {
        let place = &mut next[a.max(b) as usize];
        rows[*place as usize] = a.min(b);
        places.push(*place);
        *place += 1;
    }
    (SymbolicSparseColMat::new_unsorted_checked(size, size, column_starts, None, rows), places)
}

pub struct Matrix {
    pattern: SymbolicSparseColMat<u32>,
    /// Where each unknown stands in the order that keeps the factor sparse.
    ranks: Vec<u32>,
    places: Vec<u32>,
    values: Vec<f64>,
    symbolic: SymbolicSimplicialCholesky<u32>,
    factor: Vec<f64>,
    ranked: Vec<f64>,
    scratch: MemBuffer,
}

impl Matrix {
    /// `pairs` are the entries off the diagonal. `None` if the factor would be too large.
    pub fn new(size: usize, mut pairs: Vec<(u32, u32)>) -> Option<Self> {
        let mut scratch = MemBuffer::new(StackReq::any_of(&[
            amd::order_maybe_unsorted_scratch::<u32>(size, size + pairs.len()),
            simplicial::factorize_simplicial_numeric_ldlt_scratch::<u32, f64>(size),
        ]));
        let stack = MemStack::new(&mut scratch);
        let (mut order, mut ranks) = (vec![0; size], vec![0; size]);
        let unordered = upper_triangle(size, &pairs).0;
        let work =
            amd::order_maybe_unsorted(&mut order, &mut ranks, unordered.as_ref(), <_>::default(), stack)
                .ok()?;
        if work.n_mult_subs_ldl > MOST_WORK {
            return None;
        }
        for (a, b) in &mut pairs {
            (*a, *b) = (ranks[*a as usize], ranks[*b as usize]);
        }
        let (pattern, places) = upper_triangle(size, &pairs);
        let (mut parents, mut counts) = (vec![0; size], order);
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, pattern.as_ref(), stack);
        let symbolic =
            simplicial::factorize_simplicial_symbolic_cholesky(pattern.as_ref(), tree, &counts, stack)
                .ok()?;
        let (values, factor) = (vec![0.0; size + pairs.len()], vec![0.0; symbolic.len_val()]);
        Some(Self { pattern, ranks, places, values, symbolic, factor, ranked: vec![0.0; size], scratch })
    }

    pub fn set_pair(&mut self, pair: usize, value: f64) {
        self.values[self.places[pair] as usize] = value;
    }

    /// Returns whether the matrix could be factorised.
    pub fn factorise(&mut self, diagonal: &[f64]) -> bool {
        for (&rank, &value) in self.ranks.iter().zip(diagonal) {
            self.values[self.pattern.col_ptr()[rank as usize + 1] as usize - 1] = value;
        }
        simplicial::factorize_simplicial_numeric_ldlt(
            &mut self.factor,
            SparseColMatRef::new(self.pattern.as_ref(), &self.values),
            <_>::default(),
            &self.symbolic,
            MemStack::new(&mut self.scratch),
        )
        .is_ok()
    }

    /// Replaces the right-hand side with the solution.
    pub fn solve(&mut self, side: &mut [f64]) {
        for (&rank, &value) in self.ranks.iter().zip(&*side) {
            self.ranked[rank as usize] = value;
        }
        SimplicialLdltRef::new(&self.symbolic, &self.factor).solve_in_place_with_conj(
            Conj::No,
            MatMut::from_column_major_slice_mut(&mut self.ranked, self.ranks.len(), 1),
            Par::Seq,
            MemStack::new(&mut self.scratch),
        );
        for (&rank, value) in self.ranks.iter().zip(side) {
            *value = self.ranked[rank as usize];
        }
    }
}

//! The symmetric system of each iteration, and its LDLᵀ factorisation.
//!
//! faer orders it and finds the factor's pattern. The numbers are factorised here, column by column from
//! that pattern: faer finds each row's pattern anew every time, which takes most of its time on a network.

use faer::dyn_stack::{MemBuffer, MemStack, StackReq};
use faer::sparse::SymbolicSparseColMat;
use faer::sparse::linalg::amd;
use faer::sparse::linalg::cholesky::simplicial;

/// Multiplications in one factorisation. A square grid of 200,000 pipes needs a twentieth of this.
const MOST_WORK: f64 = 1e10;

/// A column ends with its diagonal, and a repeated pair is repeated.
fn upper_triangle(size: usize, pairs: &[(u32, u32)]) -> SymbolicSparseColMat<u32> {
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
    for &(a, b) in pairs {
        let place = &mut next[a.max(b) as usize];
        rows[*place as usize] = a.min(b);
        *place += 1;
    }
    SymbolicSparseColMat::new_unsorted_checked(size, size, column_starts, None, rows)
}

/// Where each unknown stands in an order that keeps the factor sparse. `pairs` are the entries off the
/// diagonal. `None` if the factor would be too large even so.
pub(crate) fn ranks(size: usize, pairs: &[(u32, u32)]) -> Option<Vec<u32>> {
    let mut scratch = MemBuffer::new(amd::order_maybe_unsorted_scratch::<u32>(size, size + pairs.len()));
    let (mut order, mut ranks, pattern) = (vec![0; size], vec![0; size], upper_triangle(size, pairs));
    let stack = MemStack::new(&mut scratch);
    let work =
        amd::order_maybe_unsorted(&mut order, &mut ranks, pattern.as_ref(), <_>::default(), stack).ok()?;
    (work.n_mult_subs_ldl <= MOST_WORK).then_some(ranks)
}

/// An entry of the factor, seen from its row.
#[derive(Clone, Copy, Default)]
struct RowEntry {
    column: u32,
    place: u32,
    column_end: u32,
}

pub(crate) struct Matrix {
    /// Of the entries below the diagonal, column by column. Each column's rows are in rising order.
    column_starts: Vec<u32>,
    rows: Vec<u32>,
    row_starts: Vec<u32>,
    by_row: Vec<RowEntry>,
    /// The matrix's entries, until `factorise` makes them those of L·D. One more at the end belongs to no entry.
    pub entries: Vec<f64>,
    /// Likewise, until it makes them those of D⁻¹.
    pub diagonal: Vec<f64>,
    column: Vec<f64>,
}

impl Matrix {
    /// Its unknowns are eliminated in their own order.
    pub fn new(size: usize, pairs: &[(u32, u32)]) -> Option<Self> {
        let mut scratch = MemBuffer::new(StackReq::any_of(&[
            simplicial::prefactorize_symbolic_cholesky_scratch::<u32>(size, size + pairs.len()),
            simplicial::factorize_simplicial_symbolic_cholesky_scratch::<u32>(size),
        ]));
        let (stack, pattern) = (MemStack::new(&mut scratch), upper_triangle(size, pairs));
        let (mut parents, mut counts) = (vec![0; size], vec![0; size]);
        let tree =
            simplicial::prefactorize_symbolic_cholesky(&mut parents, &mut counts, pattern.as_ref(), stack);
        let symbolic =
            simplicial::factorize_simplicial_symbolic_cholesky(pattern.as_ref(), tree, &counts, stack)
                .ok()?;
        let (mut column_starts, mut rows, mut row_starts) = (vec![0], Vec::new(), vec![0; size + 1]);
        for column in 0..size {
            rows.extend(
                symbolic.factor().row_idx_of_col_raw(column).iter().filter(|&&row| row as usize > column),
            );
            column_starts.push(rows.len() as u32);
        }
        rows.iter().for_each(|&row: &u32| row_starts[row as usize + 1] += 1);
        for row in 0..size {
            row_starts[row + 1] += row_starts[row];
        }
        let (mut by_row, mut next) = (vec![RowEntry::default(); rows.len()], row_starts.clone());
        for (column, ends) in (0..).zip(column_starts.windows(2)) {
            for place in ends[0]..ends[1] {
                let next = &mut next[rows[place as usize] as usize];
                by_row[*next as usize] = RowEntry { column, place, column_end: ends[1] };
                *next += 1;
            }
        }
        let (entries, zeros) = (vec![0.0; rows.len() + 1], vec![0.0; size]);
        Some(Self {
            column_starts,
            rows,
            row_starts,
            by_row,
            entries,
            diagonal: zeros.clone(),
            column: zeros,
        })
    }

    /// The place in `entries` of a pair, or the spare one if the matrix has no such entry.
    pub fn place_of(&self, (a, b): (usize, usize)) -> u32 {
        let (start, end) = (self.column_starts[a.min(b)], self.column_starts[a.min(b) + 1]);
        let found = self.rows[start as usize..end as usize].binary_search(&(a.max(b) as u32));
        found.map_or(self.rows.len() as u32, |offset| start + offset as u32)
    }

    /// Returns whether the matrix could be factorised.
    pub fn factorise(&mut self) -> bool {
        let (rows, entries, diagonal, work) =
            (&self.rows[..], &mut self.entries[..], &mut self.diagonal[..], &mut self.column[..]);
        for (own, (column, row)) in self.column_starts.windows(2).zip(self.row_starts.windows(2)).enumerate()
        {
            let (mut pivot, mut is_touched) = (diagonal[own], false);
            for earlier in &self.by_row[row[0] as usize..row[1] as usize] {
                let (place, end) = (earlier.place as usize, earlier.column_end as usize);
                let multiplier = entries[place] * diagonal[earlier.column as usize];
                pivot -= multiplier * entries[place];
                for (&row, entry) in rows[place + 1..end].iter().zip(&entries[place + 1..end]) {
                    work[row as usize] -= multiplier * entry;
                }
                is_touched |= place + 1 < end;
            }
            if pivot == 0.0 || !pivot.is_finite() {
                work.fill(0.0);
                return false;
            }
            diagonal[own] = 1.0 / pivot;
            if is_touched {
                let range = column[0] as usize..column[1] as usize;
                for (&row, entry) in rows[range.clone()].iter().zip(&mut entries[range]) {
                    *entry += std::mem::take(&mut work[row as usize]);
                }
            }
        }
        true
    }

    /// Replaces the right-hand side with the solution.
    pub fn solve(&self, side: &mut [f64]) {
        let columns = || self.column_starts.windows(2).zip(&self.diagonal).enumerate();
        let entries_of = |ends: &[u32]| {
            let range = ends[0] as usize..ends[1] as usize;
            self.rows[range.clone()].iter().zip(&self.entries[range])
        };
        for (column, (ends, inverse)) in columns() {
            let value = side[column] * inverse;
            entries_of(ends).for_each(|(&row, entry)| side[row as usize] -= entry * value);
        }
        for (column, (ends, inverse)) in columns().rev() {
            side[column] = inverse
                * entries_of(ends).fold(side[column], |sum, (&row, entry)| sum - entry * side[row as usize]);
        }
    }
}

//! The rows of some triangular pivots, and what lies below them.
//!
//! With the pivots first, the matrix is [T B; C D], where T is triangular. T, B and C are parts of
//! it as they stand. So solving takes two passes through T, and the complement is never stored.

use super::SparseRing;
use super::accumulator::Accumulator;
use crate::base::context::{checkpoint, paced};
use crate::base::matrix::{SparseMatrix, SparseRow};

/// Rows and columns are numbered as in the whole matrix.
pub struct Pivot<E> {
    pub row: usize,
    pub column: usize,
    pub value: E,
    pub inverse: E,
    /// The other entries of its row, divided by it, in no order.
    pub others: SparseRow<E>,
}

/// A row, and the multiples of other rows that it loses.
pub type Combination<E> = (usize, SparseRow<E>);

pub struct Stage<E> {
    /// What was done first, in this order, to make the pivots triangular. Usually nothing.
    pub operations: Vec<Combination<E>>,
    pub pivots: Vec<Pivot<E>>,
    /// Each other row that has entries in the pivots' columns, with those entries.
    pub below: Vec<(usize, SparseRow<E>)>,
}

impl<E: Clone> Stage<E> {
    /// Sets the pivots' unknowns in `x` so that their equations hold for the right side `b`.
    pub fn substitute<R: SparseRing<Element = E>>(&self, ring: &R, b: &[E], x: &mut [E]) {
        for pivot in paced(self.pivots.iter().rev()) {
            let side = ring.mul(&pivot.inverse, &b[pivot.row]);
            x[pivot.column] = ring.sub(&side, &ring.row_times(&pivot.others, x));
        }
    }

    /// Makes `b` the right side for the Schur complement. `x` is 0 from this stage on.
    pub fn eliminate_from<R: SparseRing<Element = E>>(&self, ring: &R, b: &mut [E], x: &mut [E]) {
        for (i, multiples) in paced(&self.operations) {
            b[*i] = ring.sub(&b[*i], &ring.row_times(multiples, b));
        }
        self.substitute(ring, b, x);
        for (i, row) in paced(&self.below) {
            b[*i] = ring.sub(&b[*i], &ring.row_times(row, x));
        }
    }

    /// Sets the pivots' rows of `vectors`, so that their equations take each column to 0.
    pub fn complete_columns<R: SparseRing<Element = E>>(
        &self,
        sum: &mut Accumulator<R>,
        vectors: &mut SparseMatrix<E>,
    ) {
        for pivot in self.pivots.iter().rev() {
            checkpoint();
            for (j, entry) in &pivot.others {
                sum.subtract(entry, vectors.row(*j));
            }
            vectors.set_row(pivot.column, sum.take_all());
            SparseMatrix::<E>::reserve(vectors.shape(), vectors.count_nonzero() as f64);
        }
    }

    /// Sets the `multipliers` of the pivots' rows, so that the sum of all rows is 0 in their
    /// columns. `sums` is scratch space, a place per column, and 0 in theirs.
    pub fn complete_multipliers<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        multipliers: &mut [E],
        sums: &mut [E],
    ) {
        for (i, row) in paced(&self.below) {
            ring.subtract_row(sums, &multipliers[*i], row);
        }
        for pivot in paced(&self.pivots) {
            let factor = sums[pivot.column].clone();
            ring.subtract_row(sums, &factor, &pivot.others);
            multipliers[pivot.row] = ring.mul(&factor, &pivot.inverse);
        }
        for (i, multiples) in paced(self.operations.iter().rev()) {
            let factor = multipliers[*i].clone();
            ring.subtract_row(multipliers, &factor, multiples);
        }
    }
}

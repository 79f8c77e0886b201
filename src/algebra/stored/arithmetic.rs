//! Sums and multiples of stored matrices of one ring: on the entries of sparse ones, on words where
//! the results fit them, and else scalar by scalar.

use super::StoredMatrix;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{Tally, counted, paced, uncounted};
use crate::base::matrix::{IntegerMatrix, Matrix, Shape, SparseMatrix, SparseRow, WORD_BITS};
use crate::base::ring::{Integer, Ring};

type Combine = fn(&Scalars, &Scalar, &Scalar) -> Scalar;

/// Combines two rows wherever either has an entry.
fn merged(
    left: &[(usize, Scalar)],
    right: &[(usize, Scalar)],
    combine: &dyn Fn(&Scalar, &Scalar) -> Scalar,
) -> SparseRow<Scalar> {
    let mut row = Vec::with_capacity(left.len() + right.len());
    let mut rows = [left, right].map(|row| row.iter().peekable());
    while let Some(j) = rows.iter_mut().filter_map(|row| Some(row.peek()?.0)).min() {
        let [a, b] = rows.each_mut().map(|row| row.next_if(|entry| entry.0 == j));
        let [a, b] = [a, b].map(|entry| entry.map_or(&Scalar::ZERO, |entry| &entry.1));
        row.extend(combine(a, b).nonzero().map(|entry| (j, entry)));
    }
    row
}

impl StoredMatrix {
    pub fn add(&self, other: &StoredMatrix) -> StoredMatrix {
        self.signed_sum(other, 1, Scalars::add)
    }

    pub fn sub(&self, other: &StoredMatrix) -> StoredMatrix {
        self.signed_sum(other, -1, Scalars::sub)
    }

    pub fn neg(&self) -> StoredMatrix {
        let on_words = uncounted(|| self.scale_words(&self.ring.integer(-1)));
        on_words.unwrap_or_else(|| self.map_nonzeros(|entry| self.ring.neg(entry)))
    }

    pub fn scaled(&self, c: &Scalar) -> StoredMatrix {
        self.scale_words(c).unwrap_or_else(|| self.map_nonzeros(|entry| self.ring.mul(c, entry)))
    }

    /// Each entry over one nonzero denominator, in a field. It is not counted.
    pub fn divided(self, denominator: &Scalar) -> StoredMatrix {
        let ring = &self.ring.clone();
        if denominator.is_one() {
            return self;
        }
        if let Some(a) = self.sparse() {
            let quotients = ring.quotients(a.values().cloned().collect(), denominator);
            return StoredMatrix::in_places_of(ring, &a, quotients);
        }
        let shape = self.shape();
        StoredMatrix::from_entries(ring, shape, ring.quotients(self.into_entries(), denominator))
    }

    /// Each column times its common denominator.
    pub fn with_whole_columns(&self) -> StoredMatrix {
        let whole = |j| self.ring.cleared(&self.column(j)).0.into_owned();
        let columns = Matrix::stack(self.rows(), (0..self.columns()).map(whole));
        StoredMatrix::new(&self.ring, columns.transpose())
    }

    /// Each entry times the block `b`.
    pub fn kronecker(&self, b: &StoredMatrix) -> StoredMatrix {
        let ring = &self.ring;
        let Shape { rows: height, columns: width } = b.shape();
        let shape =
            Shape::new(self.rows().saturating_mul(height), self.columns().saturating_mul(width));
        let count = self.count_nonzero().saturating_mul(b.count_nonzero());
        if !StoredMatrix::suits_sparse(shape, count) {
            return StoredMatrix::from_fn(ring, shape, |i, j| {
                ring.mul(&self.get(i / height, j / width), &b.get(i % height, j % width))
            });
        }
        SparseMatrix::<Scalar>::reserve(shape, count as f64);
        let [a, b] = [self, b].map(StoredMatrix::nonzeros);
        let row = |i: usize| {
            let [left, right] = [a.row(i / height), b.row(i % height)];
            let mut row = Vec::with_capacity(left.len() * right.len());
            for (j, x) in left {
                let term = |(k, y): &(usize, _)| Some((j * width + k, ring.mul(x, y).nonzero()?));
                row.extend(paced(right).filter_map(term));
            }
            row
        };
        StoredMatrix::of_sparse(ring, SparseMatrix::stack(shape.columns, (0..shape.rows).map(row)))
    }

    /// `self + sign · other`, which `combine` gives for two entries.
    fn signed_sum(&self, other: &StoredMatrix, sign: i64, combine: Combine) -> StoredMatrix {
        let combine = |a: &Scalar, b: &Scalar| combine(&self.ring, a, b);
        if self.is_sparse() && other.is_sparse() {
            let [a, b] = [self, other].map(StoredMatrix::nonzeros);
            let rows = a.each_row().zip(b.each_row()).map(|(u, v)| merged(u, v, &combine));
            return StoredMatrix::of_sparse(&self.ring, SparseMatrix::stack(a.columns(), rows));
        }
        let [a, b] = [self, other].map(StoredMatrix::dense);
        a.add_words(&b, sign).unwrap_or_else(|| a.zip_with(&b, combine))
    }

    /// `self + sign · other`.
    fn add_words(&self, other: &StoredMatrix, sign: i64) -> Option<StoredMatrix> {
        let a = self.form.cells()?;
        let b = other.form.cells()?;
        let bits = a.max_bits().max(b.max_bits()) + 1;
        let sum = |start, run: &mut [i64]| {
            let mut terms = vec![0; run.len()];
            a.read_words(start, run);
            b.read_words(start, &mut terms);
            for (word, term) in run.iter_mut().zip(terms) {
                *word += sign * term;
            }
        };
        let additions = Tally { add: a.shape().count() as u64, ..Tally::NONE };
        let work = || IntegerMatrix::from_words(a.shape(), bits, &sum);
        (bits <= WORD_BITS).then(|| self.computed_on_integers(additions, work))
    }

    fn scale_words(&self, c: &Scalar) -> Option<StoredMatrix> {
        let a = self.form.cells().filter(|_| !self.is_sparse())?;
        let c = self.form.cell_for(c)?;
        let factor = c.to_i64()?;
        let bits = a.max_bits() + (c.abs() - Integer::ONE).bits();
        let multiple = |start, run: &mut [i64]| {
            a.read_words(start, run);
            for word in run {
                *word *= factor;
            }
        };
        let products = Tally { mul: a.shape().count() as u64, ..Tally::NONE };
        let work = || IntegerMatrix::from_words(a.shape(), bits, &multiple);
        (bits <= WORD_BITS).then(|| self.computed_on_integers(products, work))
    }

    /// The image in this ring of what `work` gives, counted as the same work on scalars would be.
    pub fn computed_on_integers(
        &self,
        operations: Tally,
        work: impl FnOnce() -> IntegerMatrix,
    ) -> StoredMatrix {
        let largest = |result: &StoredMatrix| result.integers().map_or(0, |whole| whole.max_bits());
        counted(operations, largest, || StoredMatrix::of_integers(&self.ring, work()))
    }
}

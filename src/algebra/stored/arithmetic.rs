//! Sums and multiples of stored matrices of one ring: on words where the results fit them, and else
//! scalar by scalar.

use super::StoredMatrix;
use crate::algebra::scalar::Scalar;
use crate::base::context::{Tally, counted, uncounted};
use crate::base::matrix::{IntegerMatrix, WORD_BITS};
use crate::base::ring::Ring;

impl StoredMatrix {
    pub fn add(&self, other: &StoredMatrix) -> StoredMatrix {
        self.add_words(other, 1).unwrap_or_else(|| self.zip_with(other, |a, b| self.ring.add(a, b)))
    }

    pub fn sub(&self, other: &StoredMatrix) -> StoredMatrix {
        self.add_words(other, -1)
            .unwrap_or_else(|| self.zip_with(other, |a, b| self.ring.sub(a, b)))
    }

    pub fn neg(&self) -> StoredMatrix {
        let on_words = uncounted(|| self.scale_words(&self.ring.integer(-1)));
        on_words.unwrap_or_else(|| self.map(|entry| self.ring.neg(entry)))
    }

    pub fn scaled(&self, c: &Scalar) -> StoredMatrix {
        self.scale_words(c).unwrap_or_else(|| self.map(|entry| self.ring.mul(c, entry)))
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
        let a = self.form.cells()?;
        let c = self.form.cell_for(c)?;
        let factor = c.to_i64()?;
        let bits = a.max_bits() + c.bits();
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

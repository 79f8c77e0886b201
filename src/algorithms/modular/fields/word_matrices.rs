//! Matrices on their way into and out of a [`WordField`].

use crate::algorithms::modular::{WordField, WordModulus};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Characteristic, Integer};

impl WordField {
    /// For entries that are smaller in size than the prime.
    pub fn images(self, a: &IntegerMatrix) -> Matrix<u64> {
        let modulus = WordModulus::new(self.prime());
        let of_word = |word: i64| self.image(modulus.standard(word));
        let of_large = |n: &Integer| self.integer(n);
        Matrix::from_runs(a.shape(), 0, &|start, run| a.read(start, run, of_word, of_large))
    }

    /// The integers of least size that the entries stand for.
    pub fn least_residues(self, a: &Matrix<u64>) -> IntegerMatrix {
        let modulus = WordModulus::new(self.prime());
        IntegerMatrix::from_words(a.shape(), modulus.least_bits(), &|start, run| {
            for (word, &entry) in run.iter_mut().zip(&a.entries()[start..]) {
                *word = modulus.least(self.reduce(entry.into()));
            }
        })
    }
}

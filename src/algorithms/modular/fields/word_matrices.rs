//! Matrices on their way into and out of a [`WordField`].

use crate::algorithms::modular::{WordField, WordModulus};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Characteristic, Integer};

impl WordField {
    /// For entries that are smaller in size than the prime.
    pub fn images(self, a: &IntegerMatrix) -> Matrix<u64> {
        let Some(modulus) = self.signed_prime().map(WordModulus::new) else {
            return a.to_integers().par_map(|n| self.integer(n));
        };
        let of_word = |word: i64| self.image(modulus.standard(word) as u64);
        let of_large = |n: &Integer| of_word(n.expect_word());
        Matrix::from_runs(a.shape(), 0, &|start, run| a.read(start, run, of_word, of_large))
    }

    /// The integers of least size that the entries stand for, if the prime is below 2^63.
    pub fn least_residues(self, a: &Matrix<u64>) -> IntegerMatrix {
        let modulus = WordModulus::new(self.signed_prime().expect("the residues fit words"));
        IntegerMatrix::from_words(a.shape(), modulus.least_bits(), &|start, run| {
            for (word, &entry) in run.iter_mut().zip(&a.entries()[start..]) {
                *word = modulus.least(self.lift(entry).expect_word());
            }
        })
    }
}

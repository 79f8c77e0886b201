//! Residues modulo a word, as the integers of least size or as those from 0 up.

use crate::base::matrix::IntegerMatrix;
use crate::base::ring::Integer;

/// A modulus that fits a machine integer.
#[derive(Clone, Copy, Debug)]
pub struct WordModulus(i64);

impl WordModulus {
    pub fn new(modulus: i64) -> WordModulus {
        WordModulus(modulus)
    }

    /// The bits in the largest residue of least size.
    pub fn least_bits(self) -> u64 {
        Integer::from(self.0 / 2).bits()
    }

    /// The residue of least size, for one in `0..modulus`. A half stays positive.
    #[inline]
    pub fn least(self, residue: i64) -> i64 {
        if residue > self.0 / 2 { residue - self.0 } else { residue }
    }

    /// The residue in `0..modulus`, for one of least size.
    #[inline]
    pub fn standard(self, least: i64) -> i64 {
        if least < 0 { least + self.0 } else { least }
    }

    /// The residues of least size of any integers.
    pub fn reduce(self, a: &IntegerMatrix) -> IntegerMatrix {
        let of_word = |word: i64| {
            // Most entries are within one modulus already, and a division is slow.
            let is_near = word.unsigned_abs() < self.0.unsigned_abs();
            self.least(if is_near { self.standard(word) } else { word.rem_euclid(self.0) })
        };
        let of_large = |n: &Integer| of_word(n.modulo(&self.0.into()).expect_word());
        let read = |start, run: &mut [i64]| a.read(start, run, of_word, of_large);
        IntegerMatrix::from_words(a.shape(), self.least_bits(), &read)
    }

    /// Residues of least size as the integers in `0..modulus`.
    pub fn lift(self, a: &IntegerMatrix) -> IntegerMatrix {
        let of_large = |least: &Integer| self.standard(least.expect_word());
        let read =
            |start, run: &mut [i64]| a.read(start, run, |least| self.standard(least), of_large);
        IntegerMatrix::from_words(a.shape(), Integer::from(self.0 - 1).bits(), &read)
    }
}

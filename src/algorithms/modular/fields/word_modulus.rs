//! Residues modulo a word, as the integers of least size or as those from 0 up.

use crate::base::matrix::{IntegerMatrix, WORD_BITS};
use crate::base::ring::Integer;

/// A modulus below 2^64. Its residues of least size fit a word with a sign.
#[derive(Clone, Copy, Debug)]
pub struct WordModulus(u64);

impl WordModulus {
    pub fn new(modulus: u64) -> WordModulus {
        WordModulus(modulus)
    }

    /// The bits in the largest residue of least size.
    pub fn least_bits(self) -> u64 {
        Integer::from(self.0 / 2).bits()
    }

    /// The residue of least size, for one in `0..modulus`. A half stays positive.
    #[inline]
    pub fn least(self, residue: u64) -> i64 {
        (if residue > self.0 / 2 { residue.wrapping_sub(self.0) } else { residue }) as i64
    }

    /// The residue in `0..modulus`, for an integer that is smaller in size than the modulus.
    #[inline]
    pub fn standard(self, near: i64) -> u64 {
        if near < 0 { self.0 - near.unsigned_abs() } else { near as u64 }
    }

    /// The residue in `0..modulus` of any integer.
    pub fn residue(self, n: &Integer) -> u64 {
        let reduced = || n.modulo(&self.0.into()).to_u64().expect("a residue fits a word");
        n.to_u64().filter(|&word| word < self.0).unwrap_or_else(reduced)
    }

    /// The residues of least size of any integers.
    pub fn reduce(self, a: &IntegerMatrix) -> IntegerMatrix {
        let of_word = |word: i64| {
            // Most entries are within one modulus already, and a division is slow.
            let is_near = word.unsigned_abs() < self.0;
            let remainder = || (word.unsigned_abs() % self.0) as i64 * word.signum();
            self.least(self.standard(if is_near { word } else { remainder() }))
        };
        let of_large = |n: &Integer| self.least(self.residue(n));
        let read = |start, run: &mut [i64]| a.read(start, run, of_word, of_large);
        IntegerMatrix::from_words(a.shape(), self.least_bits(), &read)
    }

    /// Residues of least size as the integers in `0..modulus`.
    pub fn lift(self, a: &IntegerMatrix) -> IntegerMatrix {
        let bits = Integer::from(self.0 - 1).bits();
        if bits > WORD_BITS {
            let standard = |least: &Integer| self.standard(least.expect_word()).into();
            return IntegerMatrix::unbounded(a.to_integers().par_map(standard));
        }
        let of_word = |least: i64| self.standard(least) as i64;
        let of_large = |least: &Integer| of_word(least.expect_word());
        let read = |start, run: &mut [i64]| a.read(start, run, of_word, of_large);
        IntegerMatrix::from_words(a.shape(), bits, &read)
    }
}

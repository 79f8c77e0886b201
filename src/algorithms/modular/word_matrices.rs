//! Matrices on their way into and out of a [`WordField`].

use super::WordField;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::Integer;

impl WordField {
    /// For entries that are smaller in size than the prime.
    pub fn images(self, a: &IntegerMatrix) -> Matrix<u64> {
        let p = self.prime();
        let of_word = |word: i64| self.image(if word < 0 { word + p } else { word } as u64);
        let of_large = |n: &Integer| of_word(n.to_i64().expect("the entry fits a word"));
        Matrix::from_runs(a.shape(), 0, &|start, run| a.read(start, run, of_word, of_large))
    }

    /// The integers of least size that the entries stand for.
    pub fn least_residues(self, a: &Matrix<u64>) -> IntegerMatrix {
        let p = self.prime();
        IntegerMatrix::from_words(a.shape(), Integer::from(p / 2).bits(), &|start, run| {
            for (word, &entry) in run.iter_mut().zip(&a.entries()[start..]) {
                let residue = self.lift(entry).to_i64().expect("a residue fits a word");
                *word = if residue > p / 2 { residue - p } else { residue };
            }
        })
    }
}

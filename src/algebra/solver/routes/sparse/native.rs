//! The entries of a stored matrix as the sparse methods take them.

use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::modular::{FloatField, WordField};
use crate::base::matrix::SparseMatrix;
use crate::base::ring::{Integer, Residues};

pub enum SparseNative {
    Integers(SparseMatrix<Integer>),
    SmallField(FloatField, SparseMatrix<f64>),
    WordField(WordField, SparseMatrix<u64>),
    LargeField(Residues, SparseMatrix<Integer>),
    Other(SparseMatrix<Scalar>),
}

/// For a matrix of integers or residues.
pub fn integers_of(a: &StoredMatrix) -> SparseMatrix<Integer> {
    a.nonzeros().map(|entry| entry.expect_integer().clone())
}

impl SparseNative {
    /// For a matrix over a domain.
    pub fn of(a: &StoredMatrix) -> SparseNative {
        if !a.has_integer_entries() {
            return SparseNative::Other(a.nonzeros().into_owned());
        }
        let Some(residues) = a.ring().coefficients.prime_residues() else {
            return SparseNative::Integers(integers_of(a));
        };
        if let Some(field) = FloatField::fitting(residues.modulus()) {
            let image = |entry: &Scalar| field.image(entry.expect_integer());
            return SparseNative::SmallField(field, a.nonzeros().map(image));
        }
        if let Some(field) = WordField::fitting(residues.modulus()) {
            let image = |entry: &Scalar| field.image(entry.expect_integer().expect_word() as u64);
            return SparseNative::WordField(field, a.nonzeros().map(image));
        }
        SparseNative::LargeField(residues.clone(), integers_of(a))
    }
}

/// Matches a [`SparseNative`], with one arm for every field.
macro_rules! match_native {
    ($native:expr, {
        Integers($a:pat) => $integers:expr,
        Field($field:pat, $b:pat) => $in_field:expr,
        Other($c:pat) => $other:expr $(,)?
    }) => {
        match $native {
            SparseNative::Integers($a) => $integers,
            SparseNative::SmallField($field, $b) => $in_field,
            SparseNative::WordField($field, $b) => $in_field,
            SparseNative::LargeField($field, $b) => $in_field,
            SparseNative::Other($c) => $other,
        }
    };
}

pub(super) use match_native;

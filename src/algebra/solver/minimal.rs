//! `minpoly` by Wiedemann's method.

use super::clearing::without_fractions;
use super::sparse;
use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;

/// Its coefficients, constant first, for a square matrix over a domain.
pub fn minimal_by_wiedemann(a: &StoredMatrix) -> Vec<Scalar> {
    without_fractions(a, sparse::minimal_by_wiedemann)
}

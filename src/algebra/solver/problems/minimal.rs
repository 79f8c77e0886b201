//! `minpoly` from the recurrences of sequences.

use super::charpoly::charpoly;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::Plan;
use crate::algebra::solver::common::clearing::without_fractions;
use crate::algebra::solver::routes::sparse;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::charpoly::short_minimal;

/// Its coefficients, constant first, for a square matrix over a domain.
pub fn minimal_by_wiedemann(a: &StoredMatrix) -> Vec<Scalar> {
    without_fractions(a, sparse::minimal_by_wiedemann)
}

/// The minimal polynomial of a rational matrix, from its images modulo primes.
pub fn minimal_by_primes(a: &StoredMatrix) -> Vec<Scalar> {
    without_fractions(a, |whole| {
        match short_minimal(&whole.integers().expect("the denominators are cleared")) {
            Some(f) => f.into_iter().map(Scalar::from).collect(),
            None => charpoly(whole, Plan::AUTO).expect("the matrix is square"),
        }
    })
}

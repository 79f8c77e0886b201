//! What work modulo primes costs on an integer matrix, and when it pays.

use super::{SUPPLY_BITS, max_bits, mean_words};
use crate::base::cutoffs::{LIFTED_DETERMINANT_ORDER, LIFTING_ORDER, MODULAR_ORDER};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// Rough nanoseconds for one prime.
pub fn per_prime(a: &Matrix<Integer>) -> usize {
    a.entries().len() * (a.rows() / 32 + 8)
}

/// Whether the word primes can cover every minor.
pub fn within_supply(a: &Matrix<Integer>) -> bool {
    (a.rows().min(a.columns()) as f64) * (max_bits(a) + 16) as f64 <= SUPPLY_BITS
}

/// Whether primes beat fraction-free elimination.
pub fn suits_primes(a: &Matrix<Integer>) -> bool {
    a.rows().min(a.columns()) >= MODULAR_ORDER && within_supply(a)
}

/// Whether lifting beats remaindering on a system of this order and this many right sides.
pub fn suits_lifting(order: usize, sides: usize, words: usize) -> bool {
    order >= words * LIFTING_ORDER.max(8 * sides)
}

/// Whether the determinant should start from the denominator of a lifted solution.
pub fn suits_lifted_determinant(a: &Matrix<Integer>) -> bool {
    a.rows() >= LIFTED_DETERMINANT_ORDER * mean_words(a)
}

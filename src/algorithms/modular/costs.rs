//! What work modulo primes costs on an integer matrix, and when it pays.

use super::SUPPLY_BITS;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::base::cutoffs::{
    LIFTED_DETERMINANT_ORDER, LIFTING_ORDER, LONG_MODULAR_BITS, LONG_MODULAR_ORDER, MODULAR_ORDER,
};
use crate::base::matrix::IntegerMatrix;

/// Rough nanoseconds for one prime.
pub fn per_prime(a: &IntegerMatrix) -> usize {
    a.shape().count() * (a.rows() / 32 + 8)
}

/// The number of digits in a typical entry, which multiplies the cost of a lifting step.
pub fn mean_words(a: &IntegerMatrix) -> usize {
    if a.max_bits() < MODULUS_BITS.into() {
        return 1;
    }
    (a.mean_bits() / u64::from(MODULUS_BITS)) as usize + 1
}

/// Whether the word primes can cover every minor.
pub fn within_supply(a: &IntegerMatrix) -> bool {
    (a.rows().min(a.columns()) as f64) * (a.max_bits() + 16) as f64 <= SUPPLY_BITS
}

/// The order from which primes beat fraction-free methods, for entries of these bits.
pub fn modular_order(bits: u64) -> usize {
    if bits >= LONG_MODULAR_BITS { LONG_MODULAR_ORDER } else { MODULAR_ORDER }
}

/// Whether primes beat fraction-free methods.
pub fn suits_primes(a: &IntegerMatrix) -> bool {
    a.rows().min(a.columns()) >= modular_order(a.max_bits()) && within_supply(a)
}

/// Whether lifting beats remaindering on a system of this order and this many right sides.
pub fn suits_lifting(order: usize, sides: usize, words: usize) -> bool {
    order >= words * LIFTING_ORDER.max(8 * sides)
}

/// Whether the determinant should start from the denominator of a lifted solution.
pub fn suits_lifted_determinant(a: &IntegerMatrix) -> bool {
    a.rows() >= LIFTED_DETERMINANT_ORDER * mean_words(a)
}

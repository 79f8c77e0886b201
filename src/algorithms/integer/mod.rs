//! Integer matrices through word-size primes. Every result is proved by a bound or by a check.

mod certified;
mod dixon;
pub mod modular;

pub use certified::{Way, echelon, rank};
pub use dixon::determinant as lifted_determinant;

use super::product;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{SUPPLY_BITS, integer_product, max_bits};
use crate::base::cutoffs::{
    KERNEL_PRODUCT_SIDE, LIFTING_ORDER, MODULAR_ORDER, MODULAR_PRODUCT_SIDE,
};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers};

fn mean_bits(a: &Matrix<Integer>) -> u64 {
    a.entries().iter().map(Integer::bits).sum::<u64>() / a.entries().len().max(1) as u64
}

/// Whether the word primes can cover every minor.
pub fn within_supply(a: &Matrix<Integer>) -> bool {
    (a.rows().min(a.columns()) as f64) * (max_bits(a) + 16) as f64 <= SUPPLY_BITS
}

/// Whether primes beat fraction-free elimination.
pub fn suits_primes(a: &Matrix<Integer>) -> bool {
    a.rows().min(a.columns()) >= MODULAR_ORDER && within_supply(a)
}

/// The number of digits in a typical entry, which multiplies the cost of a lifting step.
pub fn words(a: &Matrix<Integer>) -> usize {
    (mean_bits(a) / u64::from(MODULUS_BITS)) as usize + 1
}

/// Whether lifting beats remaindering on a system of this order and this many right sides.
pub fn suits_lifting(order: usize, sides: usize, words: usize) -> bool {
    order >= words * LIFTING_ORDER.max(8 * sides)
}

/// Whether the determinant should start from the denominator of a lifted solution.
pub fn suits_lifted_determinant(a: &Matrix<Integer>) -> bool {
    a.rows() >= crate::base::cutoffs::LIFTED_DETERMINANT_ORDER * words(a)
}

/// `A · B`, by the fastest way.
pub fn product(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
    let side = a.rows().min(a.columns()).min(b.columns());
    if side >= KERNEL_PRODUCT_SIDE {
        let (a_bits, b_bits) = (max_bits(a), max_bits(b));
        // The kernel pays for the largest entry in every place.
        let even = a_bits + b_bits <= 256 + 8 * (mean_bits(a) + mean_bits(b));
        let one_is_small = a_bits.min(b_bits) <= MODULUS_BITS.into();
        let few_primes = side >= MODULAR_PRODUCT_SIDE && a_bits + b_bits <= 2000 * side as u64;
        if even && (one_is_small || few_primes) {
            return integer_product(a, b);
        }
    }
    product::classical(&Integers, a, b)
}

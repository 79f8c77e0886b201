//! The product of integer matrices: on the vector kernel, wherever that pays.

use super::classical;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{integer_product, max_bits, mean_bits};
use crate::base::cutoffs::{KERNEL_PRODUCT_SIDE, MODULAR_PRODUCT_SIDE};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers};

/// `A · B`, by the fastest way.
pub fn over_integers(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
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
    classical(&Integers, a, b)
}

//! The sizes of the entries of an integer matrix.

use crate::algorithms::kernel::MODULUS_BITS;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

pub fn max_bits(a: &Matrix<Integer>) -> u64 {
    a.par_max(Integer::bits)
}

pub fn mean_bits(a: &Matrix<Integer>) -> u64 {
    a.entries().iter().map(Integer::bits).sum::<u64>() / a.entries().len().max(1) as u64
}

/// The number of digits in a typical entry, which multiplies the cost of a lifting step.
pub fn mean_words(a: &Matrix<Integer>) -> usize {
    (mean_bits(a) / u64::from(MODULUS_BITS)) as usize + 1
}

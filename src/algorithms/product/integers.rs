//! The product of integer matrices: on the vector kernel, wherever that pays.

use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::integer_product;
use crate::base::context::{Tally, counted};
use crate::base::cutoffs::{KERNEL_PRODUCT_SIDE, MODULAR_PRODUCT_SIDE, SHORT_DOTS_SIDE};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::integer::{dots, suits_transforms};
use crate::base::ring::{Integer, Integers};

/// `A · B`, by the fastest way.
pub fn over_stored_integers(a: &IntegerMatrix, b: &IntegerMatrix) -> IntegerMatrix {
    if suits_kernel(a, b) {
        return integer_product(a, b);
    }
    by_dots(&a.to_integers(), &b.to_integers()).into()
}

/// Rows times columns, with each long entry transformed once.
fn by_dots(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
    if a.columns() == 0 {
        return Matrix::zeros(&Integers, a.rows(), b.columns());
    }
    let operations = Tally::dot(a.columns()).times(a.rows() * b.columns());
    let longest = |all: &Vec<Integer>| all.iter().map(Integer::bits).max().unwrap_or(0);
    let entries =
        counted(operations, longest, || dots(a.entries(), b.transpose().entries(), a.columns()));
    Matrix::from_entries(a.rows(), b.columns(), entries)
}

/// The fastest product of integer matrices, in the storage that the generic methods use.
pub fn over_integers(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
    if a.rows().min(a.columns()).min(b.columns()) < KERNEL_PRODUCT_SIDE {
        return by_dots(a, b);
    }
    over_stored_integers(&a.into(), &b.into()).into_integers()
}

fn suits_kernel(a: &IntegerMatrix, b: &IntegerMatrix) -> bool {
    let side = a.rows().min(a.columns()).min(b.columns());
    if side < KERNEL_PRODUCT_SIDE {
        return false;
    }
    let bits = a.max_bits() + b.max_bits();
    // The kernel pays for the largest entry in every place.
    let is_even = bits <= 256 || bits <= 256 + 8 * (a.mean_bits() + b.mean_bits());
    let one_is_small = a.max_bits().min(b.max_bits()) <= MODULUS_BITS.into();
    let is_short = a.max_bits().max(b.max_bits()) <= 128;
    let least_side = if is_short { SHORT_DOTS_SIDE } else { MODULAR_PRODUCT_SIDE };
    let needs_few_primes = side >= least_side && bits <= 2000 * side as u64;
    // Reducing an entry modulo all the primes costs the square of its length.
    let is_long = || {
        bits > 100 * side as u64
            && suits_transforms(a.to_integers().entries(), b.to_integers().entries(), a.columns())
    };
    is_even && (one_is_small || needs_few_primes && !is_long())
}

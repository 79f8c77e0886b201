//! The product of integer matrices on the vector kernel.

use super::digits::{DIGIT_BITS, DigitTable};
use super::{Images, from_images};
use crate::context::reserve;
use crate::kernel::{self, EXACT_BITS, Modulus, Packed};
use crate::matrix::Matrix;
use crate::ring::Integer;

/// Digits that are spread out at a time.
const TABLE_DIGITS: usize = 1 << 21;

pub fn max_bits(a: &Matrix<Integer>) -> u64 {
    a.par_max(Integer::bits)
}

/// `A · B`: directly in floats if the sums fit, by digits if one factor is small, else modulo primes.
pub fn integer_product(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
    let (a_bits, b_bits) = (max_bits(a), max_bits(b));
    let growth = Integer::from(a.columns()).bits();
    let bits = a_bits + b_bits + growth;
    let is_small = |factor_bits| factor_bits + u64::from(DIGIT_BITS) + growth <= EXACT_BITS;
    if bits <= EXACT_BITS {
        let product = float_product(&a.par_map(Integer::to_f64), &b.par_map(Integer::to_f64), None);
        product.par_map(|&entry| (entry as i64).into())
    } else if is_small(a_bits) {
        by_digits(a, b, b_bits)
    } else if is_small(b_bits) {
        by_digits(&b.transpose(), &a.transpose(), a_bits).transpose()
    } else {
        let (left, right, count) = (Images::new(a), Images::new(b), a.rows() * b.columns());
        let entries = from_images(count, bits as f64, count * (a.columns() / 16 + 4), |field| {
            Some(
                float_product(&left.modulo(field), &right.modulo(field), Some(field.modulus()))
                    .into_entries(),
            )
        });
        Matrix::from_entries(a.rows(), b.columns(), entries)
    }
}

pub fn float_product(a: &Matrix<f64>, b: &Matrix<f64>, modulus: Option<Modulus>) -> Matrix<f64> {
    let mut product = Matrix::filled(a.rows(), b.columns(), 0.0);
    let right = Packed::new(b.entries(), b.columns(), b.rows(), b.columns());
    kernel::multiply_add(product.entries_mut(), (b.columns(), 0), a.entries(), &right, modulus);
    product
}

fn by_digits(small: &Matrix<Integer>, large: &Matrix<Integer>, bits: u64) -> Matrix<Integer> {
    reserve(small.rows() as f64 * large.columns() as f64 * bits as f64 / 8.0);
    let left = small.map(Integer::to_f64);
    let digits_per_column = large.rows().max(64) * (bits / u64::from(DIGIT_BITS) + 1) as usize;
    let step = (TABLE_DIGITS / digits_per_column).max(1);
    let mut product = Matrix::filled(small.rows(), large.columns(), Integer::ZERO);
    for first in (0..large.columns()).step_by(step) {
        let columns = first..large.columns().min(first + step);
        let part = DigitTable::new(&large.block(0..large.rows(), columns.clone())).times(
            left.rows(),
            |top, rows| {
                rows.copy_from_slice(&left.entries()[top * left.columns()..][..rows.len()]);
            },
        );
        (0..part.rows())
            .for_each(|i| product.row_mut(i)[columns.clone()].clone_from_slice(part.row(i)));
    }
    product
}

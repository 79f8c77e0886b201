//! The product of integer matrices on the vector kernel.

use super::digits::{DIGIT_BITS, DigitTable};
use super::{Images, from_images, max_bits};
use crate::algorithms::kernel::{self, EXACT_BITS, Modulus, Narrow, Packed};
use crate::base::context::{parallel, reserve};
use crate::base::cutoffs::NARROW_PRODUCT_SIDE;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// Digits that are spread out at a time.
const TABLE_DIGITS: usize = 1 << 21;

/// `A · B`: directly in floats if the sums fit, by digits if one factor is small, else modulo
/// primes.
pub fn integer_product(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
    let (a_bits, b_bits) = (max_bits(a), max_bits(b));
    let growth = Integer::from(a.columns()).bits();
    let bits = a_bits + b_bits + growth;
    let is_small = |factor_bits| factor_bits + u64::from(DIGIT_BITS) + growth <= EXACT_BITS;
    if bits <= EXACT_BITS {
        converted_product([a, b], [a_bits, b_bits], None, Integer::to_f64, |sum| {
            (sum as i64).into()
        })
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

enum Factor {
    Narrow(Narrow),
    Wide(Packed),
}

/// The product through floats, with no whole copy of the left factor or of the result in them.
/// `bits` bounds the floats of each factor.
pub fn converted_product<T: Clone + Send + Sync>(
    [a, b]: [&Matrix<T>; 2],
    bits: [u64; 2],
    modulus: Option<Modulus>,
    float: impl Fn(&T) -> f64 + Sync,
    back: impl Fn(f64) -> T + Sync,
) -> Matrix<T> {
    let (columns, job_rows) = (b.columns(), kernel::rows_per_job(a.rows()));
    let shape = (b.rows(), columns);
    let right = (b.rows().min(columns) >= NARROW_PRODUCT_SIDE)
        .then(|| Narrow::new(b.entries(), shape, bits, &float))
        .flatten()
        .map_or_else(
            || Factor::Wide(Packed::converting(b.entries(), columns, shape, &float)),
            Factor::Narrow,
        );
    let mut product = Matrix::filled(a.rows(), columns, ()).par_map(|()| back(0.0));
    parallel::for_chunks(
        product.entries_mut(),
        job_rows * columns,
        job_rows * b.entries().len() / 16,
        |job, entries| {
            let rows = &a.entries()[job * job_rows * a.columns()..]
                [..entries.len() / columns * a.columns()];
            let (left, mut sums) =
                (Vec::from_iter(rows.iter().map(&float)), vec![0.0; entries.len()]);
            match &right {
                Factor::Narrow(narrow) => {
                    narrow.multiply_add(&mut sums, &left);
                    modulus.inspect(|&modulus| kernel::reduce_all(modulus, &mut sums));
                }
                Factor::Wide(wide) => parallel::serially(|| {
                    kernel::multiply_add(&mut sums, (columns, 0), &left, wide, modulus)
                }),
            }
            entries.iter_mut().zip(sums).for_each(|(entry, sum)| *entry = back(sum));
        },
    );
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

//! The product of integer matrices on the vector kernel (Dumas, Giorgi and Pernet, 2008).

use super::digits::{DIGIT_BITS, DigitTable};
use crate::algorithms::kernel::{self, BATCH, Batch, EXACT_BITS, Modulus, Narrow, Packed};
use crate::algorithms::modular::{BatchField, FloatField, Images, Imaging, from_imaging};
use crate::base::context::{parallel, reserve};
use crate::base::cutoffs::{BATCH_CELLS, NARROW_PRODUCT_SIDE};
use crate::base::matrix::{IntegerMatrix, Matrix, Shape};
use crate::base::ring::{Integer, Ring};

/// Digits that are spread out at a time.
const TABLE_DIGITS: usize = 1 << 21;
/// The most bits in a float that [`kernel::to_words`] converts.
const CONVERTIBLE_BITS: u64 = 51;

/// Bounds the bits in each partial sum of `A · B`.
pub fn product_bits(a: &IntegerMatrix, b: &IntegerMatrix) -> u64 {
    a.max_bits() + b.max_bits() + Integer::from(a.columns()).bits()
}

/// `A · B`: directly in floats if the sums fit, by digits if one factor is small, else modulo
/// primes.
pub fn integer_product(a: &IntegerMatrix, b: &IntegerMatrix) -> IntegerMatrix {
    let growth = Integer::from(a.columns()).bits();
    let bits = product_bits(a, b);
    let is_small =
        |factor: &IntegerMatrix| factor.max_bits() + u64::from(DIGIT_BITS) + growth <= EXACT_BITS;
    if bits <= EXACT_BITS {
        through_floats(a, b, bits, None)
    } else if is_small(a) {
        by_digits(a, b).into()
    } else if is_small(b) {
        by_digits(&b.transpose(), &a.transpose()).transpose().into()
    } else {
        by_remaindering(a, b, bits).into()
    }
}

/// `A · B` modulo any small modulus. All three hold the residues of least size, a half being
/// positive.
pub fn residue_product(a: &IntegerMatrix, b: &IntegerMatrix, modulus: Modulus) -> IntegerMatrix {
    through_floats(a, b, Integer::from(modulus.get() / 2).bits(), Some(modulus))
}

pub fn float_product(a: &Matrix<f64>, b: &Matrix<f64>, modulus: Option<Modulus>) -> Matrix<f64> {
    times_packed(a, &Packed::new(b.entries(), b.columns(), b.rows(), b.columns()), modulus)
}

/// Without a modulus, the caller keeps every sum below 2^53.
pub fn times_packed(a: &Matrix<f64>, b: &Packed, modulus: Option<Modulus>) -> Matrix<f64> {
    let mut product = Matrix::filled(a.rows(), b.columns(), 0.0);
    kernel::multiply_add(product.entries_mut(), (b.columns(), 0), a.entries(), b, modulus);
    product
}

/// As a right factor, for integers that floats hold.
pub fn packed(b: &IntegerMatrix) -> Packed {
    let Shape { rows, columns } = b.shape();
    Packed::from_runs((rows, columns), |i, column, run| b.read_floats(i * columns + column, run))
}

/// A right factor, laid out for one of the two kernels.
enum RightFactor {
    Narrow(Narrow),
    Wide(Packed),
}

impl RightFactor {
    fn new(b: &IntegerMatrix, left_bits: u64) -> RightFactor {
        let Shape { rows, columns } = b.shape();
        let read = |i, column, run: &mut [i64]| b.read_words(i * columns + column, run);
        if rows.min(columns) >= NARROW_PRODUCT_SIDE
            && let Some(narrow) = Narrow::new((rows, columns), [left_bits, b.max_bits()], read)
        {
            return RightFactor::Narrow(narrow);
        }
        RightFactor::Wide(packed(b))
    }

    /// `sums += left · self`, on this thread.
    fn multiply_add(&self, sums: &mut [f64], left: &[f64], modulus: Option<Modulus>) {
        match self {
            RightFactor::Narrow(narrow) => {
                narrow.multiply_add(sums, left);
                if let Some(modulus) = modulus {
                    kernel::reduce_all(modulus, sums);
                }
            }
            RightFactor::Wide(wide) => parallel::serially(|| {
                kernel::multiply_add(sums, (wide.columns(), 0), left, wide, modulus)
            }),
        }
    }
}

/// Works on a few rows at a time, so that neither the left factor nor the result is ever all in
/// floats. The entries of the result have at most `bits` bits.
fn through_floats(
    a: &IntegerMatrix,
    b: &IntegerMatrix,
    bits: u64,
    modulus: Option<Modulus>,
) -> IntegerMatrix {
    let shape = Shape::new(a.rows(), b.columns());
    let right = RightFactor::new(b, a.max_bits());
    let band = |start: usize, words: &mut [i64]| {
        let mut left = vec![0.0; words.len() / shape.columns * a.columns()];
        a.read_floats(start / shape.columns * a.columns(), &mut left);
        let mut sums = vec![0.0; words.len()];
        right.multiply_add(&mut sums, &left, modulus);
        if bits <= CONVERTIBLE_BITS {
            kernel::to_words(words, &sums);
        } else {
            for (word, sum) in words.iter_mut().zip(sums) {
                *word = sum as i64;
            }
        }
        if let Some(modulus) = modulus {
            make_least(words, modulus.get().into());
        }
    };
    let rows = kernel::rows_per_job(a.rows());
    IntegerMatrix::from_bands(shape, bits, rows, rows * b.shape().count() / 16, &band)
}

/// The kernel's residues may pass a half of the modulus by a little.
fn make_least(residues: &mut [i64], modulus: i64) {
    kernel::vectorised(
        #[inline(always)]
        || {
            for residue in residues {
                *residue -= if 2 * *residue > modulus { modulus } else { 0 };
                *residue += if 2 * *residue <= -modulus { modulus } else { 0 };
            }
        },
    );
}

fn by_digits(small: &IntegerMatrix, large: &IntegerMatrix) -> Matrix<Integer> {
    let bits = large.max_bits();
    reserve(small.rows() as f64 * large.columns() as f64 * bits as f64 / 8.0);
    let large = large.to_integers();
    let digits_per_column = large.rows().max(64) * (bits / u64::from(DIGIT_BITS) + 1) as usize;
    let step = (TABLE_DIGITS / digits_per_column).max(1);
    let mut product = Matrix::filled(small.rows(), large.columns(), Integer::ZERO);
    for first in (0..large.columns()).step_by(step) {
        let columns = first..large.columns().min(first + step);
        let table = DigitTable::new(&large.block(0..large.rows(), columns.clone()));
        let part =
            table.times(small.rows(), |top, rows| small.read_floats(top * small.columns(), rows));
        for (i, row) in part.each_row().enumerate() {
            product.row_mut(i)[columns.clone()].clone_from_slice(row);
        }
    }
    product
}

fn by_remaindering(a: &IntegerMatrix, b: &IntegerMatrix, bits: u64) -> Matrix<Integer> {
    let count = a.rows() * b.columns();
    let entries = with_product([&Images::new(a), &Images::new(b)], |imaging| {
        from_imaging(count, bits as f64, imaging)
    });
    Matrix::from_entries(a.rows(), b.columns(), entries)
}

/// Runs `work` with the way to the images of the entries of a product.
pub fn with_product<T>([a, b]: [&Images; 2], work: impl FnOnce(Imaging) -> T) -> T {
    let Shape { rows, columns: inner } = a.shape();
    let columns = b.shape().columns;
    let one = |field: FloatField| {
        Some(
            float_product(&a.modulo(field), &b.modulo(field), Some(field.modulus())).into_entries(),
        )
    };
    let batched = |field: &BatchField| {
        let mut left = a.in_batch(field).into_entries();
        field.scale(&mut left, &Batch([-1.0; BATCH]));
        let mut product = vec![Batch::ZERO; rows * columns];
        field.0.subtract_product(&mut product, &left, b.in_batch(field).entries(), (columns, 0));
        Some(product)
    };
    let has_batches = a.suit_batches() && b.suit_batches() && rows * columns <= BATCH_CELLS;
    let cost = rows * columns * (inner / 16 + 4) + 1000;
    work(Imaging { cost, one: &one, batched: has_batches.then_some(&batched) })
}

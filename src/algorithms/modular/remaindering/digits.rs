//! Small numbers times large integers, as one product with the digits of the large ones (Doliskani,
//! Giorgi, Lebreton and Schost, 2018).

use crate::algorithms::kernel::{self, Packed};
use crate::base::context::parallel;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

pub const DIGIT_BITS: u32 = 16;
const ROWS_PER_JOB: usize = 64;

/// A right factor with each entry spread over a run of columns.
pub struct DigitTable {
    rows: usize,
    columns: usize,
    digits_per_entry: usize,
    digits: Packed,
}

impl DigitTable {
    pub fn new(b: &Matrix<Integer>) -> DigitTable {
        let digits_per_entry = (b.par_max(Integer::bits) / u64::from(DIGIT_BITS)) as usize + 1;
        let mut digits = vec![0.0; b.entries().len() * digits_per_entry];
        for (run, entry) in digits.chunks_mut(digits_per_entry).zip(b.entries()) {
            for (slot, digit) in run.iter_mut().zip(entry.centred_digits(DIGIT_BITS)) {
                *slot = digit;
            }
        }
        let width = b.columns() * digits_per_entry;
        let digits = Packed::new(&digits, width, b.rows(), width);
        DigitTable { rows: b.rows(), columns: b.columns(), digits_per_entry, digits }
    }

    /// `A · B`, where `fill(first, rows)` writes the rows of `A` from `first` on, end to end.
    /// The sizes in a row of `A` must add up to less than 2^38.
    pub fn times(&self, rows: usize, fill: impl Fn(usize, &mut [f64]) + Sync) -> Matrix<Integer> {
        self.times_as(rows, &fill, &|is_negative, limbs| Integer::from_limbs(is_negative, limbs))
    }

    /// The product of [`DigitTable::times`], where `entry` makes each entry from whether it is negative
    /// and the limbs of its magnitude.
    pub fn times_as<T: Clone + Send>(
        &self,
        rows: usize,
        fill: &(dyn Fn(usize, &mut [f64]) + Sync),
        entry: &(dyn Fn(bool, &mut Vec<u64>) -> T + Sync),
    ) -> Matrix<T> {
        let width = self.columns * self.digits_per_entry;
        let mut product = Matrix::filled(rows, self.columns, entry(false, &mut vec![0]));
        let cost = ROWS_PER_JOB * width * (self.rows / 16 + 2);
        let job_entries = ROWS_PER_JOB * self.columns;
        parallel::for_chunks(product.entries_mut(), job_entries, cost, |job, entries| {
            let rows = entries.len() / self.columns;
            let mut left = vec![0.0; rows * self.rows];
            let mut sums = vec![0.0; rows * width];
            fill(job * ROWS_PER_JOB, &mut left);
            kernel::multiply_add(&mut sums, (width, 0), &left, &self.digits, None);
            let mut limbs = Vec::new();
            for (slot, sums) in entries.iter_mut().zip(sums.chunks(self.digits_per_entry)) {
                let is_negative = carry(sums, &mut limbs);
                *slot = entry(is_negative, &mut limbs);
            }
        });
        product
    }
}

/// Writes the magnitude of `Σ sums[k] · 2^(16k)`, and tells whether that is negative.
fn carry(sums: &[f64], limbs: &mut Vec<u64>) -> bool {
    limbs.clear();
    let (whole, rest) = sums.as_chunks::<4>();
    let mut last = [0.0; 4];
    last[..rest.len()].copy_from_slice(rest);
    let mut carry = 0i128;
    for digits in whole.iter().chain([&last]) {
        for (place, &sum) in (0..).zip(digits) {
            carry += i128::from(sum as i64) << (place * DIGIT_BITS);
        }
        limbs.push(carry as u64);
        carry >>= 64;
    }
    limbs.push(carry as u64);
    // The limbs are in two's complement, and their sign is too random for a branch.
    let complement = (carry >> 64) as u64;
    let mut increment = carry < 0;
    for limb in limbs.iter_mut() {
        (*limb, increment) = (*limb ^ complement).overflowing_add(increment.into());
    }
    carry < 0
}

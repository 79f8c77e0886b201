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
        let width = self.columns * self.digits_per_entry;
        let mut product = Matrix::filled(rows, self.columns, Integer::ZERO);
        let cost = ROWS_PER_JOB * width * (self.rows / 16 + 2);
        parallel::for_chunks(
            product.entries_mut(),
            ROWS_PER_JOB * self.columns,
            cost,
            |job, entries| {
                let rows = entries.len() / self.columns;
                let mut left = vec![0.0; rows * self.rows];
                let mut sums = vec![0.0; rows * width];
                fill(job * ROWS_PER_JOB, &mut left);
                kernel::multiply_add(&mut sums, (width, 0), &left, &self.digits, None);
                let mut words = Vec::new();
                for (entry, sums) in entries.iter_mut().zip(sums.chunks(self.digits_per_entry)) {
                    *entry = carried(sums, &mut words);
                }
            },
        );
        product
    }
}

/// `Σ sums[k] · 2^(16k)`. `words` is scratch space.
fn carried(sums: &[f64], words: &mut Vec<u32>) -> Integer {
    words.clear();
    let mut carry = 0i128;
    for pair in sums.chunks(2).chain([&[][..]; 2]) {
        let digit = |k: usize| i128::from(pair.get(k).map_or(0, |&sum| sum as i64));
        carry += digit(0) + (digit(1) << DIGIT_BITS);
        words.push(carry as u32);
        carry >>= 32;
    }
    // The words are in two's complement.
    let negative = carry < 0;
    if negative {
        let mut increment = true;
        for word in words.iter_mut() {
            (*word, increment) = (!*word).overflowing_add(increment.into());
        }
    }
    Integer::from_digits(negative, words)
}

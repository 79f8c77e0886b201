//! Reduction of one matrix of integers modulo many primes.

use std::iter::successors;

use crate::algorithms::kernel::{self, Batch, DIGIT_RUN, DigitRun, MODULUS_BITS};
use crate::algorithms::modular::{BatchField, FloatField};
use crate::base::context::{parallel, reserve};
use crate::base::cutoffs::BATCH_CELLS;
use crate::base::matrix::{IntegerMatrix, Matrix, Shape};
use crate::base::ring::{Characteristic, Integer, Ring};

/// Digits of this width are no larger than the residues of a 24-bit prime.
const DIGIT_BITS: u64 = MODULUS_BITS as u64 - 1;
/// An entry with more than this many times the average number of bits is an outlier.
const OUTLIER_RATIO: u64 = 8;

/// A matrix cut into digits, so that an image is a weighted sum of them.
pub struct Images {
    shape: Shape,
    /// The number of digits in an entry.
    places: usize,
    digits: Vec<DigitRun>,
    /// Entries so far above the average size that places for them would be mostly empty.
    outliers: Vec<(usize, Integer)>,
}

impl Images {
    pub fn new(a: &IntegerMatrix) -> Images {
        let shape = a.shape();
        if a.max_bits() <= DIGIT_BITS {
            let mut digits = vec![[0.0; DIGIT_RUN]; shape.count().div_ceil(DIGIT_RUN)];
            let entries = &mut digits.as_flattened_mut()[..shape.count()];
            a.read(0, entries, |word| word as f32, |entry| entry.to_f64() as f32);
            return Images { shape, places: 1, digits, outliers: Vec::new() };
        }
        let usual = OUTLIER_RATIO * (a.mean_bits() + DIGIT_BITS);
        let a = a.to_integers();
        let sizes = a.entries().iter().map(Integer::bits);
        let bits = sizes.filter(|&bits| bits <= usual).max().unwrap_or(0);
        let is_outlier = |entry: &Integer| entry.bits() > bits;
        let mut images = Images::of_limbs(shape, bits, &|index, limbs| {
            let entry = &a.entries()[index];
            if is_outlier(entry) { &Integer::ZERO } else { entry }.write_limbs(limbs);
            entry.is_negative()
        });
        let outliers = a.entries().iter().enumerate().filter(|(_, entry)| is_outlier(entry));
        images.outliers = outliers.map(|(index, entry)| (index, entry.clone())).collect();
        images
    }

    /// For entries of at most `bits` bits. `write(index, limbs)` gives the magnitude of one, and
    /// whether it is negative.
    pub fn of_limbs(
        shape: Shape,
        bits: u64,
        write: &(dyn Fn(usize, &mut [u64]) -> bool + Sync),
    ) -> Images {
        let places = bits.div_ceil(DIGIT_BITS).max(1) as usize;
        reserve(shape.count() as f64 * places as f64 * size_of::<f32>() as f64);
        let mut digits = vec![[0.0; DIGIT_RUN]; shape.count().div_ceil(DIGIT_RUN) * places];
        const RUNS_PER_JOB: usize = 16;
        let job_length = RUNS_PER_JOB * places;
        parallel::for_chunks(&mut digits, job_length, 2 * DIGIT_RUN * job_length, |job, runs| {
            let mut limbs = vec![0; bits as usize / 64 + 2];
            let first = job * RUNS_PER_JOB * DIGIT_RUN;
            for k in 0..(RUNS_PER_JOB * DIGIT_RUN).min(shape.count() - first) {
                let sign = if write(first + k, &mut limbs) { -1 } else { 1 };
                for (place, run) in runs[k / DIGIT_RUN * places..][..places].iter_mut().enumerate()
                {
                    run[k % DIGIT_RUN] = (sign * digit(&limbs, place)) as f32;
                }
            }
        });
        Images { shape, places, digits, outliers: Vec::new() }
    }

    pub fn shape(&self) -> Shape {
        self.shape
    }

    /// The image modulo a prime.
    pub fn modulo(&self, field: FloatField) -> Matrix<f64> {
        let base = field.modulus().reduce(f64::from(1 << DIGIT_BITS));
        let weights = successors(Some(1.0), |weight| Some(field.mul(weight, &base)));
        let weights: Vec<_> = weights.take(self.places).collect();
        let mut entries = kernel::weighted_sum(field.modulus(), &weights, &self.digits);
        entries.truncate(self.shape.count());
        for (index, entry) in &self.outliers {
            entries[*index] = field.image(entry);
        }
        Matrix::from_entries(self.shape.rows, self.shape.columns, entries)
    }

    /// Whether the matrix is so small that eight of its images should be worked on at once.
    pub fn suit_batches(&self) -> bool {
        self.shape.count() <= BATCH_CELLS
    }

    /// The images modulo eight primes.
    pub fn in_batch(&self, field: &BatchField) -> Matrix<Batch> {
        let base = field.integer(&(1 << DIGIT_BITS).into());
        let weights = successors(Some(Batch::ONE), |weight| Some(field.mul(weight, &base)));
        let weights: Vec<_> = weights.take(self.places).collect();
        let mut entries = kernel::weighted_sums(&field.0, &weights, &self.digits);
        entries.truncate(self.shape.count());
        for (index, entry) in &self.outliers {
            entries[*index] = field.integer(entry);
        }
        Matrix::from_entries(self.shape.rows, self.shape.columns, entries)
    }
}

/// The digit in this place of a magnitude that ends in a spare limb.
#[inline]
fn digit(limbs: &[u64], place: usize) -> i32 {
    let bit = place * DIGIT_BITS as usize;
    let window = u128::from(limbs[bit / 64]) | u128::from(limbs[bit / 64 + 1]) << 64;
    (window >> (bit % 64)) as i32 & ((1 << DIGIT_BITS) - 1)
}

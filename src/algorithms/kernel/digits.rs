//! The residues of long integers, as weighted sums of their digits.

use pulp::{Simd, WithSimd};

use super::{ARCH, BATCH, Batch, BatchModuli, Modulus};
use crate::base::context::paced;

/// The number of integers in a [`DigitRun`].
pub const DIGIT_RUN: usize = 32;

/// The digits in one place of consecutive integers. Each is below 2^23 in size.
pub type DigitRun = [f32; DIGIT_RUN];

/// This many products of a digit and a residue stay exact.
const DEPTH: usize = 64;
/// The sums that are kept in registers at a time.
const SUMS: usize = 8;

#[inline(always)]
fn widened(run: &DigitRun) -> [f64; DIGIT_RUN] {
    let mut wide = [0.0; DIGIT_RUN];
    for (wide, &digit) in wide.iter_mut().zip(run) {
        *wide = digit.into();
    }
    wide
}

/// The residue of `Σ weights[k] · digit k` for each integer. The `digits` hold a run for each weight, and
/// then the same for the next integers.
pub fn weighted_sum(modulus: Modulus, weights: &[f64], digits: &[DigitRun]) -> Vec<f64> {
    ARCH.dispatch(WeightedSum { modulus, weights, digits })
}

struct WeightedSum<'a> {
    modulus: Modulus,
    weights: &'a [f64],
    digits: &'a [DigitRun],
}

impl WithSimd for WeightedSum<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<f64> {
        let WeightedSum { modulus, weights, digits } = self;
        let mut all = vec![[0.0; DIGIT_RUN]; digits.len() / weights.len()];
        for (residues, runs) in all.iter_mut().zip(digits.chunks(weights.len())) {
            let mut sums = [simd.splat_f64s(0.0); DIGIT_RUN];
            let sums = &mut sums[..DIGIT_RUN / S::F64_LANES];
            for (weights, runs) in weights.chunks(DEPTH).zip(runs.chunks(DEPTH)) {
                for (&weight, run) in weights.iter().zip(runs) {
                    let weight = simd.splat_f64s(weight);
                    for (sum, &digits) in sums.iter_mut().zip(S::as_simd_f64s(&widened(run)).0) {
                        *sum = simd.mul_add_e_f64s(weight, digits, *sum);
                    }
                }
                for sum in sums.iter_mut() {
                    *sum = modulus.reduce_lanes(simd, *sum);
                }
            }
            S::as_mut_simd_f64s(residues).0.copy_from_slice(sums);
        }
        all.into_flattened()
    }
}

/// The residues of [`weighted_sum`] modulo eight primes at once.
pub fn weighted_sums(moduli: &BatchModuli, weights: &[Batch], digits: &[DigitRun]) -> Vec<Batch> {
    ARCH.dispatch(WeightedSums { moduli, weights, digits })
}

struct WeightedSums<'a> {
    moduli: &'a BatchModuli,
    weights: &'a [Batch],
    digits: &'a [DigitRun],
}

impl WithSimd for WeightedSums<'_> {
    type Output = Vec<Batch>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<Batch> {
        let WeightedSums { moduli, weights, digits } = self;
        let mut all = Vec::with_capacity(digits.len() / weights.len() * DIGIT_RUN);
        let mut wide = [[0.0; DIGIT_RUN]; DEPTH];
        for runs in paced(digits.chunks(weights.len())) {
            let mut residues = [Batch::ZERO; DIGIT_RUN];
            for (weights, runs) in weights.chunks(DEPTH).zip(runs.chunks(DEPTH)) {
                for (wide, run) in wide.iter_mut().zip(runs) {
                    *wide = widened(run);
                }
                for (group, residues) in residues.as_chunks_mut::<SUMS>().0.iter_mut().enumerate() {
                    for part in 0..BATCH / S::F64_LANES {
                        let mut sums = [simd.splat_f64s(0.0); SUMS];
                        for (weight, wide) in weights.iter().zip(&wide) {
                            let weight = weight.part::<S>(part);
                            for (sum, &digit) in sums.iter_mut().zip(&wide[group * SUMS..][..SUMS])
                            {
                                *sum = simd.mul_add_e_f64s(weight, simd.splat_f64s(digit), *sum);
                            }
                        }
                        for (residue, sum) in residues.iter_mut().zip(sums) {
                            let total = simd.add_f64s(residue.part::<S>(part), sum);
                            residue.set_part::<S>(part, moduli.reduce_part(simd, part, total));
                        }
                    }
                }
            }
            all.extend_from_slice(&residues);
        }
        all
    }
}

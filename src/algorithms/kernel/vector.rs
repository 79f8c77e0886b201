//! Row operations and dot products.

use pulp::{Simd, WithSimd};

use super::{ARCH, Modulus, ROUNDER};
use crate::base::context::Tally;

/// `target −= factor · source`.
pub fn sub_scaled(modulus: Modulus, target: &mut [f64], factor: f64, source: &[f64]) {
    modulus.counted(Tally::fused(target.len()), || {
        ARCH.dispatch(SubScaled { modulus, target, factor, source })
    });
}

pub(super) struct SubScaled<'a> {
    pub modulus: Modulus,
    pub target: &'a mut [f64],
    pub factor: f64,
    pub source: &'a [f64],
}

impl WithSimd for SubScaled<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let SubScaled { modulus, target, factor, source } = self;
        let (source, source_tail) = S::as_simd_f64s(&source[..target.len()]);
        let (target, target_tail) = S::as_mut_simd_f64s(target);
        let negated = simd.splat_f64s(-factor);
        for (t, &s) in target.iter_mut().zip(source) {
            *t = modulus.reduce_lanes(simd, simd.mul_add_e_f64s(negated, s, *t));
        }
        for (t, &s) in target_tail.iter_mut().zip(source_tail) {
            *t = modulus.reduce(*t - factor * s);
        }
    }
}

/// `target ·= factor`.
pub fn scale(modulus: Modulus, target: &mut [f64], factor: f64) {
    let operations = Tally { mul: target.len() as u64, ..Tally::NONE };
    modulus.counted(operations, || scale_entries(modulus, target, factor));
}

fn scale_entries(modulus: Modulus, target: &mut [f64], factor: f64) {
    super::vectorised(
        #[inline(always)]
        || target.iter_mut().for_each(|t| *t = modulus.reduce(*t * factor)),
    );
}

/// `target[i] ·= factors[i]`.
pub fn multiply_pairwise(modulus: Modulus, target: &mut [f64], factors: &[f64]) {
    modulus.counted(Tally::MUL.times(target.len()), || {
        super::vectorised(
            #[inline(always)]
            || {
                target
                    .iter_mut()
                    .zip(factors)
                    .for_each(|(t, factor)| *t = modulus.reduce(*t * factor))
            },
        );
    });
}

pub fn reduce_all(modulus: Modulus, target: &mut [f64]) {
    scale_entries(modulus, target, 1.0);
}

/// Converts whole numbers below 2^51 in size, which adding the rounder leaves in the low bits.
pub fn to_words(target: &mut [i64], source: &[f64]) {
    let word = |x: f64| (x + ROUNDER).to_bits() as i64 - ROUNDER.to_bits() as i64;
    super::vectorised(
        #[inline(always)]
        || target.iter_mut().zip(source).for_each(|(t, &s)| *t = word(s)),
    );
}

/// Whole floats of up to 53 bits as words, in two halves.
pub fn to_long_words(target: &mut [i64], source: &[f64]) {
    const HALF_BITS: u32 = 26;
    const HALF: f64 = (1 << HALF_BITS) as f64;
    let word = |shifted: f64| shifted.to_bits() as i64 - ROUNDER.to_bits() as i64;
    super::vectorised(
        #[inline(always)]
        || {
            for (t, &s) in target.iter_mut().zip(source) {
                let high = s / HALF + ROUNDER;
                let low = s - (high - ROUNDER) * HALF + ROUNDER;
                *t = (word(high) << HALF_BITS) + word(low);
            }
        },
    );
}

pub fn dot(modulus: Modulus, a: &[f64], b: &[f64]) -> f64 {
    modulus.counted(Tally::dot(a.len()), || ARCH.dispatch(Dot { modulus, a, b }))
}

pub(super) struct Dot<'a> {
    pub modulus: Modulus,
    pub a: &'a [f64],
    pub b: &'a [f64],
}

impl WithSimd for Dot<'_> {
    type Output = f64;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> f64 {
        let modulus = self.modulus;
        let (a, a_tail) = S::as_simd_f64s(self.a);
        let (b, b_tail) = S::as_simd_f64s(&self.b[..self.a.len()]);
        let mut total = simd.splat_f64s(0.0);
        // An even number of terms that can be summed before a reduction.
        let run = modulus.depth & !1;
        for (a, b) in a.chunks(run).zip(b.chunks(run)) {
            // Two sums hide the latency of the multiply-add.
            let mut other = simd.splat_f64s(0.0);
            let (a, a_odd) = a.as_chunks::<2>();
            let (b, b_odd) = b.as_chunks::<2>();
            for (x, y) in a.iter().zip(b) {
                total = simd.mul_add_e_f64s(x[0], y[0], total);
                other = simd.mul_add_e_f64s(x[1], y[1], other);
            }
            if let ([x], [y]) = (a_odd, b_odd) {
                other = simd.mul_add_e_f64s(*x, *y, other);
            }
            total = modulus.reduce_lanes(simd, simd.add_f64s(total, other));
        }
        let tail: f64 = a_tail.iter().zip(b_tail).map(|(x, y)| x * y).sum();
        modulus.reduce(simd.reduce_sum_f64s(total) + tail)
    }
}

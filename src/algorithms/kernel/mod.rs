//! Vector code on whole numbers held in `f64`, where every result below 2^53 is exact.

mod batch;
mod binary;
mod carryless;
mod compact;
mod convolution;
mod digits;
#[cfg_attr(not(target_arch = "x86_64"), allow(dead_code, unused_variables))]
mod narrow;
mod product;
mod vector;

use pulp::Simd;

use crate::base::context::{Tally, counted};
use crate::base::simd::ARCH;
pub use crate::base::simd::vectorised;
pub use batch::{BATCH, Batch, BatchModuli};
pub use binary::Panels;
pub use carryless::{Carryless, WithCarryless, with_carryless};
pub use compact::Compact;
pub use convolution::convolution;
pub use digits::{DIGIT_RUN, DigitRun, weighted_sum, weighted_sums};
pub use narrow::Narrow;
pub use product::{Packed, multiply_add, rows_per_job};
pub use vector::{dot, multiply_pairwise, reduce_all, scale, sub_scaled, to_long_words, to_words};

/// Residues of this size leave room for 128 products in one exact sum, and fit an `f32`.
pub const MODULUS_BITS: u32 = 24;

/// Whole numbers of up to this many bits are exact in an `f64`.
pub const EXACT_BITS: u64 = 53;

const CACHE_LINE: usize = 64;

/// Adding and then subtracting this rounds to a whole number.
const ROUNDER: f64 = (3u64 << 51) as f64;

/// A modulus below 2^24. Its residues are centred: at most `p/2 + 2` in size.
#[derive(Clone, Copy, Debug)]
pub struct Modulus {
    p: f64,
    reciprocal: f64,
    /// How many products of residues may be added to a residue before the next reduction.
    depth: usize,
}

impl Modulus {
    pub fn new(p: u32) -> Modulus {
        assert!((2..1 << MODULUS_BITS).contains(&p), "the modulus {p} does not fit the kernel");
        let largest = u64::from(p) / 2 + 2;
        let depth = ((1 << EXACT_BITS) - 4 * largest) / (largest * largest);
        Modulus { p: p.into(), reciprocal: 1.0 / f64::from(p), depth: depth.min(1 << 16) as usize }
    }

    pub fn get(self) -> u32 {
        self.p as u32
    }

    pub fn depth(self) -> usize {
        self.depth
    }

    /// Runs operations on residues, and counts them.
    #[inline(always)]
    pub fn counted<T>(self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| u64::from(self.get().ilog2()) + 1, work)
    }

    /// The centred residue of `x`, for `|x| ≤ 2^53 − p` and `|x/p| < 2^51`.
    #[inline(always)]
    pub fn reduce(self, x: f64) -> f64 {
        x - ((x * self.reciprocal + ROUNDER) - ROUNDER) * self.p
    }

    #[inline(always)]
    fn reduce_lanes<S: Simd>(self, simd: S, x: S::f64s) -> S::f64s {
        let rounder = simd.splat_f64s(ROUNDER);
        let shifted = simd.mul_add_e_f64s(x, simd.splat_f64s(self.reciprocal), rounder);
        simd.mul_add_e_f64s(simd.sub_f64s(shifted, rounder), simd.splat_f64s(-self.p), x)
    }
}

#[cfg(test)]
mod tests;

//! The classical product of polynomials modulo a small prime, for those too short for transforms.

use pulp::{Simd, WithSimd};

use super::{ARCH, Modulus};
use crate::base::context::checkpoint;

/// The registers of coefficients that are summed at a time.
const VECTORS: usize = 6;

/// Every coefficient of the product of two lists of residues that are not empty.
pub fn convolution(modulus: Modulus, a: &[f64], b: &[f64]) -> Vec<f64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    ARCH.dispatch(DirectConvolution { modulus, long, short })
}

struct DirectConvolution<'a> {
    modulus: Modulus,
    long: &'a [f64],
    short: &'a [f64],
}

impl WithSimd for DirectConvolution<'_> {
    type Output = Vec<f64>;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Vec<f64> {
        let DirectConvolution { modulus, long, short } = self;
        let width = VECTORS * S::F64_LANES;
        let length = long.len() + short.len() - 1;
        // With zeros on both sides, every window of the long factor is whole.
        let mut padded = vec![0.0; long.len() + 2 * width];
        padded[width..][..long.len()].copy_from_slice(long);
        let mut product = vec![0.0; length.next_multiple_of(width)];
        for (block, coefficients) in product.chunks_exact_mut(width).enumerate() {
            if block % 64 == 63 {
                checkpoint();
            }
            let first = block * width;
            let lowest = (first + 1).saturating_sub(long.len());
            let end = short.len().min(first + width);
            let mut sums = [simd.splat_f64s(0.0); VECTORS];
            for from in (lowest..end).step_by(modulus.depth) {
                for k in from..end.min(from + modulus.depth) {
                    let factor = simd.splat_f64s(short[k]);
                    let window = S::as_simd_f64s(&padded[first + width - k..][..width]).0;
                    for (sum, &terms) in sums.iter_mut().zip(window) {
                        *sum = simd.mul_add_e_f64s(factor, terms, *sum);
                    }
                }
                for sum in &mut sums {
                    *sum = modulus.reduce_lanes(simd, *sum);
                }
            }
            S::as_mut_simd_f64s(coefficients).0.copy_from_slice(&sums);
        }
        product.truncate(length);
        product
    }
}

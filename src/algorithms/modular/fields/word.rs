//! Prime fields whose elements fill a word, in Montgomery's form (1985): x is held as x·2^64.
//!
//! For a matrix product the entries are cut into limbs, whose products the vector kernel can sum.

use std::array::from_fn;

use crate::algorithms::kernel::{self, Packed};
use crate::algorithms::modular::Columns;
use crate::base::context::{Tally, counted, parallel};
use crate::base::convolution::{Convolution, Wide};
use crate::base::cutoffs::TRANSFORM_TERMS;
use crate::base::matrix::Matrix;
use crate::base::ring::{Characteristic, Domain, Field, Integer, Ring};

const LIMB_BITS: u32 = 21;
/// Sums of two centred limbs have 21 bits, so this many of their products stay below 2^51.
const DEPTH: usize = 496;

/// Three limbs make this many products.
const MOST_PAIRS: usize = 6;

/// GF(p) for an odd p < 2^63.
#[derive(Clone, Copy, Debug)]
pub struct WordField {
    p: u64,
    /// p⁻¹ modulo 2^64.
    inverse: u64,
    /// 2^128 modulo p.
    square: u64,
}

impl WordField {
    /// The field for a prime, if it is odd and small enough.
    pub fn fitting(prime: &Integer) -> Option<WordField> {
        let p = prime.to_i64().filter(|p| p % 2 == 1)? as u64;
        // Each step of Newton's iteration doubles the bits that are right.
        let mut inverse = p;
        for _ in 0..6 {
            inverse = inverse.wrapping_mul(2u64.wrapping_sub(p.wrapping_mul(inverse)));
        }
        let square = ((u128::MAX % u128::from(p) + 1) % u128::from(p)) as u64;
        Some(WordField { p, inverse, square })
    }

    /// `x / 2^64` modulo p, for `x < p·2^64`.
    #[inline]
    fn reduce(self, x: u128) -> u64 {
        let multiple = u128::from((x as u64).wrapping_mul(self.inverse)) * u128::from(self.p);
        self.difference((x >> 64) as u64, (multiple >> 64) as u64)
    }

    /// The same, for a sum of products of residues.
    #[inline]
    fn reduce_wide(self, Wide { low, high }: Wide) -> u64 {
        self.reduce(
            u128::from(self.reduce(high as u128)) * u128::from(self.square) + u128::from(low),
        )
    }

    /// `a − b` modulo p, without a branch: of the two candidates, the wrong one is the greater.
    #[inline]
    fn difference(self, a: u64, b: u64) -> u64 {
        let difference = a.wrapping_sub(b);
        difference.min(difference.wrapping_add(self.p))
    }

    #[inline]
    fn product(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    pub fn prime(self) -> i64 {
        self.p as i64
    }

    /// For `n` in `0..p`.
    pub fn image(self, n: u64) -> u64 {
        self.product(n, self.square)
    }

    pub fn lift(self, a: u64) -> Integer {
        (self.reduce(a.into()) as i64).into()
    }

    pub fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.image(1);
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.product(power, base);
            }
            base = self.product(base, base);
            exponent /= 2;
        }
        power
    }

    #[inline(always)]
    fn counted<T>(self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| u64::from(self.p.ilog2()) + 1, work)
    }

    /// Karatsuba's scheme: limbs i and j together for each i ≤ j, with the weight of that product.
    fn limb_pairs(self) -> Vec<([u32; 2], i64)> {
        let limbs = self.limb_count();
        let place = |k: u32| ((1u128 << (k * LIMB_BITS)) % u128::from(self.p)) as u64;
        let weight = |i: u32, j: u32| {
            if i != j {
                return place(i + j);
            }
            // The product of limbs i is also inside that of each sum with limb i, and comes off.
            let others = (0..limbs).filter(|&k| k != i);
            others.fold(place(2 * i), |weight, k| self.difference(weight, place(i + k)))
        };
        (0..limbs).flat_map(|i| (i..limbs).map(move |j| ([i, j], weight(i, j) as i64))).collect()
    }

    /// Writes limb i plus limb j of each centred entry, or limb i alone if they are the same.
    fn write_limbs(self, limbs: &mut [f64], entries: &[u64], [i, j]: [u32; 2]) {
        const HALF: i64 = 1 << (LIMB_BITS - 1);
        let top = self.limb_count() - 1;
        // With half a limb added in each lower place, masking leaves centred limbs.
        let offset: i64 = (0..top).map(|k| HALF << (k * LIMB_BITS)).sum();
        let mask_and_half = |k: u32| if k == top { (-1, 0) } else { (2 * HALF - 1, HALF) };
        let (low_mask, low_half) = mask_and_half(i);
        let (high_mask, high_half) = if i == j { (0, 0) } else { mask_and_half(j) };
        let p = self.p as i64;
        kernel::vectorised(
            #[inline(always)]
            || {
                for (limb, &a) in limbs.iter_mut().zip(entries) {
                    let x = a as i64 - if a as i64 > p / 2 { p } else { 0 } + offset;
                    let sum =
                        (x >> (i * LIMB_BITS) & low_mask) + (x >> (j * LIMB_BITS) & high_mask);
                    *limb = f64::from((sum - low_half - high_half) as i32);
                }
            },
        );
    }

    fn limb_count(self) -> u32 {
        (self.p.ilog2() + 1).div_ceil(LIMB_BITS)
    }

    /// `target −= factors · source`, on the given columns of both.
    pub fn subtract_by_limbs(
        self,
        target: &mut [u64],
        factors: &Matrix<u64>,
        source: &[u64],
        Columns { width, first }: Columns,
    ) {
        let pairs = self.limb_pairs();
        let used = width - first;
        for (pass, source) in source.chunks(DEPTH * width).enumerate() {
            let depth = source.len() / width;
            let rights = parallel::map(pairs.len(), depth * used, |k| {
                Packed::from_runs((depth, used), |i, column, run| {
                    self.write_limbs(run, &source[i * width + first + column..], pairs[k].0);
                })
            });
            let job_rows = kernel::rows_per_job(factors.rows()).min(32);
            let cost = job_rows * used * (depth / 4 + 8);
            parallel::for_chunks(target, job_rows * width, cost, |job, target| {
                let rows = job * job_rows..job * job_rows + target.len() / width;
                let left = factors.block(rows, pass * DEPTH..pass * DEPTH + depth);
                let rows = target.chunks_mut(width).map(|row| &mut row[first..]);
                parallel::serially(|| self.subtract_pairs(rows, &left, &pairs, &rights));
            });
        }
    }

    /// Subtracts the weighted product of each pair of limbs from `rows`.
    fn subtract_pairs<'t>(
        self,
        rows: impl Iterator<Item = &'t mut [u64]>,
        left: &Matrix<u64>,
        pairs: &[([u32; 2], i64)],
        rights: &[Packed],
    ) {
        let used = rights[0].columns();
        let size = left.rows() * used;
        let mut limbs = vec![0.0; left.entries().len()];
        let mut sums = vec![0.0; size * MOST_PAIRS];
        for (((pair, _), right), sums) in pairs.iter().zip(rights).zip(sums.chunks_mut(size)) {
            self.write_limbs(&mut limbs, left.entries(), *pair);
            kernel::multiply_add(sums, (used, 0), &limbs, right, None);
        }
        let weights: [i64; MOST_PAIRS] = from_fn(|k| pairs.get(k).map_or(0, |pair| pair.1));
        let mut whole = vec![0; used * MOST_PAIRS];
        for (i, row) in rows.enumerate() {
            for (k, whole) in whole.chunks_mut(used).enumerate().take(pairs.len()) {
                kernel::to_words(whole, &sums[k * size + i * used..]);
            }
            let whole: [&[i64]; MOST_PAIRS] = from_fn(|k| &whole[k * used..][..row.len()]);
            for (j, entry) in row.iter_mut().enumerate() {
                let terms =
                    (0..MOST_PAIRS).map(|k| i128::from(weights[k]) * i128::from(whole[k][j]));
                // A multiple of p makes the sum positive.
                let sum = terms.sum::<i128>() + (i128::from(self.p) << 60);
                *entry = self.difference(*entry, self.reduce(sum as u128));
            }
        }
    }
}

impl Ring for WordField {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        self.image(1)
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.p - b))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.counted(Tally::ADD, || self.difference(*a, *b))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.counted(Tally::MUL, || self.product(*a, *b))
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = 0u128;
        let mut overflows = 0u64;
        for (&x, &y) in a.iter().zip(b) {
            let carry;
            (sum, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
            overflows += u64::from(carry);
        }
        let sum = Wide { low: sum as u64, high: (sum >> 64) as i128 | i128::from(overflows) << 64 };
        self.counted(Tally::dot(a.len()), || self.reduce_wide(sum))
    }

    fn convolution(&self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        if a.len().min(b.len()) < TRANSFORM_TERMS {
            return None;
        }
        Convolution::of_words(a, b, u64::from(self.p.ilog2()) + 1, |sum| self.reduce_wide(sum))
    }

    fn newton_length(&self) -> usize {
        TRANSFORM_TERMS / 2
    }

    fn sub_scaled(&self, target: &mut [u64], &factor: &u64, source: &[u64]) {
        self.counted(Tally::fused(target.len()), || {
            for (t, &s) in target.iter_mut().zip(source) {
                *t = self.difference(*t, self.product(factor, s));
            }
        });
    }
}

impl Domain for WordField {
    fn divide(&self, a: &u64, b: &u64) -> Option<u64> {
        self.counted(Tally::DIV, || {
            if *b == self.one() {
                return Some(*a);
            }
            let inverse = self.lift(*b).inverse_modulo(&(self.p as i64).into())?;
            Some(self.product(*a, self.image(inverse.to_i64()? as u64)))
        })
    }
}

impl Field for WordField {}

impl Characteristic for WordField {
    fn characteristic(&self) -> Integer {
        self.prime().into()
    }

    fn integer(&self, n: &Integer) -> u64 {
        self.image(n.modulo(&self.characteristic()).expect_word() as u64)
    }
}

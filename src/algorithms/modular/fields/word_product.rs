//! Products of blocks modulo a word. Thin ones sum a few products of words before each reduction. In the
//! others the entries are cut into limbs, whose products the vector kernel can sum.

use std::array::from_fn;

use super::word::WordField;
use crate::algorithms::kernel::{self, Packed};
use crate::algorithms::modular::Columns;
use crate::base::context::{Tally, parallel};
use crate::base::matrix::Matrix;

const LIMB_BITS: u32 = 21;
/// Sums of two centred limbs have 21 bits, so this many of their products stay below 2^51.
const DEPTH: usize = 496;

/// Karatsuba's scheme: the products of limbs i plus j of both factors, or of limb i alone if they are the
/// same. The first three are those for two limbs.
const PAIRS: [[u32; 2]; 6] = [[0, 0], [1, 1], [0, 1], [2, 2], [0, 2], [1, 2]];

impl WordField {
    /// `target −= factors · source` on the given columns of both, by row operations.
    pub fn subtract_by_rows(
        self,
        target: &mut [u64],
        factors: &Matrix<u64>,
        source: &[u64],
        Columns { width, first }: Columns,
    ) {
        // The sum of this many products is still below p·2^64.
        let most = (u64::MAX / self.prime() as u64) as usize;
        let rows = Vec::from_iter(source.chunks(width).map(|row| &row[first..]));
        parallel::for_chunks(target, width, rows.len() * (width - first), |i, row| {
            let row = &mut row[first..];
            self.counted(Tally::fused(rows.len() * row.len()), || {
                let mut done = 0;
                while done < rows.len() {
                    let factors = &factors.row(i)[done..];
                    done += match most.min(factors.len()) {
                        8.. => self.subtract_rows::<8>(row, factors, &rows[done..]),
                        4.. => self.subtract_rows::<4>(row, factors, &rows[done..]),
                        2.. => self.subtract_rows::<2>(row, factors, &rows[done..]),
                        _ => self.subtract_rows::<1>(row, factors, &rows[done..]),
                    };
                }
            });
        });
    }

    /// Subtracts a combination of the first `COUNT` rows, and gives that number.
    fn subtract_rows<const COUNT: usize>(
        self,
        target: &mut [u64],
        factors: &[u64],
        rows: &[&[u64]],
    ) -> usize {
        let factors: [u64; COUNT] = from_fn(|k| factors[k]);
        if factors == [0; COUNT] {
            return COUNT;
        }
        let rows: [&[u64]; COUNT] = from_fn(|k| &rows[k][..target.len()]);
        for (j, entry) in target.iter_mut().enumerate() {
            let sum = (0..COUNT).map(|k| u128::from(factors[k]) * u128::from(rows[k][j])).sum();
            *entry = self.difference(*entry, self.reduce(sum));
        }
        COUNT
    }

    fn limb_count(self) -> u32 {
        (self.prime().ilog2() + 1).div_ceil(LIMB_BITS)
    }

    fn pairs(self) -> &'static [[u32; 2]] {
        let limbs = self.limb_count() as usize;
        &PAIRS[..limbs * (limbs + 1) / 2]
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
        let p = self.prime();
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

    /// `target −= factors · source` on the given columns of both, on the vector kernel.
    pub fn subtract_by_limbs(
        self,
        target: &mut [u64],
        factors: &Matrix<u64>,
        source: &[u64],
        Columns { width, first }: Columns,
    ) {
        let pairs = self.pairs();
        let used = width - first;
        let inner = source.len() / width;
        let most = inner.div_ceil(inner.div_ceil(DEPTH));
        for (pass, source) in source.chunks(most * width).enumerate() {
            let depth = source.len() / width;
            let rights = parallel::map(pairs.len(), depth * used, |k| {
                parallel::serially(|| {
                    Packed::from_runs((depth, used), |i, column, run| {
                        self.write_limbs(run, &source[i * width + first + column..], pairs[k]);
                    })
                })
            });
            let job_rows = kernel::rows_per_job(factors.rows()).min(48);
            let cost = job_rows * used * (depth / 4 + 8);
            parallel::for_chunks(target, job_rows * width, cost, |job, target| {
                let rows = job * job_rows..job * job_rows + target.len() / width;
                let left = factors.block(rows, pass * most..pass * most + depth);
                let rows = target.chunks_mut(width).map(|row| &mut row[first..]);
                parallel::serially(|| self.subtract_pairs(rows, &left, &rights));
            });
        }
    }

    /// Subtracts from `rows` what the products of all pairs of limbs make together.
    fn subtract_pairs<'t>(
        self,
        rows: impl Iterator<Item = &'t mut [u64]>,
        left: &Matrix<u64>,
        rights: &[Packed],
    ) {
        let used = rights[0].columns();
        let size = left.rows() * used;
        let mut limbs = vec![0.0; left.entries().len()];
        let mut sums = vec![0.0; size * rights.len()];
        for ((&pair, right), sums) in PAIRS.iter().zip(rights).zip(sums.chunks_mut(size)) {
            self.write_limbs(&mut limbs, left.entries(), pair);
            kernel::multiply_add(sums, (used, 0), &limbs, right, None);
        }
        let p = self.prime();
        let weight = |place: u32| (1i128 << (place * LIMB_BITS)) % i128::from(p);
        let weights = [1, 2, 3, 4].map(|place| weight(place) as i64);
        let mut whole = vec![0; used * PAIRS.len()];
        for (i, row) in rows.enumerate() {
            for (k, whole) in whole.chunks_mut(used).enumerate().take(rights.len()) {
                kernel::to_words(whole, &sums[k * size + i * used..]);
            }
            let products: [&[i64]; 6] = from_fn(|k| &whole[k * used..][..row.len()]);
            let [has_two, has_three] = [3, 6].map(|pairs| -i64::from(rights.len() >= pairs));
            for (j, entry) in row.iter_mut().enumerate() {
                let [low, middle, low_middle, high, low_high, middle_high] =
                    products.map(|product| product[j]);
                // The coefficients of the powers of the base of the limbs, from the first on.
                let places = [
                    (low_middle - low - middle) & has_two,
                    ((low_high - low - high) & has_three) + middle,
                    (middle_high - middle - high) & has_three,
                    high,
                ];
                let terms = (0..4).map(|k| i128::from(weights[k]) * i128::from(places[k]));
                // A multiple of p makes the sum positive.
                let sum = terms.sum::<i128>() + i128::from(low) + (i128::from(p) << 60);
                *entry = self.difference(*entry, self.reduce(sum as u128));
            }
        }
    }
}

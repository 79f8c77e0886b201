//! Products of blocks modulo a word. Thin ones sum a few products of words before each reduction. In the
//! others each entry is a polynomial in 2^21, and the vector kernel multiplies the values of those at
//! three or five points (Toom, 1963).

use std::array::from_fn;

use super::word::WordField;
use crate::algorithms::kernel::{self, EXACT_BITS, Packed};
use crate::algorithms::modular::Columns;
use crate::base::context::{Tally, parallel};
use crate::base::matrix::Matrix;

const LIMB_BITS: u32 = 21;
const HALF_LIMB: i64 = 1 << (LIMB_BITS - 1);
/// The most terms in one pass, which keeps the packed right factors in the cache.
const DEPTH: usize = 512;

/// The weights of the three limbs in a value: at 0, 1 and ∞ for entries whose third limb is 0, ...
const THREE_POINTS: [[i32; 3]; 3] = [[1, 0, 0], [1, 1, 0], [0, 1, 0]];
/// ... and at 0, 1, −1, 2 and ∞ for the others.
const FIVE_POINTS: [[i32; 3]; 5] = [[1, 0, 0], [1, 1, 1], [1, -1, 1], [1, 2, 4], [0, 0, 1]];

/// The coefficients of the quartic with these values at [`FIVE_POINTS`].
#[inline(always)]
fn quartic([at_zero, at_one, at_minus_one, at_two, leading]: [i64; 5]) -> [i64; 5] {
    /// The inverse of 3 modulo 2^64.
    const THIRD: i64 = 0xaaaa_aaaa_aaaa_aaab_u64 as i64;
    let odd = (at_one - at_minus_one) >> 1;
    let above_constant = at_one - at_zero;
    let third = (at_two - at_minus_one).wrapping_mul(THIRD);
    let cubic = ((third - above_constant) >> 1) - 2 * leading;
    [at_zero, odd - cubic, above_constant - odd - leading, cubic, leading]
}

/// The value at 2^21 of a polynomial, constant first.
#[inline(always)]
fn at_base<const COUNT: usize>(coefficients: [i64; COUNT]) -> i128 {
    coefficients.iter().rev().fold(0, |sum, &c| (sum << LIMB_BITS) + i128::from(c))
}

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
        let most = (u64::MAX / self.prime()) as usize;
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
            let mut sum = 0;
            for k in 0..COUNT {
                sum += u128::from(factors[k]) * u128::from(rows[k][j]);
            }
            *entry = self.difference(*entry, self.reduce(sum));
        }
        COUNT
    }

    fn points(self) -> &'static [[i32; 3]] {
        if self.prime() >> (2 * LIMB_BITS - 1) == 0 { &THREE_POINTS } else { &FIVE_POINTS }
    }

    /// How many products of values a float can sum exactly.
    fn depth(self) -> usize {
        let top_limb = (self.prime() >> (2 * LIMB_BITS + 1)) as i64 + 1;
        let largest = 3 * HALF_LIMB + 4 * top_limb;
        DEPTH.min(((1 << EXACT_BITS) / (largest * largest)) as usize)
    }

    /// Writes the sum of the centred limbs of each centred entry, with these weights.
    fn write_values(self, values: &mut [f64], entries: &[u64], weights: [i32; 3]) {
        let centred = |x: i64| (x << (64 - LIMB_BITS) >> (64 - LIMB_BITS)) as i32;
        // Rounds to the nearest multiple of the base, and divides by that.
        let above = |x: i64| ((x >> (LIMB_BITS - 1)) + 1) >> 1;
        let p = self.prime();
        kernel::vectorised(
            #[inline(always)]
            || {
                for (value, &a) in values.iter_mut().zip(entries) {
                    let x = a.wrapping_sub(if a > p / 2 { p } else { 0 }) as i64;
                    let low = weights[0] * centred(x);
                    let middle = weights[1] * centred(above(x));
                    let high = weights[2] * above(above(x)) as i32;
                    *value = f64::from(low + middle + high);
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
        let points = self.points();
        let used = width - first;
        let inner = source.len() / width;
        let most = inner.div_ceil(inner.div_ceil(self.depth()));
        for (pass, source) in source.chunks(most * width).enumerate() {
            let depth = source.len() / width;
            let rights = parallel::map(points.len(), depth * used, |k| {
                parallel::serially(|| {
                    Packed::from_runs((depth, used), |i, column, run| {
                        self.write_values(run, &source[i * width + first + column..], points[k]);
                    })
                })
            });
            let job_rows = kernel::rows_per_job(factors.rows()).min(32);
            let cost = job_rows * used * (depth / 4 + 8);
            parallel::for_chunks(target, job_rows * width, cost, |job, target| {
                let rows = job * job_rows..job * job_rows + target.len() / width;
                let left = factors.block(rows, pass * most..pass * most + depth);
                let rows = target.chunks_mut(width).map(|row| &mut row[first..]);
                parallel::serially(|| self.subtract_interpolated(rows, &left, &rights));
            });
        }
    }

    /// Subtracts from `rows` the product whose right factor has the values `rights`.
    fn subtract_interpolated<'t>(
        self,
        rows: impl Iterator<Item = &'t mut [u64]>,
        left: &Matrix<u64>,
        rights: &[Packed],
    ) {
        let used = rights[0].columns();
        let size = left.rows() * used;
        let mut values = vec![0.0; left.entries().len()];
        let mut sums = vec![0.0; size * rights.len()];
        for ((&point, right), sums) in self.points().iter().zip(rights).zip(sums.chunks_mut(size)) {
            self.write_values(&mut values, left.entries(), point);
            kernel::multiply_add(sums, (used, 0), &values, right, None);
        }
        let p = i128::from(self.prime());
        let fourth_power = (((1 << (4 * LIMB_BITS)) + p / 2) % p - p / 2) as i64;
        // Each sum is smaller in size than the multiple of p that makes it positive.
        let less =
            |entry: u64, sum: i128| self.difference(entry, self.reduce((sum + (p << 60)) as u128));
        let mut whole = vec![0; used * FIVE_POINTS.len()];
        for (i, row) in rows.enumerate() {
            for (k, whole) in whole.chunks_mut(used).enumerate().take(rights.len()) {
                kernel::to_long_words(whole, &sums[k * size + i * used..]);
            }
            let [a, b, c, d, e]: [&[i64]; 5] = from_fn(|k| &whole[k * used..][..row.len()]);
            if rights.len() == THREE_POINTS.len() {
                for (j, entry) in row.iter_mut().enumerate() {
                    *entry = less(*entry, at_base([a[j], b[j] - a[j] - c[j], c[j]]));
                }
                continue;
            }
            for (j, entry) in row.iter_mut().enumerate() {
                let [lower @ .., leading] = quartic([a[j], b[j], c[j], d[j], e[j]]);
                *entry =
                    less(*entry, at_base(lower) + i128::from(leading) * i128::from(fourth_power));
            }
        }
    }
}

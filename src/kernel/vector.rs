//! Row operations, dot products and matrix-vector products.

use pulp::{Arch, Simd, WithSimd};

use super::{ARCH, Modulus, ROUNDER};
use crate::context::{Tally, counted, parallel};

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
        let run = modulus.depth & !1;
        for (a, b) in a.chunks(run).zip(b.chunks(run)) {
            // Two sums hide the latency of the multiply-add.
            let mut other = simd.splat_f64s(0.0);
            let ((a, a_odd), (b, b_odd)) = (a.as_chunks::<2>(), b.as_chunks::<2>());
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

const LANES: usize = 8;
/// Rows that share each load of the vector, and hide the latency of one another's sums.
const GROUP: usize = 8;
const GROUPS_PER_JOB: usize = 8;

/// A matrix with entries up to 2^24, stored as `f32` because memory bounds a matrix-vector product.
pub struct Compact {
    rows: usize,
    blocks_per_group: usize,
    blocks: Vec<[[f32; LANES]; GROUP]>,
}

impl Compact {
    pub fn new(entries: &[f64], rows: usize, columns: usize) -> Compact {
        let blocks_per_group = columns.div_ceil(LANES);
        let mut blocks = vec![[[0.0; LANES]; GROUP]; rows.div_ceil(GROUP) * blocks_per_group];
        for (i, row) in entries.chunks(columns.max(1)).enumerate() {
            for (block, run) in
                blocks[i / GROUP * blocks_per_group..].iter_mut().zip(row.chunks(LANES))
            {
                block[i % GROUP]
                    .iter_mut()
                    .zip(run)
                    .for_each(|(slot, &entry)| *slot = entry as f32);
            }
        }
        Compact { rows, blocks_per_group, blocks }
    }

    /// The product with `vector`. Without a modulus, the caller keeps every sum below 2^53.
    pub fn apply(&self, vector: &[f64], modulus: Option<Modulus>) -> Vec<f64> {
        counted(
            Tally::fused(self.rows * vector.len()),
            |_| 0,
            || self.apply_on(*ARCH, vector, modulus),
        )
    }

    pub(super) fn apply_on(
        &self,
        arch: Arch,
        vector: &[f64],
        modulus: Option<Modulus>,
    ) -> Vec<f64> {
        let (width, mut vector) = (self.blocks_per_group, vector.to_vec());
        vector.resize(width * LANES, 0.0);
        let (vector, mut result) =
            (vector.as_chunks().0, vec![[0.0; GROUP]; self.rows.div_ceil(GROUP)]);
        parallel::for_chunks(
            &mut result,
            GROUPS_PER_JOB,
            GROUPS_PER_JOB * width * 3,
            |job, result| {
                arch.dispatch(Apply {
                    blocks: &self.blocks[job * GROUPS_PER_JOB * width..],
                    vector,
                    result,
                    modulus,
                });
            },
        );
        result.as_flattened()[..self.rows].to_vec()
    }
}

struct Apply<'a> {
    blocks: &'a [[[f32; LANES]; GROUP]],
    vector: &'a [[f64; LANES]],
    result: &'a mut [[f64; GROUP]],
    modulus: Option<Modulus>,
}

impl WithSimd for Apply<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let Apply { blocks, vector, result, modulus } = self;
        let run = modulus.map_or(usize::MAX, |modulus| modulus.depth * S::F64_LANES / LANES);
        for (entries, blocks) in result.iter_mut().zip(blocks.chunks(vector.len().max(1))) {
            let mut sums = [simd.splat_f64s(0.0); GROUP];
            for (blocks, vector) in blocks.chunks(run).zip(vector.chunks(run)) {
                for (block, x) in blocks.iter().zip(vector) {
                    for (sum, row) in sums.iter_mut().zip(block) {
                        let mut widened = [0.0; LANES];
                        for (wide, &narrow) in widened.iter_mut().zip(row) {
                            *wide = f64::from(narrow);
                        }
                        for (&a, &x) in S::as_simd_f64s(&widened).0.iter().zip(S::as_simd_f64s(x).0)
                        {
                            *sum = simd.mul_add_e_f64s(a, x, *sum);
                        }
                    }
                }
                if let Some(modulus) = modulus {
                    for sum in &mut sums {
                        *sum = modulus.reduce_lanes(simd, *sum);
                    }
                }
            }
            for (entry, sum) in entries.iter_mut().zip(sums) {
                let total = simd.reduce_sum_f64s(sum);
                *entry = if let Some(modulus) = modulus { modulus.reduce(total) } else { total };
            }
        }
    }
}

/// `Σ weights[k] · planes[k]`, for planes of equal length whose entries are no larger than
/// residues.
pub fn weighted_sum(modulus: Modulus, weights: &[f64], planes: &[Vec<f32>]) -> Vec<f64> {
    const RUN: usize = 512;
    let mut sums = vec![0.0; planes.first().map_or(0, Vec::len)];
    ARCH.dispatch(
        #[inline(always)]
        || {
            for (run, sums) in sums.chunks_mut(RUN).enumerate() {
                for (weights, planes) in
                    weights.chunks(modulus.depth).zip(planes.chunks(modulus.depth))
                {
                    for (weight, plane) in weights.iter().zip(planes) {
                        for (sum, &digit) in sums.iter_mut().zip(&plane[run * RUN..]) {
                            *sum += weight * f64::from(digit);
                        }
                    }
                    sums.iter_mut().for_each(|sum| *sum = modulus.reduce(*sum));
                }
            }
        },
    );
    sums
}

//! Eight residues side by side, each with a prime of its own. Eight small problems then fill the
//! vector registers, where one alone would leave them mostly empty.

use pulp::{Simd, WithSimd};

use super::{ARCH, MODULUS_BITS, Modulus, ROUNDER};
use crate::base::context::checkpoint;

/// The number of residues in a [`Batch`].
pub const BATCH: usize = 8;

/// This many products of residues can be added to a residue, whatever the primes.
const DEPTH: usize = 120;
/// The sums of a tile, its right factors and one left factor fill 16 registers.
const TILE_ROWS: usize = 4;
const TILE_COLUMNS: usize = 3;

/// One centred residue for each prime.
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(align(64))]
pub struct Batch(pub [f64; BATCH]);

impl Batch {
    pub const ZERO: Batch = Batch([0.0; BATCH]);
    pub const ONE: Batch = Batch([1.0; BATCH]);

    /// The residues that fill the register with this index.
    #[inline(always)]
    pub(super) fn part<S: Simd>(&self, index: usize) -> S::f64s {
        S::as_simd_f64s(&self.0).0[index]
    }

    #[inline(always)]
    pub(super) fn set_part<S: Simd>(&mut self, index: usize, value: S::f64s) {
        S::as_mut_simd_f64s(&mut self.0).0[index] = value;
    }
}

/// The primes of a [`Batch`]. They need not differ.
#[derive(Clone, Copy, Debug)]
pub struct BatchModuli {
    primes: Batch,
    reciprocals: Batch,
}

impl BatchModuli {
    pub fn new(moduli: [Modulus; BATCH]) -> BatchModuli {
        BatchModuli {
            primes: Batch(moduli.map(|modulus| modulus.p)),
            reciprocals: Batch(moduli.map(|modulus| modulus.reciprocal)),
        }
    }

    pub fn primes(&self) -> [u32; BATCH] {
        self.primes.0.map(|p| p as u32)
    }

    /// The residues of `value(lane)` in each lane.
    #[inline(always)]
    pub fn reduced(&self, value: impl Fn(usize) -> f64) -> Batch {
        let mut residues = Batch::ZERO;
        for lane in 0..BATCH {
            let x = value(lane);
            let quotient = (x * self.reciprocals.0[lane] + ROUNDER) - ROUNDER;
            residues.0[lane] = x - quotient * self.primes.0[lane];
        }
        residues
    }

    #[inline(always)]
    pub(super) fn reduce_part<S: Simd>(&self, simd: S, index: usize, x: S::f64s) -> S::f64s {
        let rounder = simd.splat_f64s(ROUNDER);
        let shifted = simd.mul_add_e_f64s(x, self.reciprocals.part::<S>(index), rounder);
        simd.mul_add_e_f64s(simd.sub_f64s(rounder, shifted), self.primes.part::<S>(index), x)
    }

    /// `a^(p − 2)`, which is the inverse in each lane that is not 0 (Fermat).
    pub fn inverse(&self, a: &Batch) -> Batch {
        ARCH.dispatch(Inverse { moduli: self, a })
    }

    /// `target −= factor · source`.
    pub fn sub_scaled(&self, target: &mut [Batch], factor: &Batch, source: &[Batch]) {
        ARCH.dispatch(BatchSubScaled { moduli: self, target, factor, source });
    }

    /// `target ·= factor`.
    pub fn scale(&self, target: &mut [Batch], factor: &Batch) {
        ARCH.dispatch(Scale { moduli: self, target, factor });
    }

    pub fn dot(&self, a: &[Batch], b: &[Batch]) -> Batch {
        ARCH.dispatch(BatchDot { moduli: self, a, b })
    }

    /// `target −= factors · source`, on columns `first..` of rows that are `width` long.
    pub fn subtract_product(
        &self,
        target: &mut [Batch],
        factors: &[Batch],
        source: &[Batch],
        (width, first): (usize, usize),
    ) {
        ARCH.dispatch(BatchProduct { moduli: self, target, factors, source, width, first });
    }
}

struct Inverse<'a> {
    moduli: &'a BatchModuli,
    a: &'a Batch,
}

impl WithSimd for Inverse<'_> {
    type Output = Batch;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Batch {
        let Inverse { moduli, a } = self;
        let exponents = moduli.primes().map(|p| p - 2);
        let one = simd.splat_f64s(1.0);
        let mut square = *a;
        let mut power = Batch::ONE;
        for bit in 0..MODULUS_BITS {
            let mut is_set = Batch::ZERO;
            for (lane, exponent) in is_set.0.iter_mut().zip(exponents) {
                *lane = f64::from((exponent >> bit & 1) as i32);
            }
            for k in 0..BATCH / S::F64_LANES {
                let known = square.part::<S>(k);
                // The square in the lanes whose bit is set, and 1 in the others.
                let factor =
                    simd.mul_add_e_f64s(simd.sub_f64s(known, one), is_set.part::<S>(k), one);
                power.set_part::<S>(
                    k,
                    moduli.reduce_part(simd, k, simd.mul_f64s(power.part::<S>(k), factor)),
                );
                square.set_part::<S>(k, moduli.reduce_part(simd, k, simd.mul_f64s(known, known)));
            }
        }
        power
    }
}

struct BatchSubScaled<'a> {
    moduli: &'a BatchModuli,
    target: &'a mut [Batch],
    factor: &'a Batch,
    source: &'a [Batch],
}

impl WithSimd for BatchSubScaled<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        let moduli = *self.moduli;
        let negated = Batch(self.factor.0.map(|factor| -factor));
        for (t, s) in self.target.iter_mut().zip(self.source) {
            for k in 0..BATCH / S::F64_LANES {
                let sum = simd.mul_add_e_f64s(negated.part::<S>(k), s.part::<S>(k), t.part::<S>(k));
                t.set_part::<S>(k, moduli.reduce_part(simd, k, sum));
            }
        }
    }
}

struct Scale<'a> {
    moduli: &'a BatchModuli,
    target: &'a mut [Batch],
    factor: &'a Batch,
}

impl WithSimd for Scale<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) {
        for t in self.target {
            for k in 0..BATCH / S::F64_LANES {
                let product = simd.mul_f64s(self.factor.part::<S>(k), t.part::<S>(k));
                t.set_part::<S>(k, self.moduli.reduce_part(simd, k, product));
            }
        }
    }
}

struct BatchDot<'a> {
    moduli: &'a BatchModuli,
    a: &'a [Batch],
    b: &'a [Batch],
}

impl WithSimd for BatchDot<'_> {
    type Output = Batch;

    #[inline(always)]
    fn with_simd<S: Simd>(self, simd: S) -> Batch {
        let mut total = Batch::ZERO;
        for (a, b) in self.a.chunks(DEPTH).zip(self.b.chunks(DEPTH)) {
            for k in 0..BATCH / S::F64_LANES {
                // Two sums that take turns hide the latency of the multiply-add.
                let mut sums = [total.part::<S>(k), simd.splat_f64s(0.0)];
                for (x, y) in a.iter().zip(b) {
                    sums = [sums[1], simd.mul_add_e_f64s(x.part::<S>(k), y.part::<S>(k), sums[0])];
                }
                total.set_part::<S>(
                    k,
                    self.moduli.reduce_part(simd, k, simd.add_f64s(sums[0], sums[1])),
                );
            }
        }
        total
    }
}

struct BatchProduct<'a> {
    moduli: &'a BatchModuli,
    target: &'a mut [Batch],
    factors: &'a [Batch],
    source: &'a [Batch],
    width: usize,
    first: usize,
}

impl WithSimd for BatchProduct<'_> {
    type Output = ();

    #[inline(always)]
    fn with_simd<S: Simd>(mut self, simd: S) {
        let inner = self.source.len() / self.width;
        let mut panel = Vec::with_capacity(inner.min(DEPTH));
        for from in (0..inner).step_by(DEPTH) {
            for column in (self.first..self.width).step_by(TILE_COLUMNS) {
                checkpoint();
                for part in 0..BATCH / S::F64_LANES {
                    panel.clear();
                    for k in from..inner.min(from + DEPTH) {
                        let row = &self.source[k * self.width..][..self.width];
                        // A narrow last tile repeats its last column.
                        let at = |j: usize| row[(column + j).min(self.width - 1)].part::<S>(part);
                        panel.push([at(0), at(1), at(2)]);
                    }
                    self.subtract_panel(simd, &panel, [from, column, part]);
                }
            }
        }
    }
}

impl BatchProduct<'_> {
    /// The `panel` holds one part of the source from the row `from` and this `column` on.
    #[inline(always)]
    fn subtract_panel<S: Simd>(
        &mut self,
        simd: S,
        panel: &[[S::f64s; TILE_COLUMNS]],
        [from, column, part]: [usize; 3],
    ) {
        let rows = self.target.len() / self.width;
        let inner = self.source.len() / self.width;
        let used = TILE_COLUMNS.min(self.width - column);
        for top in (0..rows).step_by(TILE_ROWS) {
            // A short last tile repeats its last row.
            let mut lines = [self.factors; TILE_ROWS];
            for (i, line) in lines.iter_mut().enumerate() {
                *line = &self.factors[(top + i).min(rows - 1) * inner + from..][..panel.len()];
            }
            let mut sums = [[simd.splat_f64s(0.0); TILE_COLUMNS]; TILE_ROWS];
            for (k, right) in panel.iter().enumerate() {
                for i in 0..TILE_ROWS {
                    let factor = lines[i][k].part::<S>(part);
                    for j in 0..TILE_COLUMNS {
                        sums[i][j] = simd.mul_add_e_f64s(factor, right[j], sums[i][j]);
                    }
                }
            }
            for (i, sums) in (top..rows).zip(sums) {
                let entries = &mut self.target[i * self.width + column..][..used];
                for (entry, sum) in entries.iter_mut().zip(sums) {
                    let difference = simd.sub_f64s(entry.part::<S>(part), sum);
                    entry.set_part::<S>(part, self.moduli.reduce_part(simd, part, difference));
                }
            }
        }
    }
}

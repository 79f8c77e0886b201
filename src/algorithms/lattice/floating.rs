//! Lattice reduction in floating point, by blocks (Koy and Schnorr, 2001).
//!
//! Each round finds the triangular factor of the basis afresh, and reduces small blocks along its
//! diagonal, where a swap is cheap. The next round moves the blocks by half. Rounding may leave the
//! basis short of reduced, but the transform is exact. No instruction here depends on the processor,
//! so neither does the result.

use std::ops::Range;

use crate::algorithms::kernel::vectorised;
use crate::base::context::{checkpoint, paced, parallel};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// A block has a third of the rows, within these bounds.
const LEAST_BLOCK: usize = 24;
const GREATEST_BLOCK: usize = 64;
/// A multiple is taken off when its coefficient passes this.
pub const HALF: f64 = 0.501;
/// Sums of whole numbers are exact well beyond this.
const EXACT: f64 = (1u64 << 51) as f64;
/// Taking off a larger multiple spoils the triangular factor.
const HARMLESS: f64 = 1024.0;
/// It gives up after this many rounds in a row that gain nothing.
const IDLE_ROUNDS: usize = 6;

#[inline(always)]
pub fn dot(a: &[f64], b: &[f64]) -> f64 {
    let (a, a_tail) = a.as_chunks::<8>();
    let (b, b_tail) = b.as_chunks::<8>();
    let mut sums = [0.0; 8];
    for (x, y) in a.iter().zip(b) {
        for lane in 0..8 {
            sums[lane] += x[lane] * y[lane];
        }
    }
    let tail: f64 = a_tail.iter().zip(b_tail).map(|(x, y)| x * y).sum();
    let halves = [sums[0] + sums[4], sums[1] + sums[5], sums[2] + sums[6], sums[3] + sums[7]];
    (halves[0] + halves[2]) + (halves[1] + halves[3]) + tail
}

#[inline(always)]
pub fn sub_scaled(target: &mut [f64], factor: f64, source: &[f64]) {
    for (t, s) in target.iter_mut().zip(source) {
        *t -= factor * s;
    }
}

pub fn most_bits(entries: &[Integer]) -> i64 {
    entries.iter().map(Integer::bits).max().unwrap_or(0) as i64
}

/// `n / 2^shift`, where the shift may be a little below 0.
pub fn scaled(n: &Integer, shift: i64) -> f64 {
    let dropped = (shift - 60).max(0);
    (n >> dropped as u64).to_f64() * 2f64.powi((dropped - shift) as i32)
}

/// Row `k` to change, and an earlier row `j`.
#[inline(always)]
fn two_rows(a: &mut Matrix<f64>, k: usize, j: usize) -> (&mut [f64], &[f64]) {
    let width = a.columns();
    let (earlier, later) = a.entries_mut().split_at_mut(k * width);
    (&mut later[..width], &earlier[j * width..][..width])
}

/// Vectors that end in their transform, which stays whole and unimodular.
pub struct Vectors {
    entries: Matrix<f64>,
    /// On the transform in each row.
    bounds: Vec<f64>,
}

impl Vectors {
    pub fn new(coordinates: &Matrix<f64>) -> Vectors {
        let n = coordinates.rows();
        let identity = Matrix::from_fn(n, n, |i, j| f64::from(i == j));
        Vectors { entries: coordinates.beside(&identity), bounds: vec![1.0; n] }
    }

    pub fn transform(&self) -> Matrix<f64> {
        let n = self.bounds.len();
        self.entries.block(0..n, self.entries.columns() - n..self.entries.columns())
    }

    fn tighten(&mut self, k: usize) {
        let transform = &self.entries.row(k)[self.entries.columns() - self.bounds.len()..];
        self.bounds[k] = transform.iter().fold(0.0, |bound, entry| entry.abs().max(bound));
    }

    /// Takes a multiple of row `j` off the later row `k`, unless that could be inexact.
    #[inline(always)]
    fn subtract(&mut self, k: usize, multiple: f64, j: usize) -> Option<()> {
        let bound =
            |bounds: &[f64]| Some(bounds[k] + multiple.abs() * bounds[j]).filter(|&b| b < EXACT);
        self.bounds[k] = bound(&self.bounds).or_else(|| {
            self.tighten(k);
            self.tighten(j);
            bound(&self.bounds)
        })?;
        let (row, earlier) = two_rows(&mut self.entries, k, j);
        sub_scaled(row, multiple, earlier);
        Some(())
    }

    /// Multiplies some rows by a transform, unless that could be inexact.
    #[inline(always)]
    fn combine(&mut self, rows: Range<usize>, transform: &Matrix<f64>) -> Option<()> {
        rows.clone().for_each(|k| self.tighten(k));
        let bound = |factors: &[f64]| {
            let terms = factors.iter().zip(&self.bounds[rows.clone()]);
            Some(terms.map(|(factor, bound)| factor.abs() * bound).sum()).filter(|&b| b < EXACT)
        };
        let bounds: Vec<f64> = transform.each_row().map(bound).collect::<Option<_>>()?;
        self.bounds[rows.clone()].copy_from_slice(&bounds);
        let old = self.entries.block(rows.clone(), 0..self.entries.columns());
        for (k, factors) in rows.zip(transform.each_row()) {
            let row = self.entries.row_mut(k);
            row.fill(0.0);
            for (&factor, source) in factors.iter().zip(old.each_row()) {
                if factor != 0.0 {
                    sub_scaled(row, -factor, source);
                }
            }
        }
        Some(())
    }

    /// The rows in an orthonormal basis in which they are lower triangular (modified Gram–Schmidt).
    #[inline(always)]
    fn triangle(&self) -> Matrix<f64> {
        let n = self.bounds.len();
        let mut rest = self.entries.clone();
        let mut triangle = Matrix::filled(n, n, 0.0);
        for j in 0..n {
            checkpoint();
            let square = dot(rest.row(j), rest.row(j));
            triangle[(j, j)] = square.sqrt();
            let inverse = 1.0 / square.sqrt();
            rest.row_mut(j).iter_mut().for_each(|entry| *entry *= inverse);
            for k in j + 1..n {
                let (row, unit) = two_rows(&mut rest, k, j);
                let overlap = dot(row, unit);
                sub_scaled(row, overlap, unit);
                triangle[(k, j)] = overlap;
            }
        }
        triangle
    }

    /// Takes the nearest multiple of row `j` off row `k`, here and in the `triangle`. It gives the
    /// size of that multiple.
    #[inline(always)]
    fn shorten(&mut self, triangle: &mut Matrix<f64>, k: usize, j: usize) -> Option<f64> {
        let (row, earlier) = two_rows(triangle, k, j);
        if row[j].abs() <= HALF * earlier[j].abs() {
            return Some(0.0);
        }
        let multiple = (row[j] / earlier[j]).round_ties_even();
        self.subtract(k, multiple, j)?;
        sub_scaled(&mut row[..=j], multiple, earlier);
        Some(multiple.abs())
    }

    /// Shortens every row by those before it, and gives the triangle.
    #[inline(always)]
    fn shorten_all(&mut self) -> Option<Matrix<f64>> {
        for _ in 0..IDLE_ROUNDS {
            let mut triangle = self.triangle();
            let mut largest = 0.0f64;
            for k in 1..self.bounds.len() {
                checkpoint();
                for j in (0..k).rev() {
                    largest = largest.max(self.shorten(&mut triangle, k, j)?);
                }
            }
            if largest <= HARMLESS {
                return Some(triangle);
            }
        }
        None
    }

    /// Towards Lovász's condition with this `delta`. It ends early, with `None`, if floats do not
    /// suffice.
    pub fn reduce(&mut self, delta: f64) -> Option<()> {
        let n = self.bounds.len();
        let mut least = f64::INFINITY;
        let mut idle = 0;
        let block = (n / 3).clamp(LEAST_BLOCK, GREATEST_BLOCK);
        for offset in [0, block / 2].into_iter().cycle() {
            let triangle = vectorised(
                #[inline(always)]
                || self.shorten_all(),
            )?;
            if !(1..n).any(|k| should_swap(&triangle, k, delta)) {
                break;
            }
            let potential: f64 = (0..n).map(|k| (n - k) as f64 * triangle[(k, k)].ln()).sum();
            idle = if potential < least - 1e-3 { 0 } else { idle + 1 };
            least = least.min(potential);
            if idle == IDLE_ROUNDS {
                return None;
            }
            self.reduce_blocks(&triangle, (block, if n <= block { 0 } else { offset }), delta)?;
        }
        Some(())
    }

    fn reduce_blocks(
        &mut self,
        triangle: &Matrix<f64>,
        (block, offset): (usize, usize),
        delta: f64,
    ) -> Option<()> {
        let n = self.bounds.len();
        let blocks = (0..n + offset)
            .step_by(block)
            .map(|start| start.saturating_sub(offset)..n.min(start + block - offset));
        let has_swap =
            |rows: &Range<usize>| rows.clone().skip(1).any(|k| should_swap(triangle, k, delta));
        let blocks = Vec::from_iter(blocks.filter(has_swap));
        let transforms = parallel::map(blocks.len(), 30_000, |k| {
            let block = triangle.block(blocks[k].clone(), blocks[k].clone());
            let mut steps = Vectors::new(&Matrix::filled(block.rows(), 0, 0.0));
            // Whatever was done before a failure is still a gain.
            vectorised(
                #[inline(always)]
                || steps.reduce_triangle(block, delta),
            );
            steps.entries
        });
        for (rows, transform) in blocks.into_iter().zip(&transforms) {
            vectorised(
                #[inline(always)]
                || self.combine(rows, transform),
            )?;
        }
        Some(())
    }

    /// The loop of Lenstra, Lenstra and Lovász on a small `triangle`, whose steps these rows follow.
    #[inline(always)]
    fn reduce_triangle(&mut self, mut triangle: Matrix<f64>, delta: f64) -> Option<()> {
        let n = triangle.rows();
        let mut k = 1;
        // Rounding could keep it from ending.
        for _ in paced(0..256 * n * n) {
            if k == n {
                break;
            }
            self.shorten(&mut triangle, k, k - 1)?;
            if should_swap(&triangle, k, delta) {
                swap(&mut triangle, k);
                self.entries.swap_rows(k - 1, k);
                self.bounds.swap(k - 1, k);
                k = (k - 1).max(1);
                continue;
            }
            for j in (0..k - 1).rev() {
                self.shorten(&mut triangle, k, j)?;
            }
            k += 1;
        }
        Some(())
    }
}

#[inline(always)]
fn should_swap(triangle: &Matrix<f64>, k: usize, delta: f64) -> bool {
    let square = |i: usize, j: usize| triangle[(i, j)] * triangle[(i, j)];
    square(k, k - 1) + square(k, k) < delta * square(k - 1, k - 1)
}

/// Swaps rows `k − 1` and `k`. A rotation of those two columns restores the shape (Givens).
#[inline(always)]
fn swap(triangle: &mut Matrix<f64>, k: usize) {
    triangle.swap_rows(k - 1, k);
    let x = triangle[(k - 1, k - 1)];
    let y = triangle[(k - 1, k)];
    let inverse = 1.0 / (x * x + y * y).sqrt();
    let cosine = x * inverse;
    let sine = y * inverse;
    let width = triangle.columns();
    for row in triangle.entries_mut()[(k - 1) * width..].chunks_exact_mut(width) {
        let [first, second] = [row[k - 1], row[k]];
        row[k - 1] = cosine * first + sine * second;
        row[k] = sine * first - cosine * second;
    }
    triangle[(k - 1, k)] = 0.0;
}

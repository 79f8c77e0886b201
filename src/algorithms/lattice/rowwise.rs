//! Lattice reduction with exact rows and floating projections, one row at a time (Nguyen and Stehlé,
//! 2009; Morel, Stehlé and Villard, 2009).
//!
//! It is slower than blocks. But each row has its own exponent, so their lengths may differ by any
//! factor.

use super::floating::{HALF, dot, most_bits, scaled, sub_scaled};
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers, Ring};

/// The leading bits of a projection that are more than rounding.
const TRUSTED_BITS: i32 = 40;

/// A row over 2^`exponent`, against the orthonormal directions of the rows before it.
struct Projected {
    exponent: i64,
    overlaps: Vec<f64>,
    /// The length of what is orthogonal to those, and its direction.
    height: f64,
    direction: Vec<f64>,
}

fn projected(row: &[Integer], earlier: &[Projected]) -> Projected {
    checkpoint();
    let exponent = most_bits(row);
    let mut direction = Vec::from_iter(row.iter().map(|entry| scaled(entry, exponent)));
    let mut overlaps = vec![0.0; earlier.len()];
    // The second round takes off what rounding left of the first.
    for _ in 0..2 {
        for (overlap, other) in overlaps.iter_mut().zip(earlier) {
            let part = dot(&direction, &other.direction);
            sub_scaled(&mut direction, part, &other.direction);
            *overlap += part;
        }
    }
    let height = dot(&direction, &direction).sqrt();
    direction.iter_mut().for_each(|entry| *entry /= height);
    Projected { exponent, overlaps, height, direction }
}

/// 2 to a power, or a number near the end of the range of floats.
fn two_to(power: i64) -> f64 {
    2f64.powi(power.clamp(-500, 500) as i32)
}

/// Takes multiples of the earlier rows off row `k`, as far as its projection shows them. It tells
/// whether there were any.
fn shorten(
    basis: &mut Matrix<Integer>,
    k: usize,
    row: &mut Projected,
    earlier: &[Projected],
) -> bool {
    let mut has_changed = false;
    for (j, other) in earlier.iter().enumerate().rev() {
        let gap = row.exponent - other.exponent;
        let ratio = row.overlaps[j] / other.height;
        let is_noise = row.overlaps[j].abs() < 2f64.powi(-TRUSTED_BITS);
        if is_noise || !ratio.is_finite() || ratio.abs() * two_to(gap) <= HALF {
            continue;
        }
        // The multiple is a word times a power of two.
        let ratio_bits = Integer::from(ratio.abs() as u64).bits() as i64;
        let shift = (gap + ratio_bits - 60).max(0);
        let leading = (ratio * two_to(gap - shift)).round_ties_even();
        let (target, source) = basis.target_and_source(k..k + 1, j..j + 1);
        Integers.sub_scaled(target, &(Integer::from(leading as i64) << shift as u64), source);
        sub_scaled(&mut row.overlaps[..j], leading * two_to(shift - gap), &other.overlaps);
        has_changed = true;
    }
    has_changed
}

/// Towards Lovász's condition with this `delta`, for independent rows.
pub fn reduce(basis: &mut Matrix<Integer>, delta: f64) {
    let n = basis.rows();
    let mut earlier: Vec<Projected> = Vec::new();
    // Rounding could keep it from ending.
    for _ in 0..8 * (n * n) as u64 * (basis.par_max(Integer::bits) + 8) {
        let k = earlier.len();
        if k == n {
            break;
        }
        let mut row = projected(basis.row(k), &earlier);
        let mut is_shrinking = true;
        while is_shrinking && shorten(basis, k, &mut row, &earlier) {
            let before = row.exponent;
            row = projected(basis.row(k), &earlier);
            is_shrinking = row.exponent < before;
        }
        let should_swap = earlier.last().is_some_and(|last| {
            let square = row.height.powi(2) + row.overlaps[k - 1].powi(2);
            square * two_to(2 * (row.exponent - last.exponent)) < delta * last.height.powi(2)
        });
        if should_swap {
            basis.swap_rows(k - 1, k);
            earlier.pop();
        } else if row.height > 0.0 {
            earlier.push(row);
        } else {
            break;
        }
    }
}

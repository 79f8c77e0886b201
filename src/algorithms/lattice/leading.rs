//! A basis with entries of any length, nearly reduced from their leading bits (compare van Hoeij
//! and Novocin, 2010).
//!
//! Floats reduce the leading bits, with the identity beside them to keep the transform short. That
//! transform is then applied exactly, which brings the next bits to the front.

use super::floating::Vectors;
use crate::algorithms::product::over_integers;
use crate::base::context::{Task, with_stack_room};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// The bits of the largest entry that count. With the identity, they bound the condition number.
const WINDOW: i64 = 30;
/// After a failure of floats, the window loses this many.
const NARROWING: i64 = 6;
/// Lovász's constant for the first passes, and a little more than the exact check asks.
const ROUGH: f64 = 0.8;
const FINE: f64 = 0.992;

fn most_bits(entries: &[Integer]) -> i64 {
    entries.iter().map(Integer::bits).max().unwrap_or(0) as i64
}

/// Roughly the logarithm of the product of the lengths of the rows.
fn size(basis: &Matrix<Integer>) -> i64 {
    basis.each_row().map(most_bits).sum()
}

/// `n / 2^shift`, where the shift may be a little below 0.
fn scaled(n: &Integer, shift: i64) -> f64 {
    let dropped = (shift - 32).max(0);
    (n >> dropped as u64).to_f64() * 2f64.powi((dropped - shift) as i32)
}

/// The basis after one reduction with each column over a power of two, and whether floats sufficed.
fn pass(basis: &Matrix<Integer>, shifts: &[i64], deltas: &[f64]) -> (Matrix<Integer>, bool) {
    let leading = |i, j| scaled(&basis[(i, j)], shifts[j]);
    let mut vectors = Vectors::new(&Matrix::from_fn(basis.rows(), basis.columns(), leading));
    let is_done = deltas.iter().all(|&delta| vectors.reduce(delta).is_some());
    let transform = vectors.transform().map(|&entry| Integer::from(entry as i64));
    (over_integers(&transform, basis), is_done)
}

/// Shifts that cut the long columns to the window, and leave the others far shorter than those.
/// There are none if the window holds all the columns as they are.
fn uneven_shifts(basis: &Matrix<Integer>, window: i64) -> Option<Vec<i64>> {
    let bits = Vec::from_iter(basis.transpose().each_row().map(most_bits));
    // A reduced basis of many rows has directions that are much shorter than its entries.
    let visible = (4 + basis.rows() as i64 / 16).min(window / 2);
    let least = bits.iter().filter(|&&bits| bits > 0).min()? - visible;
    let shifts = Vec::from_iter(bits.iter().map(|bits| least.max(bits - window)));
    shifts.iter().any(|&shift| shift > least).then_some(shifts)
}

/// Another basis of the lattice of these independent rows.
pub fn nearly_reduced(mut basis: Matrix<Integer>) -> Matrix<Integer> {
    let n = basis.rows() as i64;
    let task = Task::start_from(4, "leading bits", (most_bits(basis.entries()) / WINDOW) as usize);
    let mut window = WINDOW;
    let mut may_be_uneven = true;
    while window > NARROWING {
        let uneven = uneven_shifts(&basis, window).filter(|_| may_be_uneven);
        let (next, is_done) = match &uneven {
            Some(shifts) => pass(&basis, shifts, &[ROUGH]),
            None => {
                let shift = most_bits(basis.entries()) - window;
                pass(&basis, &vec![shift; basis.columns()], &[ROUGH, FINE])
            }
        };
        task.advance();
        let gain = size(&basis) - size(&next);
        if gain >= 0 || is_done && uneven.is_none() {
            basis = next;
        }
        if gain > 2 * n {
            continue;
        }
        if !is_done {
            window -= NARROWING;
        } else if uneven.is_some() {
            may_be_uneven = false;
        } else {
            break;
        }
    }
    with_short_rows_reduced(basis)
}

/// Rows that are too short to show beside the others are reduced by themselves, and go first.
fn with_short_rows_reduced(basis: Matrix<Integer>) -> Matrix<Integer> {
    let longest = most_bits(basis.entries());
    let is_short = |&i: &usize| most_bits(basis.row(i)) < longest - WINDOW / 2;
    let (short, long): (Vec<_>, Vec<_>) = (0..basis.rows()).partition(is_short);
    if short.len() < 2 {
        return basis;
    }
    with_stack_room(|| nearly_reduced(basis.select_rows(&short))).above(&basis.select_rows(&long))
}

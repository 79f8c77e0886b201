//! A basis with entries of any length, nearly reduced from their leading bits (compare van Hoeij
//! and Novocin, 2010).
//!
//! Floats reduce the leading bits, with the identity beside them to keep the transform short. That
//! transform is then applied exactly, which brings the next bits to the front.

use super::floating::{Vectors, most_bits, scaled};
use super::rowwise;
use crate::algorithms::product::over_integers;
use crate::base::context::Task;
use crate::base::matrix::{Matrix, sorting_order};
use crate::base::ring::Integer;

/// The bits of the largest entry that count. With the identity, they bound the condition number.
const WINDOW: i64 = 30;
/// After a failure of floats, the window loses this many.
const NARROWING: i64 = 6;
/// Lovász's constant for the first passes, and a little more than the exact check asks.
const ROUGH: f64 = 0.8;
const FINE: f64 = 0.992;

/// Roughly the logarithm of the product of the lengths of the rows.
fn size(basis: &Matrix<Integer>) -> i64 {
    basis.each_row().map(most_bits).sum()
}

fn column_bits(basis: &Matrix<Integer>) -> Vec<i64> {
    basis.transpose().each_row().map(most_bits).collect()
}

/// `transform · basis`. The columns of words go apart, since a product pays for its longest entry.
fn combined(transform: &Matrix<f64>, basis: &Matrix<Integer>) -> Matrix<Integer> {
    let transform = transform.map(|&entry| Integer::from(entry as i64));
    let bits = column_bits(basis);
    let (short, long): (Vec<_>, Vec<_>) = (0..bits.len()).partition(|&j| bits[j] <= WINDOW);
    let [left, right] =
        [&short, &long].map(|columns| over_integers(&transform, &basis.select_columns(columns)));
    left.beside(&right).select_columns(&sorting_order(&[short, long].concat()))
}

/// One reduction, with each column over 2 to its `discount`. It tells whether floats sufficed, and
/// if not, leaves the basis no larger.
fn pass(basis: &mut Matrix<Integer>, discounts: &[i64], window: i64, deltas: &[f64]) -> bool {
    let discounted = column_bits(basis).into_iter().zip(discounts).map(|(bits, less)| bits - less);
    let shift = discounted.fold(0, i64::max) - window;
    let leading = |i, j: usize| scaled(&basis[(i, j)], shift + discounts[j]);
    let mut vectors = Vectors::new(&Matrix::from_fn(basis.rows(), basis.columns(), leading));
    let is_done = deltas.iter().all(|&delta| vectors.reduce(delta).is_some());
    let next = combined(&vectors.transform(), basis);
    if is_done || size(&next) <= size(basis) {
        *basis = next;
    }
    is_done
}

fn count_of_long(excesses: &[i64]) -> usize {
    excesses.iter().filter(|&&excess| excess > WINDOW).count()
}

/// Starts with columns that weigh alike, and gives the long ones their weight a few bits at a time.
fn feed_columns(basis: &mut Matrix<Integer>) {
    let bits = column_bits(basis);
    let least = bits.iter().copied().filter(|&bits| bits > 0).min().unwrap_or(0);
    let excesses = Vec::from_iter(bits.iter().map(|bits| (bits - least).max(0)));
    // A reduced basis of many rows has directions that are much shorter than its entries.
    let step = WINDOW - (6 + basis.rows() as i64 / 16).min(WINDOW / 2);
    let greatest = excesses.iter().copied().fold(0, i64::max);
    // Where the rows differ as much, most of them would not show.
    let shortest_row = basis.each_row().map(most_bits).min().unwrap_or(0);
    let row_spread = least + greatest - shortest_row;
    if row_spread > 2 * WINDOW
        && 2 * row_spread > greatest
        && basis.rows() < 2 * count_of_long(&excesses)
    {
        return;
    }
    let stages = greatest / step;
    let task = Task::start_from(4, "leading bits", stages as usize);
    for left in (1..=stages).rev() {
        let discounts = Vec::from_iter(excesses.iter().map(|excess| excess * left / (stages + 1)));
        pass(basis, &discounts, WINDOW, &[ROUGH]);
        task.advance();
    }
}

/// Another basis of the lattice of these independent rows.
pub fn nearly_reduced(mut basis: Matrix<Integer>) -> Matrix<Integer> {
    feed_columns(&mut basis);
    let discounts = vec![0; basis.columns()];
    let mut window = WINDOW;
    while window > NARROWING {
        let before = size(&basis);
        let is_done = pass(&mut basis, &discounts, window, &[ROUGH, FINE]);
        if before - size(&basis) > 2 * basis.rows() as i64 {
            continue;
        }
        if is_done {
            break;
        }
        window -= NARROWING;
    }
    rowwise::reduce(&mut basis, FINE);
    basis
}

//! How the entries grow under three ways of eliminating.

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::ring::{Field, exact};

/// Without division the size doubles at each step, so it is followed only this far.
const MOST_BITS: u64 = 1 << 15;

/// The size of the largest entry at the start and after each pivot: with fractions, without them
/// (Bareiss), and with no division. All three share one loop, and differ in what they divide by.
pub fn growth<F: Field>(
    field: &F,
    a: &Over<F>,
    bits: impl Fn(&F::Element) -> u64,
) -> [Vec<u64>; 3] {
    let largest = |a: &Over<F>| a.entries().iter().map(&bits).max().unwrap_or(0);
    [0, 1, 2].map(|way| {
        let (mut rest, mut previous, mut sizes) = (a.clone(), field.one(), vec![largest(a)]);
        while rest.rows() > 1 && rest.columns() > 1 && (way < 2 || largest(&rest) <= MOST_BITS) {
            let Some(found) = (0..rest.rows()).find(|&i| !field.is_zero(&rest[(i, 0)])) else {
                rest = rest.block(0..rest.rows(), 1..rest.columns());
                continue;
            };
            rest.swap_rows(0, found);
            let pivot = rest[(0, 0)].clone();
            let divisor = [&pivot, &previous, &field.one()][way].clone();
            rest = crate::base::matrix::Matrix::from_fn(
                rest.rows() - 1,
                rest.columns() - 1,
                |i, j| {
                    checkpoint();
                    let cross = field.sub(
                        &field.mul(&pivot, &rest[(i + 1, j + 1)]),
                        &field.mul(&rest[(i + 1, 0)], &rest[(0, j + 1)]),
                    );
                    exact(field, &cross, &divisor)
                },
            );
            previous = pivot;
            sizes.push(largest(&rest));
        }
        sizes
    })
}

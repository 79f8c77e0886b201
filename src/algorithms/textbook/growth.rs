//! How the entries grow under three ways of eliminating.

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, exact};

/// Without division the size doubles at each step, so it is followed only this far.
const MOST_BITS: u64 = 1 << 15;

/// What each new entry is divided by, which is all that the three ways differ in.
#[derive(Clone, Copy, PartialEq)]
enum Divisor {
    Pivot,
    PreviousPivot,
    One,
}

/// The size of the largest entry at the start and after each pivot: with fractions, without them
/// (Bareiss, 1968), and with no division.
pub fn growth<F: Field>(
    field: &F,
    a: &Over<F>,
    bits: impl Fn(&F::Element) -> u64,
) -> [Vec<u64>; 3] {
    let ways = [Divisor::Pivot, Divisor::PreviousPivot, Divisor::One];
    ways.map(|way| entry_sizes(field, a, way, &bits))
}

fn entry_sizes<F: Field>(
    field: &F,
    a: &Over<F>,
    way: Divisor,
    bits: impl Fn(&F::Element) -> u64,
) -> Vec<u64> {
    let largest = |a: &Over<F>| a.entries().iter().map(&bits).max().unwrap_or(0);
    let mut rest = a.clone();
    let mut previous = field.one();
    let mut sizes = vec![largest(a)];
    while rest.rows() > 1 && rest.columns() > 1 {
        if way == Divisor::One && largest(&rest) > MOST_BITS {
            break;
        }
        let Some(found) = (0..rest.rows()).find(|&i| !field.is_zero(&rest[(i, 0)])) else {
            rest = rest.block(0..rest.rows(), 1..rest.columns());
            continue;
        };
        rest.swap_rows(0, found);
        let pivot = rest[(0, 0)].clone();
        let divisor = match way {
            Divisor::Pivot => pivot.clone(),
            Divisor::PreviousPivot => previous,
            Divisor::One => field.one(),
        };
        rest = Matrix::from_fn(rest.rows() - 1, rest.columns() - 1, |i, j| {
            checkpoint();
            let falling = field.mul(&pivot, &rest[(i + 1, j + 1)]);
            let rising = field.mul(&rest[(i + 1, 0)], &rest[(0, j + 1)]);
            exact(field, &field.sub(&falling, &rising), &divisor)
        });
        previous = pivot;
        sizes.push(largest(&rest));
    }
    sizes
}

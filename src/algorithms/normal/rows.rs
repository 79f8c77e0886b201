//! The unimodular row operations from which the forms are made.

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::ring::{Bezout, Euclidean, exact};

/// The unimodular step that puts the gcd of `first[at]` and `second[at]` in the first, and 0 in the
/// second.
pub fn merge_rows<R: Euclidean>(
    ring: &R,
    first: &mut [R::Element],
    second: &mut [R::Element],
    at: usize,
) {
    let a = first[at].clone();
    let b = second[at].clone();
    if !ring.is_zero(&a)
        && let Some(quotient) = ring.divide(&b, &a)
    {
        return ring.sub_scaled(second, &quotient, first);
    }
    let Bezout { gcd, s, t } = ring.bezout(&a, &b);
    let keep = exact(ring, &a, &gcd);
    let take = exact(ring, &b, &gcd);
    for (x, y) in first.iter_mut().zip(second) {
        let combined = ring.add(&ring.mul(&s, x), &ring.mul(&t, y));
        *y = ring.sub(&ring.mul(&keep, y), &ring.mul(&take, x));
        *x = combined;
    }
}

/// Reduces the entry of row `i` above the pivot `(k, j)`.
pub fn reduce_above<R: Euclidean>(ring: &R, a: &mut Over<R>, i: usize, (k, j): (usize, usize)) {
    if !ring.is_zero(&a[(i, j)]) {
        checkpoint();
        let (row, pivot_row) = a.target_and_source(i..i + 1, k..k + 1);
        let quotient = ring.div_rem(&row[j], &pivot_row[j]).0;
        if !ring.is_zero(&quotient) {
            ring.sub_scaled(&mut row[j..], &quotient, &pivot_row[j..]);
        }
    }
}

//! Strassen's product (1969): seven half-size products in place of eight, so n^2.81
//! multiplications.
//!
//! An odd row or column is peeled off and multiplied classically, which serves every shape.

use super::classical::{classical, of_the_ring};
use crate::algorithms::Over;
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;

/// The recursion stops when a side is no longer than `cutoff`.
pub fn strassen<R: Ring>(ring: &R, a: &Over<R>, b: &Over<R>, cutoff: usize) -> Over<R> {
    strassen_over(ring, [a, b], cutoff, &|a, b| of_the_ring(ring, a, b))
}

/// Strassen's product, with another one for the `small` blocks.
pub fn strassen_over<R: Ring>(
    ring: &R,
    [a, b]: [&Over<R>; 2],
    cutoff: usize,
    small: &impl Fn(&Over<R>, &Over<R>) -> Over<R>,
) -> Over<R> {
    let rows = a.rows();
    let inner = a.columns();
    let columns = b.columns();
    if rows.min(inner).min(columns) <= cutoff.max(1) {
        return small(a, b);
    }
    let add = |x: &Over<R>, y: &Over<R>| x.zip_with(y, |x, y| ring.add(x, y));
    let sub = |x: &Over<R>, y: &Over<R>| x.zip_with(y, |x, y| ring.sub(x, y));
    let times = |x: &Over<R>, y: &Over<R>| strassen_over(ring, [x, y], cutoff, small);
    // The even part of each side.
    let m = rows - rows % 2;
    let k = inner - inner % 2;
    let n = columns - columns % 2;
    let [a11, a12, a21, a22] = a.block(0..m, 0..k).quarters(m / 2, k / 2);
    let [b11, b12, b21, b22] = b.block(0..k, 0..n).quarters(k / 2, n / 2);

    let p1 = times(&add(&a11, &a22), &add(&b11, &b22));
    let p2 = times(&add(&a21, &a22), &b11);
    let p3 = times(&a11, &sub(&b12, &b22));
    let p4 = times(&a22, &sub(&b21, &b11));
    let p5 = times(&add(&a11, &a12), &b22);
    let p6 = times(&sub(&a21, &a11), &add(&b11, &b12));
    let p7 = times(&sub(&a12, &a22), &add(&b21, &b22));
    let c11 = add(&sub(&add(&p1, &p4), &p5), &p7);
    let c22 = add(&add(&sub(&p1, &p2), &p3), &p6);
    let mut even = Matrix::from_quarters([&c11, &add(&p3, &p5), &add(&p2, &p4), &c22]);

    if k < inner {
        even = add(&even, &classical(ring, &a.block(0..m, k..inner), &b.block(k..inner, 0..n)));
    }
    let last_column = classical(ring, &a.block(0..m, 0..inner), &b.block(0..inner, n..columns));
    even.beside(&last_column).above(&classical(ring, &a.block(m..rows, 0..inner), b))
}

//! Combinations of the equations that prove that a system has no solution.

use super::Scaled;
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Ring};
use crate::base::steps::quietly;

/// The combination of the first independent rows of `a` that has `target` in the pivot columns.
pub fn multipliers<R: Ring>(
    ring: &R,
    a: &Over<R>,
    pivots: &[usize],
    target: Vec<R::Element>,
    echelon: impl FnOnce(&Over<R>) -> Echelon<R::Element>,
) -> Scaled<R::Element> {
    let solved = quietly(|| {
        echelon(&a.select_columns(pivots).transpose().beside(&Matrix::column_of(target)))
    });
    let mut numerators = vec![ring.zero(); a.rows()];
    let last = solved.tail.column(solved.free.len() - 1);
    for (&i, entry) in solved.pivots.iter().zip(last) {
        numerators[i] = entry;
    }
    Scaled { numerators, denominator: solved.scale }
}

/// The target for `z` with `z·A = 0` and `z·c ≠ 0`, where the last of this many `pivots` of
/// `[A | c]` is in its last column.
pub fn contradiction<R: Ring>(ring: &R, pivots: usize) -> Vec<R::Element> {
    let mut target = vec![ring.zero(); pivots];
    target[pivots - 1] = ring.one();
    target
}

/// Whether `b` is a multiple of `a`, which may be 0.
pub fn divides<R: Domain>(ring: &R, a: &R::Element, b: &R::Element) -> bool {
    if ring.is_zero(a) { ring.is_zero(b) } else { ring.divide(b, a).is_some() }
}

//! Recursive elimination (Malaschonok, 1997), at the cost of a matrix product: n³/3 with the
//! classical one.
//!
//! Reduce the top half of the rows, clear its pivot columns from the bottom half by one product,
//! reduce that, and clear its pivot columns from the top by another. A row's pivot is its first
//! nonzero entry, and a zero row has none, so no matrix needs special care.

use super::Echelon;
use super::bordering::{report_cleared_rows, single_row};
use crate::algorithms::Over;
use crate::algorithms::product::Multiplication;
use crate::base::ring::Domain;

pub fn recursive<R: Domain>(ring: &R, a: &Over<R>, times: Multiplication) -> Echelon<R::Element> {
    reduce_by_halves(ring, a, None, times)
}

/// `previous` is the minor that the entries of `a` border.
fn reduce_by_halves<R: Domain>(
    ring: &R,
    a: &Over<R>,
    previous: Option<&R::Element>,
    times: Multiplication,
) -> Echelon<R::Element> {
    if a.rows() <= 1 || a.columns() == 0 {
        return single_row(ring, a, previous);
    }
    let half = a.rows() / 2;
    let columns = 0..a.columns();
    let top = reduce_by_halves(ring, &a.block(0..half, columns.clone()), previous, times);
    let rest = top.clear_from(ring, &a.block(half..a.rows(), columns), previous, times);
    report_cleared_rows(&rest);
    let bottom = reduce_by_halves(ring, &rest, top.divisor_after(previous), times);
    let form = top.join(ring, bottom, half, times);
    form.report(ring, || format!("{} rows are reduced", a.rows()));
    form
}

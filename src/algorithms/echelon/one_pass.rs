//! The one-pass method (Malaschonok, 1991), in (2/3)n³, and its combination with forward elimination
//! (Malaschonok, 1995), in (7/12)n³.
//!
//! The rows read so far are kept fully reduced, as (δ·I, G). The next row becomes δ·row − (its
//! entries under the pivots)·G with no division, and its own pivot is then cleared from G.

use super::Echelon;
use super::bareiss::forward_back_after;
use super::bordering::{report_cleared_rows, single_row};
use crate::algorithms::Over;
use crate::algorithms::product::Multiplication::Classical;
use crate::base::context::Task;
use crate::base::ring::Domain;

pub fn one_pass<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    let mut form = Echelon::empty(a.columns(), ring.one());
    let task = Task::start("rows", a.rows());
    for i in 0..a.rows() {
        let rest = form.clear_from(ring, &a.block(i..i + 1, 0..a.columns()), None, Classical);
        let row = single_row(ring, &rest, form.divisor_after(None));
        form = form.join(ring, row, i, Classical);
        form.report(ring, || format!("row {} is taken in", i + 1));
        task.advance();
    }
    form
}

/// One pass costs least on the first rows, and forward elimination on the last.
pub fn combined<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    let half = a.rows() / 2;
    let columns = 0..a.columns();
    let top = one_pass(ring, &a.block(0..half, columns.clone()));
    let rest = top.clear_from(ring, &a.block(half..a.rows(), columns), None, Classical);
    report_cleared_rows(&rest);
    let bottom = forward_back_after(ring, &rest, top.divisor_after(None));
    let form = top.join(ring, bottom, half, Classical);
    form.report(ring, || "the halves are joined".into());
    form
}

//! Rows times columns, with each sum written out.

use crate::algorithms::Over;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;
use crate::base::steps::{Step, emit};

/// A longer sum is not written out.
const MOST_TERMS: usize = 10;

/// The dot product, as a step under the `name` for it.
pub fn named_dot<R: Ring>(
    ring: &R,
    u: &[R::Element],
    v: &[R::Element],
    name: impl FnOnce() -> String,
) -> R::Element {
    checkpoint();
    let dot = ring.dot(u, v);
    emit(|| {
        if !(1..=MOST_TERMS).contains(&u.len()) {
            return Step::new(format!("{} = {{}}", name())).with([&dot]);
        }
        let terms = vec!["{} × {}"; u.len()].join(" + ");
        let factors = u.iter().zip(v).flat_map(|(x, y)| [x, y]);
        Step::new(format!("{} = {terms} = {{}}", name())).with(factors).with([&dot])
    });
    dot
}

pub fn rows_times_columns<R: Ring>(ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
    emit(|| Step::new("the rows of").showing(a));
    emit(|| Step::new("the columns of").showing(b));
    let columns = b.transpose();
    Matrix::from_fn(a.rows(), b.columns(), |i, j| {
        named_dot(ring, a.row(i), columns.row(j), || format!("row {} · column {}", i + 1, j + 1))
    })
}

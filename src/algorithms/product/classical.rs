//! The product by its definition.

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;

/// Rows times columns, in n³ multiplications.
pub fn classical<R: Ring>(ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
    assert_eq!(a.columns(), b.rows(), "the inner sizes agree");
    let (columns, task) = (b.transpose(), Task::start("rows", a.rows()));
    Matrix::from_fn(a.rows(), b.columns(), |i, j| {
        if j + 1 == b.columns() {
            task.advance()
        } else {
            checkpoint()
        }
        ring.dot(a.row(i), columns.row(j))
    })
}

/// `A · v`.
pub fn apply<R: Ring>(ring: &R, a: &Over<R>, v: &[R::Element]) -> Vec<R::Element> {
    a.each_row().inspect(|_| checkpoint()).map(|row| ring.dot(row, v)).collect()
}

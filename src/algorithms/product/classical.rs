//! The product by its definition.

use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;

/// Rows times columns, in n³ multiplications.
pub fn classical<R: Ring>(ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
    assert_eq!(a.columns(), b.rows(), "the inner sizes agree");
    // As rows of the transpose, the columns of `b` lie in order in memory.
    let columns = b.transpose();
    let task = Task::start("rows", a.rows());
    Matrix::from_fn(a.rows(), b.columns(), |i, j| {
        if j + 1 == b.columns() {
            task.advance();
        } else {
            checkpoint();
        }
        ring.dot(a.row(i), columns.row(j))
    })
}

/// `A · v`.
pub fn apply<R: Ring>(ring: &R, a: &Over<R>, v: &[R::Element]) -> Vec<R::Element> {
    let entry = |row| {
        checkpoint();
        ring.dot(row, v)
    };
    a.each_row().map(entry).collect()
}

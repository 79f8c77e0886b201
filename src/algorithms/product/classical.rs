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

/// The n³ products of [`classical`], found many at a time if the ring has a way.
pub fn of_the_ring<R: Ring>(ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
    match ring.matrix_product(a.entries(), b.entries(), a.columns()) {
        Some(entries) => Matrix::from_entries(a.rows(), b.columns(), entries),
        None => classical(ring, a, b),
    }
}

/// `A · v`.
pub fn apply<R: Ring>(ring: &R, a: &Over<R>, v: &[R::Element]) -> Vec<R::Element> {
    let entry = |row| {
        checkpoint();
        ring.dot(row, v)
    };
    a.each_row().map(entry).collect()
}

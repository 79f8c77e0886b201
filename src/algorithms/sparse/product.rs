//! The product, row by row as a sum of multiples of rows (Gustavson, 1978).

use super::accumulator::rows_in_parallel;
use super::{SparseOver, SparseRing};
use crate::base::context::Task;
use crate::base::matrix::SparseMatrix;

/// The products of entries in `A · B`, given the number of entries in each column of `A` and each
/// row of `B`.
pub fn product_work(columns: &[usize], rows: impl IntoIterator<Item = usize>) -> f64 {
    columns.iter().zip(rows).map(|(&left, right)| left as f64 * right as f64).sum()
}

pub fn product<R: SparseRing>(ring: &R, a: &SparseOver<R>, b: &SparseOver<R>) -> SparseOver<R> {
    assert_eq!(a.columns(), b.rows(), "the inner sizes agree");
    let work = product_work(&a.column_counts(), b.each_row().map(<[_]>::len));
    let task = Task::start("rows", a.rows());
    let rows = rows_in_parallel(ring, 0..a.rows(), b.columns(), work, |sum, i| {
        for (k, entry) in a.row(i) {
            sum.subtract(&ring.neg(entry), b.row(*k));
        }
        task.advance();
        sum.take_all()
    });
    SparseMatrix::stack(b.columns(), rows)
}

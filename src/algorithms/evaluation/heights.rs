//! Bounds on the coefficients of minors, as base-2 logarithms.
//!
//! Without generators, Hadamard's bound holds with each entry's sum of absolute coefficients (Goldstein
//! and Graham, 1974). With them, a coefficient counts as the greatest column sum of its regular
//! representation. That norm is submultiplicative and bounds each coordinate, so a minor is within the
//! product of the sums of its rows, or of its columns.

use crate::algorithms::modular::bounds::{Measured, log_sum};
use crate::algorithms::product::planes::{Planes, Relations};
use crate::base::context::{paced, parallel};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Integers};
use crate::base::sorting::sort_by;

/// The norm of each entry of a matrix.
pub struct Heights {
    norms: Matrix<Integer>,
    has_generators: bool,
}

/// The norms of the entries of a matrix with one row.
fn norms_in_row(relations: &Relations<Integer>, row: &Planes<Integer>) -> Vec<Integer> {
    let count = row.shape.columns;
    let regular = relations.regular(&Integers, row);
    let mut norms = vec![Integer::ZERO; count];
    let mut sums = vec![Integer::ZERO; regular.shape.columns];
    for index in paced(0..row.keys.len()) {
        sums.fill(Integer::ZERO);
        for line in regular.of_key(index).chunks(sums.len()) {
            for (sum, cell) in sums.iter_mut().zip(line) {
                sum.subtract_product(cell, &(-cell.signum()).into());
            }
        }
        for (j, norm) in norms.iter_mut().enumerate() {
            *norm = &*norm + sums[j..].iter().step_by(count).max().expect("there is a basis");
        }
    }
    norms
}

impl Heights {
    pub fn new(relations: &Relations<Integer>, a: &Planes<Integer>) -> Heights {
        let cost = 5 * a.keys.len() * a.degree * a.degree * a.shape.columns;
        let rows =
            parallel::map(a.shape.rows, cost, |i| norms_in_row(relations, &a.band(i..i + 1)));
        Heights { norms: Matrix::stack(a.shape.columns, rows), has_generators: a.degree > 1 }
    }

    /// What each row, and each column, can add to the logarithm of a minor.
    fn lengths(&self, norms: &Matrix<Integer>) -> [Vec<f64>; 2] {
        if !self.has_generators {
            return IntegerMatrix::from(norms).lengths();
        }
        let length =
            |line: &[Integer]| line.iter().fold(Integer::ZERO, |sum, n| sum + n).log2().max(0.0);
        [norms, &norms.transpose()].map(|lines| lines.each_row().map(length).collect())
    }

    /// The bound for the minors of at most this `order`.
    pub fn of_minors(&self, order: usize) -> f64 {
        let [by_rows, by_columns] = self.lengths(&self.norms).map(|mut lengths| {
            sort_by(&mut lengths, |a, b| b.total_cmp(a));
            lengths.iter().take(order).sum::<f64>()
        });
        by_rows.min(by_columns) + 1.0
    }

    /// The bound for `det(x·D − A)`. The matrix is `A`, with the diagonal of `D` in one more column
    /// unless that is the identity.
    pub fn of_characteristic(&self) -> f64 {
        let n = self.norms.rows();
        let diagonal = |i: usize| self.norms.row(i).get(n).map_or(0.0, Integer::log2);
        let [by_rows, by_columns] = self
            .lengths(&self.norms.block(0..n, 0..n))
            .map(|lengths| (0..n).map(|i| log_sum(lengths[i], diagonal(i))).sum::<f64>());
        by_rows.min(by_columns) + 1.0
    }
}

//! Bounds on the degrees of minors: each is at most the sum of the degrees of its rows, or of its columns.

use crate::base::context::paced;
use crate::base::matrix::{Matrix, Shape};

/// Bounds on the degree in each indeterminate, and in all together.
pub struct DegreeBounds {
    pub each: Vec<u64>,
    pub total: u64,
}

impl DegreeBounds {
    /// At least the number of monomials within the bounds.
    pub fn count(&self) -> f64 {
        let in_box: f64 = self.each.iter().map(|&degree| degree as f64 + 1.0).product();
        // The binomial coefficient that counts the monomials up to the total degree.
        let factors = (1..=self.each.len()).map(|k| (self.total as f64 + k as f64) / k as f64);
        in_box.min(factors.product())
    }
}

/// The greatest degrees in each row and each column of a matrix.
pub struct LineDegrees {
    /// For the rows and for the columns: a line of degrees for each indeterminate, and then the total ones.
    lines: [Matrix<u64>; 2],
}

impl LineDegrees {
    /// For a matrix of constants.
    pub fn new(shape: Shape, indeterminates: usize) -> LineDegrees {
        let lines =
            [shape.rows, shape.columns].map(|count| Matrix::filled(indeterminates + 1, count, 0));
        LineDegrees { lines }
    }

    /// Takes in a monomial of one entry, as the index and the exponent of each indeterminate.
    #[inline]
    pub fn record(&mut self, place: [usize; 2], powers: impl Iterator<Item = (usize, u64)>) {
        let last = self.lines[0].rows() - 1;
        let mut raise = |kind: usize, degree: u64| {
            for (degrees, line) in self.lines.iter_mut().zip(place) {
                degrees[(kind, line)] = degree.max(degrees[(kind, line)]);
            }
        };
        let mut total = 0;
        for (index, exponent) in powers {
            raise(index, exponent);
            total += exponent;
        }
        raise(last, total);
    }

    /// The bounds for the minors of at most this `order`.
    pub fn of_minors(&self, order: usize) -> DegreeBounds {
        let greatest_sum = |degrees: &[u64]| {
            let mut degrees = degrees.to_vec();
            degrees.sort_unstable();
            degrees.iter().rev().take(order).sum::<u64>()
        };
        let [rows, columns] = &self.lines;
        let bound = |kind| greatest_sum(rows.row(kind)).min(greatest_sum(columns.row(kind)));
        let mut each = Vec::from_iter(paced(0..rows.rows()).map(bound));
        let total = each.pop().expect("the total degrees come last");
        DegreeBounds { each, total }
    }
}

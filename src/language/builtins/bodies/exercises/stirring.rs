//! A plain matrix with the wanted answer, stirred by operations that keep that answer.

use crate::base::context::Random;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers};
use crate::base::steps::Operation;

/// Adds rows to rows and columns to columns while entries stay small. A `similar` matrix takes each
/// row operation with its inverse on the columns.
pub fn stirred(
    random: &mut Random,
    mut a: Matrix<Integer>,
    similar: bool,
    largest: u64,
) -> Matrix<Integer> {
    let score = |a: &Matrix<Integer>| a.entries().iter().filter(|entry| entry.is_zero()).count();
    for round in 0..12 * a.rows().max(a.columns()) {
        let mut next = if round % 2 == 0 { a.clone() } else { a.transpose() };
        let [i, j] = [(); 2].map(|()| random.below(next.rows() as u64) as usize);
        let sign = 2 * random.below(2) as i64 - 1;
        if i != j {
            Operation::Add(i, j, sign.into()).apply(&Integers, &mut next);
            if similar {
                next = next.transpose();
                Operation::Add(j, i, (-sign).into()).apply(&Integers, &mut next);
            }
        }
        let next = if (round % 2 == 1) == (similar && i != j) { next } else { next.transpose() };
        let is_small = next.entries().iter().all(|entry| entry.abs() <= largest.into());
        if is_small && score(&next) <= score(&a) && (score(&a) > 0 || round < 4 * a.rows()) {
            a = next;
        }
    }
    a
}

pub fn diagonal(
    rows: usize,
    columns: usize,
    mut entry: impl FnMut(usize) -> i64,
) -> Matrix<Integer> {
    Matrix::from_fn(rows, columns, |i, j| if i == j { entry(i) } else { 0 }.into())
}

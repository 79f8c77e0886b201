//! Hadamard's inequality: a determinant is at most the product of the lengths of its rows, or
//! columns.
//!
//! Bounds are base-2 logarithms. Each includes a spare bit, far more than rounding can lose.

use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// `log₂(2^a + 2^b)`.
fn log_sum(a: f64, b: f64) -> f64 {
    let larger = a.max(b);
    if larger.is_infinite() { larger } else { larger + (-(a - b).abs()).exp2().ln_1p() / 2f64.ln() }
}

/// A sum of squares: those of words directly, the others as a logarithm.
#[derive(Clone, Copy)]
struct Squares {
    small: f64,
    log_large: f64,
}

impl Squares {
    const EMPTY: Squares = Squares { small: 0.0, log_large: f64::NEG_INFINITY };

    fn add(&mut self, n: &Integer) {
        match n.to_i64() {
            Some(n) => self.small += n as f64 * n as f64,
            None => self.log_large = log_sum(self.log_large, 2.0 * n.log2()),
        }
    }

    fn log_length(self) -> f64 {
        log_sum(self.small.log2(), self.log_large).max(0.0) / 2.0
    }
}

/// The logarithms of the lengths of the rows and of the columns, none below 0.
fn lengths(a: &Matrix<Integer>) -> [Vec<f64>; 2] {
    let (mut rows, mut columns) =
        (vec![Squares::EMPTY; a.rows()], vec![Squares::EMPTY; a.columns()]);
    for (row, entries) in rows.iter_mut().zip(a.each_row()) {
        checkpoint();
        for (column, entry) in columns.iter_mut().zip(entries) {
            row.add(entry);
            column.add(entry);
        }
    }
    [rows, columns].map(|lines| lines.into_iter().map(Squares::log_length).collect())
}

fn total(lengths: &[f64]) -> f64 {
    lengths.iter().sum::<f64>() + 1.0
}

/// Bounds the determinant of a square matrix and all its minors.
pub fn minors(a: &Matrix<Integer>) -> f64 {
    let [rows, columns] = lengths(a);
    total(&rows).min(total(&columns))
}

/// Bounds the numerators of Cramer's rule for `A·X = B`.
pub fn numerators(a: &Matrix<Integer>, b: &Matrix<Integer>) -> f64 {
    let ([a_rows, a_columns], [b_rows, b_columns]) = (lengths(a), lengths(b));
    let joined: Vec<_> =
        a_rows.iter().zip(b_rows).map(|(a, b)| log_sum(2.0 * a, 2.0 * b) / 2.0).collect();
    let shortest = a_columns.iter().copied().reduce(f64::min).unwrap_or(0.0);
    total(&joined).min(total(&a_columns) - shortest + b_columns.into_iter().fold(0.0, f64::max))
}

/// Bounds the coefficients of `det(x·D − A)`: each is a sum of principal minors times entries of
/// `D`.
pub fn characteristic(a: &Matrix<Integer>, diagonal: &[Integer]) -> f64 {
    let [by_rows, by_columns] = lengths(a).map(|lines| {
        total(
            &lines
                .iter()
                .zip(diagonal)
                .map(|(&line, d)| log_sum(line, d.log2()))
                .collect::<Vec<_>>(),
        )
    });
    by_rows.min(by_columns)
}

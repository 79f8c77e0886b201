//! Hadamard's inequality (1893): a determinant is at most the product of the lengths of its rows,
//! or columns.
//!
//! Bounds are base-2 logarithms. Each includes a spare bit, far more than rounding can lose.

use crate::base::context::checkpoint;
use crate::base::matrix::{IntegerMatrix, SparseMatrix};
use crate::base::ring::Integer;

/// `log₂(2^a + 2^b)`.
pub fn log_sum(a: f64, b: f64) -> f64 {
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

    fn of_word(n: i64) -> Squares {
        Squares { small: n as f64 * n as f64, ..Squares::EMPTY }
    }

    fn of_integer(n: &Integer) -> Squares {
        match n.to_i64() {
            Some(word) => Squares::of_word(word),
            None => Squares { log_large: 2.0 * n.log2(), ..Squares::EMPTY },
        }
    }

    #[inline]
    fn add(&mut self, other: Squares) {
        self.small += other.small;
        if other.log_large.is_finite() {
            self.log_large = log_sum(self.log_large, other.log_large);
        }
    }

    fn log_length(self) -> f64 {
        log_sum(self.small.log2(), self.log_large).max(0.0) / 2.0
    }
}

/// A matrix of integers, dense or sparse.
pub trait Measured {
    /// The logarithms of the lengths of the rows and of the columns, none below 0.
    fn lengths(&self) -> [Vec<f64>; 2];
    /// The bits in the largest magnitude.
    fn max_bits(&self) -> u64;
}

fn log_lengths(lines: Vec<Squares>) -> Vec<f64> {
    lines.into_iter().map(Squares::log_length).collect()
}

impl Measured for IntegerMatrix {
    fn lengths(&self) -> [Vec<f64>; 2] {
        let mut rows = vec![Squares::EMPTY; self.rows()];
        let mut columns = vec![Squares::EMPTY; self.columns()];
        let mut entries = vec![Squares::EMPTY; self.columns()];
        for (i, row) in rows.iter_mut().enumerate() {
            checkpoint();
            self.read(i * self.columns(), &mut entries, Squares::of_word, Squares::of_integer);
            for (column, &entry) in columns.iter_mut().zip(&entries) {
                row.add(entry);
                column.add(entry);
            }
        }
        [rows, columns].map(log_lengths)
    }

    fn max_bits(&self) -> u64 {
        self.max_bits()
    }
}

impl Measured for SparseMatrix<Integer> {
    fn lengths(&self) -> [Vec<f64>; 2] {
        let mut rows = vec![Squares::EMPTY; self.rows()];
        let mut columns = vec![Squares::EMPTY; self.columns()];
        for (i, j, entry) in self.entries() {
            let square = Squares::of_integer(entry);
            rows[i].add(square);
            columns[j].add(square);
        }
        [rows, columns].map(log_lengths)
    }

    fn max_bits(&self) -> u64 {
        self.values().map(Integer::bits).max().unwrap_or(0)
    }
}

fn total(lengths: &[f64]) -> f64 {
    lengths.iter().sum::<f64>() + 1.0
}

/// Bounds the determinant of a square matrix and all its minors.
pub fn minors(a: &impl Measured) -> f64 {
    let [rows, columns] = a.lengths();
    total(&rows).min(total(&columns))
}

/// Bounds the numerators of Cramer's rule for `A·X = B`.
pub fn numerators(a: &impl Measured, b: &IntegerMatrix) -> f64 {
    let [a_rows, a_columns] = a.lengths();
    let [b_rows, b_columns] = b.lengths();
    let joined: Vec<_> =
        a_rows.iter().zip(b_rows).map(|(a, b)| log_sum(2.0 * a, 2.0 * b) / 2.0).collect();
    let shortest = a_columns.iter().copied().reduce(f64::min).unwrap_or(0.0);
    total(&joined).min(total(&a_columns) - shortest + b_columns.into_iter().fold(0.0, f64::max))
}

/// Bounds the coefficients of `det(x·D − A)`: each is a sum of principal minors times entries of
/// `D`.
pub fn characteristic(a: &IntegerMatrix, diagonal: &[Integer]) -> f64 {
    let [by_rows, by_columns] = a.lengths().map(|lines| {
        let with_diagonal = lines.iter().zip(diagonal).map(|(&line, d)| log_sum(line, d.log2()));
        total(&Vec::from_iter(with_diagonal))
    });
    by_rows.min(by_columns)
}

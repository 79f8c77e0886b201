//! A bound on a determinant that is nearly exact, where Hadamard's is off by 0.7 bits per row.
//!
//! Hadamard's bound is sharp for orthogonal rows. Floating point finds a triangular T that makes
//! the rows of T·A nearly so. T is then rounded to integers and T·A is exact, so the bound is
//! proved however poor T may be.

use std::ops::Range;

use crate::algorithms::kernel::{self, EXACT_BITS, Packed};
use crate::algorithms::modular::{float_product, integer_product};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::Integer;

/// The bits of T before the point, and the fewest after it that are of use.
const WHOLE_BITS: u64 = 10;
const LEAST_PLACES: u64 = 12;
/// Only the lengths of the rows of T·A are kept, so it is made this many rows at a time.
const BAND_ROWS: usize = 144;

/// A unit lower triangular T that makes `T·G·Tᵀ` diagonal, and that diagonal. Each block is
/// dropped once it is used, since they are as large as anything in a determinant.
fn diagonalise(gram: Matrix<f64>) -> (Matrix<f64>, Vec<f64>) {
    let n = gram.rows();
    if n == 1 {
        return (Matrix::filled(1, 1, 1.0), gram.into_entries());
    }
    let half = n / 2;
    let leading = gram.block(0..half, 0..half);
    let across = gram.block(0..half, half..n);
    let mut trailing = gram.block(half..n, half..n);
    drop(gram);

    let (top, mut lengths) = diagonalise(leading);
    let overlaps = times(&top, across);
    let factors = Matrix::from_fn(n - half, half, |i, j| -overlaps[(j, i)] / lengths[j]);
    for (entry, term) in trailing.entries_mut().iter_mut().zip(times(&factors, overlaps).entries())
    {
        *entry += term;
    }
    let (bottom, others) = diagonalise(trailing);
    lengths.extend(others);
    let corner = times(&bottom, float_product(&factors, &top, None));
    drop(factors);

    let mut whole = Matrix::filled(n, n, 0.0);
    place(&mut whole, top, 0, 0..half);
    place(&mut whole, corner, half, 0..half);
    place(&mut whole, bottom, half, half..n);
    (whole, lengths)
}

fn times(a: &Matrix<f64>, b: Matrix<f64>) -> Matrix<f64> {
    float_product(a, &b, None)
}

fn place(whole: &mut Matrix<f64>, block: Matrix<f64>, first_row: usize, columns: Range<usize>) {
    for (i, row) in block.each_row().enumerate() {
        whole.row_mut(first_row + i)[columns.clone()].copy_from_slice(row);
    }
}

/// A bound on `log₂ |det A|`, if the entries are small enough.
pub fn sharp_determinant(a: &IntegerMatrix) -> Option<f64> {
    let taken = a.max_bits() + Integer::from(a.rows()).bits() + WHOLE_BITS;
    let places = EXACT_BITS.checked_sub(taken)?;
    if places < LEAST_PLACES || a.rows() == 0 {
        return None;
    }
    let gram = integer_product(a, &a.transpose()).to_floats();
    let (mut transform, _) = diagonalise(gram);

    // Whatever rounding did, it is now triangular and whole, with 2^places on its diagonal.
    let scale = (places as f64).exp2();
    let limit = (WHOLE_BITS as f64).exp2();
    for i in 0..a.rows() {
        let (below, rest) = transform.row_mut(i).split_at_mut(i);
        for entry in below {
            *entry = (entry.clamp(-limit, limit) * scale) as i64 as f64;
        }
        rest.fill(0.0);
        rest[0] = scale;
    }
    let log_length = |row: &[f64]| {
        let square: f64 = row.iter().map(|entry| entry * entry).sum();
        square.max(1.0).log2() / 2.0 - places as f64
    };
    let n = a.rows();
    let mut bound = 1.0;
    // T is triangular, so a band of it meets only the bands of A so far.
    let mut bands = Vec::new();
    for top in (0..n).step_by(BAND_ROWS) {
        let rows = top..n.min(top + BAND_ROWS);
        let read = |i, column, run: &mut [f64]| a.read_floats((top + i) * n + column, run);
        bands.push((rows.clone(), Packed::from_runs((rows.len(), n), read)));
        let mut product = vec![0.0; rows.len() * n];
        for (columns, band) in &bands {
            let factors = transform.block(rows.clone(), columns.clone());
            kernel::multiply_add(&mut product, (n, 0), factors.entries(), band, None);
        }
        bound += product.chunks(n).map(log_length).sum::<f64>();
    }
    Some(bound)
}

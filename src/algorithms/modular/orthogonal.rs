//! A bound on a determinant that is nearly exact, where Hadamard's is off by 0.7 bits per row.
//!
//! Hadamard's bound is sharp for orthogonal rows. Floating point finds a triangular T that makes
//! the rows of T·A nearly so. T is then rounded to integers and T·A is exact, so the bound is
//! proved however poor T may be.

use super::{float_product, max_bits};
use crate::algorithms::kernel::EXACT_BITS;
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// The bits of T before the point, and the fewest after it that are of use.
const WHOLE_BITS: u64 = 10;
const LEAST_PLACES: u64 = 12;

/// A unit lower triangular T that makes `T·G·Tᵀ` diagonal, and that diagonal.
fn diagonalise(gram: &Matrix<f64>) -> (Matrix<f64>, Vec<f64>) {
    let (n, half) = (gram.rows(), gram.rows() / 2);
    if n == 1 {
        return (Matrix::filled(1, 1, 1.0), vec![gram[(0, 0)]]);
    }
    let times = |a: &Matrix<f64>, b: &Matrix<f64>| float_product(a, b, None);
    let (top, lengths) = diagonalise(&gram.block(0..half, 0..half));
    let overlaps = times(&top, &gram.block(0..half, half..n));
    let factors = Matrix::from_fn(n - half, half, |i, j| -overlaps[(j, i)] / lengths[j]);
    let (bottom, others) = diagonalise(
        &gram.block(half..n, half..n).zip_with(&times(&factors, &overlaps), |a, b| a + b),
    );
    let corner = times(&bottom, &times(&factors, &top));
    (
        Matrix::from_quarters([&top, &Matrix::filled(half, n - half, 0.0), &corner, &bottom]),
        [lengths, others].concat(),
    )
}

/// A bound on `log₂ |det A|`, if the entries are small enough.
pub fn sharp_determinant(a: &Matrix<Integer>) -> Option<f64> {
    let taken = max_bits(a) + Integer::from(a.rows()).bits() + WHOLE_BITS;
    let places =
        EXACT_BITS.checked_sub(taken).filter(|&places| places >= LEAST_PLACES && a.rows() > 0)?;
    let (a, scale, limit) =
        (a.par_map(Integer::to_f64), (places as f64).exp2(), (WHOLE_BITS as f64).exp2());
    let rough = diagonalise(&float_product(&a, &a.transpose(), None)).0;
    let whole = Matrix::from_fn(a.rows(), a.rows(), |i, j| match j.cmp(&i) {
        std::cmp::Ordering::Less => (rough[(i, j)].clamp(-limit, limit) * scale) as i64 as f64,
        std::cmp::Ordering::Equal => scale,
        std::cmp::Ordering::Greater => 0.0,
    });
    let length =
        |row: &[f64]| row.iter().map(|entry| entry * entry).sum::<f64>().max(1.0).log2() / 2.0;
    Some(
        float_product(&whole, &a, None)
            .each_row()
            .map(|row| length(row) - places as f64)
            .sum::<f64>()
            + 1.0,
    )
}

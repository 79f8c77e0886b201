//! The resultant: by Euclid's algorithm on numbers, and else as a determinant.

use crate::algebra::scalar::{Scalar, Scalars, numbers};
use crate::algebra::solver::{Plan, determinant};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Ring, negate_if};
use crate::base::steps::is_recording;
use crate::base::symbol::Symbol;

/// The determinant of Sylvester's matrix, which is the one that `steps` shows.
pub fn resultant(ring: &Scalars, p: &Scalar, q: &Scalar, x: Symbol) -> Result<Scalar> {
    let [p, q] = [p, q].map(|f| f.coefficients_in(x));
    if p.is_empty() || q.is_empty() {
        return Ok(Scalar::ZERO);
    }
    if is_recording() {
        return determinant(&sylvester_matrix(ring, &p, &q), Plan::AUTO);
    }
    if let Some((a, b)) = numbers(&p).zip(numbers(&q))
        && let Some(resultant) = ring.coefficients.resultant(&a, &b)
    {
        return Ok(resultant.into());
    }
    if p.len() >= q.len() {
        return determinant(&bezout_matrix(ring, &p, &q), Plan::AUTO);
    }
    let is_odd = p.len().is_multiple_of(2) && q.len().is_multiple_of(2);
    Ok(negate_if(ring, is_odd, determinant(&bezout_matrix(ring, &q, &p), Plan::AUTO)?))
}

fn sylvester_matrix(ring: &Scalars, p: &[Scalar], q: &[Scalar]) -> StoredMatrix {
    let [m, n] = [p.len() - 1, q.len() - 1];
    StoredMatrix::from_fn(ring, Shape::new(m + n, m + n), |i, j| {
        let (f, shift) = if i < n { (p, i) } else { (q, i - n) };
        j.checked_sub(shift).and_then(|k| f.iter().rev().nth(k)).cloned().unwrap_or(Scalar::ZERO)
    })
}

/// Bézout's matrix, for a `p` of no lower degree than `q`. It has the determinant of Sylvester's, and the
/// degree of `p` as its order: the rows of `p` have cleared their columns from those of `q`.
fn bezout_matrix(ring: &Scalars, p: &[Scalar], q: &[Scalar]) -> StoredMatrix {
    let [m, n] = [p.len() - 1, q.len() - 1];
    let mut rows = Matrix::zeros(ring, m, m);
    // Columns go from the highest power down.
    let [p, q] = [p, q].map(|f| Vec::from_iter(f.iter().rev().cloned()));
    for k in 0..n {
        let i = n - 1 - k;
        if k > 0 {
            let (row, before) = rows.target_and_source(i..i + 1, i + 1..i + 2);
            row[..m - 1].clone_from_slice(&before[1..]);
        }
        ring.sub_scaled(&mut rows.row_mut(i)[..n], &ring.neg(&p[k]), &q[1..]);
        ring.sub_scaled(rows.row_mut(i), &q[k], &p[1..]);
    }
    for i in n..m {
        rows.row_mut(i)[i - n..=i].clone_from_slice(&q);
    }
    StoredMatrix::new(ring, rows)
}

//! The adjoint as a product of four block matrices (Malaschonok, Theorem 1).

use crate::algorithms::Over;
use crate::algorithms::product::classical;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, exact};

/// With A = [A₁ C; B D] and A₁ of this `order`. There are none if A₁ is singular.
pub fn factors<F: Field>(
    field: &F,
    a: &Over<F>,
    order: usize,
    adjoint: impl Fn(&Over<F>) -> Over<F>,
) -> Option<[Over<F>; 4]> {
    let (rest, [leading, c, b, _]) = (a.rows() - order, a.quarters(order, order));
    let (f, whole) = (adjoint(&leading), adjoint(a));
    let minor =
        Some(field.dot(leading.row(0), &f.column(0))).filter(|minor| !field.is_zero(minor))?;
    let over_minor = |entry: &F::Element| exact(field, entry, &minor);
    let ratio = over_minor(&field.dot(a.row(0), &whole.column(0)));
    let g = whole.block(order..a.rows(), order..a.rows()).map(over_minor);
    let fc = classical(field, &f, &c).map(|entry| field.neg(&over_minor(entry)));
    let (top, bottom) = (&Matrix::identity(field, order), &Matrix::identity(field, rest));
    let (upper, lower) = (&Matrix::zeros(field, order, rest), &Matrix::zeros(field, rest, order));
    Some([
        Matrix::from_quarters([&Matrix::scalar(field, order, &ratio), &fc, lower, bottom]),
        Matrix::from_quarters([top, upper, lower, &g]),
        Matrix::from_quarters([
            top,
            upper,
            &b.map(|entry| field.neg(entry)),
            &Matrix::scalar(field, rest, &minor),
        ]),
        Matrix::from_quarters([&f, upper, lower, bottom]),
    ])
}

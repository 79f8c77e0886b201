//! The adjoint as a product of four block matrices (Malaschonok, 2000, Theorem 1).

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
    let n = a.rows();
    let rest = n - order;
    let [leading, c, b, _] = a.quarters(order, order);
    let f = adjoint(&leading);
    let whole = adjoint(a);
    // A row times a column of the adjoint is the determinant.
    let minor = field.dot(leading.row(0), &f.column(0));
    if field.is_zero(&minor) {
        return None;
    }
    let over_minor = |entry: &F::Element| exact(field, entry, &minor);
    let ratio = over_minor(&field.dot(a.row(0), &whole.column(0)));
    let g = whole.block(order..n, order..n).map(over_minor);
    let fc = classical(field, &f, &c).map(|entry| field.neg(&over_minor(entry)));
    let minus_b = b.map(|entry| field.neg(entry));

    // The quarters of the identity matrix.
    let top = &Matrix::identity(field, order);
    let bottom = &Matrix::identity(field, rest);
    let upper = &Matrix::zeros(field, order, rest);
    let lower = &Matrix::zeros(field, rest, order);
    Some([
        Matrix::from_quarters([&Matrix::scalar(field, order, &ratio), &fc, lower, bottom]),
        Matrix::from_quarters([top, upper, lower, &g]),
        Matrix::from_quarters([top, upper, &minus_b, &Matrix::scalar(field, rest, &minor)]),
        Matrix::from_quarters([&f, upper, lower, bottom]),
    ])
}

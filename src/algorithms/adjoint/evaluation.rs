//! The adjoint of a matrix of polynomials, from its values at points modulo primes.

use super::by_inversion;
use crate::algorithms::echelon::cramer_minors;
use crate::algorithms::modular::{
    Evaluation, FloatField, IntegerPolynomial, bounds, float_product,
};
use crate::base::matrix::Matrix;

pub fn by_evaluation(evaluation: &Evaluation) -> Matrix<IntegerPolynomial> {
    let (n, minors) =
        (evaluation.shape.0, |field, image| by_inversion(&field, &image).into_entries());
    Matrix::from_entries(
        n,
        n,
        evaluation.interpolated(n * n, bounds::minors(&evaluation.norms), minors),
    )
}

/// For `[A | B]` with a square `A`: `det A` and `adj A · B`.
pub fn cramer_by_evaluation(
    evaluation: &Evaluation,
) -> (IntegerPolynomial, Matrix<IntegerPolynomial>) {
    let (n, columns) = evaluation.shape;
    let minors = |field: FloatField, image: Matrix<f64>| {
        cramer_minors(&field, image.clone()).unwrap_or_else(|| {
            let adjoint = by_inversion(&field, &image.block(0..n, 0..n));
            let numerators =
                float_product(&adjoint, &image.block(0..n, n..columns), Some(field.modulus()));
            [numerators.entries(), &[0.0]].concat()
        })
    };
    let mut numerators =
        evaluation.interpolated(n * (columns - n) + 1, bounds::minors(&evaluation.norms), minors);
    let determinant = numerators.pop().expect("the determinant comes last");
    (determinant, Matrix::from_entries(n, columns - n, numerators))
}

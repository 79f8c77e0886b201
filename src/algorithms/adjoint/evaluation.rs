//! The adjoint of a matrix of polynomials, from its values at points modulo primes (McClellan,
//! 1973).

use super::by_inversion;
use crate::algorithms::modular::{
    Evaluation, FloatField, IntegerPolynomial, bounds, float_product,
};
use crate::base::matrix::Matrix;

pub fn by_evaluation(evaluation: &Evaluation) -> Matrix<IntegerPolynomial> {
    let n = evaluation.rows;
    let minors = |field, image| by_inversion(&field, &image).into_entries();
    let entries = evaluation.interpolated(n * n, bounds::minors(&evaluation.norms), minors);
    Matrix::from_entries(n, n, entries)
}

/// For `[A | B]` with a square `A`: `det A` and `adj A · B`. At each point, `cramer_minors` gives
/// the second and then the first, unless that is 0.
pub fn cramer_by_evaluation(
    evaluation: &Evaluation,
    cramer_minors: impl Fn(&FloatField, Matrix<f64>) -> Option<Vec<f64>> + Sync,
) -> (IntegerPolynomial, Matrix<IntegerPolynomial>) {
    let n = evaluation.rows;
    let sides = evaluation.columns - n;
    let minors = |field: FloatField, image: Matrix<f64>| {
        if let Some(minors) = cramer_minors(&field, image.clone()) {
            return minors;
        }
        // `A` is singular at this point, but interpolation needs the values at every point.
        let adjoint = by_inversion(&field, &image.block(0..n, 0..n));
        let b = image.block(0..n, n..n + sides);
        let numerators = float_product(&adjoint, &b, Some(field.modulus()));
        [numerators.entries(), &[0.0]].concat()
    };
    let bits = bounds::minors(&evaluation.norms);
    let mut numerators = evaluation.interpolated(n * sides + 1, bits, minors);
    let determinant = numerators.pop().expect("the determinant comes last");
    (determinant, Matrix::from_entries(n, sides, numerators))
}

//! The determinant of a matrix of polynomials, from its values at points modulo primes (McClellan,
//! 1973).

use crate::algorithms::modular::{Evaluation, FloatField, IntegerPolynomial, bounds};
use crate::base::matrix::Matrix;

/// `at_point` gives the determinant of each image.
pub fn by_evaluation(
    evaluation: &Evaluation,
    at_point: fn(FloatField, Matrix<f64>) -> f64,
) -> IntegerPolynomial {
    let minors = |field, image| vec![at_point(field, image)];
    evaluation.interpolated(1, bounds::minors(&evaluation.norms), minors).swap_remove(0)
}

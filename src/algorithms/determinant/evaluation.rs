//! The determinant of a matrix of polynomials, from its values at points modulo primes (McClellan,
//! 1973).

use crate::algorithms::echelon::Elimination;
use crate::algorithms::modular::{Evaluation, IntegerPolynomial, bounds};

pub fn by_evaluation(evaluation: &Evaluation) -> IntegerPolynomial {
    let minors = |field, image| vec![Elimination::new(&field, image).determinant()];
    evaluation.interpolated(1, bounds::minors(&evaluation.norms), minors).swap_remove(0)
}

//! For a matrix of polynomials: from its values at points modulo primes.

use super::hessenberg;
use crate::algorithms::modular::{Evaluation, IntegerPolynomial, bounds};
use crate::base::ring::Integer;

pub fn by_evaluation(evaluation: &Evaluation) -> Vec<IntegerPolynomial> {
    let bits = bounds::characteristic(&evaluation.norms, &vec![Integer::ONE; evaluation.shape.0]);
    evaluation.interpolated(evaluation.shape.0 + 1, bits, |field, image| hessenberg(&field, image))
}

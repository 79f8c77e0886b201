//! The characteristic polynomial of a matrix of polynomials, from its values at points modulo
//! primes (McClellan, 1973).

use super::hessenberg;
use crate::algorithms::modular::{Evaluation, IntegerPolynomial, bounds};
use crate::base::ring::Integer;

pub fn by_evaluation(evaluation: &Evaluation) -> Vec<IntegerPolynomial> {
    let n = evaluation.rows;
    let bits = bounds::characteristic(&evaluation.norms, &vec![Integer::ONE; n]);
    evaluation.interpolated(n + 1, bits, |field, image| hessenberg(&field, image))
}

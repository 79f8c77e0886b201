//! A square system of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam,
//! 1977), or until the solution shows. The primes run in parallel.

use super::cramer_minors;
use crate::algorithms::modular::{Cramer, Images, Quotients, bounds, by_cramer, costs};
use crate::base::matrix::IntegerMatrix;

/// `A⁻¹·B` by rows, for a nonsingular `A`, from the numerators and the denominator of Cramer's
/// rule.
pub fn solve_by_remaindering(a: &IntegerMatrix, b: &IntegerMatrix) -> Quotients {
    let augmented = a.beside(b);
    let images = Images::new(&augmented);
    let bits = bounds::minors(a).max(bounds::numerators(a, b));
    let minors = |field| cramer_minors(&field, images.modulo(field));
    let mut numerators = match by_cramer((a, Some(b)), bits, costs::per_prime(&augmented), minors) {
        Cramer::Short(solution) => return solution,
        Cramer::Minors(minors) => minors,
    };
    let determinant = numerators.pop().expect("the determinant comes last");
    if determinant.is_negative() {
        for numerator in &mut numerators {
            *numerator = -&*numerator;
        }
    }
    Quotients { numerators, denominator: determinant.abs() }
}

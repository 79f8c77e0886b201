//! A square system of integers, by Chinese remaindering up to Hadamard's bound.
//! The primes run in parallel.

use super::cramer_minors;
use crate::algorithms::modular::{Images, Quotients, bounds, costs, from_images};
use crate::base::matrix::Matrix;
use crate::base::ring::Integer;

/// `A⁻¹·B` by rows, for a nonsingular `A`, from the numerators and the denominator of Cramer's
/// rule.
pub fn solve_by_remaindering(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Quotients {
    let augmented = a.beside(b);
    let (images, bits) = (Images::new(&augmented), bounds::minors(a).max(bounds::numerators(a, b)));
    let mut numerators =
        from_images(b.entries().len() + 1, bits, costs::per_prime(&augmented), |field| {
            cramer_minors(&field, images.modulo(field))
        });
    let determinant = numerators.pop().expect("the determinant comes last");
    if determinant.is_negative() {
        numerators.iter_mut().for_each(|numerator| *numerator = -&*numerator);
    }
    Quotients { numerators, denominator: determinant.abs() }
}

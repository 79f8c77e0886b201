//! A square system of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam,
//! 1977), or until the solution shows. The primes run in parallel.

use super::cramer_minors;
use crate::algorithms::modular::{
    BatchField, Cramer, Images, Imaging, Quotients, bounds, by_cramer, costs,
};
use crate::base::matrix::IntegerMatrix;

/// `A⁻¹·B` by rows, for a nonsingular `A`, from the numerators and the denominator of Cramer's
/// rule.
pub fn solve_by_remaindering(a: &IntegerMatrix, b: &IntegerMatrix) -> Quotients {
    let augmented = a.beside(b);
    let images = Images::new(&augmented);
    let bits = bounds::minors(a).max(bounds::numerators(a, b));
    let one = |field| cramer_minors(&field, images.modulo(field));
    let batched = |field: &BatchField| cramer_minors(field, images.in_batch(field));
    let minors = Imaging {
        cost: costs::per_prime(&augmented),
        one: &one,
        batched: images.suit_batches().then_some(&batched),
    };
    let mut numerators = match by_cramer((a, Some(b)), bits, minors) {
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

//! The determinant of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam,
//! 1977). The primes run in parallel.

use crate::algorithms::echelon::Elimination;
use crate::algorithms::modular::{Images, bounds, costs, from_images, sharp_determinant};
use crate::base::cutoffs::SHARP_BOUND_ORDER;
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Domain, Integer, Ring};

/// With fewer bits to find, a sharper bound cannot save the primes that it costs.
const SHARP_BOUND_BITS: f64 = 200.0;

/// The determinant, given a `divisor` of it, which spares the primes that its size would take.
pub fn by_remaindering(a: &IntegerMatrix, divisor: &Integer) -> Integer {
    let mut bound = bounds::minors(a);
    if a.rows() >= SHARP_BOUND_ORDER
        && bound - divisor.log2() > SHARP_BOUND_BITS
        && let Some(sharp) = sharp_determinant(a)
    {
        bound = sharp.min(bound);
    }
    within(a, divisor, bound)
}

/// The same, for one of at most `bound` bits.
fn within(a: &IntegerMatrix, divisor: &Integer, bound: f64) -> Integer {
    let images = Images::new(a);
    let quotient = from_images(1, bound - divisor.log2(), costs::per_prime(a), |field| {
        let inverse = field.divide(&1.0, &field.image(divisor))?;
        let determinant = Elimination::new(&field, images.modulo(field)).determinant();
        Some(vec![field.mul(&determinant, &inverse)])
    });
    &quotient[0] * divisor
}

/// The determinant, given the least `denominator` of the inverse. The denominator divides it, and it
/// divides the n-th power of the denominator.
pub fn given_inverse(a: &IntegerMatrix, denominator: &Integer) -> Integer {
    let by_powers = a.rows() as f64 * denominator.log2() + 1.0;
    within(a, denominator, bounds::minors(a).min(by_powers))
}

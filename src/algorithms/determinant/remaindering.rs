//! The determinant of integers, by Chinese remaindering up to Hadamard's bound.
//! The primes run in parallel.

use crate::algorithms::echelon::Elimination;
use crate::algorithms::modular::{Images, bounds, costs, from_images, sharp_determinant};
use crate::base::cutoffs::SHARP_BOUND_ORDER;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Integer, Ring};

/// The determinant, given a `divisor` of it, which spares the primes that its size would take.
pub fn by_remaindering(a: &Matrix<Integer>, divisor: &Integer) -> Integer {
    let hadamard = bounds::minors(a);
    let is_worth_it = a.rows() >= SHARP_BOUND_ORDER && hadamard - divisor.log2() > 200.0;
    let bound = is_worth_it
        .then(|| sharp_determinant(a))
        .flatten()
        .map_or(hadamard, |sharp| sharp.min(hadamard));
    let images = Images::new(a);
    let quotient = from_images(1, bound - divisor.log2(), costs::per_prime(a), |field| {
        let inverse = field.divide(&1.0, &field.image(divisor))?;
        Some(vec![
            field.mul(&Elimination::new(&field, images.modulo(field)).determinant(), &inverse),
        ])
    });
    &quotient[0] * divisor
}

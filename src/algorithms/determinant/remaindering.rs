//! The determinant of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam,
//! 1977). The primes run in parallel.

use crate::algorithms::Over;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::modular::{
    BatchField, FloatField, Images, Imaging, bounds, costs, from_imaging, sharp_determinant,
};
use crate::algorithms::product::BlockField;
use crate::base::cutoffs::SHARP_BOUND_ORDER;
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Characteristic, Integer};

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

/// The determinant, given a `divisor` of it, if it has at most `bound` bits.
fn within(a: &IntegerMatrix, divisor: &Integer, bound: f64) -> Integer {
    let images = Images::new(a);
    let one = |field: FloatField| quotient(&field, images.modulo(field), divisor);
    let batched = |field: &BatchField| quotient(field, images.in_batch(field), divisor);
    let imaging = Imaging {
        cost: costs::per_prime(a),
        one: &one,
        batched: images.suit_batches().then_some(&batched),
    };
    let quotient = from_imaging(1, bound - divisor.log2(), imaging);
    &quotient[0] * divisor
}

/// The determinant of an image over that of the `divisor`, if that is a unit.
fn quotient<F: BlockField + Characteristic>(
    field: &F,
    image: Over<F>,
    divisor: &Integer,
) -> Option<Vec<F::Element>> {
    let inverse = field.divide(&field.one(), &field.integer(divisor))?;
    Some(vec![field.mul(&Elimination::new(field, image).determinant_by_units()?, &inverse)])
}

/// The determinant, given the least `denominator` of the inverse. The denominator divides it, and it
/// divides the n-th power of the denominator.
pub fn given_inverse(a: &IntegerMatrix, denominator: &Integer) -> Integer {
    let by_powers = a.rows() as f64 * denominator.log2() + 1.0;
    within(a, denominator, bounds::minors(a).min(by_powers))
}

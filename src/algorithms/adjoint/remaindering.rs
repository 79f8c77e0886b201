//! The adjoint of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam, 1977), or
//! until the inverse shows. The primes run in parallel.

use super::by_units;
use crate::algorithms::Over;
use crate::algorithms::determinant;
use crate::algorithms::modular::{
    BatchField, Cramer, FloatField, Images, Imaging, Quotients, bounds, by_cramer, costs,
};
use crate::algorithms::product::BlockField;
use crate::base::context::uncounted;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{GcdDomain, Integer, Integers, exact};

pub fn by_remaindering(a: &IntegerMatrix) -> Matrix<Integer> {
    let n = a.rows();
    let images = Images::new(a);
    let one = |field: FloatField| with_determinant(&field, &images.modulo(field));
    let batched = |field: &BatchField| with_determinant(field, &images.in_batch(field));
    let minors = Imaging {
        cost: 3 * costs::per_prime(a),
        one: &one,
        batched: images.suit_batches().then_some(&batched),
    };
    let entries = match by_cramer((a, None), bounds::minors(a), minors) {
        Cramer::Minors(minors) => minors,
        Cramer::Short(inverse) => times_determinant(a, inverse),
    };
    Matrix::from_entries(n, n, entries)
}

/// The entries of the adjoint of an image, and then its determinant.
fn with_determinant<F: BlockField>(field: &F, image: &Over<F>) -> Option<Vec<F::Element>> {
    let adjoint = by_units(field, image)?;
    let determinant = if image.rows() == 0 {
        field.one()
    } else {
        uncounted(|| field.dot(image.row(0), &adjoint.column(0)))
    };
    let mut minors = adjoint.into_entries();
    minors.push(determinant);
    Some(minors)
}

fn times_determinant(a: &IntegerMatrix, inverse: Quotients) -> Vec<Integer> {
    let Quotients { numerators, denominator } = inverse;
    let common = Integers.gcd_of([&denominator].into_iter().chain(&numerators));
    let determinant = determinant::given_inverse(a, &exact(&Integers, &denominator, &common));
    let factor = exact(&Integers, &(determinant * &common), &denominator);
    numerators.iter().map(|numerator| exact(&Integers, numerator, &common) * &factor).collect()
}

//! The adjoint of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam, 1977), or
//! until the inverse shows. The primes run in parallel.

use super::by_inversion;
use crate::algorithms::determinant;
use crate::algorithms::modular::{Cramer, FloatField, Images, Quotients, bounds, by_cramer, costs};
use crate::base::context::uncounted;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{GcdDomain, Integer, Integers, Ring, exact};

pub fn by_remaindering(a: &IntegerMatrix) -> Matrix<Integer> {
    let n = a.rows();
    let images = Images::new(a);
    let minors = |field: FloatField| {
        let image = images.modulo(field);
        let adjoint = by_inversion(&field, &image);
        let determinant =
            if n == 0 { 1.0 } else { uncounted(|| field.dot(image.row(0), &adjoint.column(0))) };
        let mut minors = adjoint.into_entries();
        minors.push(determinant);
        Some(minors)
    };
    let entries = match by_cramer((a, None), bounds::minors(a), 3 * costs::per_prime(a), minors) {
        Cramer::Minors(minors) => minors,
        Cramer::Short(inverse) => times_determinant(a, inverse),
    };
    Matrix::from_entries(n, n, entries)
}

fn times_determinant(a: &IntegerMatrix, inverse: Quotients) -> Vec<Integer> {
    let Quotients { numerators, denominator } = inverse;
    let common = Integers.gcd_of([&denominator].into_iter().chain(&numerators));
    let determinant = determinant::given_inverse(a, &exact(&Integers, &denominator, &common));
    let factor = exact(&Integers, &(determinant * &common), &denominator);
    numerators.iter().map(|numerator| exact(&Integers, numerator, &common) * &factor).collect()
}

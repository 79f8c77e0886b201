//! The adjoint of integers, by Chinese remaindering up to Hadamard's bound (Cabay and Lam, 1977).
//! The primes run in parallel.

use super::by_inversion;
use crate::algorithms::modular::{Images, bounds, costs, from_images};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::Integer;

pub fn by_remaindering(a: &IntegerMatrix) -> Matrix<Integer> {
    let images = Images::new(a);
    let entries =
        from_images(a.shape().count(), bounds::minors(a), 3 * costs::per_prime(a), |field| {
            Some(by_inversion(&field, &images.modulo(field)).into_entries())
        });
    Matrix::from_entries(a.rows(), a.rows(), entries)
}

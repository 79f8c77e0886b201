//! For integers and rationals, by Chinese remaindering up to Hadamard's bound (Dumas, Pernet and
//! Wan, 2005). The primes run in parallel.

use super::krylov;
use crate::algorithms::modular::{Images, bounds, costs, from_images};
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Field, Integer, Integers, Ring, product};

/// The coefficients of `det(x·D − A)`, for a diagonal `D` of positive entries: the characteristic
/// polynomial of the rational matrix `D⁻¹·A`, times `det D`.
pub fn by_remaindering(a: &IntegerMatrix, diagonal: &[Integer]) -> Vec<Integer> {
    let images = Images::new(a);
    let leading = product(&Integers, diagonal.iter().cloned());
    from_images(
        a.rows() + 1,
        bounds::characteristic(a, diagonal),
        8 * costs::per_prime(a),
        |field| {
            let leading = field.image(&leading);
            if field.is_zero(&leading) {
                return None;
            }
            let mut image = images.modulo(field);
            for (i, denominator) in diagonal.iter().enumerate().filter(|(_, d)| !d.is_one()) {
                field.scale(image.row_mut(i), &field.inverse(&field.image(denominator)));
            }
            let mut coefficients = krylov(field, image);
            field.scale(&mut coefficients, &leading);
            Some(coefficients)
        },
    )
}

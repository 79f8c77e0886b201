//! Chinese remaindering up to Hadamard's bound. The primes run in parallel.

use crate::algorithms::charpoly::krylov;
use crate::algorithms::field::{self, Elimination};
use crate::algorithms::modular::{Images, Quotients, bounds, from_images, sharp_determinant};
use crate::base::cutoffs::SHARP_BOUND_ORDER;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Field, Integer, Integers, Ring, product};

/// Rough nanoseconds for one prime.
fn cost(a: &Matrix<Integer>) -> usize {
    a.entries().len() * (a.rows() / 32 + 8)
}

/// The determinant, given a `divisor` of it, which spares the primes that its size would take.
pub fn determinant(a: &Matrix<Integer>, divisor: &Integer) -> Integer {
    let hadamard = bounds::minors(a);
    let is_worth_it = a.rows() >= SHARP_BOUND_ORDER && hadamard - divisor.log2() > 200.0;
    let bound = is_worth_it
        .then(|| sharp_determinant(a))
        .flatten()
        .map_or(hadamard, |sharp| sharp.min(hadamard));
    let images = Images::new(a);
    let quotient = from_images(1, bound - divisor.log2(), cost(a), |field| {
        let inverse = field.divide(&1.0, &field.image(divisor))?;
        Some(vec![
            field.mul(&Elimination::new(&field, images.modulo(field)).determinant(), &inverse),
        ])
    });
    &quotient[0] * divisor
}

pub fn adjoint(a: &Matrix<Integer>) -> Matrix<Integer> {
    let images = Images::new(a);
    let entries = from_images(a.entries().len(), bounds::minors(a), 3 * cost(a), |field| {
        Some(field::adjoint(&field, &images.modulo(field)).into_entries())
    });
    Matrix::from_entries(a.rows(), a.rows(), entries)
}

/// The coefficients of `det(x·D − A)`, for a diagonal `D` of positive entries: the characteristic
/// polynomial of the rational matrix `D⁻¹·A`, times `det D`.
pub fn charpoly(a: &Matrix<Integer>, diagonal: &[Integer]) -> Vec<Integer> {
    let (images, leading) = (Images::new(a), product(&Integers, diagonal.iter().cloned()));
    from_images(a.rows() + 1, bounds::characteristic(a, diagonal), 8 * cost(a), |field| {
        let leading = Some(field.image(&leading)).filter(|leading| !field.is_zero(leading))?;
        let mut image = images.modulo(field);
        for (i, denominator) in diagonal.iter().enumerate().filter(|(_, d)| !d.is_one()) {
            field.scale(image.row_mut(i), &field.inverse(&field.image(denominator)));
        }
        let mut coefficients = krylov(field, image);
        field.scale(&mut coefficients, &leading);
        Some(coefficients)
    })
}

/// `A⁻¹·B` by rows, for a nonsingular `A`, from the numerators and the denominator of Cramer's
/// rule.
pub fn solve(a: &Matrix<Integer>, b: &Matrix<Integer>) -> Quotients {
    let augmented = a.beside(b);
    let (images, bits) = (Images::new(&augmented), bounds::minors(a).max(bounds::numerators(a, b)));
    let mut numerators = from_images(b.entries().len() + 1, bits, cost(&augmented), |field| {
        field::cramer(&field, images.modulo(field))
    });
    let determinant = numerators.pop().expect("the determinant comes last");
    if determinant.is_negative() {
        numerators.iter_mut().for_each(|numerator| *numerator = -&*numerator);
    }
    Quotients { numerators, denominator: determinant.abs() }
}

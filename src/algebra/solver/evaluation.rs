//! Matrices of polynomials and algebraic numbers, in the forms that evaluation and lifting take.

use super::{Method, specialisation};
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::ScalarMatrix;
use crate::algebra::scalar::{InVariable, Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::adjoint::cramer_by_evaluation;
use crate::algorithms::determinant;
use crate::algorithms::echelon::{Echelon, by_square_systems, cramer_minors};
use crate::algorithms::modular::{Evaluation, FloatField};
use crate::base::context::uncounted;
use crate::base::cutoffs::{EVALUATION_DEGREE, EVALUATION_ORDER, EVALUATION_POINTS};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, SparseMatrix};
use crate::base::ring::Characteristic;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, Ring, power};
use crate::base::symbol::Symbol;

/// An algebraic generator is one more indeterminate, under a name that no program can write.
fn generator() -> Symbol {
    Symbol::new("(generator)")
}

/// The polynomial with integer coefficients that a scalar without denominators is an image of.
fn lifted(a: &Scalar) -> Polynomial<Integer> {
    let fraction = a.as_fraction();
    let mut terms = Vec::new();
    for (monomial, c) in fraction.numerator().terms() {
        match c.as_integer() {
            Some(c) => terms.push((monomial.clone(), c.clone())),
            None => terms.extend((0..).zip(c.coordinates().iter()).map(|(k, q)| {
                (monomial.times(&Monomial::power(generator(), k)), q.numerator().clone())
            })),
        }
    }
    Polynomials(Integers).collect(terms)
}

/// The scalar that a polynomial with integer coefficients stands for.
pub fn image(ring: &Scalars, a: &Polynomial<Integer>) -> Scalar {
    let coefficientwise = |p: &Polynomial<Integer>| {
        Scalar::from(ring.polynomials().map(p, |c| ring.coefficients.integer(c)))
    };
    if ring.coefficients.degree() == 1 {
        return coefficientwise(a);
    }
    let generator = generator();
    let alpha = Scalar::from(Number::generator());
    let term = |(power_of, part): (Monomial, _)| {
        ring.mul(&coefficientwise(&part), &power(ring, &alpha, power_of.degree()))
    };
    uncounted(|| {
        crate::base::ring::sum(ring, a.grouped(|name| name == generator).into_iter().map(term))
    })
}

/// For a matrix without denominators.
pub fn prepare(ring: &Scalars, a: &ScalarMatrix) -> Evaluation {
    let prime = ring.coefficients.prime_residues().filter(|_| ring.is_field());
    Evaluation::new(
        &a.map(lifted),
        prime.and_then(|residues| FloatField::fitting(residues.modulus())),
    )
}

/// Whether the minors are likely to have most of the terms that their degrees allow.
pub fn suits(a: &ScalarMatrix) -> bool {
    if a.rows().min(a.columns()) < EVALUATION_ORDER {
        return false;
    }
    let a = a.map(lifted);
    let distinct = |row: &[Polynomial<Integer>]| {
        let monomials = row.iter().flat_map(Polynomial::terms).map(|term| &term.0);
        monomials.collect::<rustc_hash::FxHashSet<_>>().len().max(1) as f64
    };
    let (_, degrees) = Evaluation::degrees_of(&a);
    let most_terms: f64 = a.each_row().map(distinct).product();
    degrees.greatest() <= EVALUATION_DEGREE
        && degrees.count() <= EVALUATION_POINTS.min(8.0 * most_terms)
}

/// `at_point` gives the determinant of each image.
pub fn determinant(
    ring: &Scalars,
    a: &ScalarMatrix,
    at_point: fn(FloatField, Matrix<f64>) -> f64,
) -> Scalar {
    image(ring, &determinant::by_evaluation(&prepare(ring, a), at_point))
}

/// For `[A | B]` with a square `A`: `det A` and `adj A · B`, from those that `at_point` gives.
pub fn cramer(
    ring: &Scalars,
    augmented: &ScalarMatrix,
    at_point: fn(&FloatField, Matrix<f64>) -> Option<Vec<f64>>,
) -> (Scalar, ScalarMatrix) {
    if augmented.rows() == 0 {
        return (Scalar::ONE, augmented.clone());
    }
    let (determinant, numerators) = cramer_by_evaluation(&prepare(ring, augmented), at_point);
    (image(ring, &determinant), numerators.map(|numerator| image(ring, numerator)))
}

pub fn echelon_form(ring: &Scalars, a: &ScalarMatrix) -> Echelon<Scalar> {
    let entries = SparseMatrix::of_dense(a, Scalar::is_zero);
    let guesses = specialisation::profiles(ring, &entries, a.columns());
    by_square_systems(ring, a, guesses, |block, sides| {
        cramer(ring, &block.beside(sides), cramer_minors)
    })
}

/// The ring in which Dixon's method lifts.
pub fn in_one_variable(a: &StoredMatrix) -> Result<InVariable> {
    let ring = a.ring();
    // Its primes are polynomials that are irreducible over the prime field, and may split in a larger one.
    if ring.coefficients.order().is_some() && ring.coefficients.degree() > 1 {
        return Err(Method::Dixon.refusal(a, "a prime field, or one of characteristic 0"));
    }
    match Vec::from_iter(a.ring_name().variables)[..] {
        [] => Ok(InVariable::new(&ring.coefficients, Symbol::new("x"))),
        [variable] => Ok(InVariable::new(&ring.coefficients, variable)),
        _ => Err(Method::Dixon.refusal(a, "at most one indeterminate")),
    }
}

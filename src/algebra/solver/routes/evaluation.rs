//! Matrices of polynomials and algebraic numbers, in the forms that evaluation and lifting take.

use super::specialisation;
use crate::algebra::scalar::ScalarMatrix;
use crate::algebra::scalar::{InVariable, Scalar, Scalars};
use crate::algebra::solver::Method;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::adjoint::cramer_by_evaluation;
use crate::algorithms::determinant;
use crate::algorithms::echelon::{Echelon, by_square_systems, cramer_minors};
use crate::algorithms::modular::{Evaluation, FloatField};
use crate::base::cutoffs::{EVALUATION_DEGREE, EVALUATION_ORDER, EVALUATION_POINTS};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, SparseMatrix};
use crate::base::ring::Characteristic;
use crate::base::ring::Integer;
use crate::base::ring::polynomial::Polynomial;
use crate::base::symbol::Symbol;

/// An algebraic generator is one more indeterminate, under a name that no program can write.
fn generator() -> Symbol {
    Symbol::new("(generator)")
}

/// The polynomial with integer coefficients that a scalar without denominators is an image of.
pub fn lifted(a: &Scalar) -> Polynomial<Integer> {
    a.with_name_for_generator(generator())
}

/// The scalar that a polynomial with integer coefficients stands for.
pub fn image(ring: &Scalars, a: &Polynomial<Integer>) -> Scalar {
    let image = ring.polynomials().map(a, |c| ring.coefficients.integer(c));
    if ring.coefficients.degree() == 1 {
        return image.into();
    }
    ring.with_generator_for_name(&image, generator())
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
pub fn suits(ring: &Scalars, a: &ScalarMatrix) -> bool {
    // The numbers of a finite field do not grow, but the polynomials that stand for them would.
    let is_finite = || {
        ring.coefficients.order().is_some()
            && a.entries().iter().all(|entry| entry.as_number().is_some())
    };
    if a.rows().min(a.columns()) < EVALUATION_ORDER || is_finite() || ring.coefficients.is_closure()
    {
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
    match Vec::from_iter(a.ring_name().variables)[..] {
        [] => Ok(InVariable::new(&ring.coefficients, Symbol::new("x"))),
        [variable] => Ok(InVariable::new(&ring.coefficients, variable)),
        _ => Err(Method::Dixon.refusal(a, "at most one indeterminate")),
    }
}

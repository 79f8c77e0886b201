//! Matrices of polynomials and algebraic numbers, in the forms that evaluation and lifting take.

use super::{Method, Plan, ScalarMatrix, specialisation};
use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{InVariable, RingName, Scalar, Scalars, Subring};
use crate::algorithms::adjoint::cramer_by_evaluation;
use crate::algorithms::echelon::{self, Echelon, by_square_systems};
use crate::algorithms::modular::{Evaluation, FloatField};
use crate::algorithms::normal::Eliminate;
use crate::base::context::{Random, uncounted};
use crate::base::cutoffs::{EVALUATION_DEGREE, EVALUATION_ORDER, EVALUATION_POINTS};
use crate::base::error::Result;
use crate::base::matrix::Matrix;
use crate::base::ring::Characteristic;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, Ring, Univariate, power};
use crate::base::symbol::Symbol;

/// An algebraic generator is one more indeterminate, under a name that no program can write.
fn generator() -> Symbol {
    Symbol::new("(generator)")
}

/// The polynomial with integer coefficients that a scalar without denominators is an image of.
fn lifted(a: &Scalar) -> Polynomial<Integer> {
    let (fraction, mut terms) = (a.as_fraction(), Vec::new());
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

pub fn image(ring: &Scalars, a: &Polynomial<Integer>) -> Scalar {
    let coefficientwise = |p: &Polynomial<Integer>| {
        Scalar::from(ring.polynomials().map(p, |c| ring.coefficients.integer(c)))
    };
    if ring.coefficients.degree() == 1 {
        return coefficientwise(a);
    }
    let (generator, alpha) = (generator(), Scalar::from(Number::generator()));
    let term = |(power_of, part): (Monomial, _)| {
        ring.mul(&coefficientwise(&part), &power(ring, &alpha, power_of.degree()))
    };
    uncounted(|| {
        crate::base::ring::sum(ring, a.grouped(|name| name == generator).into_iter().map(term))
    })
}

pub fn evaluation(ring: &Scalars, a: &ScalarMatrix) -> Evaluation {
    let prime = ring.coefficients.prime_residues().filter(|_| ring.is_field());
    Evaluation::new(
        &a.map(lifted),
        prime.and_then(|residues| FloatField::fitting(residues.modulus())),
    )
}

/// Whether the minors are likely to have most of the terms that their degrees allow.
pub fn suits_evaluation(a: &ScalarMatrix) -> bool {
    if a.rows().min(a.columns()) < EVALUATION_ORDER {
        return false;
    }
    let a = a.map(lifted);
    let distinct = |row: &[Polynomial<Integer>]| {
        let monomials = row.iter().flat_map(Polynomial::terms).map(|term| &term.0);
        monomials.collect::<rustc_hash::FxHashSet<_>>().len().max(1) as f64
    };
    let (degrees, most_terms) =
        (Evaluation::degrees_of(&a).1, a.each_row().map(distinct).product::<f64>());
    degrees.greatest() <= EVALUATION_DEGREE
        && degrees.count() <= EVALUATION_POINTS.min(8.0 * most_terms)
}

pub fn echelon(ring: &Scalars, a: &ScalarMatrix) -> Echelon<Scalar> {
    by_square_systems(ring, a, specialisation::profiles(ring, a), |block, sides| {
        if sides.entries().is_empty() && block.rows() == 0 {
            return (Scalar::ONE, Matrix::zeros(ring, 0, sides.columns()));
        }
        let (determinant, numerators) =
            cramer_by_evaluation(&evaluation(ring, &block.beside(sides)));
        (image(ring, &determinant), numerators.map(|numerator| image(ring, numerator)))
    })
}

/// The ring in which Dixon's method lifts.
pub fn in_one_variable(ring: &Scalars, a: &ScalarMatrix) -> Result<InVariable> {
    match Vec::from_iter(RingName::of(ring, a.entries()).variables)[..] {
        [] => Ok(InVariable::new(&ring.coefficients, Symbol::new("x"))),
        [variable] => Ok(InVariable::new(&ring.coefficients, variable)),
        _ => Err(Method::Dixon.refusal(ring, a, "at most one indeterminate")),
    }
}

/// The name of the indeterminate does not matter.
fn as_scalars<const N: usize>(
    ring: &Univariate<Coefficients>,
    matrices: [&Matrix<Vec<Number>>; N],
) -> (Scalars, InVariable, [ScalarMatrix; N]) {
    let subring = InVariable::new(&ring.0, Symbol::new("x"));
    let matrices = matrices.map(|a| a.map(|entry| subring.scalar(entry)));
    (Scalars::over(ring.0.clone()), subring, matrices)
}

impl Eliminate for Univariate<Coefficients> {
    fn echelon(&self, a: &Matrix<Vec<Number>>) -> Echelon<Vec<Number>> {
        let (ring, subring, [a]) = as_scalars(self, [a]);
        super::elimination::fastest_echelon(&ring, &a).map(|entry| subring.element(entry))
    }

    fn lifted_echelon(&self, a: &Matrix<Vec<Number>>) -> Echelon<Vec<Number>> {
        echelon::by_polynomial_lifting(self, a, irreducibles(self))
    }

    fn product(&self, a: &Matrix<Vec<Number>>, b: &Matrix<Vec<Number>>) -> Matrix<Vec<Number>> {
        crate::algorithms::product::classical(self, a, b)
    }

    /// A tiny field has too few constants.
    fn small(&self, random: &mut Random, size: usize) -> Vec<Number> {
        let length = if (1..4).contains(&self.0.characteristic().bits()) { size } else { 1 };
        self.trimmed(
            (0..length)
                .map(|_| self.0.integer(&Integer::random(random, size as u64 + 1)))
                .collect(),
        )
    }

    fn determinant(&self, a: &Matrix<Vec<Number>>) -> Vec<Number> {
        let (ring, subring, [a]) = as_scalars(self, [a]);
        subring.element(&super::determinant(&ring, &a, Plan::AUTO).expect("the matrix is square"))
    }
}

//! The generator of the coefficients as an indeterminate and as a matrix.

use std::borrow::Cow;

use super::{ByEvaluation, Scalar, ScalarMatrix, Scalars};
use crate::algebra::coefficients::{Number, Poly};
use crate::algorithms::determinant::laplace;
use crate::algorithms::echelon::forward;
use crate::base::context::uncounted;
use crate::base::cutoffs::LAPLACE_ORDER;
use crate::base::matrix::Matrix;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers, RATIONALS, Ring, Univariate, exact};
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;

impl Scalar {
    /// The polynomial with integer coefficients in which `name` stands for the generator. It must
    /// have no denominators.
    pub fn with_name_for_generator(&self, name: Symbol) -> Polynomial<Integer> {
        let fraction = self.as_fraction();
        let mut terms = Vec::new();
        for (monomial, c) in fraction.numerator().terms() {
            match c.as_integer() {
                Some(c) => terms.push((monomial.clone(), c.clone())),
                None => terms.extend((0..).zip(c.coordinates().iter()).map(|(k, q)| {
                    (monomial.times(&Monomial::power(name, k)), q.numerator().clone())
                })),
            }
        }
        Polynomials(Integers).collect(terms)
    }
}

impl Scalars {
    /// The matrix over the rational functions by which `a` multiplies the powers of the generator.
    pub fn regular_matrix(&self, a: &Scalar) -> ScalarMatrix {
        let rationals = &Scalars::RATIONAL;
        let degree = self.coefficients.degree();
        let (top, bottom) = self.parts(a);
        let generator = Number::generator().into();
        let mut multiples = vec![top];
        for k in 1..degree {
            multiples.push(self.mul(&multiples[k - 1], &generator));
        }
        Matrix::from_fn(degree, degree, |i, j| {
            let coordinate =
                |c: &Number| c.coordinates().get(i).cloned().map_or(Number::ZERO, Number::from);
            let part =
                rationals.polynomials().map(multiples[j].as_fraction().numerator(), coordinate);
            exact(rationals, &part.into(), &bottom)
        })
    }

    /// A rational multiple of the product of the conjugates of a polynomial over a number field.
    pub fn norm(&self, f: &Scalar) -> Scalar {
        let rationals = &Scalars::RATIONAL;
        let regular = self.regular_matrix(&self.parts(f).0);
        quietly(|| {
            match ByEvaluation::suits(rationals, &regular)
                .then(|| ByEvaluation::new(rationals, &regular))
            {
                Some(Some(evaluation)) => evaluation.determinant(None),
                _ if regular.rows() <= LAPLACE_ORDER => laplace::determinant(rationals, &regular),
                _ => forward(rationals, &regular).determinant(rationals),
            }
        })
    }

    /// For residues modulo a polynomial: the ring of the base, and there the polynomial or the fraction that a
    /// scalar stands for.
    pub fn lifted_polynomial(&self, a: &Scalar) -> Option<(Scalars, Scalar)> {
        let residues = self.coefficients.as_polynomial_residues()?;
        let base = Scalars::over(residues.base.clone());
        let lifted = |p: &Poly| {
            let terms = p.terms().iter().flat_map(|(monomial, c)| {
                let times_power =
                    move |(k, c)| (monomial.times(&Monomial::power(residues.name, k)), c);
                (0..).zip(residues.lift(c)).map(times_power)
            });
            Scalar::from(base.polynomials().collect(terms))
        };
        let fraction = a.as_fraction();
        let lift = uncounted(|| {
            exact(&base, &lifted(fraction.numerator()), &lifted(fraction.denominator()))
        });
        Some((base, lift))
    }

    /// The polynomial with a number in the place of `name`.
    pub fn with_number_for_name(&self, a: &Poly, name: Symbol, number: &Number) -> Scalar {
        let rational = |c: &Number| c.as_rational().map(Cow::into_owned);
        let is_reduced = a.is_only_in(name) && a.degree() < self.coefficients.degree() as u64;
        let is_in_powers =
            *number == Number::generator() && self.coefficients.generator().is_some();
        if is_reduced
            && is_in_powers
            && let Some(coordinates) = a.to_dense(Number::ZERO).iter().map(rational).collect()
        {
            return Number::from(Univariate(RATIONALS).trimmed(coordinates)).into();
        }
        uncounted(|| self.substituted(a, name, &number.clone().into()))
    }
}

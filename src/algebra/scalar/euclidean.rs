//! The rings of scalars that have division with remainder, each in a form that computes well.

use super::{RingName, Scalar, Scalars};
use crate::algebra::coefficients::{Coefficients, Number};
use crate::base::matrix::Matrix;
use crate::base::ring::{
    Euclidean, Gaussian, Gaussians, Integer, Integers, RATIONALS, Trivially, Univariate,
};
use crate::base::steps::relay;
use crate::base::symbol::Symbol;

/// A Euclidean ring as a subring of the scalars.
pub trait Subring {
    type Ring: Euclidean;

    fn ring(&self) -> &Self::Ring;
    /// The element for a scalar of the subring.
    fn element(&self, a: &Scalar) -> Element<Self>;
    fn scalar(&self, a: &Element<Self>) -> Scalar;

    /// Runs `work` on a matrix of the subring, and shows the steps that it reports as scalars.
    fn run<T>(
        &self,
        a: &Matrix<Scalar>,
        work: impl FnOnce(&Self::Ring, Matrix<Element<Self>>) -> T,
    ) -> T {
        relay(
            |element| self.scalar(element),
            || work(self.ring(), a.map(|entry| self.element(entry))),
        )
    }
}

pub type Element<E> = <<E as Subring>::Ring as crate::base::ring::Ring>::Element;

impl Subring for Integers {
    type Ring = Integers;

    fn ring(&self) -> &Integers {
        self
    }

    fn element(&self, a: &Scalar) -> Integer {
        a.as_integer().expect("the ring was chosen to hold the scalar").clone()
    }

    fn scalar(&self, a: &Integer) -> Scalar {
        a.clone().into()
    }
}

impl Subring for Gaussians {
    type Ring = Gaussians;

    fn ring(&self) -> &Gaussians {
        self
    }

    fn element(&self, a: &Scalar) -> Gaussian {
        let parts = a.as_number().expect("the ring was chosen to hold the scalar").coordinates();
        [0, 1].map(|k| parts.get(k).map_or(Integer::ZERO, |part| part.numerator().clone()))
    }

    fn scalar(&self, a: &Gaussian) -> Scalar {
        Number::from(Univariate(RATIONALS).trimmed(a.clone().map(Into::into).into())).into()
    }
}

impl Subring for Trivially<Coefficients> {
    type Ring = Self;

    fn ring(&self) -> &Self {
        self
    }

    fn element(&self, a: &Scalar) -> Number {
        a.as_number().expect("the ring was chosen to hold the scalar").clone()
    }

    fn scalar(&self, a: &Number) -> Scalar {
        a.clone().into()
    }
}

/// The polynomials in one indeterminate over a field.
pub struct InVariable(Univariate<Coefficients>, Symbol);

impl InVariable {
    pub fn new(coefficients: &Coefficients, variable: Symbol) -> InVariable {
        InVariable(Univariate(coefficients.clone()), variable)
    }
}

impl Subring for InVariable {
    type Ring = Univariate<Coefficients>;

    fn ring(&self) -> &Univariate<Coefficients> {
        &self.0
    }

    fn element(&self, a: &Scalar) -> Vec<Number> {
        let coefficients = a.coefficients_in(self.1);
        self.0.trimmed(coefficients.iter().filter_map(Scalar::as_number).cloned().collect())
    }

    fn scalar(&self, a: &Vec<Number>) -> Scalar {
        let coefficients: Vec<_> = a.iter().cloned().map(Scalar::from).collect();
        Scalars::over(self.0.0.clone()).polynomial(self.1, &coefficients)
    }
}

pub enum EuclideanRing {
    Integers,
    Gaussians,
    /// Also a field of numbers, as the constant polynomials.
    Polynomials(InVariable),
}

impl EuclideanRing {
    pub fn named(name: &RingName) -> Option<EuclideanRing> {
        match name.variables.len() {
            _ if name.functions => None,
            0 | 1 if name.has_field_of_coefficients() => {
                let variable = name.variables.first().copied().unwrap_or_else(|| Symbol::new("x"));
                Some(EuclideanRing::Polynomials(InVariable::new(&name.coefficients, variable)))
            }
            0 if name.coefficients.is_rationals() => Some(EuclideanRing::Integers),
            0 if name.coefficients.is_gaussian() => Some(EuclideanRing::Gaussians),
            _ => None,
        }
    }
}

/// Evaluates `$body` with `$subring` bound to the [`Subring`] of a [`EuclideanRing`].
macro_rules! with_subring {
    ($ring:expr, |$subring:ident| $body:expr) => {
        match $ring {
            $crate::algebra::scalar::EuclideanRing::Integers => {
                let $subring = &$crate::base::ring::Integers;
                $body
            }
            $crate::algebra::scalar::EuclideanRing::Gaussians => {
                let $subring = &$crate::base::ring::Gaussians;
                $body
            }
            $crate::algebra::scalar::EuclideanRing::Polynomials($subring) => $body,
        }
    };
}

pub(crate) use with_subring;

//! The rings of scalars that have division with remainder, each in a form that computes well.

use super::{Base, Number, RingName, Scalar, Scalars};
use crate::base::matrix::Matrix;
use crate::base::ring::{
    Euclidean, Gaussian, Gaussians, Integer, Integers, RATIONALS, Trivially, Univariate,
};
use crate::base::steps::relay;
use crate::base::symbol::Symbol;

/// A Euclidean ring as a subring of the scalars.
pub trait Embedding {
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

pub type Element<E> = <<E as Embedding>::Ring as crate::base::ring::Ring>::Element;

impl Embedding for Integers {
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

impl Embedding for Gaussians {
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

impl Embedding for Trivially<Base> {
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
pub struct InVariable(Univariate<Base>, Symbol);

impl InVariable {
    pub fn new(base: &Base, variable: Symbol) -> InVariable {
        InVariable(Univariate(base.clone()), variable)
    }
}

impl Embedding for InVariable {
    type Ring = Univariate<Base>;

    fn ring(&self) -> &Univariate<Base> {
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
                Some(EuclideanRing::Polynomials(InVariable::new(&name.base, variable)))
            }
            0 if name.base == Base::Rationals => Some(EuclideanRing::Integers),
            0 if name.base == Base::gaussian() => Some(EuclideanRing::Gaussians),
            _ => None,
        }
    }
}

/// Evaluates `$body` with `$embedding` bound to the [`Embedding`] of a [`EuclideanRing`].
macro_rules! with_embedding {
    ($ring:expr, |$embedding:ident| $body:expr) => {
        match $ring {
            $crate::algebra::scalar::EuclideanRing::Integers => {
                let $embedding = &$crate::base::ring::Integers;
                $body
            }
            $crate::algebra::scalar::EuclideanRing::Gaussians => {
                let $embedding = &$crate::base::ring::Gaussians;
                $body
            }
            $crate::algebra::scalar::EuclideanRing::Polynomials($embedding) => $body,
        }
    };
}

pub(crate) use with_embedding;

//! One scalar, as plain data. Its arithmetic is that of a ring of [`Scalars`](super::Scalars).

use std::borrow::Cow;
use std::sync::Arc;

use crate::algebra::coefficients::{Coefficients, General, Number, Poly};
use crate::base::context::paced;
use crate::base::matrix::Matrix;
use crate::base::ring::polynomial::{Monomial, Polynomials};
use crate::base::ring::{Fraction, Integer, Rational, Ring};
use crate::base::symbol::Symbol;

/// The form of a matrix that the generic methods take.
pub type ScalarMatrix = Matrix<Scalar>;

#[derive(Clone, Debug, PartialEq)]
pub enum Scalar {
    Number(Number),
    /// Not constant.
    Polynomial(Arc<Poly>),
    /// With a denominator that is not constant.
    Fraction(Arc<Fraction<Poly>>),
}

/// Building a polynomial from ready terms does no arithmetic, so any ring serves.
const TERMS: Polynomials<Coefficients> = Polynomials(Coefficients::RATIONALS);

impl Scalar {
    pub const ZERO: Scalar = Scalar::Number(Number::ZERO);
    pub const ONE: Scalar = Scalar::Number(Number::ONE);

    pub fn variable(name: Symbol) -> Scalar {
        Scalar::term(Monomial::power(name, 1), Number::ONE)
    }

    pub fn term(monomial: Monomial, coefficient: Number) -> Scalar {
        TERMS.term(monomial, coefficient).into()
    }

    pub fn is_zero(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_zero)
    }

    /// As a sparse matrix holds it.
    pub fn nonzero(self) -> Option<Scalar> {
        (!self.is_zero()).then_some(self)
    }

    pub fn is_one(&self) -> bool {
        self.as_integer().is_some_and(Integer::is_one)
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        self.as_number()?.as_integer()
    }

    /// For an entry of a matrix that is known to hold only integers.
    #[inline]
    pub fn expect_integer(&self) -> &Integer {
        self.as_integer().expect("every entry is an integer")
    }

    #[inline]
    pub fn as_number(&self) -> Option<&Number> {
        match self {
            Scalar::Number(number) => Some(number),
            _ => None,
        }
    }

    pub fn as_polynomial(&self) -> Option<Cow<'_, Poly>> {
        match self {
            Scalar::Number(number) => Some(Cow::Owned(TERMS.constant(number.clone()))),
            Scalar::Polynomial(polynomial) => Some(Cow::Borrowed(polynomial)),
            Scalar::Fraction(_) => None,
        }
    }

    /// The name, if this is a bare indeterminate.
    pub fn as_variable(&self) -> Option<Symbol> {
        let Scalar::Polynomial(polynomial) = self else { return None };
        match polynomial.terms() {
            [(monomial, Number::Integer(c))] if c.is_one() && monomial.degree() == 1 => {
                Some(monomial.powers()[0].0)
            }
            _ => None,
        }
    }

    pub fn as_fraction(&self) -> Cow<'_, Fraction<Poly>> {
        match (self, self.as_polynomial()) {
            (Scalar::Fraction(fraction), _) => Cow::Borrowed(fraction),
            (_, whole) => Cow::Owned(Fraction::from_reduced(
                whole.map_or(TERMS.zero(), Cow::into_owned),
                TERMS.one(),
            )),
        }
    }

    /// The polynomials that this is made of: none for a number.
    pub fn polynomials(&self) -> impl Iterator<Item = &Poly> {
        let parts = match self {
            Scalar::Number(_) => [None, None],
            Scalar::Polynomial(polynomial) => [Some(&**polynomial), None],
            Scalar::Fraction(fraction) => {
                [Some(fraction.numerator()), Some(fraction.denominator())]
            }
        };
        parts.into_iter().flatten()
    }

    /// The coefficients of 1, `variable`, `variable²`, … in the numerator.
    pub fn coefficients_in(&self, variable: Symbol) -> Vec<Scalar> {
        if let Scalar::Polynomial(p) = self
            && p.is_only_in(variable)
        {
            return p.to_dense(Number::ZERO).into_iter().map(Scalar::from).collect();
        }
        let coefficients = self.as_fraction().numerator().coefficients_in(variable);
        paced(coefficients).map(Scalar::from).collect()
    }

    /// The degree of the numerator in `variable`.
    pub fn degree_in(&self, variable: Symbol) -> u64 {
        self.polynomials().next().map_or(0, |numerator| numerator.degree_in(variable))
    }

    /// Every coefficient.
    pub fn numbers(&self) -> impl Iterator<Item = &Number> {
        self.as_number().into_iter().chain(self.polynomials().flat_map(Poly::coefficients))
    }

    pub fn uses_generator(&self) -> bool {
        self.numbers().any(Number::uses_generator)
    }

    /// Whether it has a number that only a closure holds.
    pub fn is_general(&self) -> bool {
        self.numbers().any(|number| number.as_general().is_some())
    }

    /// Whether it has no closed form, and no root of parameters.
    pub fn has_algebraic_coefficients(&self) -> bool {
        self.numbers().filter_map(Number::as_general).all(General::is_algebraic_number)
    }

    /// The bits in all its coefficients.
    pub fn bits(&self) -> u64 {
        self.numbers().map(Number::bits).sum()
    }

    /// A rough measure of the memory taken.
    pub fn bytes(&self) -> f64 {
        self.numbers().map(|number| 16.0 + number.bits() as f64 / 8.0).sum()
    }
}

impl From<Number> for Scalar {
    fn from(number: Number) -> Scalar {
        Scalar::Number(number)
    }
}

impl From<Integer> for Scalar {
    fn from(n: Integer) -> Scalar {
        Scalar::Number(Number::Integer(n))
    }
}

impl From<Rational> for Scalar {
    fn from(rational: Rational) -> Scalar {
        Scalar::Number(rational.into())
    }
}

impl From<Poly> for Scalar {
    fn from(polynomial: Poly) -> Scalar {
        if !polynomial.is_constant() {
            return Scalar::Polynomial(Arc::new(polynomial));
        }
        polynomial.coefficients().next().map_or(Scalar::ZERO, |constant| constant.clone().into())
    }
}

/// A normal denominator that is constant is 1.
impl From<Fraction<Poly>> for Scalar {
    fn from(fraction: Fraction<Poly>) -> Scalar {
        if fraction.denominator().is_constant() {
            return fraction.into_parts().0.into();
        }
        Scalar::Fraction(Arc::new(fraction))
    }
}

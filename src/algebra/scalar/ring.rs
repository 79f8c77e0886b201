//! Arithmetic on scalars.

use super::{Base, Number, Poly, Scalar};
use crate::base::context::{Tally, counted, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::Characteristic;
use crate::base::ring::polynomial::Polynomials;
use crate::base::ring::{Domain, Field, Fractions, GcdDomain, Integer, Ring, exact, sum};
use crate::base::symbol::Symbol;

/// The rational functions over a base, in every indeterminate. Modulo a composite, only the
/// polynomials.
///
/// The flag asks that fractions be printed as decimals where that is exact. It changes no value.
#[derive(Clone, Debug, Default)]
pub struct Scalars(pub Base, bool);

impl PartialEq for Scalars {
    fn eq(&self, other: &Scalars) -> bool {
        self.0 == other.0
    }
}

impl Scalars {
    pub const RATIONAL: Scalars = Scalars::over(Base::Rationals);

    pub const fn over(base: Base) -> Scalars {
        Scalars(base, false)
    }

    pub fn in_decimals(self) -> Scalars {
        Scalars(self.0, true)
    }

    pub fn shows_decimals(&self) -> bool {
        self.1
    }

    /// The same without its algebraic generator or its modulus.
    pub fn rational(&self) -> Scalars {
        Scalars(Base::Rationals, self.1)
    }

    pub fn polynomials(&self) -> Polynomials<Base> {
        Polynomials(self.0.clone())
    }

    fn fractions(&self) -> Fractions<Polynomials<Base>> {
        Fractions(self.polynomials())
    }

    pub fn is_field(&self) -> bool {
        self.0.is_field()
    }

    /// The ring in which scalars of both can meet.
    pub fn join(&self, other: &Scalars) -> Result<Scalars> {
        Ok(Scalars(self.0.join(&other.0)?, self.1 || other.1))
    }

    /// The image of an integer.
    pub fn integer(&self, n: impl Into<Integer>) -> Scalar {
        self.0.integer(&n.into()).into()
    }

    /// `Σ coefficients[k] · variable^k`.
    pub fn polynomial(&self, variable: Symbol, coefficients: &[Scalar]) -> Scalar {
        let (coefficients, denominator) = self.cleared(coefficients);
        let parts: Vec<Poly> =
            coefficients.iter().filter_map(|c| Some(c.as_polynomial()?.into_owned())).collect();
        uncounted(|| exact(self, &self.polynomials().join(variable, &parts).into(), &denominator))
    }

    /// The normal associate of a polynomial, or of the numerator of a fraction.
    pub fn normal(&self, a: &Scalar) -> Scalar {
        self.polynomials().normal(a.as_fraction().numerator()).into()
    }

    /// `a / b`, or the reason that there is none.
    pub fn quotient(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        let modulus = self.0.residues().map(|residues| residues.modulus());
        match (b.is_zero(), modulus) {
            (true, None) => Err(Error::undefined("division by zero")),
            (true, Some(n)) => {
                Err(Error::undefined(format!("division by zero: the divisor is 0 modulo {n}")))
            }
            (false, _) => self.divide(a, b).ok_or_else(|| {
                let divisor =
                    b.as_integer().map_or_else(|| "the divisor".into(), Integer::to_string);
                Error::undefined(format!(
                    "cannot divide: {divisor} has no inverse modulo {}",
                    modulus.unwrap_or(&Integer::ZERO)
                ))
            }),
        }
    }

    /// The image of a scalar of `from`, which [`Base::join`] lets into this ring.
    pub fn image(&self, from: &Scalars, a: &Scalar) -> Result<Scalar> {
        if self.0.holds_unchanged(&from.0) {
            return Ok(a.clone());
        }
        if let Some(number) = a.as_number().and_then(|number| self.0.image_from(&from.0, number)) {
            return Ok(number.into());
        }
        let whole = |part: &Scalar| -> Scalar {
            let part = part.as_polynomial().expect("a numerator or a denominator is a polynomial");
            self.polynomials()
                .map(&part, |c| self.0.image_from(&from.0, c).unwrap_or(Number::ZERO))
                .into()
        };
        let (numerator, denominator) = from.parts(a);
        uncounted(|| self.quotient(&whole(&numerator), &whole(&denominator)))
    }
}

/// Runs an operation in the smallest of the rings that holds both operands.
macro_rules! operation {
    ($name:ident, $operations:expr) => {
        #[inline]
        fn $name(&self, a: &Scalar, b: &Scalar) -> Scalar {
            #[inline(never)]
            fn general(ring: &Scalars, a: &Scalar, b: &Scalar) -> Scalar {
                match (a.as_polynomial(), b.as_polynomial()) {
                    (Some(a), Some(b)) => ring.polynomials().$name(&a, &b).into(),
                    _ => ring.fractions().$name(&a.as_fraction(), &b.as_fraction()).into(),
                }
            }
            counted($operations, Scalar::bits, || match (a, b) {
                (Scalar::Number(a), Scalar::Number(b)) => Scalar::Number(self.0.$name(a, b)),
                _ => general(self, a, b),
            })
        }
    };
}

impl Ring for Scalars {
    type Element = Scalar;

    fn zero(&self) -> Scalar {
        Scalar::ZERO
    }

    fn one(&self) -> Scalar {
        Scalar::ONE
    }

    fn is_zero(&self, a: &Scalar) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Scalar) -> bool {
        a.is_one()
    }

    operation!(add, Tally::ADD);
    operation!(sub, Tally::ADD);
    operation!(mul, Tally::MUL);

    fn neg(&self, a: &Scalar) -> Scalar {
        uncounted(|| self.sub(&Scalar::ZERO, a))
    }

    fn dot(&self, a: &[Scalar], b: &[Scalar]) -> Scalar {
        if a.iter().chain(b).all(|entry| entry.as_integer().is_some()) {
            let pairs = a.iter().zip(b).filter_map(|(x, y)| x.as_integer().zip(y.as_integer()));
            return counted(Tally::dot(a.len()), Scalar::bits, || self.0.integer_dot(pairs).into());
        }
        sum(self, a.iter().zip(b).map(|(x, y)| self.mul(x, y)))
    }
}

impl Domain for Scalars {
    /// This fails only modulo a composite.
    fn divide(&self, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        counted(Tally::DIV, |_| a.bits(), || self.divided(a, b))
    }
}

impl Scalars {
    fn divided(&self, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        if let (Scalar::Number(a), Scalar::Number(b)) = (a, b) {
            return self.0.divide(a, b).map(Scalar::Number);
        }
        self.whole_quotient(a, b).or_else(|| match self.is_field() {
            true => self.fractions().divide(&a.as_fraction(), &b.as_fraction()).map(Scalar::from),
            false => Some(self.mul(a, &self.inverse_of_unit(b)?)),
        })
    }

    /// `a / b`, if all three are polynomials.
    pub fn whole_quotient(&self, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        self.polynomials().divide(&*a.as_polynomial()?, &*b.as_polynomial()?).map(Scalar::from)
    }
}

impl Field for Scalars {}

//! Arithmetic on scalars.

use super::Scalar;
use crate::algebra::coefficients::{self, Coefficients, Kind, Number, Poly};
use crate::base::context::{Tally, counted, remark, settled, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::polynomial::{Polynomial, Polynomials};
use crate::base::ring::{
    Domain, Field, Fraction, Fractions, GcdDomain, Integer, Ring, exact, multiplicity, sum,
};
use crate::base::symbol::Symbol;

/// Where fractions are printed as decimals, if that is exact.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
enum Decimals {
    #[default]
    Nowhere,
    InCoefficients,
    /// A quotient of polynomials then has a monic denominator, in place of whole coefficients.
    AlsoInQuotients,
}

/// The rational functions over a ring of coefficients, in every indeterminate. Modulo a composite,
/// only the polynomials.
#[derive(Clone, Debug, Default)]
pub struct Scalars {
    pub coefficients: Coefficients,
    /// It changes no value.
    decimals: Decimals,
}

impl PartialEq for Scalars {
    fn eq(&self, other: &Scalars) -> bool {
        self.coefficients == other.coefficients
    }
}

impl Scalars {
    pub const RATIONAL: Scalars = Scalars::over(Coefficients::RATIONALS);

    pub const fn over(coefficients: Coefficients) -> Scalars {
        Scalars { coefficients, decimals: Decimals::Nowhere }
    }

    /// Over the rationals with the square root of −1.
    pub fn gaussian() -> Scalars {
        Scalars::over(coefficients::gaussian())
    }

    pub fn in_decimals(self) -> Scalars {
        Scalars { decimals: Decimals::InCoefficients, ..self }
    }

    pub fn in_decimal_quotients(self) -> Scalars {
        Scalars { decimals: Decimals::AlsoInQuotients, ..self }
    }

    pub fn shows_decimal_quotients(&self) -> bool {
        self.decimals == Decimals::AlsoInQuotients
    }

    pub fn shows_decimals(&self) -> bool {
        self.decimals != Decimals::Nowhere
    }

    /// Drops an algebraic generator that none of the items uses.
    #[inline]
    pub fn smallest_for<'a>(&self, items: impl IntoIterator<Item = &'a Scalar>) -> Scalars {
        if !self.coefficients.is_rationals()
            && self.coefficients.is_complex()
            && !items.into_iter().any(Scalar::uses_generator)
        {
            return Scalars { coefficients: Coefficients::RATIONALS, ..*self };
        }
        self.clone()
    }

    pub fn polynomials(&self) -> Polynomials<Coefficients> {
        Polynomials(self.coefficients.clone())
    }

    fn fractions(&self) -> Fractions<Polynomials<Coefficients>> {
        Fractions(self.polynomials())
    }

    /// A rational denominator takes the form that it has over the rationals, so that a scalar
    /// keeps its form when a generator comes or goes.
    fn of_fraction(&self, q: Fraction<Poly>) -> Scalar {
        let is_rational = || !q.denominator().coefficients().any(Number::uses_generator);
        if !self.coefficients.extends_rationals() || !is_rational() {
            return q.into();
        }
        let unit = Scalars::RATIONAL.polynomials().unit(q.denominator());
        let [top, bottom] =
            [q.numerator(), q.denominator()].map(|p| exact(&self.polynomials(), p, &unit));
        Fraction::from_reduced(top, bottom).into()
    }

    pub fn is_field(&self) -> bool {
        self.coefficients.is_field()
    }

    /// For work with divisibility, where it matters what counts as a constant.
    pub fn remark_on_held_names(&self) {
        for name in self.coefficients.held_names() {
            remark(format!(
                "{name} is under a root or in an exponent, so it counts as a coefficient"
            ));
        }
    }

    /// With zero divisors a quotient has no lowest terms, and equal ones may be written differently.
    pub fn has_unique_forms(&self) -> bool {
        !self.coefficients.is_closure() || self.is_field()
    }

    /// The image of an integer.
    pub fn integer(&self, n: impl Into<Integer>) -> Scalar {
        self.coefficients.image_of_integer(n.into()).into()
    }

    /// `Σ coefficients[k] · variable^k`.
    pub fn polynomial(&self, variable: Symbol, coefficients: &[Scalar]) -> Scalar {
        if let Some(numbers) = numbers(coefficients) {
            return Polynomial::of_dense(&self.coefficients, variable, numbers).into();
        }
        let (coefficients, denominator) = self.cleared(coefficients);
        let parts: Vec<Poly> =
            coefficients.iter().filter_map(|c| Some(c.as_polynomial()?.into_owned())).collect();
        uncounted(|| exact(self, &self.polynomials().join(variable, &parts).into(), &denominator))
    }

    /// `a / b`, or the reason that there is none.
    pub fn quotient(&self, a: &Scalar, b: &Scalar) -> Result<Scalar> {
        if !b.is_zero()
            && let Some(quotient) = self.divide(a, b)
        {
            return Ok(quotient);
        }
        // A closure has recorded why it could not divide.
        settled(Ok(()))?;
        let message = match self.coefficients.modulus() {
            _ if let Some(residues) = self.coefficients.as_polynomial_residues() => match b
                .is_zero()
            {
                true => format!("division by zero: the divisor is 0 in {}", residues.description()),
                false => format!(
                    "cannot divide: the divisor has no inverse in {}",
                    residues.description()
                ),
            },
            None => "division by zero".into(),
            Some(n) if b.is_zero() => format!("division by zero: the divisor is 0 modulo {n}"),
            Some(n) => {
                let divisor = b.as_integer().map_or("the divisor".into(), Integer::to_string);
                format!("cannot divide: {divisor} has no inverse modulo {n}")
            }
        };
        Err(Error::undefined(message))
    }

    /// The normal associate of a polynomial, or of the numerator of a fraction.
    pub fn normal(&self, a: &Scalar) -> Scalar {
        self.polynomials().normal(a.as_fraction().numerator()).into()
    }
}

/// The same list as numbers, if it has nothing else.
pub fn numbers(list: &[Scalar]) -> Option<Vec<Number>> {
    let mut numbers = Vec::with_capacity(list.len());
    for item in list {
        numbers.push(item.as_number()?.clone());
    }
    Some(numbers)
}

fn scalars(list: Vec<Number>) -> Vec<Scalar> {
    list.into_iter().map(Scalar::from).collect()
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
                    _ => {
                        ring.of_fraction(ring.fractions().$name(&a.as_fraction(), &b.as_fraction()))
                    }
                }
            }
            counted($operations, Scalar::bits, || match (a, b) {
                (Scalar::Number(a), Scalar::Number(b)) => {
                    Scalar::Number(self.coefficients.$name(a, b))
                }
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
            return counted(Tally::dot(a.len()), Scalar::bits, || {
                self.coefficients.integer_dot(pairs).into()
            });
        }
        sum(self, a.iter().zip(b).map(|(x, y)| self.mul(x, y)))
    }

    fn matrix_product(&self, a: &[Scalar], b: &[Scalar], inner: usize) -> Option<Vec<Scalar>> {
        self.fast_product(a, b, inner)
    }

    fn convolution(&self, a: &[Scalar], b: &[Scalar]) -> Option<Vec<Scalar>> {
        Some(scalars(self.coefficients.convolution(&numbers(a)?, &numbers(b)?)?))
    }

    fn polynomial_division(&self, a: &[Scalar], b: &[Scalar]) -> Option<[Vec<Scalar>; 2]> {
        Some(self.coefficients.polynomial_division(&numbers(a)?, &numbers(b)?)?.map(scalars))
    }

    fn polynomial_gcd(&self, a: &[Scalar], b: &[Scalar]) -> Option<Vec<Scalar>> {
        Some(scalars(self.coefficients.polynomial_gcd(&numbers(a)?, &numbers(b)?)?))
    }

    fn polynomial_bezout(&self, a: &[Scalar], b: &[Scalar]) -> Option<[Vec<Scalar>; 3]> {
        Some(self.coefficients.polynomial_bezout(&numbers(a)?, &numbers(b)?)?.map(scalars))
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
            return self.coefficients.divide(a, b).map(Scalar::Number);
        }
        if let Some(quotient) = self.whole_quotient(a, b) {
            return Some(quotient);
        }
        if self.coefficients.is_composite() {
            return Some(self.mul(a, &self.inverse_of_unit(b)?));
        }
        if !self.is_field() {
            // A denominator is made monic.
            self.coefficients.divide(&Number::ONE, b.numbers().next()?)?;
        }
        if let Some((top, bottom)) = a.as_polynomial().zip(b.as_polynomial()) {
            return Some(self.of_fraction(self.fractions().fraction(&top, &bottom)));
        }
        self.fractions().divide(&a.as_fraction(), &b.as_fraction()).map(|q| self.of_fraction(q))
    }

    /// How often one polynomial that is not constant divides another that is not 0.
    pub fn multiplicity(&self, a: &Scalar, factor: &Scalar) -> u64 {
        multiplicity(
            &self.polynomials(),
            a.as_fraction().numerator(),
            factor.as_fraction().numerator(),
        )
    }

    /// `a / b`, if all three are polynomials.
    pub fn whole_quotient(&self, a: &Scalar, b: &Scalar) -> Option<Scalar> {
        self.polynomials().divide(&*a.as_polynomial()?, &*b.as_polynomial()?).map(Scalar::from)
    }
}

impl Field for Scalars {}

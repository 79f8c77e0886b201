//! Coefficients, and their arithmetic in each [`Base`].

use std::borrow::Cow;
use std::sync::Arc;

use super::Base;
use crate::base::context::{Tally, counted};
use crate::base::ring::Characteristic;
use crate::base::ring::{
    Domain, Euclidean, Field, Fractions, GcdDomain, Integer, Integers, RATIONALS, Rational, Ring,
    Univariate, integer,
};

const IN_GENERATOR: Univariate<Fractions<Integers>> = Univariate(RATIONALS);

#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    /// Also a residue, in `0..modulus`.
    Integer(Integer),
    /// Not whole.
    Rational(Arc<Rational>),
    /// The coefficients of 1, α, α², … for the generator α: two or more, and fewer than its degree
    /// allows.
    Algebraic(Arc<Vec<Rational>>),
}

impl Number {
    pub const ZERO: Number = Number::Integer(Integer::ZERO);
    pub const ONE: Number = Number::Integer(Integer::ONE);

    /// The generator of whichever extension this is used in.
    pub fn generator() -> Number {
        vec![RATIONALS.zero(), RATIONALS.one()].into()
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        match self {
            Number::Integer(n) => Some(n),
            _ => None,
        }
    }

    pub fn as_rational(&self) -> Option<Cow<'_, Rational>> {
        match self {
            Number::Integer(n) => Some(Cow::Owned(n.clone().into())),
            Number::Rational(q) => Some(Cow::Borrowed(q)),
            Number::Algebraic(_) => None,
        }
    }

    /// The coefficients of the powers of the generator, with no zero at the end.
    pub fn coordinates(&self) -> Cow<'_, [Rational]> {
        match self {
            Number::Integer(n) => Cow::Owned(IN_GENERATOR.constant(n.clone().into())),
            Number::Rational(q) => Cow::Owned(vec![Rational::clone(q)]),
            Number::Algebraic(coordinates) => Cow::Borrowed(coordinates),
        }
    }

    /// The least positive integer that makes the coordinates whole.
    pub fn denominator(&self) -> Integer {
        match self {
            Number::Integer(_) => Integer::ONE,
            Number::Rational(q) => q.denominator().clone(),
            Number::Algebraic(all) => {
                all.iter().fold(Integer::ONE, |lcm, q| Integers.lcm(&lcm, q.denominator()))
            }
        }
    }

    /// The bits in all its numerators and denominators.
    pub fn bits(&self) -> u64 {
        match self {
            Number::Integer(n) => n.bits(),
            _ => self
                .coordinates()
                .iter()
                .map(|q| q.numerator().bits() + q.denominator().bits() - 1)
                .sum(),
        }
    }
}

impl From<Rational> for Number {
    fn from(q: Rational) -> Number {
        if q.denominator().is_one() {
            Number::Integer(q.into_parts().0)
        } else {
            Number::Rational(Arc::new(q))
        }
    }
}

/// From coordinates with no zero at the end.
impl From<Vec<Rational>> for Number {
    fn from(mut coordinates: Vec<Rational>) -> Number {
        match coordinates.len() {
            0 | 1 => coordinates.pop().map_or(Number::ZERO, Number::from),
            _ => Number::Algebraic(Arc::new(coordinates)),
        }
    }
}

impl Base {
    fn reduced(&self, coordinates: Vec<Rational>) -> Number {
        match self.generator() {
            Some(generator) if coordinates.len() >= generator.minimal.len() => {
                IN_GENERATOR.rem(&coordinates, &generator.minimal).into()
            }
            _ => coordinates.into(),
        }
    }

    /// The dot product of integers or residues, with one reduction at the end.
    pub(super) fn integer_dot<'a>(
        &self,
        pairs: impl Iterator<Item = (&'a Integer, &'a Integer)>,
    ) -> Number {
        let sum = integer::dot(pairs);
        Number::Integer(match self.residues() {
            Some(residues) => residues.reduce(&sum),
            None => sum,
        })
    }
}

/// Runs an operation in the smallest of the rings that holds both operands.
macro_rules! operation {
    ($name:ident, $operations:expr) => {
        #[inline]
        fn $name(&self, a: &Number, b: &Number) -> Number {
            #[inline(never)]
            fn general(base: &Base, a: &Number, b: &Number) -> Number {
                match (a.as_rational(), b.as_rational()) {
                    (Some(a), Some(b)) => RATIONALS.$name(&a, &b).into(),
                    _ => base.reduced(
                        IN_GENERATOR.$name(&a.coordinates().into(), &b.coordinates().into()),
                    ),
                }
            }
            counted($operations, Number::bits, || match (a, b, self.residues()) {
                (Number::Integer(a), Number::Integer(b), None) => {
                    Number::Integer(Integers.$name(a, b))
                }
                (Number::Integer(a), Number::Integer(b), Some(residues)) => {
                    Number::Integer(residues.$name(a, b))
                }
                _ => general(self, a, b),
            })
        }
    };
}

impl Ring for Base {
    type Element = Number;

    fn zero(&self) -> Number {
        Number::ZERO
    }

    fn one(&self) -> Number {
        Number::ONE
    }

    #[inline]
    fn is_zero(&self, a: &Number) -> bool {
        a.as_integer().is_some_and(Integer::is_zero)
    }

    fn is_one(&self, a: &Number) -> bool {
        a.as_integer().is_some_and(Integer::is_one)
    }

    operation!(add, Tally::ADD);
    operation!(sub, Tally::ADD);
    operation!(mul, Tally::MUL);
}

impl Domain for Base {
    /// Modulo a composite, only units divide.
    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        counted(Tally::DIV, |_| a.bits(), || self.divided(a, b))
    }
}

impl Base {
    fn divided(&self, a: &Number, b: &Number) -> Option<Number> {
        match (a, b, self) {
            _ if self.is_one(b) => Some(a.clone()),
            (Number::Integer(a), Number::Integer(b), Base::Modulo(modulus)) => {
                modulus.residues.divide(a, b).map(Number::Integer)
            }
            (Number::Integer(a), Number::Integer(b), _) => Some(
                Integers
                    .divide(a, b)
                    .map_or_else(|| RATIONALS.fraction(a, b).into(), Number::Integer),
            ),
            (_, Number::Algebraic(b), _) => {
                Some(self.mul(a, &IN_GENERATOR.bezout(b, &self.generator()?.minimal).s.into()))
            }
            _ => Some(self.mul(a, &RATIONALS.inverse(&*b.as_rational()?).into())),
        }
    }
}

impl Field for Base {}

impl Characteristic for Base {
    fn characteristic(&self) -> Integer {
        self.residues().map_or(Integer::ZERO, |residues| residues.modulus().clone())
    }

    fn integer(&self, n: &Integer) -> Number {
        Number::Integer(self.residues().map_or_else(|| n.clone(), |residues| residues.reduce(n)))
    }
}

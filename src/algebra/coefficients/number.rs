//! A coefficient, as plain data. What it means depends on the ring that it is used in.

use std::any::Any;
use std::borrow::Cow;
use std::cmp::Ordering;
use std::fmt::Debug;
use std::sync::Arc;

use crate::base::context::fault;
use crate::base::error::Error;
use crate::base::ring::polynomial::Polynomial;
use crate::base::ring::{
    Gaussian, GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, Univariate,
};

/// A polynomial in any indeterminates.
pub type Poly = Polynomial<Number>;

/// Each number has one form only, the first of these that holds it.
#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    /// The image of an integer. In a characteristic n above 0, it lies in `0..n`.
    Integer(Integer),
    /// Not whole.
    Rational(Arc<Rational>),
    /// The coefficients of 1, α, α², … for the generator α: two or more, and fewer than its degree
    /// allows.
    Algebraic(Arc<Vec<Rational>>),
    /// Any other number of a closure.
    General(Arc<Opaque>),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Real,
    Imaginary,
}

/// A number that carries its own meaning, and is not rational.
pub trait General: Any + Debug + Send + Sync {
    fn equals(&self, other: &dyn General) -> bool;
    fn bits(&self) -> u64;
    fn denominator(&self) -> Integer;
    fn is_algebraic_number(&self) -> bool;
    /// Unless it has a closed form under its line: pairs of a character and its algebraic coefficient.
    fn by_characters(&self) -> Option<Vec<[Number; 2]>>;
    fn is_closed_form(&self) -> bool;
    /// Such as "a closed form".
    fn description(&self) -> &'static str;
    /// Whether it is one complex number. Only then are the last two asked.
    fn has_digits(&self) -> bool;
    /// The number times `2^bits`, within 4.
    fn scaled(&self, bits: u64) -> Gaussian;
    /// That of a part, by arithmetic. The `other` number is one of the `field`, which is a ring of coefficients.
    fn exact_order(&self, other: &Number, field: &dyn Any, part: Part) -> Ordering;
}

/// The box keeps a number two words long.
#[derive(Debug)]
pub struct Opaque(pub Box<dyn General>);

impl PartialEq for Opaque {
    fn eq(&self, other: &Opaque) -> bool {
        self.0.equals(&*other.0)
    }
}

impl Number {
    pub const ZERO: Number = Number::Integer(Integer::ZERO);
    pub const ONE: Number = Number::Integer(Integer::ONE);

    /// The generator of whichever extension this is used in.
    pub fn generator() -> Number {
        vec![RATIONALS.zero(), RATIONALS.one()].into()
    }

    pub fn general(number: impl General) -> Number {
        Number::General(Arc::new(Opaque(Box::new(number))))
    }

    pub fn as_general(&self) -> Option<&dyn General> {
        match self {
            Number::General(number) => Some(&*number.0),
            _ => None,
        }
    }

    #[inline]
    pub fn as_integer(&self) -> Option<&Integer> {
        match self {
            Number::Integer(n) => Some(n),
            _ => None,
        }
    }

    pub fn uses_generator(&self) -> bool {
        matches!(self, Number::Algebraic(_) | Number::General(_))
    }

    pub fn as_rational(&self) -> Option<Cow<'_, Rational>> {
        match self {
            Number::Integer(n) => Some(Cow::Owned(n.clone().into())),
            Number::Rational(q) => Some(Cow::Borrowed(q)),
            Number::Algebraic(_) | Number::General(_) => None,
        }
    }

    /// The coefficients of the powers of the generator, with no zero at the end.
    pub fn coordinates(&self) -> Cow<'_, [Rational]> {
        match self {
            Number::Integer(n) => Cow::Owned(Univariate(RATIONALS).constant(n.clone().into())),
            Number::Rational(q) => Cow::Owned(vec![Rational::clone(q)]),
            Number::Algebraic(coordinates) => Cow::Borrowed(coordinates),
            Number::General(number) => {
                fault(Error::unsupported(format!("this cannot take {}", number.0.description())));
                Cow::Owned(vec![RATIONALS.one()])
            }
        }
    }

    /// The least positive integer that makes the coordinates whole.
    pub fn denominator(&self) -> Integer {
        match self {
            Number::Integer(_) => Integer::ONE,
            Number::Rational(q) => q.denominator().clone(),
            Number::Algebraic(all) => {
                let proper = all.iter().map(Rational::denominator).filter(|n| !n.is_one());
                proper.fold(Integer::ONE, |lcm, n| Integers.lcm(&lcm, n))
            }
            Number::General(number) => number.0.denominator(),
        }
    }

    /// Puts integers in their order, and the elements of a finite field as numbers in base p.
    pub fn sorting_key(&self) -> (usize, Vec<Integer>) {
        let digits = match self {
            Number::Integer(n) => vec![n.clone()],
            _ => self.coordinates().iter().rev().map(|q| q.numerator().clone()).collect(),
        };
        (digits.len(), digits)
    }

    /// The bits in all its numerators and denominators.
    pub fn bits(&self) -> u64 {
        match self {
            Number::Integer(n) => n.bits(),
            Number::General(number) => number.0.bits(),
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

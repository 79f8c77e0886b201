//! Integers of any size, with their storage hidden so that it is free to change.

use std::fmt;
use std::ops::{Add, Mul, Neg, Sub};
use std::str::FromStr;

use crate::base::error::Error;
use crate::base::ring::{self, Domain, Ring};

/// An integer of any size. Cloning is cheap.
///
/// It passes to and from other libraries as decimal text.
///
/// ```
/// use cofactor::Integer;
///
/// let big: Integer = "18446744073709551616".parse()?;
/// assert_eq!((&big * &big).to_string(), "340282366920938463463374607431768211456");
/// assert_eq!((big - Integer::from(u64::MAX)).to_i64(), Some(1));
/// # Ok::<(), cofactor::Error>(())
/// ```
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Integer(pub(super) ring::Integer);

impl Integer {
    /// The value as an `i64`, if it fits.
    pub fn to_i64(&self) -> Option<i64> {
        self.0.to_i64()
    }
}

macro_rules! from_primitives {
    ($($primitive:ty),*) => {$(
        impl From<$primitive> for Integer {
            fn from(n: $primitive) -> Integer {
                Integer((n as i128).into())
            }
        }
    )*};
}

from_primitives!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, usize);

macro_rules! operators {
    ($($operator:ident $method:ident),*) => {$(
        impl $operator for &Integer {
            type Output = Integer;

            fn $method(self, other: &Integer) -> Integer {
                Integer((&self.0).$method(&other.0))
            }
        }

        impl $operator for Integer {
            type Output = Integer;

            fn $method(self, other: Integer) -> Integer {
                (&self).$method(&other)
            }
        }
    )*};
}

operators!(Add add, Sub sub, Mul mul);

impl Neg for Integer {
    type Output = Integer;

    fn neg(self) -> Integer {
        Integer(-self.0)
    }
}

/// Reads decimal digits, after an optional minus sign.
impl FromStr for Integer {
    type Err = Error;

    fn from_str(text: &str) -> Result<Integer, Error> {
        text.parse().map(Integer)
    }
}

impl fmt::Display for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

impl fmt::Debug for Integer {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The ring of the integers, for the generic [`methods`](crate::methods).
#[derive(Clone, Copy, Debug, Default)]
pub struct Integers;

impl Ring for Integers {
    type Element = Integer;

    fn zero(&self) -> Integer {
        0.into()
    }

    fn one(&self) -> Integer {
        1.into()
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.0.is_zero()
    }

    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        a + b
    }

    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        a - b
    }

    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        a * b
    }
}

impl Domain for Integers {
    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        ring::Integers.divide(&a.0, &b.0).map(Integer)
    }
}

//! A stored matrix as the fast paths take it: integers, or the elements of a prime field.

use std::borrow::Cow;

use crate::algebra::scalar::{Scalar, ScalarMatrix};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::modular::{FloatField, WordField};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Residues, Ring};

pub enum Native<'a> {
    /// Also residues modulo a composite, which can be lifted for whatever needs no division.
    Integers(Cow<'a, IntegerMatrix>),
    SmallField(FloatField, Matrix<f64>),
    WordField(WordField, Matrix<u64>),
    LargeField(Residues, Matrix<Integer>),
    Other(Cow<'a, ScalarMatrix>),
}

impl Native<'_> {
    /// Integers are borrowed as they lie. A field gets the copy that elimination works in.
    pub fn of(a: &StoredMatrix) -> Native<'_> {
        Native::of_numbers(a).unwrap_or_else(|| Native::Other(a.scalars()))
    }

    fn of_numbers(a: &StoredMatrix) -> Option<Native<'_>> {
        let ring = a.ring();
        let Some(residues) = ring.coefficients.prime_residues().filter(|_| ring.is_field()) else {
            return a.integers().map(Native::Integers);
        };
        if let Some(field) = FloatField::fitting(residues.modulus()) {
            return Some(Native::SmallField(field, field.images(&*a.representatives()?)));
        }
        if let Some(field) = WordField::fitting(residues.modulus()) {
            return Some(Native::WordField(field, field.images(&*a.representatives()?)));
        }
        Some(Native::LargeField(residues.clone(), a.integers()?.into_owned().into_integers()))
    }
}

/// A field whose elements can become scalars again.
pub trait Lift: Ring {
    fn scalar(&self, a: &Self::Element) -> Scalar;
}

impl Lift for FloatField {
    #[inline]
    fn scalar(&self, a: &f64) -> Scalar {
        self.lift(*a).into()
    }
}

impl Lift for WordField {
    fn scalar(&self, a: &u64) -> Scalar {
        self.lift(*a).into()
    }
}

impl Lift for Residues {
    fn scalar(&self, a: &Integer) -> Scalar {
        a.clone().into()
    }
}

/// Matches a [`Native`], or another type with the same cases, with one arm for every kind of prime
/// field.
macro_rules! match_native {
    ($kind:ident, $native:expr, {
        Integers($a:pat) => $integers:expr,
        Field($field:pat, $b:pat) => $in_field:expr,
        Other($c:pat) => $other:expr $(,)?
    }) => {
        match $native {
            $kind::Integers($a) => $integers,
            $kind::SmallField($field, $b) => $in_field,
            $kind::WordField($field, $b) => $in_field,
            $kind::LargeField($field, $b) => $in_field,
            $kind::Other($c) => $other,
        }
    };
}

pub(super) use match_native;

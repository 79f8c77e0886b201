//! Matrices of plain numbers, in the form that the fast paths take.

use super::ScalarMatrix;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::modular::{FloatField, WordField};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Residues};

pub enum Native {
    /// Also residues modulo a composite, which can be lifted for whatever needs no division.
    Integers(Matrix<Integer>),
    SmallField(FloatField, Matrix<f64>),
    WordField(WordField, Matrix<u64>),
    LargeField(Residues, Matrix<Integer>),
    Other,
}

pub fn are_integers(a: &ScalarMatrix) -> bool {
    a.par_max(|entry| u64::from(entry.as_integer().is_none())) == 0
}

pub fn integers(a: &ScalarMatrix) -> Option<Matrix<Integer>> {
    are_integers(a).then(|| a.par_map(|entry| entry.as_integer().cloned().unwrap_or(Integer::ZERO)))
}

/// For an entry that is known to fit.
#[inline]
pub fn word(entry: &Scalar) -> i64 {
    entry.as_integer().and_then(Integer::to_i64).unwrap_or(0)
}

impl Native {
    pub fn of(ring: &Scalars, a: &ScalarMatrix) -> Native {
        let Some(residues) = ring.coefficients.prime_residues().filter(|_| ring.is_field()) else {
            return integers(a).map_or(Native::Other, Native::Integers);
        };
        match (FloatField::fitting(residues.modulus()), WordField::fitting(residues.modulus())) {
            (Some(field), _) if are_integers(a) => Native::SmallField(
                field,
                a.par_map(|entry| field.modulus().reduce(word(entry) as f64)),
            ),
            (_, Some(field)) if are_integers(a) => {
                Native::WordField(field, a.par_map(|entry| field.image(word(entry) as u64)))
            }
            _ => integers(a)
                .map_or(Native::Other, |whole| Native::LargeField(residues.clone(), whole)),
        }
    }
}

/// A field whose elements can become scalars again.
pub trait Lift: crate::base::ring::Ring {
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

/// Matches a [`Native`], with one arm for every kind of prime field.
macro_rules! match_native {
    ($native:expr, {
        Integers($a:pat) => $integers:expr,
        Field($field:pat, $b:pat) => $in_field:expr,
        Other => $other:expr $(,)?
    }) => {
        match $native {
            Native::Integers($a) => $integers,
            Native::SmallField($field, $b) => $in_field,
            Native::WordField($field, $b) => $in_field,
            Native::LargeField($field, $b) => $in_field,
            Native::Other => $other,
        }
    };
}

pub(super) use match_native;

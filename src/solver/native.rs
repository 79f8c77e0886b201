//! Matrices of plain numbers, in the form that the fast paths take.

use super::ScalarMatrix;
use crate::matrix::Matrix;
use crate::modular::FloatField;
use crate::ring::{Integer, Residues};
use crate::scalar::{Scalar, Scalars};

pub enum Native {
    /// Also residues modulo a composite, which can be lifted for whatever needs no division.
    Integers(Matrix<Integer>),
    SmallField(FloatField, Matrix<f64>),
    LargeField(Residues, Matrix<Integer>),
    Other,
}

pub fn integers(a: &ScalarMatrix) -> Option<Matrix<Integer>> {
    a.try_map(|entry| entry.as_integer().cloned().ok_or(())).ok()
}

impl Native {
    pub fn of(ring: &Scalars, a: &ScalarMatrix) -> Native {
        let Some(whole) = integers(a) else { return Native::Other };
        let Some(residues) = ring.0.residues().filter(|_| ring.is_field()) else {
            return Native::Integers(whole);
        };
        match FloatField::fitting(residues.modulus()) {
            Some(field) => {
                Native::SmallField(field, whole.map(|entry| field.modulus().reduce(entry.to_f64())))
            }
            None => Native::LargeField(residues.clone(), whole),
        }
    }
}

/// A field whose elements can become scalars again.
pub trait Lift: crate::ring::Ring {
    fn scalar(&self, a: &Self::Element) -> Scalar;
}

impl Lift for FloatField {
    fn scalar(&self, a: &f64) -> Scalar {
        self.lift(*a).into()
    }
}

impl Lift for Residues {
    fn scalar(&self, a: &Integer) -> Scalar {
        a.clone().into()
    }
}

/// Matches a [`Native`], with one arm for both kinds of prime field.
macro_rules! match_native {
    ($native:expr, { Integers($a:pat) => $integers:expr, Field($field:pat, $b:pat) => $in_field:expr, Other => $other:expr $(,)? }) => {
        match $native {
            Native::Integers($a) => $integers,
            Native::SmallField($field, $b) => $in_field,
            Native::LargeField($field, $b) => $in_field,
            Native::Other => $other,
        }
    };
}

pub(super) use match_native;

//! What kind of entries a stored matrix has, and those entries in the fastest form of a finite ring.

use std::borrow::Cow;

use crate::algebra::scalar::{Scalar, ScalarMatrix, native_entries, native_scalars};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::extension::{NativeField, NativeRing};
use crate::base::matrix::{IntegerMatrix, Matrix};

pub enum Entries<'a> {
    /// Also residues modulo a composite, which can be lifted for whatever needs no division.
    Integers(Cow<'a, IntegerMatrix>),
    /// Numbers of a finite field.
    Finite(NativeRing),
    General,
}

impl Entries<'_> {
    /// Integers are borrowed as they lie.
    pub fn of(a: &StoredMatrix) -> Entries<'_> {
        match native_ring(a).filter(|_| a.ring().is_field()) {
            Some(native) => Entries::Finite(native),
            None => a.integers().map_or(Entries::General, Entries::Integers),
        }
    }
}

/// The fastest form of a finite ring that holds the entries, if they are numbers of one.
pub fn native_ring(a: &StoredMatrix) -> Option<NativeRing> {
    let native = a.ring().coefficients.native(a.non_integers().filter_map(Scalar::as_number))?;
    a.non_integers().all(|entry| entry.as_number().is_some()).then_some(native)
}

/// The entries in a `field` of the [`native_ring`].
pub fn elements<F: NativeField>(field: &F, a: &StoredMatrix) -> Matrix<F::Element> {
    match a.representatives() {
        Some(residues) => field.of_residues(&residues),
        None => native_entries(field, a.shape(), a.scalars().entries()),
    }
}

pub fn scalars<F: NativeField>(field: &F, a: &Matrix<F::Element>) -> ScalarMatrix {
    Matrix::from_entries(a.rows(), a.columns(), native_scalars(field, a.entries()))
}

/// For a form whose scale is 1.
pub fn echelon_of_scalars<F: NativeField>(field: &F, form: Echelon<F::Element>) -> Echelon<Scalar> {
    let Echelon { rows, pivots, free, tail, .. } = form;
    Echelon { rows, pivots, free, scale: Scalar::ONE, tail: scalars(field, &tail) }
}

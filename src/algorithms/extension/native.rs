//! The fastest form of each finite ring. Code that is generic over [`NativeField`] serves them all.

use super::binary::BinaryField;
use super::coordinates::Extension;
use crate::algorithms::modular::{FloatField, Limbs, LongResidues, PrimeField, WordField};
use crate::algorithms::product::{BlockField, BlockRing};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Characteristic, Integer, Residues};

/// A finite ring whose elements are their coordinates over ℤ/n. It divides by units only.
pub trait NativeField: BlockField + Characteristic + Clone {
    /// The element whose first coordinates are the residues of these.
    fn of_coordinates<'a>(&self, coordinates: impl Iterator<Item = &'a Integer>) -> Self::Element;
    /// The coordinates in `0..n`, of which zeros at the end may be left out.
    fn coordinates(&self, a: &Self::Element) -> impl Iterator<Item = Integer>;

    /// For integers that are smaller in size than the characteristic.
    fn of_residues(&self, a: &IntegerMatrix) -> Matrix<Self::Element> {
        a.to_integers().par_map(|n| self.integer(n))
    }
}

/// The two ways between an element and its coordinates, for ℤ/n itself.
macro_rules! one_coordinate {
    () => {
        #[inline]
        fn of_coordinates<'a>(&self, mut all: impl Iterator<Item = &'a Integer>) -> Self::Element {
            self.integer(all.next().unwrap_or(&Integer::ZERO))
        }

        #[inline]
        fn coordinates(&self, a: &Self::Element) -> impl Iterator<Item = Integer> {
            std::iter::once(self.residue(a))
        }
    };
}

impl NativeField for FloatField {
    one_coordinate!();

    fn of_residues(&self, a: &IntegerMatrix) -> Matrix<f64> {
        self.images(a)
    }
}

impl NativeField for WordField {
    one_coordinate!();

    fn of_residues(&self, a: &IntegerMatrix) -> Matrix<u64> {
        self.images(a)
    }
}

impl NativeField for LongResidues {
    one_coordinate!();
}

impl NativeField for Residues {
    one_coordinate!();
}

impl NativeField for BinaryField {
    fn of_coordinates<'a>(&self, coordinates: impl Iterator<Item = &'a Integer>) -> Limbs {
        self.of_bits(coordinates.map(Integer::is_odd))
    }

    fn coordinates(&self, a: &Limbs) -> impl Iterator<Item = Integer> {
        BinaryField::bits_of(a).map(|bit| i64::from(bit).into())
    }
}

impl<F: PrimeField + BlockRing> NativeField for Extension<F> {
    fn of_coordinates<'a>(&self, coordinates: impl Iterator<Item = &'a Integer>) -> Self::Element {
        self.element(coordinates.map(|c| self.base().integer(c)))
    }

    fn coordinates(&self, a: &Self::Element) -> impl Iterator<Item = Integer> {
        a.iter().map(|coordinate| self.base().residue(coordinate))
    }
}

#[derive(Clone, Debug)]
pub enum NativeRing {
    Float(FloatField),
    Word(WordField),
    Long(LongResidues),
    Longest(Residues),
    Binary(BinaryField),
    OverFloat(Extension<FloatField>),
    OverWord(Extension<WordField>),
    OverLong(Extension<LongResidues>),
}

impl NativeRing {
    /// ℤ/n.
    pub fn of_residues(residues: &Residues) -> NativeRing {
        let modulus = residues.modulus();
        if let Some(field) = FloatField::fitting(modulus) {
            NativeRing::Float(field)
        } else if let Some(field) = WordField::new(modulus) {
            NativeRing::Word(field)
        } else if let Some(field) = LongResidues::fitting(modulus) {
            NativeRing::Long(field)
        } else {
            NativeRing::Longest(residues.clone())
        }
    }

    /// GF(p) with a root of a `monic` irreducible polynomial, unless p is too long for fixed limbs.
    pub fn of_polynomial(residues: &Residues, monic: &[Integer]) -> Option<NativeRing> {
        if *residues.modulus() == Integer::from(2) {
            return Some(NativeRing::Binary(BinaryField::of_polynomial(monic)));
        }
        match NativeRing::of_residues(residues) {
            NativeRing::Float(base) => {
                Some(NativeRing::OverFloat(Extension::of_polynomial(base, monic)))
            }
            NativeRing::Word(base) => {
                Some(NativeRing::OverWord(Extension::of_polynomial(base, monic)))
            }
            NativeRing::Long(base) => {
                Some(NativeRing::OverLong(Extension::of_polynomial(base, monic)))
            }
            _ => None,
        }
    }
}

/// Evaluates `$body` with `$field` bound to the [`NativeField`] in a `&NativeRing`.
macro_rules! with_native {
    ($ring:expr, |$field:ident| $body:expr) => {{
        use $crate::algorithms::extension::NativeRing;
        match $ring {
            NativeRing::Float($field) => $body,
            NativeRing::Word($field) => $body,
            NativeRing::Long($field) => $body,
            NativeRing::Longest($field) => $body,
            NativeRing::Binary($field) => $body,
            NativeRing::OverFloat($field) => $body,
            NativeRing::OverWord($field) => $body,
            NativeRing::OverLong($field) => $body,
        }
    }};
}

pub(crate) use with_native;

//! A stored matrix as the fast paths take it: integers, or the elements of a prime field.

use std::borrow::Cow;

use crate::algebra::coefficients::Tables;
use crate::algebra::scalar::{Scalar, ScalarMatrix};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::modular::{FloatField, Montgomery, PrimeField, WordField};
use crate::base::cutoffs::FIXED_LIMBS_SIDE;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Characteristic, Integer, Residues, Ring};

pub enum Native<'a> {
    /// Also residues modulo a composite, which can be lifted for whatever needs no division.
    Integers(Cow<'a, IntegerMatrix>),
    SmallField(FloatField, Matrix<f64>),
    WordField(WordField, Matrix<u64>),
    TwoLimbs(Montgomery<2>, Matrix<[u64; 2]>),
    FourLimbs(Montgomery<4>, Matrix<[u64; 4]>),
    FiveLimbs(Montgomery<5>, Matrix<[u64; 5]>),
    LargeField(Residues, Matrix<Integer>),
    TabledField(&'a Tables, Matrix<u32>),
    Other(Cow<'a, ScalarMatrix>),
}

impl Native<'_> {
    /// Integers are borrowed as they lie. A field gets the copy that elimination works in.
    pub fn of(a: &StoredMatrix) -> Native<'_> {
        Native::of_numbers(a).unwrap_or_else(|| Native::Other(a.scalars()))
    }

    fn of_numbers(a: &StoredMatrix) -> Option<Native<'_>> {
        let ring = a.ring();
        if !a.has_integer_entries() {
            let tables = ring
                .coefficients
                .tables(a.shape().count().saturating_mul(a.shape().shorter_side()))?;
            return Some(Native::TabledField(tables, logarithms(tables, a)?));
        }
        let Some(residues) = ring.coefficients.prime_residues().filter(|_| ring.is_field()) else {
            return a.integers().map(Native::Integers);
        };
        if let Some(field) = FloatField::fitting(residues.modulus()) {
            return Some(Native::SmallField(field, field.images(&*a.representatives()?)));
        }
        if let Some(field) = WordField::fitting(residues.modulus()) {
            return Some(Native::WordField(field, field.images(&*a.representatives()?)));
        }
        Some(Native::of_long_residues(residues, a.integers()?.into_owned().into_integers()))
    }

    fn of_long_residues(residues: &Residues, a: Matrix<Integer>) -> Native<'static> {
        fn in_limbs<const LIMBS: usize>(
            residues: &Residues,
            a: &Matrix<Integer>,
            case: fn(Montgomery<LIMBS>, Matrix<[u64; LIMBS]>) -> Native<'static>,
        ) -> Option<Native<'static>> {
            // From some size on, products of integers by word primes are the faster.
            let is_small = LIMBS == 2 || a.shape().shorter_side() < FIXED_LIMBS_SIDE;
            let field = Montgomery::fitting(residues.modulus()).filter(|_| is_small)?;
            let images = a.map(|n| field.integer(n));
            Some(case(field, images))
        }
        in_limbs(residues, &a, Native::TwoLimbs)
            .or_else(|| in_limbs(residues, &a, Native::FourLimbs))
            .or_else(|| in_limbs(residues, &a, Native::FiveLimbs))
            .unwrap_or_else(|| Native::LargeField(residues.clone(), a))
    }
}

/// If every entry is a number.
pub fn logarithms(tables: &Tables, a: &StoredMatrix) -> Option<Matrix<u32>> {
    let logarithm = |entry: &Scalar| entry.as_number().map_or(0, |c| tables.logarithm(c));
    a.non_integers().all(|entry| entry.as_number().is_some()).then(|| a.scalars().map(logarithm))
}

/// A field whose elements can become scalars again.
pub trait Lift: Ring {
    fn scalar(&self, a: &Self::Element) -> Scalar;
}

impl<F: PrimeField> Lift for F {
    #[inline]
    fn scalar(&self, a: &F::Element) -> Scalar {
        self.residue(a).into()
    }
}

impl Lift for &Tables {
    fn scalar(&self, a: &u32) -> Scalar {
        self.number(*a).into()
    }
}

/// Matches a [`Native`], or another type with its prime fields, with one arm for every field.
macro_rules! match_native {
    (Native, $native:expr, $arms:tt) => {
        match_native!(Native [SmallField WordField TwoLimbs FourLimbs FiveLimbs LargeField TabledField], $native, $arms)
    };
    ($kind:ident, $native:expr, $arms:tt) => {
        match_native!($kind [SmallField WordField LargeField], $native, $arms)
    };
    ($kind:ident [$($case:ident)*], $native:expr, {
        Integers($a:pat) => $integers:expr,
        Field($field:pat, $b:pat) => $in_field:expr,
        Other($c:pat) => $other:expr $(,)?
    }) => {
        match $native {
            $kind::Integers($a) => $integers,
            $($kind::$case($field, $b) => $in_field,)*
            $kind::Other($c) => $other,
        }
    };
}

pub(crate) use match_native;

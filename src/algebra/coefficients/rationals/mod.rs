//! The rational numbers.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::Number;
use super::kind::{ComplexField, Generator, Kind, Meeting};
use crate::algebra::coefficients::Poly;
use crate::algebra::coefficients::{InPowers, Splitting};
use crate::base::ring::{
    Domain, Field, Gaussian, Integer, Integers, RATIONALS, Rational, Residues, Ring,
};
use crate::base::symbol::Symbol;

#[derive(Debug)]
pub struct Rationals;

#[inline]
fn rational(a: &Number) -> Cow<'_, Rational> {
    a.as_rational().expect("a number without a generator is rational")
}

/// Runs an operation on integers if it can, since that takes no gcd.
macro_rules! operation {
    ($name:ident) => {
        fn $name(&self, a: &Number, b: &Number) -> Number {
            match (a, b) {
                (Number::Integer(a), Number::Integer(b)) => Number::Integer(Integers.$name(a, b)),
                _ => RATIONALS.$name(&rational(a), &rational(b)).into(),
            }
        }
    };
}

impl Kind for Rationals {
    fn prime_residues(&self) -> Option<&Residues> {
        None
    }

    fn is_field(&self) -> bool {
        true
    }

    fn degree(&self) -> usize {
        1
    }

    fn named_numbers(&self) -> Vec<(Symbol, Number)> {
        Vec::new()
    }

    fn defining_polynomial(&self) -> Option<&[Integer]> {
        None
    }

    fn in_complex_numbers(&self) -> Option<&dyn ComplexField> {
        Some(self)
    }

    fn held_names(&self) -> Option<&BTreeSet<Symbol>> {
        None
    }

    fn generator(&self) -> Option<Generator<'_>> {
        None
    }

    fn with_generator_named(&self, _: &str) -> Option<Arc<dyn Kind>> {
        None
    }

    fn description(&self) -> String {
        "rationals".into()
    }

    fn equals(&self, other: &dyn Kind) -> bool {
        other.as_kind::<Rationals>().is_some()
    }

    fn meet(&self, _: &dyn Kind) -> Meeting {
        Meeting::Unknown
    }

    fn gcd_elsewhere(&self, _: [&Poly; 2]) -> Option<Poly> {
        None
    }

    fn splitting(&self, _: &mut dyn Iterator<Item = &Number>) -> Option<Box<dyn Splitting>> {
        Some(InPowers::boxed(self.defining_polynomial()))
    }

    operation!(add);
    operation!(sub);
    operation!(mul);

    fn divide(&self, a: &Number, b: &Number) -> Option<Number> {
        let (Number::Integer(a), Number::Integer(b)) = (a, b) else {
            return Some(self.mul(a, &RATIONALS.inverse(&rational(b)).into()));
        };
        match Integers.divide(a, b) {
            Some(quotient) => Some(Number::Integer(quotient)),
            None => Some(RATIONALS.fraction(a, b).into()),
        }
    }
}

impl ComplexField for Rationals {
    fn is_real(&self) -> bool {
        true
    }

    fn approximation(&self, coordinates: &[Integer], bits: u64) -> Gaussian {
        [coordinates.first().map_or(Integer::ZERO, |n| n << bits), Integer::ZERO]
    }

    fn generator_height(&self) -> u64 {
        0
    }
}

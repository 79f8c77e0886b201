//! Keys that stand for monomials during one product or division: single words where they fit.

use std::collections::BTreeMap;
use std::hash::Hash;

use super::Monomial;
use crate::base::symbol::Symbol;

pub trait Packing {
    /// Ordered in a way that multiplication respects.
    type Key: Clone + Ord + Hash;

    fn pack(&self, monomial: &Monomial) -> Self::Key;
    fn unpack(&self, key: &Self::Key) -> Monomial;
    fn times(a: &Self::Key, b: &Self::Key) -> Self::Key;
}

/// Kronecker's substitution: the exponents are the digits of one number.
pub struct Digits {
    /// Each indeterminate in order, with the value of its place.
    places: Vec<(Symbol, u64)>,
    /// One more than the greatest key.
    pub size: u64,
}

impl Digits {
    /// A packing of the monomials within these degrees, if a word has room.
    pub fn new(degrees: &BTreeMap<Symbol, u64>) -> Option<Digits> {
        let mut places = Vec::new();
        let mut size = 1u64;
        for (&variable, degree) in degrees.iter().rev() {
            places.push((variable, size));
            size = size.checked_mul(degree + 1)?;
        }
        places.reverse();
        Some(Digits { places, size })
    }
}

impl Packing for Digits {
    type Key = u64;

    fn pack(&self, monomial: &Monomial) -> u64 {
        let mut places = self.places.iter();
        let mut place_of =
            |variable| places.find(|place| place.0 == variable).map_or(0, |place| place.1);
        monomial.powers().iter().map(|&(variable, exponent)| exponent * place_of(variable)).sum()
    }

    fn unpack(&self, key: &u64) -> Monomial {
        let mut rest = *key;
        Monomial::from_sorted(self.places.iter().map(|&(variable, place)| {
            let exponent = rest / place;
            rest %= place;
            (variable, exponent)
        }))
    }

    #[inline]
    fn times(a: &u64, b: &u64) -> u64 {
        a + b
    }
}

/// The monomials themselves.
pub struct Unpacked;

impl Packing for Unpacked {
    type Key = Monomial;

    fn pack(&self, monomial: &Monomial) -> Monomial {
        monomial.clone()
    }

    fn unpack(&self, key: &Monomial) -> Monomial {
        key.clone()
    }

    fn times(a: &Monomial, b: &Monomial) -> Monomial {
        a.times(b)
    }
}

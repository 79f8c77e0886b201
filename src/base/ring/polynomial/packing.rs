//! Kronecker's substitution: the exponents of a monomial as the digits of one word.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::{Monomial, Polynomial};
use crate::base::context::paced;
use crate::base::symbol::Symbol;

pub struct Packing {
    /// Each indeterminate in order, with the value of its place.
    places: Vec<(Symbol, u64)>,
    /// One more than the greatest key.
    pub size: u64,
}

impl Packing {
    /// For the monomials within these degrees, if a word has room.
    pub fn new(degrees: &BTreeMap<Symbol, u64>) -> Option<Packing> {
        let mut places = Vec::new();
        let mut size = 1u64;
        for (&variable, degree) in degrees.iter().rev() {
            places.push((variable, size));
            size = size.checked_mul(degree + 1)?;
        }
        places.reverse();
        Some(Packing { places, size })
    }

    pub fn places(&self) -> &[(Symbol, u64)] {
        &self.places
    }

    pub fn key(&self, monomial: &Monomial) -> u64 {
        let mut places = self.places.iter();
        let mut place_of =
            |variable| places.find(|place| place.0 == variable).map_or(0, |place| place.1);
        monomial.powers().iter().map(|&(variable, exponent)| exponent * place_of(variable)).sum()
    }

    /// That of each indeterminate in order.
    pub fn exponents(&self, mut key: u64) -> impl Iterator<Item = u64> {
        self.places.iter().map(move |&(_, place)| {
            let exponent = key / place;
            key %= place;
            exponent
        })
    }

    pub fn monomial(&self, key: u64) -> Monomial {
        Monomial::from_sorted(self.places.iter().map(|place| place.0).zip(self.exponents(key)))
    }

    /// The keys of `p` with other `coefficients`, greatest key first.
    pub fn pack<E: Clone, C>(
        &self,
        p: &Polynomial<E>,
        coefficients: impl IntoIterator<Item = C>,
    ) -> Vec<(u64, C)> {
        let keys = paced(p.terms()).map(|(monomial, _)| self.key(monomial));
        let mut terms = Vec::from_iter(keys.zip(coefficients));
        #[expect(clippy::disallowed_methods, reason = "sorting is the hot loop here")]
        terms.sort_by_key(|term| Reverse(term.0));
        terms
    }

    /// From terms that are not 0, greatest key first.
    pub fn unpack<E>(&self, terms: impl IntoIterator<Item = (u64, E)>) -> Polynomial<E> {
        let mut terms = Vec::from_iter(paced(terms).map(|(key, c)| (self.monomial(key), c)));
        // Within one degree, keys have the order of their monomials.
        #[expect(clippy::disallowed_methods, reason = "sorting is the hot loop here")]
        terms.sort_by_key(|term| Reverse(term.0.degree()));
        Polynomial { terms }
    }
}

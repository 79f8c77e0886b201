//! A polynomial as its list of terms, and what can be read off that list.

use std::collections::BTreeMap;

use super::Monomial;
use crate::base::context::{paced, reserve};
use crate::base::cutoffs::SPARSE_TERMS_RATIO;
use crate::base::ring::Ring;
use crate::base::symbol::Symbol;

pub type Term<E> = (Monomial, E);

/// Terms with nonzero coefficients, greatest monomial first.
#[derive(Clone, Debug, PartialEq)]
pub struct Polynomial<E> {
    pub(super) terms: Vec<Term<E>>,
}

impl<E: Clone> Polynomial<E> {
    /// The sum of terms in any order.
    pub(super) fn from_terms<R: Ring<Element = E>>(
        ring: &R,
        terms: impl IntoIterator<Item = Term<E>>,
    ) -> Polynomial<E> {
        let mut terms: Vec<_> = paced(terms).collect();
        #[expect(clippy::disallowed_methods, reason = "sorting is the hot loop here")]
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms.dedup_by(|later, kept| {
            let alike = later.0 == kept.0;
            if alike {
                kept.1 = ring.add(&kept.1, &later.1);
            }
            alike
        });
        terms.retain(|term| !ring.is_zero(&term.1));
        Polynomial { terms }
    }

    pub fn terms(&self) -> &[Term<E>] {
        &self.terms
    }

    pub fn coefficients(&self) -> impl Iterator<Item = &E> {
        self.terms.iter().map(|term| &term.1)
    }

    /// The total degree; 0 for the zero polynomial.
    pub fn degree(&self) -> u64 {
        self.terms.first().map_or(0, |term| term.0.degree())
    }

    pub fn is_constant(&self) -> bool {
        self.degree() == 0
    }

    /// The degree in each indeterminate that occurs.
    pub fn degrees(&self) -> BTreeMap<Symbol, u64> {
        if let Some(variable) = self.only_indeterminate() {
            return BTreeMap::from([(variable, self.degree())]);
        }
        let mut degrees = BTreeMap::new();
        for &(variable, exponent) in self.terms.iter().flat_map(|term| term.0.powers()) {
            let degree = degrees.entry(variable).or_insert(0);
            *degree = exponent.max(*degree);
        }
        degrees
    }

    /// Whether it has three indeterminates or more, and few of the monomials that its degrees allow.
    pub fn is_sparse(&self) -> bool {
        let degrees = self.degrees();
        let in_box: f64 = degrees.values().map(|&degree| degree as f64 + 1.0).product();
        let share = |k: usize| 1.0 + self.degree() as f64 / k as f64;
        let in_simplex: f64 = (1..=degrees.len()).map(share).product();
        let allowed = in_box.min(in_simplex);
        degrees.len() >= 3 && allowed >= SPARSE_TERMS_RATIO * self.terms.len() as f64
    }

    pub fn degree_in(&self, variable: Symbol) -> u64 {
        self.terms.iter().map(|term| term.0.exponent(variable)).max().unwrap_or(0)
    }

    /// Reads this as a polynomial in the indeterminates that pass `is_main`, with the others in its
    /// coefficients.
    pub fn grouped(&self, is_main: impl Fn(Symbol) -> bool) -> BTreeMap<Monomial, Polynomial<E>> {
        let mut groups = BTreeMap::new();
        for (monomial, coefficient) in paced(&self.terms) {
            let group = groups
                .entry(monomial.restricted(&is_main))
                .or_insert(Polynomial { terms: Vec::new() });
            group
                .terms
                .push((monomial.restricted(|variable| !is_main(variable)), coefficient.clone()));
        }
        groups
    }

    /// The terms that have just these exponents of some indeterminates, without those.
    pub fn coefficient_of(&self, powers: &[(Symbol, u64)]) -> Polynomial<E> {
        let is_other = |name: Symbol| powers.iter().all(|power| power.0 != name);
        let has_powers = |(monomial, _): &&Term<E>| {
            powers.iter().all(|&(name, exponent)| monomial.exponent(name) == exponent)
        };
        // The terms descend by degree, and reading them takes most of the time.
        let least = powers.iter().fold(0u64, |sum, power| sum.saturating_add(power.1));
        let terms =
            paced(&self.terms).take_while(|term| term.0.degree() >= least).filter(has_powers);
        let rest = |(monomial, c): &Term<E>| (monomial.restricted(is_other), c.clone());
        Polynomial { terms: terms.map(rest).collect() }
    }

    /// The indeterminate, if there is just one.
    pub fn only_indeterminate(&self) -> Option<Symbol> {
        let &[(variable, _)] = self.terms.first()?.0.powers() else { return None };
        self.is_only_in(variable).then_some(variable)
    }

    /// Whether it has no other indeterminate than `variable`.
    pub fn is_only_in(&self, variable: Symbol) -> bool {
        self.terms.iter().all(|(monomial, _)| monomial.exponent(variable) == monomial.degree())
    }

    /// Whether a list of all coefficients up to its degree would not be far longer than its terms.
    pub fn is_dense(&self) -> bool {
        self.degree() as f64 <= SPARSE_TERMS_RATIO * (self.terms.len() + 2) as f64
    }

    /// The coefficients of a polynomial in one indeterminate at most, constant first.
    pub fn to_dense(&self, zero: E) -> Vec<E> {
        let length = self.terms.first().map_or(0, |term| term.0.degree() + 1);
        reserve(length as f64 * size_of::<E>() as f64);
        let mut coefficients = Vec::from_iter(paced(0..length).map(|_| zero.clone()));
        for (monomial, c) in paced(&self.terms) {
            coefficients[monomial.degree() as usize] = c.clone();
        }
        coefficients
    }

    /// The polynomial in `variable` with these coefficients, constant first.
    pub fn of_dense<R: Ring<Element = E>>(
        ring: &R,
        variable: Symbol,
        coefficients: Vec<E>,
    ) -> Self {
        let mut terms =
            Vec::with_capacity(coefficients.iter().filter(|c| !ring.is_zero(c)).count());
        for (exponent, c) in paced(coefficients.into_iter().enumerate().rev()) {
            if !ring.is_zero(&c) {
                terms.push((Monomial::power(variable, exponent as u64), c));
            }
        }
        Polynomial { terms }
    }

    /// From terms that are not 0, the greatest monomial first.
    pub fn of_sorted(terms: Vec<Term<E>>) -> Self {
        debug_assert!(terms.is_sorted_by(|a, b| a.0 > b.0));
        Polynomial { terms }
    }

    /// The coefficients of 1, `variable`, `variable²`, ….
    pub fn coefficients_in(&self, variable: Symbol) -> Vec<Polynomial<E>> {
        let length = if self.terms.is_empty() { 0 } else { self.degree_in(variable) + 1 };
        reserve(length as f64 * size_of::<Self>() as f64);
        let mut coefficients: Vec<_> =
            paced(0..length).map(|_| Polynomial { terms: Vec::new() }).collect();
        for (monomial, c) in paced(&self.terms) {
            let rest = monomial.restricted(|other| other != variable);
            coefficients[monomial.exponent(variable) as usize].terms.push((rest, c.clone()));
        }
        coefficients
    }
}

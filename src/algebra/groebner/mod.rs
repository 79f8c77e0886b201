//! Gröbner bases of submodules, with coefficients in a field or a Euclidean ring.
//!
//! Over a ring the basis is strong: each leading term of the module, with its coefficient, is a
//! multiple of that of one basis element. So a vector is in the module just when it reduces to 0.

mod buchberger;
mod order;

use std::collections::BTreeMap;

use order::Key;
pub use order::{Layout, Order};

use crate::base::context::checkpoint;
use crate::base::ring::Euclidean;
use crate::base::ring::polynomial::{Polynomial, Polynomials};

/// A vector of polynomials, as its terms, greatest first.
type Terms<E> = Vec<(Key, E)>;
pub type Vector<E> = Vec<Polynomial<E>>;

pub struct Basis<'a, R: Euclidean> {
    ring: &'a R,
    layout: Layout,
    elements: Vec<Terms<R::Element>>,
}

impl<'a, R: Euclidean + Clone> Basis<'a, R> {
    /// The reduced basis of the module that `generators` span.
    pub fn new(ring: &'a R, layout: Layout, generators: &[Vector<R::Element>]) -> Self {
        let mut basis = Basis { ring, layout, elements: Vec::new() };
        basis.complete(generators.iter().map(|vector| basis.terms(vector)).collect());
        basis
    }

    /// Its elements, least leading term first.
    pub fn vectors(&self) -> impl DoubleEndedIterator<Item = Vector<R::Element>> {
        self.elements.iter().map(|terms| self.vector(terms))
    }

    pub fn remainder(&self, vector: &Vector<R::Element>) -> Vector<R::Element> {
        self.vector(&self.reduce(self.terms(vector).into_iter().collect()))
    }

    fn terms(&self, vector: &Vector<R::Element>) -> Terms<R::Element> {
        let of_entry = |(position, entry): (usize, &Polynomial<R::Element>)| {
            entry
                .terms()
                .iter()
                .map(|(m, c)| (self.layout.key(position, m), c.clone()))
                .collect::<Vec<_>>()
        };
        let mut terms: Vec<_> = vector.iter().enumerate().flat_map(of_entry).collect();
        terms.sort_by(|a, b| b.0.cmp(&a.0));
        terms
    }

    fn vector(&self, terms: &Terms<R::Element>) -> Vector<R::Element> {
        let mut entries = vec![Vec::new(); self.layout.length];
        for (key, c) in terms {
            entries[key.position()].push((self.layout.monomial(key), c.clone()));
        }
        entries.into_iter().map(|terms| Polynomials(self.ring.clone()).collect(terms)).collect()
    }
}

impl<R: Euclidean> Basis<'_, R> {
    /// Adds `factor` times the multiple of `terms` that starts at `lead`, leaving out the first
    /// `skipped`.
    fn add_multiple(
        &self,
        sum: &mut BTreeMap<Key, R::Element>,
        (factor, lead): (&R::Element, &Key),
        terms: &Terms<R::Element>,
        skipped: usize,
    ) {
        for (key, c) in &terms[skipped..] {
            checkpoint();
            let (key, product) = (key.shifted(&terms[0].0, lead), self.ring.mul(factor, c));
            let total = sum
                .remove(&key)
                .map_or_else(|| product.clone(), |old| self.ring.add(&old, &product));
            sum.extend((!self.ring.is_zero(&total)).then_some((key, total)));
        }
    }

    fn reduce(&self, mut rest: BTreeMap<Key, R::Element>) -> Terms<R::Element> {
        let (ring, mut kept) = (self.ring, Vec::new());
        while let Some((key, mut c)) = rest.pop_last() {
            checkpoint();
            let divisors = || self.elements.iter().filter(|terms| terms[0].0.divides(&key));
            let exactly = divisors().find(|terms| ring.is_zero(&ring.rem(&c, &terms[0].1)));
            for terms in exactly.into_iter().chain(divisors().filter(|_| exactly.is_none())) {
                let (quotient, remainder) = ring.div_rem(&c, &terms[0].1);
                if !ring.is_zero(&quotient) {
                    self.add_multiple(&mut rest, (&ring.neg(&quotient), &key), terms, 1);
                }
                c = remainder;
            }
            kept.extend((!ring.is_zero(&c)).then_some((key, c)));
        }
        kept
    }
}

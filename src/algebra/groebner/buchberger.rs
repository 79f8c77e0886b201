//! Buchberger's algorithm, with the sugar strategy and the chain criterion.
//!
//! Each pair of leading terms has a combination in which they cancel. If neither coefficient
//! divides the other, it also has one that leads with their gcd. Both must reduce to 0.

use std::collections::{BTreeMap, BTreeSet};

use super::{Basis, Key, Terms};
use crate::base::context::{checkpoint, reserve};
use crate::base::ring::{Euclidean, exact};

/// The pairs that wait, by the degree that they would have if all were homogeneous.
#[derive(Default)]
struct Pairs {
    queue: BTreeSet<(i64, Key, usize, usize)>,
    waiting: BTreeSet<(usize, usize)>,
    sugars: Vec<i64>,
}

impl<R: Euclidean> Basis<'_, R> {
    fn leads_divide(&self, terms: &Terms<R::Element>, key: &Key, c: &R::Element) -> bool {
        terms[0].0.divides(key) && self.ring.divide(c, &terms[0].1).is_some()
    }

    pub(super) fn complete(&mut self, mut generators: Vec<Terms<R::Element>>) {
        let (ring, mut pairs) = (self.ring, Pairs::default());
        generators
            .sort_by(|a, b| a.first().map(|term| &term.0).cmp(&b.first().map(|term| &term.0)));
        for terms in generators {
            self.admit(terms.into_iter().collect(), 0, &mut pairs);
        }
        while let Some((sugar, lcm, i, j)) = pairs.queue.pop_first() {
            checkpoint();
            pairs.waiting.remove(&(i, j));
            let (a, b) = (self.elements[i][0].1.clone(), self.elements[j][0].1.clone());
            let bezout = ring.bezout(&a, &b);
            let combination = |basis: &Self, s: &R::Element, t: &R::Element| {
                let mut sum = BTreeMap::new();
                basis.add_multiple(&mut sum, (s, &lcm), &basis.elements[i], 0);
                basis.add_multiple(&mut sum, (t, &lcm), &basis.elements[j], 0);
                sum
            };
            if !self.elements.iter().any(|terms| self.leads_divide(terms, &lcm, &bezout.gcd)) {
                self.admit(combination(self, &bezout.s, &bezout.t), sugar, &mut pairs);
            }
            let (s, t) = (exact(ring, &b, &bezout.gcd), ring.neg(&exact(ring, &a, &bezout.gcd)));
            let is_done = |k: usize, other: usize| {
                k != other && !pairs.waiting.contains(&(k.min(other), k.max(other)))
            };
            let links = |(k, terms)| {
                self.leads_divide(terms, &lcm, &ring.mul(&a, &s)) && is_done(k, i) && is_done(k, j)
            };
            let are_coprime = self.layout.length == 1
                && ring.is_one(&bezout.gcd)
                && lcm.degree() == self.elements[i][0].0.degree() + self.elements[j][0].0.degree();
            if !are_coprime && !self.elements.iter().enumerate().any(links) {
                self.admit(combination(self, &s, &t), sugar, &mut pairs);
            }
        }
        self.minimise();
    }

    /// Adds what is left of a vector after reduction, and its pairs.
    fn admit(&mut self, vector: BTreeMap<Key, R::Element>, sugar: i64, pairs: &mut Pairs) {
        let mut terms = self.reduce(vector);
        let Some((_, leading)) = terms.first() else { return };
        let inverse = exact(self.ring, &self.ring.one(), &self.ring.unit(leading));
        terms.iter_mut().for_each(|(_, c)| *c = self.ring.mul(c, &inverse));
        let (new, lead) = (self.elements.len(), &terms[0].0);
        let excess = terms.iter().map(|term| term.0.degree()).fold(sugar, i64::max) - lead.degree();
        for (old, lcm) in self
            .elements
            .iter()
            .enumerate()
            .filter_map(|(old, other)| Some((old, lead.lcm(&other[0].0)?)))
        {
            pairs.queue.insert((lcm.degree() + excess.max(pairs.sugars[old]), lcm, old, new));
            pairs.waiting.insert((old, new));
        }
        reserve(200.0 * (pairs.queue.len() + new * terms.len()) as f64);
        pairs.sugars.push(excess);
        self.elements.push(terms);
    }

    /// Drops the elements that others make needless, and reduces the tails of the rest.
    fn minimise(&mut self) {
        for i in (0..self.elements.len()).rev() {
            let terms = self.elements.remove(i);
            if !self.elements.iter().any(|other| self.leads_divide(other, &terms[0].0, &terms[0].1))
            {
                self.elements.push(terms);
            }
        }
        self.elements.sort_by(|a, b| a[0].0.cmp(&b[0].0));
        for i in 0..self.elements.len() {
            let tail = self.reduce(self.elements[i][1..].iter().cloned().collect());
            self.elements[i].splice(1.., tail);
        }
    }
}

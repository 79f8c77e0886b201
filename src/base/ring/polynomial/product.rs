//! Products and exact quotients of polynomials, term by term into a table.

use std::collections::{BTreeMap, BinaryHeap};
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::packing::{Digits, Packing, Unpacked};
use super::terms::{Polynomial, Term};
use crate::base::context::{checkpoint, reserve};
use crate::base::ring::{Domain, Ring};
use crate::base::symbol::Symbol;

/// An array is used when it has at most this many slots per product of terms.
const SLOTS_PER_PRODUCT: u64 = 2;
const MAX_SLOTS: u64 = 1 << 24;

/// Coefficients under construction, which leave in descending order of their keys.
trait Table<K, E> {
    fn entry(&mut self, key: K, zero: impl FnOnce() -> E) -> &mut E;
    fn pop_greatest(&mut self) -> Option<(K, E)>;
    fn len(&self) -> usize;
}

impl<E> Table<u64, E> for Vec<E> {
    #[inline]
    fn entry(&mut self, key: u64, _: impl FnOnce() -> E) -> &mut E {
        &mut self[key as usize]
    }

    fn pop_greatest(&mut self) -> Option<(u64, E)> {
        self.pop().map(|coefficient| (Vec::len(self) as u64, coefficient))
    }

    fn len(&self) -> usize {
        Vec::len(self)
    }
}

struct Sparse<K, E> {
    coefficients: FxHashMap<K, E>,
    keys: BinaryHeap<K>,
}

impl<K: Ord, E> Sparse<K, E> {
    fn new() -> Self {
        Sparse { coefficients: FxHashMap::default(), keys: BinaryHeap::new() }
    }
}

impl<K: Clone + Ord + Hash, E> Table<K, E> for Sparse<K, E> {
    #[inline]
    fn entry(&mut self, key: K, zero: impl FnOnce() -> E) -> &mut E {
        self.coefficients.entry(key).or_insert_with_key(|key| {
            self.keys.push(key.clone());
            zero()
        })
    }

    fn pop_greatest(&mut self) -> Option<(K, E)> {
        self.coefficients.remove_entry(&self.keys.pop()?)
    }

    fn len(&self) -> usize {
        self.keys.len()
    }
}

struct Workspace<'a, R, P, T> {
    ring: &'a R,
    packing: P,
    table: T,
}

impl<R: Ring, P: Packing, T: Table<P::Key, R::Element>> Workspace<'_, R, P, T> {
    fn pack(&self, a: &Polynomial<R::Element>) -> Vec<(P::Key, R::Element)> {
        a.terms.iter().map(|(monomial, c)| (self.packing.pack(monomial), c.clone())).collect()
    }

    fn add_multiple(
        &mut self,
        terms: &[(P::Key, R::Element)],
        shift: &P::Key,
        factor: &R::Element,
    ) {
        checkpoint();
        reserve((self.table.len() * size_of::<Term<R::Element>>()) as f64);
        let ring = self.ring;
        for (key, c) in terms {
            let entry = self.table.entry(P::times(key, shift), || ring.zero());
            *entry = ring.add(entry, &ring.mul(c, factor));
        }
    }

    fn pop_term(&mut self) -> Option<Term<R::Element>> {
        checkpoint();
        let (key, c) = std::iter::from_fn(|| self.table.pop_greatest())
            .find(|(_, c)| !self.ring.is_zero(c))?;
        Some((self.packing.unpack(&key), c))
    }

    fn multiply(
        mut self,
        a: &Polynomial<R::Element>,
        b: &Polynomial<R::Element>,
    ) -> Polynomial<R::Element> {
        let terms = self.pack(a);
        for (shift, factor) in self.pack(b) {
            self.add_multiple(&terms, &shift, &factor);
        }
        Polynomial::from_terms(self.ring, std::iter::from_fn(|| self.pop_term()))
    }

    /// `room` holds the degrees that the quotient must have; keeping to them keeps the keys in
    /// range.
    fn divide(
        mut self,
        a: &Polynomial<R::Element>,
        b: &Polynomial<R::Element>,
        room: &BTreeMap<Symbol, u64>,
    ) -> Option<Polynomial<R::Element>>
    where
        R: Domain,
    {
        let ring = self.ring;
        for (key, c) in self.pack(a) {
            *self.table.entry(key, || ring.zero()) = c;
        }
        let mut rest = self.pack(b);
        let (key, leading) = rest.swap_remove((0..rest.len()).max_by_key(|&k| &rest[k].0)?);
        let leading_monomial = self.packing.unpack(&key);
        let mut quotient = Vec::new();
        while let Some((monomial, c)) = self.pop_term() {
            let shift = monomial.divide(&leading_monomial)?;
            let factor = ring.divide(&c, &leading)?;
            if shift.powers().iter().any(|(variable, exponent)| *exponent > room[variable]) {
                return None;
            }
            self.add_multiple(&rest, &self.packing.pack(&shift), &ring.neg(&factor));
            quotient.push((shift, factor));
        }
        Some(Polynomial::from_terms(self.ring, quotient))
    }
}

/// Calls a method of the workspace that suits these degrees and this many products of terms.
macro_rules! in_workspace {
    ($ring:expr, $degrees:expr, $products:expr, $method:ident $arguments:tt) => {{
        let ring = $ring;
        match Digits::new($degrees) {
            Some(packing) if packing.size <= MAX_SLOTS.min(SLOTS_PER_PRODUCT * $products as u64) => {
                let table = vec![ring.zero(); packing.size as usize];
                Workspace { ring, packing, table }.$method $arguments
            }
            Some(packing) => Workspace { ring, packing, table: Sparse::new() }.$method $arguments,
            None => Workspace { ring, packing: Unpacked, table: Sparse::new() }.$method $arguments,
        }
    }};
}

pub fn multiply<R: Ring>(
    ring: &R,
    a: &Polynomial<R::Element>,
    b: &Polynomial<R::Element>,
) -> Polynomial<R::Element> {
    let mut degrees = a.degrees();
    for (variable, degree) in b.degrees() {
        *degrees.entry(variable).or_insert(0) += degree;
    }
    in_workspace!(ring, &degrees, a.terms.len() * b.terms.len(), multiply(a, b))
}

pub fn divide<R: Domain>(
    ring: &R,
    a: &Polynomial<R::Element>,
    b: &Polynomial<R::Element>,
) -> Option<Polynomial<R::Element>> {
    let degrees = a.degrees();
    let mut room = degrees.clone();
    for (variable, degree) in b.degrees() {
        let left = room.get_mut(&variable)?;
        *left = left.checked_sub(degree)?;
    }
    in_workspace!(ring, &degrees, a.terms.len() * b.terms.len(), divide(a, b, &room))
}

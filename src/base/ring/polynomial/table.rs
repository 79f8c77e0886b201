//! Products and exact quotients of lists of terms, term by term into a table.

use std::collections::BinaryHeap;
use std::hash::Hash;

use rustc_hash::FxHashMap;

use super::Monomial;
use crate::base::context::{checkpoint, paced, reserve};
use crate::base::ring::{Domain, Ring};

/// An array is used when it has at most this many slots per product of terms.
const SLOTS_PER_PRODUCT: u64 = 2;
const MAX_SLOTS: u64 = 1 << 24;

/// Stands for a monomial, and is ordered in a way that multiplication respects.
pub trait Key: Clone + Ord + Hash {
    fn times(&self, other: &Self) -> Self;
}

impl Key for u64 {
    #[inline]
    fn times(&self, other: &u64) -> u64 {
        self + other
    }
}

impl Key for Monomial {
    fn times(&self, other: &Monomial) -> Monomial {
        Monomial::times(self, other)
    }
}

/// Coefficients under construction, which leave in descending order of their keys.
pub trait Table<K, E> {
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

pub struct Sparse<K, E> {
    coefficients: FxHashMap<K, E>,
    keys: BinaryHeap<K>,
}

impl<K: Ord, E> Sparse<K, E> {
    pub fn new() -> Self {
        Sparse { coefficients: FxHashMap::default(), keys: BinaryHeap::new() }
    }
}

impl<K: Key, E> Table<K, E> for Sparse<K, E> {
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

pub type Terms<K, R> = [(K, <R as Ring>::Element)];

/// Whether keys below `size` and this many products of terms suit an array.
fn suits_array(size: u64, products: usize) -> bool {
    size <= MAX_SLOTS.min(SLOTS_PER_PRODUCT * products as u64)
}

fn add_multiple<R: Ring, K: Key>(
    ring: &R,
    table: &mut impl Table<K, R::Element>,
    terms: &Terms<K, R>,
    (shift, factor): &(K, R::Element),
) {
    checkpoint();
    reserve((table.len() * size_of::<(Monomial, R::Element)>()) as f64);
    for (key, c) in terms {
        let entry = table.entry(key.times(shift), || ring.zero());
        *entry = ring.add(entry, &ring.mul(c, factor));
    }
}

fn pop_term<R: Ring, K>(
    ring: &R,
    table: &mut impl Table<K, R::Element>,
) -> Option<(K, R::Element)> {
    std::iter::from_fn(|| table.pop_greatest()).find(|(_, c)| !ring.is_zero(c))
}

/// The terms of `a · b`, greatest first.
pub fn multiply<R: Ring, K: Key>(
    ring: &R,
    mut table: impl Table<K, R::Element>,
    a: &Terms<K, R>,
    b: &Terms<K, R>,
) -> Vec<(K, R::Element)> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    for term in short {
        add_multiple(ring, &mut table, long, term);
    }
    paced(std::iter::from_fn(|| pop_term(ring, &mut table))).collect()
}

/// The terms of `a · b`, greatest first, for keys whose sums stay below `size`.
pub fn multiply_packed<R: Ring>(
    ring: &R,
    size: u64,
    a: &Terms<u64, R>,
    b: &Terms<u64, R>,
) -> Vec<(u64, R::Element)> {
    if suits_array(size, a.len() * b.len()) {
        multiply(ring, vec![ring.zero(); size as usize], a, b)
    } else {
        multiply(ring, Sparse::new(), a, b)
    }
}

/// The terms of `a / b`, where `b` has its greatest first. `key_quotient` refuses what no term of
/// the quotient can have, which keeps the keys in range.
pub fn divide<R: Domain, K: Key>(
    ring: &R,
    mut table: impl Table<K, R::Element>,
    [a, b]: [&Terms<K, R>; 2],
    key_quotient: impl Fn(&K, &K) -> Option<K>,
) -> Option<Vec<(K, R::Element)>> {
    for (key, c) in a {
        *table.entry(key.clone(), || ring.zero()) = c.clone();
    }
    let ((leading_key, leading), rest) = b.split_first()?;
    let mut quotient = Vec::new();
    while let Some((key, c)) = pop_term(ring, &mut table) {
        let shift = key_quotient(&key, leading_key)?;
        let factor = ring.divide(&c, leading)?;
        add_multiple(ring, &mut table, rest, &(shift.clone(), ring.neg(&factor)));
        quotient.push((shift, factor));
    }
    Some(quotient)
}

/// The terms of an exact quotient as [`divide`] gives them, for keys below `size`.
pub fn divide_packed<R: Domain>(
    ring: &R,
    size: u64,
    [a, b]: [&Terms<u64, R>; 2],
    key_quotient: impl Fn(&u64, &u64) -> Option<u64>,
) -> Option<Vec<(u64, R::Element)>> {
    if suits_array(size, a.len() * b.len()) {
        divide(ring, vec![ring.zero(); size as usize], [a, b], key_quotient)
    } else {
        divide(ring, Sparse::new(), [a, b], key_quotient)
    }
}

//! What gcds alone tell about products of integers, without finding their primes.

use std::collections::{BTreeMap, BTreeSet};

use super::exact_sqrt;
use crate::base::context::checkpoint;
use crate::base::ring::{GcdDomain, Integer, Integers, exact, multiplicity};
use crate::base::sorting::sort;

/// Coprime numbers above 1, of whose powers each of these positive numbers is a product.
pub fn coprime_base(numbers: impl IntoIterator<Item = Integer>) -> Vec<Integer> {
    let mut pending = Vec::from_iter(numbers);
    let mut base: Vec<Integer> = Vec::new();
    while let Some(n) = pending.pop() {
        checkpoint();
        if n.is_one() {
            continue;
        }
        let Some(place) = base.iter().position(|known| !Integers.gcd(known, &n).is_one()) else {
            base.push(n);
            continue;
        };
        let known = base.swap_remove(place);
        let common = Integers.gcd(&known, &n);
        pending.push(exact(&Integers, &known, &common));
        pending.push(exact(&Integers, &n, &common));
        pending.push(common);
    }
    sort(&mut base);
    base
}

/// The places of some of these positive numbers whose product is a square, if there are any.
pub fn square_product(numbers: &[Integer]) -> Option<BTreeSet<usize>> {
    let mut base = coprime_base(numbers.iter().cloned());
    base.retain(|factor| exact_sqrt(factor).is_none());
    // Elimination modulo 2. A row is the factors with an odd power, and the numbers it came from.
    let mut pivots: BTreeMap<usize, [BTreeSet<usize>; 2]> = BTreeMap::new();
    for (place, n) in numbers.iter().enumerate() {
        let is_odd = |&k: &usize| multiplicity(&Integers, n, &base[k]) % 2 == 1;
        let mut odd = BTreeSet::from_iter((0..base.len()).filter(is_odd));
        let mut sources = BTreeSet::from([place]);
        while let Some([pivot, its_sources]) = odd.first().and_then(|first| pivots.get(first)) {
            odd = &odd ^ pivot;
            sources = &sources ^ its_sources;
        }
        let Some(&first) = odd.first() else { return Some(sources) };
        pivots.insert(first, [odd, sources]);
    }
    None
}

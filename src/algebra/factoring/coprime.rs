//! What gcds alone tell about products of integers, without finding their primes.

use crate::base::context::checkpoint;
use crate::base::ring::{GcdDomain, Integer, Integers, exact};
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

//! Telling primes from composites.

use super::{Integer, Residues, Ring, power};
use crate::base::context::{checkpoint, uncounted};

/// The first thirteen primes. As Miller–Rabin bases they expose every composite below
/// [`PROVEN_BELOW`] (Sorenson and Webster, 2015).
const BASES: [i64; 13] = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41];
const PROVEN_BELOW: i128 = 3_317_044_064_679_887_385_961_981;
/// The first four bases are enough below this (Pomerance, Selfridge and Wagstaff, 1980).
const FOUR_BASES_BELOW: i64 = 3_215_031_751;

/// What the user is told of a number that is [`Primality::Probable`].
pub const PROBABLE: &str = "a probable prime: it passes the Baillie–PSW test, which is not a proof";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Primality {
    Composite,
    Prime,
    /// Passes the Baillie–PSW test, which no composite is known to pass.
    Probable,
}

/// For choosing primes, which is no part of a method's operations.
pub fn is_prime(n: &Integer) -> bool {
    uncounted(|| primality(n)) != Primality::Composite
}

pub fn primality(n: &Integer) -> Primality {
    let verdict = |prime| if prime { Primality::Prime } else { Primality::Composite };
    if *n <= Integer::ONE {
        return Primality::Composite;
    }
    if let Some(&base) = BASES.iter().find(|&&base| n.modulo(&base.into()).is_zero()) {
        return verdict(*n == base.into());
    }
    let ring = Residues::new(n.clone());
    let passes = |bases: &[i64]| bases.iter().all(|&base| is_strong_probable_prime(&ring, base));
    if *n < FOUR_BASES_BELOW.into() {
        verdict(passes(&BASES[..4]))
    } else if *n < PROVEN_BELOW.into() {
        verdict(passes(&BASES))
    } else if passes(&BASES[..1]) && is_strong_lucas_probable_prime(&ring) {
        Primality::Probable
    } else {
        Primality::Composite
    }
}

fn is_strong_probable_prime(ring: &Residues, base: i64) -> bool {
    let minus_one = ring.modulus() - Integer::ONE;
    let twos = minus_one.trailing_zeros();
    let start = power(ring, &base.into(), &minus_one >> twos);
    let mut squares =
        std::iter::successors(Some(start.clone()), |x| Some(ring.mul(x, x))).take(twos as usize);
    start.is_one() || squares.any(|x| x == minus_one)
}

/// The Jacobi symbol (a/n), for odd positive `n`.
pub fn jacobi(a: &Integer, n: &Integer) -> i64 {
    let mut a = a.modulo(n);
    let mut n = n.clone();
    let mut symbol = 1;
    while !a.is_zero() {
        let twos = a.trailing_zeros();
        a = a >> twos;
        if (twos % 2 == 1 && n.bit(1) != n.bit(2)) != (a.bit(1) && n.bit(1)) {
            symbol = -symbol;
        }
        (a, n) = (n.modulo(&a), a);
    }
    if n.is_one() { symbol } else { 0 }
}

/// With Selfridge's parameters: P = 1 and Q = (1 − D)/4 for the first D in 5, −7, 9, … with (D/n) =
/// −1.
fn is_strong_lucas_probable_prime(ring: &Residues) -> bool {
    let n = ring.modulus();
    if n.floor_sqrt().pow(2) == *n {
        return false;
    }
    let mut candidates = (2i64..).map(|k| if k % 2 == 0 { 2 * k + 1 } else { -2 * k - 1 });
    let d = candidates.find(|&d| jacobi(&d.into(), n) == -1).expect("n is not a square");
    let q = ring.reduce(&((1 - d) / 4).into());
    let twos = (n + Integer::ONE).trailing_zeros();
    let odd = (n + Integer::ONE) >> twos;
    let doubled = |v: &Integer, q_power: &Integer| ring.reduce(&(v * v - (q_power << 1)));
    // V_k, V_{k+1} and Q^k, for k = the leading bits of `odd`.
    let mut v = Integer::from(2);
    let mut next = Integer::ONE;
    let mut q_power = Integer::ONE;
    for index in (0..odd.bits()).rev() {
        checkpoint();
        let middle = ring.sub(&ring.mul(&v, &next), &q_power);
        if odd.bit(index) {
            let raised = ring.mul(&q_power, &q);
            v = middle;
            next = doubled(&next, &raised);
            q_power = ring.mul(&q_power, &raised);
        } else {
            v = doubled(&v, &q_power);
            next = middle;
            q_power = ring.mul(&q_power, &q_power);
        }
    }
    // D·U_k = 2·V_{k+1} − V_k.
    if ring.add(&next, &next) == v {
        return true;
    }
    for _ in 0..twos {
        let vanishes = v.is_zero();
        v = doubled(&v, &q_power);
        q_power = ring.mul(&q_power, &q_power);
        if vanishes {
            return true;
        }
    }
    false
}

#[cfg(test)]
mod tests {
    use super::*;

    fn by_trial_division(n: i64) -> bool {
        n > 1 && (2..=n.isqrt()).all(|d| n % d != 0)
    }

    #[test]
    fn small_numbers_agree_with_trial_division() {
        assert!((-3..5000).all(|n| is_prime(&n.into()) == by_trial_division(n)));
    }

    #[test]
    fn the_lucas_test_is_fooled_by_the_known_pseudoprimes_alone() {
        let passes = |n: i64| is_strong_lucas_probable_prime(&Residues::new(n.into()));
        let wrong: Vec<_> =
            (101..20000).step_by(2).filter(|&n| passes(n) != by_trial_division(n)).collect();
        assert_eq!(wrong, [5459, 5777, 10877, 16109, 18971]);
    }

    #[test]
    fn strong_pseudoprimes_at_each_limit_are_exposed() {
        for n in [FOUR_BASES_BELOW.into(), 318_665_857_834_031_151_167_461, PROVEN_BELOW] {
            assert_eq!(primality(&n.into()), Primality::Composite);
        }
        let mersenne = |k: u64| primality(&((Integer::ONE << k) - Integer::ONE));
        assert_eq!(
            [61, 521, 523].map(mersenne),
            [Primality::Prime, Primality::Probable, Primality::Composite]
        );
    }
}

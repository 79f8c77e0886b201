//! Prime factors: trial division, Pollard's rho (1975), and elliptic curves.

use std::collections::BTreeMap;

use super::elliptic;
use super::powers::perfect_power;
use crate::algorithms::modular::{Montgomery, PrimeField};
use crate::base::context::checkpoint;
use crate::base::ring::primality::is_prime;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues, exact};

const TRIAL_LIMIT: u64 = 1 << 12;
const RHO_STEPS: u64 = 1 << 16;
/// A number of more bits than this is not searched for a square factor.
const SQUARE_SEARCH_BITS: u64 = 256;

/// Evaluates `$body` with the fastest form of the residues modulo an odd number.
macro_rules! with_odd_residues {
    ($modulus:expr, |$ring:ident| $body:expr) => {{
        if let Some($ring) = Montgomery::<2>::fitting($modulus) {
            $body
        } else if let Some($ring) = Montgomery::<3>::fitting($modulus) {
            $body
        } else if let Some($ring) = Montgomery::<5>::fitting($modulus) {
            $body
        } else {
            let $ring = Residues::new($modulus.clone());
            $body
        }
    }};
}

pub type Powers = BTreeMap<Integer, u64>;

/// The primes of a positive number, with their exponents.
pub fn prime_factors(n: &Integer) -> Powers {
    factors_by(n, |n| {
        if is_prime(n) {
            return None;
        }
        // Curves are the faster, but would find all the primes of a short number at once.
        let steps = if n.bits() <= 72 { RHO_STEPS } else { RHO_STEPS / 16 };
        Some(with_odd_residues!(n, |ring| {
            pollard_rho(&ring, n, steps).unwrap_or_else(|| elliptic::divisor(&ring, n))
        }))
    })
}

/// The primes of `base^exponent − 1`. Each divisor of the exponent splits off a shorter part.
pub fn primes_of_power_minus_one(base: &Integer, exponent: usize) -> Vec<Integer> {
    let mut primes = Vec::new();
    for divisor in (1..=exponent).filter(|&divisor| exponent.is_multiple_of(divisor)) {
        let mut rest = base.pow(divisor) - Integer::ONE;
        for prime in &primes {
            while let Some(quotient) = Integers.divide(&rest, prime) {
                rest = quotient;
            }
        }
        primes.extend(prime_factors(&rest).into_keys());
    }
    primes
}

/// The factors of a positive number that are soon found. One that is hard to split stays whole.
pub fn easy_factors(n: &Integer) -> Powers {
    factors_by(n, |n| {
        if n.bits() > SQUARE_SEARCH_BITS || is_prime(n) {
            return None;
        }
        with_odd_residues!(n, |ring| pollard_rho(&ring, n, RHO_STEPS))
    })
}

/// `(s, d)` with `n = s²·d`, for a positive `n`. A square stays in `d` if it is too hard to find.
pub fn square_part(n: &Integer) -> (Integer, Integer) {
    let root = easy_factors(n)
        .iter()
        .fold(Integer::ONE, |root, (factor, exponent)| root * factor.pow(exponent / 2));
    let rest = exact(&Integers, n, &(&root * &root));
    (root, rest)
}

/// What `divisor` cannot split is kept whole.
fn factors_by(n: &Integer, divisor: impl Fn(&Integer) -> Option<Integer>) -> Powers {
    let mut rest = n.clone();
    let mut found = Powers::new();
    for trial in [2].into_iter().chain((3..TRIAL_LIMIT).step_by(2)).map(Integer::from) {
        checkpoint();
        if rest < &trial * &trial {
            break;
        }
        // Dividing by repeated squares keeps a high power cheap.
        while rest.modulo(&trial).is_zero() {
            let mut power = trial.clone();
            let mut exponent = 1;
            while let Some(quotient) = Integers.divide(&rest, &power) {
                checkpoint();
                *found.entry(trial.clone()).or_default() += exponent;
                rest = quotient;
                power = &power * &power;
                exponent *= 2;
            }
        }
    }
    let mut pending = vec![(rest, 1)];
    while let Some((n, exponent)) = pending.pop() {
        if n.is_one() {
            continue;
        }
        if let Some((root, power)) = perfect_power(&n, TRIAL_LIMIT) {
            pending.push((root, power * exponent));
        } else if let Some(part) = divisor(&n) {
            pending.extend([(exact(&Integers, &n, &part), exponent), (part, exponent)]);
        } else {
            *found.entry(n).or_default() += exponent;
        }
    }
    found
}

fn proper_gcd(a: &Integer, n: &Integer) -> Option<Integer> {
    let gcd = Integers.gcd(a, n);
    if gcd.is_one() || gcd == *n { None } else { Some(gcd) }
}

/// Finds factors near the square of `steps`. Modulo each prime, x ↦ x² + c soon runs in a cycle,
/// which comparing with the value at each power of two detects (Brent, 1980).
fn pollard_rho(ring: &impl PrimeField, n: &Integer, steps: u64) -> Option<Integer> {
    // A small number would lose all its factors within one batch.
    let batch = if n.bits() < 48 { 1 } else { 32 };
    for c in (1..=3).map(|c| ring.integer(&c.into())) {
        let mut saved = ring.zero();
        let mut current = ring.integer(&2.into());
        let mut differences = ring.one();
        for step in 1..steps {
            checkpoint();
            if step.is_power_of_two() {
                saved = current.clone();
            }
            current = ring.add(&ring.mul(&current, &current), &c);
            differences = ring.mul(&differences, &ring.sub(&current, &saved));
            if step % batch == 0
                && let Some(factor) = proper_gcd(&ring.residue(&differences), n)
            {
                return Some(factor);
            }
        }
    }
    None
}

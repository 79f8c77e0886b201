//! Prime factors: trial division, Pollard's rho, and Lenstra's elliptic curves.

use std::collections::BTreeMap;

use super::powers::perfect_power;
use crate::base::context::checkpoint;
use crate::base::ring::primality::is_prime;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues, Ring, exact};

const TRIAL_LIMIT: u64 = 1 << 12;
const RHO_STEPS: u64 = 1 << 16;

pub type Powers = BTreeMap<Integer, u64>;

/// The primes of a positive number, with their exponents.
pub fn prime_factors(n: &Integer) -> Powers {
    factors(n, |n| {
        (!is_prime(n)).then(|| rho(n).or_else(|| (6..).find_map(|curve| elliptic(n, curve))))?
    })
}

/// `(s, d)` with `n = s²·d`, for a positive `n`. A square stays in `d` if it is too hard to find.
pub fn square_part(n: &Integer) -> (Integer, Integer) {
    let powers = factors(n, |n| (n.bits() <= 256 && !is_prime(n)).then(|| rho(n))?);
    let root = powers
        .iter()
        .fold(Integer::ONE, |root, (factor, exponent)| root * factor.pow(exponent / 2));
    let rest = exact(&Integers, n, &(&root * &root));
    (root, rest)
}

/// What `divisor` cannot split is kept whole.
fn factors(n: &Integer, divisor: impl Fn(&Integer) -> Option<Integer>) -> Powers {
    let (mut rest, mut found) = (n.clone(), Powers::new());
    for trial in [2].into_iter().chain((3..TRIAL_LIMIT).step_by(2)).map(Integer::from) {
        checkpoint();
        // Dividing by repeated squares keeps a high power cheap.
        while rest.modulo(&trial).is_zero() {
            let (mut power, mut exponent) = (trial.clone(), 1);
            while let Some(quotient) = Integers.divide(&rest, &power) {
                checkpoint();
                *found.entry(trial.clone()).or_default() += exponent;
                (rest, power, exponent) = (quotient, &power * &power, 2 * exponent);
            }
        }
    }
    let mut pending = vec![(rest, 1)];
    while let Some((n, exponent)) = pending.pop() {
        if let Some((root, power)) = perfect_power(&n, TRIAL_LIMIT) {
            pending.push((root, power * exponent));
        } else if let Some(part) = (!n.is_one()).then(|| divisor(&n)).flatten() {
            pending.extend([(exact(&Integers, &n, &part), exponent), (part, exponent)]);
        } else if !n.is_one() {
            *found.entry(n).or_default() += exponent;
        }
    }
    found
}

fn proper_gcd(a: &Integer, n: &Integer) -> Option<Integer> {
    Some(Integers.gcd(a, n)).filter(|gcd| !gcd.is_one() && gcd != n)
}

/// Finds factors of up to about ten digits.
fn rho(n: &Integer) -> Option<Integer> {
    let ring = Residues::new(n.clone());
    // A small number would lose all its factors within one batch.
    let batch = if n.bits() < 48 { 1 } else { 32 };
    (1..=3).map(Integer::from).find_map(|c| {
        let (mut saved, mut current, mut differences) =
            (Integer::ZERO, Integer::from(2), Integer::ONE);
        (1..RHO_STEPS).find_map(|step| {
            checkpoint();
            if step.is_power_of_two() {
                saved = current.clone();
            }
            current = ring.add(&ring.mul(&current, &current), &c);
            differences = ring.mul(&differences, &ring.sub(&current, &saved));
            (step % batch == 0).then(|| proper_gcd(&differences, n))?
        })
    })
}

/// Multiplies a point of one of Suyama's curves by every prime power up to a bound that grows with
/// `sigma`.
fn elliptic(n: &Integer, sigma: u64) -> Option<Integer> {
    let (ring, bound) = (Residues::new(n.clone()), 100 * sigma);
    let cube = |a: &Integer| ring.reduce(&(a * a * a));
    let (u, v) = (Integer::from(sigma * sigma - 5), Integer::from(4 * sigma));
    let denominator = ring.reduce(&(cube(&u) * &v * Integer::from(16)));
    let Some(a24) =
        ring.divide(&ring.reduce(&(cube(&(&v - &u)) * (&u * Integer::from(3) + &v))), &denominator)
    else {
        return proper_gcd(&denominator, n);
    };
    let square = |a: Integer| ring.mul(&a, &a);
    let double = |[x, z]: &[Integer; 2]| {
        let (sum, difference) = (square(ring.add(x, z)), square(ring.sub(x, z)));
        let gap = ring.sub(&sum, &difference);
        [ring.mul(&sum, &difference), ring.mul(&gap, &ring.add(&difference, &ring.mul(&a24, &gap)))]
    };
    let add = |[x1, z1]: &[Integer; 2], [x2, z2]: &[Integer; 2], [x, z]: &[Integer; 2]| {
        let (a, b) = (
            ring.mul(&ring.sub(x1, z1), &ring.add(x2, z2)),
            ring.mul(&ring.add(x1, z1), &ring.sub(x2, z2)),
        );
        [ring.mul(z, &square(ring.add(&a, &b))), ring.mul(x, &square(ring.sub(&a, &b)))]
    };
    let mut point = [cube(&u), cube(&v)];
    (2..bound).filter(|&p| is_prime(&p.into())).find_map(|p| {
        checkpoint();
        let multiple = p.pow(bound.ilog(p));
        let (mut low, mut high) = (point.clone(), double(&point));
        for bit in (0..multiple.ilog2()).rev() {
            let sum = add(&low, &high, &point);
            (low, high) =
                if multiple >> bit & 1 == 1 { (sum, double(&high)) } else { (double(&low), sum) };
        }
        point = low;
        proper_gcd(&point[1], n)
    })
}

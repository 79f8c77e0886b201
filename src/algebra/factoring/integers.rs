//! Prime factors: trial division, Pollard's rho (1975), and Lenstra's elliptic curves (1987).

use std::collections::BTreeMap;

use super::powers::perfect_power;
use crate::base::context::checkpoint;
use crate::base::ring::primality::is_prime;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues, Ring, exact};

const TRIAL_LIMIT: u64 = 1 << 12;
const RHO_STEPS: u64 = 1 << 16;
/// A number of more bits than this is not searched for a square factor.
const SQUARE_SEARCH_BITS: u64 = 256;
/// The least parameter from which on all give one of Suyama's curves.
const FIRST_CURVE: u64 = 6;

pub type Powers = BTreeMap<Integer, u64>;

/// The primes of a positive number, with their exponents.
pub fn prime_factors(n: &Integer) -> Powers {
    factors_by(n, |n| {
        if is_prime(n) {
            return None;
        }
        pollard_rho(n).or_else(|| (FIRST_CURVE..).find_map(|sigma| elliptic_curve(n, sigma)))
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
        pollard_rho(n)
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

/// Finds factors of up to about ten digits. Modulo each prime, x ↦ x² + c soon runs in a cycle,
/// which comparing with the value at each power of two detects (Brent, 1980).
fn pollard_rho(n: &Integer) -> Option<Integer> {
    let ring = Residues::new(n.clone());
    // A small number would lose all its factors within one batch.
    let batch = if n.bits() < 48 { 1 } else { 32 };
    for c in (1..=3).map(Integer::from) {
        let mut saved = Integer::ZERO;
        let mut current = Integer::from(2);
        let mut differences = Integer::ONE;
        for step in 1..RHO_STEPS {
            checkpoint();
            if step.is_power_of_two() {
                saved = current.clone();
            }
            current = ring.add(&ring.mul(&current, &current), &c);
            differences = ring.mul(&differences, &ring.sub(&current, &saved));
            if step % batch == 0
                && let Some(factor) = proper_gcd(&differences, n)
            {
                return Some(factor);
            }
        }
    }
    None
}

/// Multiplies a point of one of Suyama's curves by every prime power up to a bound that grows with
/// `sigma`. Modulo a prime at which the order of the curve is smooth, its z becomes 0.
fn elliptic_curve(n: &Integer, sigma: u64) -> Option<Integer> {
    let ring = Residues::new(n.clone());
    let cube = |a: &Integer| ring.reduce(&(a * a * a));
    let u = Integer::from(sigma * sigma - 5);
    let v = Integer::from(4 * sigma);
    let denominator = ring.reduce(&(cube(&u) * &v * Integer::from(16)));
    let numerator = ring.reduce(&(cube(&(&v - &u)) * (&u * Integer::from(3) + &v)));
    let Some(a24) = ring.divide(&numerator, &denominator) else {
        return proper_gcd(&denominator, n);
    };
    let curve = Curve { ring: &ring, a24 };
    let mut point = [cube(&u), cube(&v)];
    let bound = 100 * sigma;
    for p in (2..bound).filter(|&p| is_prime(&p.into())) {
        checkpoint();
        point = curve.multiple(&point, p.pow(bound.ilog(p)));
        if let Some(factor) = proper_gcd(&point[1], n) {
            return Some(factor);
        }
    }
    None
}

/// The projective x and z of a point. Its y is never needed.
type Point = [Integer; 2];

/// B·y² = x³ + A·x² + x (Montgomery, 1987).
struct Curve<'a> {
    ring: &'a Residues,
    /// (A + 2)/4.
    a24: Integer,
}

impl Curve<'_> {
    fn square(&self, a: Integer) -> Integer {
        self.ring.mul(&a, &a)
    }

    fn double(&self, [x, z]: &Point) -> Point {
        let ring = self.ring;
        let sum = self.square(ring.add(x, z));
        let difference = self.square(ring.sub(x, z));
        let gap = ring.sub(&sum, &difference);
        let x = ring.mul(&sum, &difference);
        let z = ring.mul(&gap, &ring.add(&difference, &ring.mul(&self.a24, &gap)));
        [x, z]
    }

    /// The sum of two points, whose difference is the third.
    fn add(&self, [x1, z1]: &Point, [x2, z2]: &Point, [x, z]: &Point) -> Point {
        let ring = self.ring;
        let a = ring.mul(&ring.sub(x1, z1), &ring.add(x2, z2));
        let b = ring.mul(&ring.add(x1, z1), &ring.sub(x2, z2));
        [ring.mul(z, &self.square(ring.add(&a, &b))), ring.mul(x, &self.square(ring.sub(&a, &b)))]
    }

    /// Montgomery's ladder: `high` is always `low` plus the point, so their sum can be found.
    fn multiple(&self, point: &Point, factor: u64) -> Point {
        let mut low = point.clone();
        let mut high = self.double(point);
        for bit in (0..factor.ilog2()).rev() {
            let sum = self.add(&low, &high, point);
            if factor >> bit & 1 == 1 {
                low = sum;
                high = self.double(&high);
            } else {
                low = self.double(&low);
                high = sum;
            }
        }
        low
    }
}

//! Lenstra's elliptic curves (1987), in Montgomery's form and with his second stage (1987).
//!
//! Modulo a prime at which the order of a curve is smooth but for one larger factor, a multiple of
//! any point is at infinity, where z is 0.

use crate::algorithms::modular::PrimeField;
use crate::base::context::{Task, checkpoint, paced, parallel, reserve};
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Residues};

/// The least parameter from which on all give one of Suyama's curves.
const FIRST_CURVE: usize = 6;
/// The first bound grows by this much with each curve, up to the greatest.
const GROWTH: usize = 100;
const GREATEST_BOUND: usize = 3_000_000;
/// The second bound is this many times the first, so that the stages take about as long.
const SECOND_STAGE: usize = 48;
/// The second stage writes each prime as a multiple of this, plus or minus less than half of it.
const STRIDE: usize = 420;
const CURVES_PER_SIEVE: usize = 4;
const PRIMES_PER_GCD: usize = 64;

/// A proper factor of an odd composite `n`, modulo which `ring` computes.
pub fn divisor(ring: &impl PrimeField, n: &Integer) -> Integer {
    let search = |first: usize| {
        let bound = (GROWTH * first).min(GREATEST_BOUND);
        let is_prime = sieve(SECOND_STAGE * bound + 2 * STRIDE);
        let task = Task::start("curves", CURVES_PER_SIEVE);
        let found = parallel::map(CURVES_PER_SIEVE, 500 * bound, |k| {
            let gcd = gcd_on_curve(ring, n, first + k, bound, &is_prime);
            task.advance();
            gcd
        });
        found.into_iter().find(|gcd| !gcd.is_one() && gcd != n)
    };
    (FIRST_CURVE..).step_by(CURVES_PER_SIEVE).find_map(search).expect("the curves never end")
}

/// Whether each number from 2 on is a prime.
fn sieve(limit: usize) -> Vec<bool> {
    reserve(limit as f64);
    let mut is_prime = vec![true; limit];
    for p in 2..=limit.isqrt() {
        if is_prime[p] {
            checkpoint();
            for multiple in (p * p..limit).step_by(p) {
                is_prime[multiple] = false;
            }
        }
    }
    is_prime
}

/// The divisor of `n` that Suyama's curve for `sigma` shows, which may be 1 or `n`.
fn gcd_on_curve<R: PrimeField>(
    ring: &R,
    n: &Integer,
    sigma: usize,
    bound: usize,
    is_prime: &[bool],
) -> Integer {
    let u = Integer::from(sigma).pow(2) - Integer::from(5);
    let v = Integer::from(4 * sigma);
    let denominator = u.pow(3) * &v * Integer::from(16);
    let numerator = (&v - &u).pow(3) * (&u * Integer::from(3) + &v);
    let plain = Residues::new(n.clone());
    let Some(a24) = plain.divide(&plain.reduce(&numerator), &plain.reduce(&denominator)) else {
        return Integers.gcd(&denominator, n);
    };
    let curve = Curve { ring, a24: ring.integer(&a24) };
    let mut point = [u, v].map(|coordinate| ring.integer(&coordinate.pow(3)));
    let primes = Vec::from_iter((2..bound).filter(|&p| is_prime[p]));
    for primes in primes.chunks(PRIMES_PER_GCD) {
        for &p in primes {
            checkpoint();
            point = curve.multiple(&point, p.pow(bound.ilog(p)));
        }
        let gcd = Integers.gcd(&ring.residue(&point[1]), n);
        if !gcd.is_one() {
            return gcd;
        }
    }
    Integers.gcd(&ring.residue(&curve.second_stage(&point, bound, is_prime)), n)
}

/// The projective x and z of a point. Its y is never needed.
type Point<E> = [E; 2];

/// B·y² = x³ + A·x² + x.
struct Curve<'a, R: PrimeField> {
    ring: &'a R,
    /// (A + 2)/4.
    a24: R::Element,
}

impl<E: Clone, R: PrimeField<Element = E>> Curve<'_, R> {
    #[inline(always)]
    fn square(&self, a: E) -> E {
        self.ring.mul(&a, &a)
    }

    fn double(&self, [x, z]: &Point<E>) -> Point<E> {
        let ring = self.ring;
        let sum = self.square(ring.add(x, z));
        let difference = self.square(ring.sub(x, z));
        let gap = ring.sub(&sum, &difference);
        let x = ring.mul(&sum, &difference);
        let z = ring.mul(&gap, &ring.add(&difference, &ring.mul(&self.a24, &gap)));
        [x, z]
    }

    /// The sum of two points, whose difference is the third.
    fn add(&self, [x1, z1]: &Point<E>, [x2, z2]: &Point<E>, [x, z]: &Point<E>) -> Point<E> {
        let ring = self.ring;
        let a = ring.mul(&ring.sub(x1, z1), &ring.add(x2, z2));
        let b = ring.mul(&ring.add(x1, z1), &ring.sub(x2, z2));
        [ring.mul(z, &self.square(ring.add(&a, &b))), ring.mul(x, &self.square(ring.sub(&a, &b)))]
    }

    /// Montgomery's ladder: `high` is always `low` plus the point, so their sum can be found.
    fn multiple(&self, point: &Point<E>, factor: usize) -> Point<E> {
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

    /// The multiples of a point by `first`, `first + step`, and so on, each with x·z.
    fn progression(
        &self,
        point: &Point<E>,
        first: usize,
        step: usize,
    ) -> impl Iterator<Item = (Point<E>, E)> {
        let [mut current, mut next, step] =
            [first, first + step, step].map(|factor| self.multiple(point, factor));
        std::iter::repeat_with(move || {
            let later = self.add(&next, &step, &current);
            let found = std::mem::replace(&mut current, std::mem::replace(&mut next, later));
            let product = self.ring.mul(&found[0], &found[1]);
            (found, product)
        })
    }

    /// A product that is 0 wherever the order of the point is a prime above `bound` in the sieve.
    /// If that is m ± j, the multiples by m and by j have the same x.
    fn second_stage(&self, point: &Point<E>, bound: usize, is_prime: &[bool]) -> E {
        let ring = self.ring;
        let odd = (1..STRIDE / 2).step_by(2).zip(self.progression(point, 1, 2));
        let near = Vec::from_iter(odd.filter(|(j, _)| [3, 5, 7].iter().all(|p| j % p != 0)));
        let first = bound / STRIDE * STRIDE;
        let centres = (first..is_prime.len() - STRIDE).step_by(STRIDE);
        let mut product = ring.one();
        for (m, ([x, z], xz)) in paced(centres).zip(self.progression(point, first, STRIDE)) {
            checkpoint();
            for (j, ([near_x, near_z], near_xz)) in &near {
                if is_prime[m - j] || is_prime[m + j] {
                    let mixed = ring.mul(&ring.sub(&x, near_x), &ring.add(&z, near_z));
                    product = ring.mul(&product, &ring.add(&ring.sub(&mixed, &xz), near_xz));
                }
            }
        }
        product
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_second_stage_finds_what_the_first_misses() {
        let p = Integer::from(1_000_000_000_039i64);
        let n = &p * ((Integer::ONE << 127) - Integer::ONE);
        let ring = Residues::new(n.clone());
        let successes = |limit: usize| {
            let is_prime = sieve(limit);
            (6..40).filter(|&sigma| gcd_on_curve(&ring, &n, sigma, 600, &is_prime) == p).count()
        };
        assert!(successes(SECOND_STAGE * 600) > successes(2 * STRIDE));
    }
}

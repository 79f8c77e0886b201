//! Numbers of a cyclotomic field as sums of powers of its root of unity.

use std::collections::BTreeMap;

use crate::algebra::factoring::cyclotomic::primes_of;
use crate::base::context::checkpoint;
use crate::base::ring::primality::jacobi;
use crate::base::ring::{GcdDomain, Integer, Integers, RATIONALS, Rational, Ring};

/// The coefficient of each power of the root of unity that has one.
pub type PowerSum = BTreeMap<usize, Rational>;

/// The sums of powers of `exp(2*pi*im/order)`. Equal numbers have equal sums once they are `reduced`.
#[derive(Clone, Copy)]
pub struct PowerSums {
    pub order: usize,
}

/// A number whose conjugates can be read off. Each `step` is coprime to its `order`.
#[derive(Clone, Copy)]
pub enum Abelian {
    /// `exp(2*pi*im*step/order)`.
    Unity { order: usize, step: usize },
    /// `scale * cos(2*pi*step/order)`.
    Cosine { order: usize, step: usize, scale: usize },
    /// The square root of a square-free integer above 1.
    Surd { radicand: usize },
}

pub fn gcd(a: usize, b: usize) -> usize {
    Integers.gcd(&a.into(), &b.into()).to_usize().expect("it divides both")
}

/// One that passes the greatest `usize` is given as that.
pub fn lcm(a: usize, b: usize) -> usize {
    (a / gcd(a, b)).saturating_mul(b)
}

/// The steps of the conjugates of a cosine of this order, which they put in ascending order.
pub fn cosine_steps(order: usize) -> Vec<usize> {
    (1..=order / 2).rev().filter(|&step| gcd(step, order) == 1).collect()
}

/// Kronecker's symbol, for the discriminant of a real quadratic field.
fn character(discriminant: usize, k: usize) -> i64 {
    let odd = if k.is_multiple_of(2) { k + discriminant } else { k };
    if odd.is_multiple_of(2) { 0 } else { jacobi(&discriminant.into(), &odd.into()) }
}

impl Abelian {
    /// The order of a root of unity whose field holds it.
    pub fn conductor(self) -> usize {
        match self {
            Abelian::Unity { order, .. } | Abelian::Cosine { order, .. } => order,
            Abelian::Surd { radicand } if radicand % 4 == 1 => radicand,
            Abelian::Surd { radicand } => 4 * radicand,
        }
    }

    /// Names its image when each root of unity is raised to this power. Equal images have equal names.
    pub fn image_under(self, power: usize) -> usize {
        let residue = power % self.conductor();
        match self {
            Abelian::Unity { .. } => residue,
            Abelian::Cosine { order, .. } => residue.min(order - residue),
            Abelian::Surd { .. } => usize::from(character(self.conductor(), residue) == 1),
        }
    }
}

impl PowerSums {
    fn collect(self, terms: impl IntoIterator<Item = (usize, Rational)>) -> PowerSum {
        let mut sum = PowerSum::new();
        for (exponent, c) in terms {
            let total = sum.entry(exponent % self.order).or_insert_with(|| RATIONALS.zero());
            *total = RATIONALS.add(total, &c);
        }
        sum.retain(|_, c| !RATIONALS.is_zero(c));
        sum
    }

    pub fn constant(self, q: Rational) -> PowerSum {
        self.collect([(0, q)])
    }

    /// For a number whose conductor divides the order. A square root is one of Gauss's sums.
    pub fn of(self, number: Abelian) -> PowerSum {
        let conductor = number.conductor();
        let unit = self.order / conductor;
        match number {
            Abelian::Unity { step, .. } => self.collect([(step * unit, RATIONALS.one())]),
            Abelian::Cosine { step, scale, .. } => {
                let half = RATIONALS.fraction(&scale.into(), &2.into());
                self.collect([step, conductor - step].map(|k| (k * unit, half.clone())))
            }
            Abelian::Surd { radicand } => {
                let divisor = Integer::from(if conductor == radicand { 1 } else { 2 });
                let coefficient = |k| RATIONALS.fraction(&character(conductor, k).into(), &divisor);
                self.collect((1..conductor).map(|k| (k * unit, coefficient(k))))
            }
        }
    }

    /// The image when each root of unity is raised to this power.
    pub fn conjugate(self, a: &PowerSum, power: usize) -> PowerSum {
        let exponent = |k: usize| (k as u64 * power as u64 % self.order as u64) as usize;
        self.collect(a.iter().map(|(&k, c)| (exponent(k), c.clone())))
    }

    /// In a basis of powers. For each prime p, the corners of a regular p-gon sum to 0, and one corner of each
    /// is replaced by the others.
    pub fn reduced(self, a: &PowerSum) -> PowerSum {
        let mut sum = a.clone();
        for p in primes_of(self.order) {
            checkpoint();
            let mut prime_power = p;
            while (self.order / prime_power).is_multiple_of(p) {
                prime_power *= p;
            }
            let mut terms = Vec::new();
            for (k, c) in sum {
                if k % prime_power < prime_power - prime_power / p {
                    terms.push((k, c));
                } else {
                    terms.extend((1..p).map(|j| (k + j * (self.order / p), RATIONALS.neg(&c))));
                }
            }
            sum = self.collect(terms);
        }
        sum
    }
}

impl Ring for PowerSums {
    type Element = PowerSum;

    fn zero(&self) -> PowerSum {
        PowerSum::new()
    }

    fn one(&self) -> PowerSum {
        self.constant(RATIONALS.one())
    }

    fn is_zero(&self, a: &PowerSum) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &PowerSum, b: &PowerSum) -> PowerSum {
        self.collect(a.clone().into_iter().chain(b.clone()))
    }

    fn sub(&self, a: &PowerSum, b: &PowerSum) -> PowerSum {
        self.collect(a.clone().into_iter().chain(b.iter().map(|(&k, c)| (k, RATIONALS.neg(c)))))
    }

    fn mul(&self, a: &PowerSum, b: &PowerSum) -> PowerSum {
        self.collect(a.iter().flat_map(|(j, c)| {
            checkpoint();
            b.iter().map(move |(k, d)| (j + k, RATIONALS.mul(c, d)))
        }))
    }
}

//! The product of eight small prime fields, in which one run of an algorithm serves eight problems.

use super::float::FloatField;
use crate::algorithms::kernel::{BATCH, Batch, BatchModuli, vectorised};
use crate::base::ring::{Characteristic, Domain, Field, GcdDomain, Integer, Integers, Ring};

/// It is no field: an element that is 0 in some lanes only has no inverse. Its operations are not
/// counted, so `count` must not come here.
#[derive(Clone, Copy, Debug)]
pub struct BatchField(pub BatchModuli);

impl BatchField {
    pub fn new(fields: [FloatField; BATCH]) -> BatchField {
        BatchField(BatchModuli::new(fields.map(FloatField::modulus)))
    }

    #[inline(always)]
    fn lane_by_lane(&self, value: impl Fn(usize) -> f64) -> Batch {
        vectorised(
            #[inline(always)]
            || self.0.reduced(value),
        )
    }
}

impl Ring for BatchField {
    type Element = Batch;

    fn zero(&self) -> Batch {
        Batch::ZERO
    }

    fn one(&self) -> Batch {
        Batch::ONE
    }

    fn is_zero(&self, a: &Batch) -> bool {
        *a == Batch::ZERO
    }

    fn add(&self, a: &Batch, b: &Batch) -> Batch {
        self.lane_by_lane(|lane| a.0[lane] + b.0[lane])
    }

    fn sub(&self, a: &Batch, b: &Batch) -> Batch {
        self.lane_by_lane(|lane| a.0[lane] - b.0[lane])
    }

    fn mul(&self, a: &Batch, b: &Batch) -> Batch {
        self.lane_by_lane(|lane| a.0[lane] * b.0[lane])
    }

    fn dot(&self, a: &[Batch], b: &[Batch]) -> Batch {
        self.0.dot(a, b)
    }

    fn sub_scaled(&self, target: &mut [Batch], factor: &Batch, source: &[Batch]) {
        self.0.sub_scaled(target, factor, source);
    }

    fn scale(&self, target: &mut [Batch], factor: &Batch) {
        self.0.scale(target, factor);
    }
}

impl Domain for BatchField {
    fn divide(&self, a: &Batch, b: &Batch) -> Option<Batch> {
        (!b.0.contains(&0.0)).then(|| self.mul(a, &self.0.inverse(b)))
    }
}

impl Field for BatchField {}

impl Characteristic for BatchField {
    fn characteristic(&self) -> Integer {
        self.0.primes().into_iter().fold(Integer::ONE, |lcm, p| Integers.lcm(&lcm, &p.into()))
    }

    fn integer(&self, n: &Integer) -> Batch {
        let residues = self.0.primes().map(|p| n.modulo(&p.into()).to_f64());
        self.lane_by_lane(|lane| residues[lane])
    }
}

//! Prime fields whose elements fill a word, in Montgomery's form (1985): x is held as x·2^64.

use std::hint::select_unpredictable;

use super::word_modulus::WordModulus;
use crate::base::context::{Tally, counted};
use crate::base::convolution::{Convolution, Wide};
use crate::base::cutoffs::TRANSFORM_TERMS;
use crate::base::ring::integer::word_inverse;
use crate::base::ring::{Characteristic, Domain, Field, Integer, Ring};

/// GF(p) for an odd p < 2^64.
#[derive(Clone, Copy, Debug)]
pub struct WordField {
    p: u64,
    /// p⁻¹ modulo 2^64.
    inverse: u64,
    /// 2^128 modulo p.
    square: u64,
}

impl WordField {
    /// The field for an odd prime below 2^63, whose residues are also words with a sign.
    pub fn fitting(prime: &Integer) -> Option<WordField> {
        WordField::new(prime).filter(|field| i64::try_from(field.p).is_ok())
    }

    /// The field for an odd prime below 2^64.
    pub fn new(prime: &Integer) -> Option<WordField> {
        let p = prime.to_u64().filter(|p| p % 2 == 1)?;
        let square = ((u128::MAX % u128::from(p) + 1) % u128::from(p)) as u64;
        Some(WordField { p, inverse: word_inverse(p), square })
    }

    /// `x / 2^64` modulo p, for `x < p·2^64`.
    #[inline]
    pub(super) fn reduce(self, x: u128) -> u64 {
        let multiple = u128::from((x as u64).wrapping_mul(self.inverse)) * u128::from(self.p);
        self.difference((x >> 64) as u64, (multiple >> 64) as u64)
    }

    /// A sum of products of residues, over 2^64 and modulo p.
    #[inline]
    fn reduce_wide(self, Wide { low, high }: Wide) -> u64 {
        self.reduce(
            u128::from(self.reduce(high as u128)) * u128::from(self.square) + u128::from(low),
        )
    }

    /// `a − b` modulo p, without a branch.
    #[inline]
    pub(super) fn difference(self, a: u64, b: u64) -> u64 {
        let (difference, borrow) = a.overflowing_sub(b);
        select_unpredictable(borrow, difference.wrapping_add(self.p), difference)
    }

    #[inline]
    fn product(self, a: u64, b: u64) -> u64 {
        self.reduce(u128::from(a) * u128::from(b))
    }

    pub fn prime(self) -> u64 {
        self.p
    }

    /// The residue of a word.
    pub fn image(self, n: u64) -> u64 {
        self.product(n, self.square)
    }

    pub fn lift(self, a: u64) -> Integer {
        self.reduce(a.into()).into()
    }

    pub fn power(self, mut base: u64, mut exponent: u64) -> u64 {
        let mut power = self.image(1);
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.product(power, base);
            }
            base = self.product(base, base);
            exponent /= 2;
        }
        power
    }

    #[inline(always)]
    pub(super) fn counted<T>(self, operations: Tally, work: impl FnOnce() -> T) -> T {
        counted(operations, |_| u64::from(self.p.ilog2()) + 1, work)
    }
}

impl Ring for WordField {
    type Element = u64;

    fn zero(&self) -> u64 {
        0
    }

    fn one(&self) -> u64 {
        self.image(1)
    }

    fn is_zero(&self, a: &u64) -> bool {
        *a == 0
    }

    fn add(&self, a: &u64, b: &u64) -> u64 {
        self.sub(a, &(self.p - b))
    }

    fn sub(&self, a: &u64, b: &u64) -> u64 {
        self.counted(Tally::ADD, || self.difference(*a, *b))
    }

    fn mul(&self, a: &u64, b: &u64) -> u64 {
        self.counted(Tally::MUL, || self.product(*a, *b))
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sum = 0u128;
        let mut overflows = 0u64;
        for (&x, &y) in a.iter().zip(b) {
            let carry;
            (sum, carry) = sum.overflowing_add(u128::from(x) * u128::from(y));
            overflows += u64::from(carry);
        }
        let sum = Wide { low: sum as u64, high: (sum >> 64) as i128 | i128::from(overflows) << 64 };
        self.counted(Tally::dot(a.len()), || self.reduce_wide(sum))
    }

    fn convolution(&self, a: &[u64], b: &[u64]) -> Option<Vec<u64>> {
        if a.len().min(b.len()) < TRANSFORM_TERMS {
            return None;
        }
        Convolution::of_words(a, b, u64::from(self.p.ilog2()) + 1, |sum| self.reduce_wide(sum))
    }

    fn newton_length(&self) -> usize {
        TRANSFORM_TERMS / 2
    }

    fn sub_scaled(&self, target: &mut [u64], &factor: &u64, source: &[u64]) {
        self.counted(Tally::fused(target.len()), || {
            for (t, &s) in target.iter_mut().zip(source) {
                *t = self.difference(*t, self.product(factor, s));
            }
        });
    }
}

impl Domain for WordField {
    fn divide(&self, a: &u64, b: &u64) -> Option<u64> {
        self.counted(Tally::DIV, || {
            if *b == self.one() {
                return Some(*a);
            }
            let inverse = self.lift(*b).inverse_modulo(&self.characteristic())?;
            Some(self.product(*a, self.integer(&inverse)))
        })
    }
}

impl Field for WordField {}

impl Characteristic for WordField {
    fn characteristic(&self) -> Integer {
        self.p.into()
    }

    fn integer(&self, n: &Integer) -> u64 {
        // Montgomery's reduction takes any word.
        self.image(n.to_u64().unwrap_or_else(|| WordModulus::new(self.p).residue(n)))
    }
}

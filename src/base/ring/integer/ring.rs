//! The integers as a ring object.

use super::{Integer, dot, euclid, kronecker};
use crate::base::context::{Tally, counted, is_counting, paced};
use crate::base::ring::{Bezout, Domain, Euclidean, GcdDomain, Ring, exact};

/// The ring ℤ.
#[derive(Clone, Copy, Debug, Default)]
pub struct Integers;

impl Ring for Integers {
    type Element = Integer;

    fn zero(&self) -> Integer {
        Integer::ZERO
    }

    fn one(&self) -> Integer {
        Integer::ONE
    }

    fn is_zero(&self, a: &Integer) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Integer) -> bool {
        a.is_one()
    }

    #[inline]
    fn add(&self, a: &Integer, b: &Integer) -> Integer {
        counted(Tally::ADD, Integer::bits, || a + b)
    }

    #[inline]
    fn sub(&self, a: &Integer, b: &Integer) -> Integer {
        counted(Tally::ADD, Integer::bits, || a - b)
    }

    #[inline]
    fn mul(&self, a: &Integer, b: &Integer) -> Integer {
        counted(Tally::MUL, Integer::bits, || a * b)
    }

    fn neg(&self, a: &Integer) -> Integer {
        -a
    }

    fn dot(&self, a: &[Integer], b: &[Integer]) -> Integer {
        counted(Tally::dot(a.len()), Integer::bits, || dot(a.iter().zip(b)))
    }

    fn sub_scaled(&self, target: &mut [Integer], factor: &Integer, source: &[Integer]) {
        for (t, s) in paced(target).zip(source) {
            if is_counting() {
                *t = self.sub(t, &self.mul(factor, s));
            } else {
                t.subtract_product(s, factor);
            }
        }
    }

    fn convolution(&self, a: &[Integer], b: &[Integer]) -> Option<Vec<Integer>> {
        kronecker::product_if_faster(a, b)
    }
}

impl Domain for Integers {
    #[inline]
    fn divide(&self, a: &Integer, b: &Integer) -> Option<Integer> {
        let divided =
            || if b.is_one() { (a.clone(), Integer::ZERO) } else { a.div_rem_truncated(b) };
        let (quotient, remainder) = counted(Tally::DIV, |_| a.bits(), divided);
        remainder.is_zero().then_some(quotient)
    }
}

impl GcdDomain for Integers {
    fn unit(&self, a: &Integer) -> Integer {
        (if a.is_negative() { -1 } else { 1 }).into()
    }

    fn gcd(&self, a: &Integer, b: &Integer) -> Integer {
        euclid::gcd(a, b)
    }

    fn lcm(&self, a: &Integer, b: &Integer) -> Integer {
        if a.is_zero() || b.is_zero() {
            return Integer::ZERO;
        }
        counted(Tally { mul: 1, div: 2, ..Tally::NONE }, Integer::bits, || euclid::lcm(a, b))
    }
}

impl Euclidean for Integers {
    /// The remainder lies in `0..|b|`.
    fn div_rem(&self, a: &Integer, b: &Integer) -> (Integer, Integer) {
        let (quotient, remainder) = counted(Tally::DIV, |_| a.bits(), || a.div_mod_floor(&b.abs()));
        (if b.is_negative() { -quotient } else { quotient }, remainder)
    }

    fn rem(&self, a: &Integer, b: &Integer) -> Integer {
        counted(Tally::DIV, |_| a.bits(), || a.modulo(&b.abs()))
    }

    fn bezout(&self, a: &Integer, b: &Integer) -> Bezout<Integer> {
        if a.is_zero() {
            return Bezout { gcd: b.abs(), s: Integer::ZERO, t: b.signum().into() };
        }
        let (gcd, t) = euclid::gcd_with_cofactor(&a.abs(), &self.rem(b, a));
        Bezout { s: exact(self, &(&gcd - &t * b), a), gcd, t }
    }
}

impl Integer {
    /// The inverse in `0..modulus`, if there is one.
    pub(crate) fn inverse_modulo(&self, modulus: &Integer) -> Option<Integer> {
        let (gcd, inverse) = euclid::gcd_with_cofactor(modulus, &self.modulo(modulus));
        gcd.is_one().then(|| inverse.modulo(modulus))
    }
}

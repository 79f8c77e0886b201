//! Products of integers of any length, each by the method that suits it.

use num_bigint::{BigInt, BigUint};

use super::transformed::{self, LONGEST_PRODUCT_BITS};
use crate::base::context::{checkpoint, reserve};
use crate::base::cutoffs::TRANSFORM_BITS;

/// Shorter operands are too quick to be worth a checkpoint.
pub const QUICK_BITS: u64 = 4096;

/// The bits from `at` on, and those below.
pub fn split(n: &BigUint, at: u64) -> (BigUint, BigUint) {
    let high = n >> at;
    let low = n - (&high << at);
    (high, low)
}

pub fn signed_mul(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), mul(a.magnitude(), b.magnitude()))
}

pub fn mul(a: &BigUint, b: &BigUint) -> BigUint {
    let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
    let bits = a.bits() + b.bits();
    if bits <= QUICK_BITS {
        return a * b;
    }
    checkpoint();
    // A call into `num-bigint` cannot be interrupted, so it gets only short jobs.
    if short.bits() <= 64 || short.bits() < TRANSFORM_BITS && bits <= LONGEST_PRODUCT_BITS / 8 {
        return a * b;
    }
    reserve(bits as f64 / 8.0);
    if short.bits() >= TRANSFORM_BITS && bits <= LONGEST_PRODUCT_BITS {
        return transformed::product(a, b);
    }
    by_halves(long, short)
}

/// One step of Karatsuba's method (Karatsuba and Ofman, 1962).
pub fn by_halves(long: &BigUint, short: &BigUint) -> BigUint {
    let half = long.bits() / 2;
    let (a1, a0) = split(long, half);
    // Two products are enough if they fit a transform.
    let has_room = long.bits() > TRANSFORM_BITS && short.bits() + half < LONGEST_PRODUCT_BITS;
    if short.bits() <= half || has_room {
        return (mul(&a1, short) << half) + mul(&a0, short);
    }
    let (b1, b0) = split(short, half);
    let high = mul(&a1, &b1);
    let low = mul(&a0, &b0);
    let middle = mul(&(a1 + a0), &(b1 + b0)) - &high - &low;
    (((high << half) + middle) << half) + low
}

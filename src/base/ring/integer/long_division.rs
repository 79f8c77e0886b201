//! Quotients of long integers, as products with a reciprocal (Barrett, 1986) that Newton's
//! iteration finds.

use num_bigint::{BigInt, BigUint};
use num_traits::{Euclid, One, Signed};

use super::long_product::{QUICK_BITS, mul, signed_mul, split};
use crate::base::context::checkpoint;
use crate::base::cutoffs::RECIPROCAL_BITS;

/// The extra bits that keep an estimate within a few units.
const GUARD: u64 = 16;
/// `num-bigint` cannot be interrupted, so no job of its may have more pairs of bits than this.
const SHORT_JOB: u64 = 1 << 38;

pub fn div_rem(a: &BigUint, b: &BigUint) -> (BigUint, BigUint) {
    let quotient_bits = a.bits().saturating_sub(b.bits());
    if a.bits() > QUICK_BITS {
        checkpoint();
    }
    let shorter = quotient_bits.min(b.bits());
    if shorter >= RECIPROCAL_BITS {
        // Two steps with half the precision cost less than one with all of it.
        return Divisor::new(b, (quotient_bits / 2 + 1).min(b.bits())).div_rem(a);
    }
    if shorter <= 64 || quotient_bits.saturating_mul(b.bits()) <= SHORT_JOB {
        return a.div_rem_euclid(b);
    }
    by_halves(a, quotient_bits, |part| div_rem(part, b))
}

/// Finds the upper half of the quotient, and then the lower.
fn by_halves(
    a: &BigUint,
    quotient_bits: u64,
    divide: impl Fn(&BigUint) -> (BigUint, BigUint),
) -> (BigUint, BigUint) {
    let half = quotient_bits / 2;
    let (high, low) = split(a, half);
    let (upper, carried) = divide(&high);
    let (lower, remainder) = divide(&((carried << half) + low));
    ((upper << half) + lower, remainder)
}

/// A divisor that is ready for quotients of `precision` bits at a time.
pub struct Divisor<'a> {
    value: &'a BigUint,
    precision: u64,
    reciprocal: BigUint,
}

impl Divisor<'_> {
    pub fn new(value: &BigUint, precision: u64) -> Divisor<'_> {
        Divisor { value, precision, reciprocal: reciprocal(value, precision + GUARD) }
    }

    pub fn div_rem(&self, a: &BigUint) -> (BigUint, BigUint) {
        let b = self.value;
        let quotient_bits = a.bits().saturating_sub(b.bits());
        if quotient_bits > self.precision {
            return by_halves(a, quotient_bits, |part| self.div_rem(part));
        }
        let dropped = b.bits().saturating_sub(GUARD);
        let scale = b.bits() - dropped + self.precision + GUARD;
        let mut quotient = mul(&(a >> dropped), &self.reciprocal) >> scale;
        let mut multiple = mul(&quotient, b);
        while multiple > *a {
            quotient -= BigUint::one();
            multiple -= b;
        }
        let mut remainder = a - multiple;
        while remainder >= *b {
            quotient += BigUint::one();
            remainder -= b;
        }
        (quotient, remainder)
    }
}

/// `2^(bits + precision) / b` within a few units, for a `b` of so many bits.
fn reciprocal(b: &BigUint, precision: u64) -> BigUint {
    let leading = b >> b.bits().saturating_sub(precision + GUARD);
    let bits = leading.bits();
    if precision <= RECIPROCAL_BITS / 2 {
        return (BigUint::one() << (bits + precision)) / leading;
    }
    let half = precision / 2 + GUARD;
    let rough = reciprocal(&leading, half);
    let error = (BigInt::one() << (bits + half)) - BigInt::from(mul(&leading, &rough));
    let dropped = bits.saturating_sub(half);
    let rough = BigInt::from(rough);
    let correction =
        signed_mul(&rough, &(error >> dropped)) >> (bits + 2 * half - precision - dropped);
    ((rough << (precision - half)) + correction).abs().into_parts().1
}

//! Products, quotients and decimal text in pieces. A call into `num-bigint` cannot be interrupted,
//! so operands are split until each call is short.

use num_bigint::{BigInt, BigUint};
use num_traits::{Euclid, One};

use crate::base::context::{checkpoint, reserve};
use crate::base::cutoffs::UNINTERRUPTED_BITS;

/// Decimal text up to this length is converted in one call.
const DIRECT_DIGITS: usize = 4096;
/// Shorter operands are too quick to be worth a checkpoint.
const QUICK_BITS: u64 = 4096;

fn split(n: &BigUint, at: u64) -> (BigUint, BigUint) {
    let high = n >> at;
    let low = n - (&high << at);
    (high, low)
}

fn is_short_job(a_bits: u64, b_bits: u64) -> bool {
    if a_bits + b_bits > QUICK_BITS {
        checkpoint();
    }
    a_bits.min(b_bits) <= 64
        || a_bits.saturating_mul(b_bits) <= UNINTERRUPTED_BITS * UNINTERRUPTED_BITS
}

pub fn signed_mul(a: &BigInt, b: &BigInt) -> BigInt {
    BigInt::from_biguint(a.sign() * b.sign(), mul(a.magnitude(), b.magnitude()))
}

/// Karatsuba's method (Karatsuba and Ofman, 1962), down to short jobs.
fn mul(a: &BigUint, b: &BigUint) -> BigUint {
    if is_short_job(a.bits(), b.bits()) {
        return a * b;
    }
    reserve((a.bits() + b.bits()) as f64 / 8.0);
    let (long, short) = if a.bits() >= b.bits() { (a, b) } else { (b, a) };
    let half = long.bits() / 2;
    let (a1, a0) = split(long, half);
    if short.bits() <= half {
        return (mul(&a1, short) << half) + mul(&a0, short);
    }
    let (b1, b0) = split(short, half);
    let high = mul(&a1, &b1);
    let low = mul(&a0, &b0);
    let middle = mul(&(a1 + a0), &(b1 + b0)) - &high - &low;
    (((high << half) + middle) << half) + low
}

/// Finds the quotient half by half, each from the leading bits of the divisor.
pub fn div_rem(a: &BigUint, b: &BigUint) -> (BigUint, BigUint) {
    let quotient_bits = a.bits().saturating_sub(b.bits());
    if is_short_job(quotient_bits, b.bits()) {
        return a.div_rem_euclid(b);
    }
    let idle_bits = b.bits().saturating_sub(quotient_bits + 64);
    if idle_bits > 0 {
        // With 64 guard bits the estimate is right or one too large.
        let (mut quotient, _) = div_rem(&(a >> idle_bits), &(b >> idle_bits));
        let mut multiple = mul(&quotient, b);
        if multiple > *a {
            quotient -= BigUint::one();
            multiple -= b;
        }
        return (quotient, a - multiple);
    }
    let half = quotient_bits / 2;
    let (high, low) = split(a, half);
    let (upper, carried) = div_rem(&high, b);
    let (lower, remainder) = div_rem(&((carried << half) + low), b);
    ((upper << half) + lower, remainder)
}

/// `10^(DIRECT_DIGITS · 2^k)` for each k that splits a number of `digits` digits.
fn powers_of_ten(digits: usize) -> Vec<BigUint> {
    let mut powers: Vec<BigUint> = Vec::new();
    while DIRECT_DIGITS << powers.len() < digits {
        let first = || BigUint::from(10u32).pow(DIRECT_DIGITS as u32);
        powers.push(powers.last().map_or_else(first, |last| mul(last, last)));
    }
    powers
}

pub fn to_decimal(n: &BigUint) -> String {
    fn write(n: &BigUint, powers: &[BigUint], text: &mut String) {
        if let Some((power, smaller)) = powers.split_last() {
            let (high, low) = div_rem(n, power);
            write(&high, smaller, text);
            write(&low, smaller, text);
        } else {
            let digits = n.to_string();
            if !text.is_empty() {
                text.extend(std::iter::repeat_n('0', DIRECT_DIGITS - digits.len()));
            }
            if !text.is_empty() || digits != "0" {
                text.push_str(&digits);
            }
        }
    }
    let digits = (n.bits() as f64 * std::f64::consts::LOG10_2) as usize + 2;
    let mut text = String::with_capacity(digits);
    write(n, &powers_of_ten(digits), &mut text);
    text
}

pub fn from_decimal(digits: &[u8]) -> BigUint {
    fn read(digits: &[u8], powers: &[BigUint]) -> BigUint {
        let Some((power, smaller)) = powers.split_last() else {
            return BigUint::parse_bytes(digits, 10).unwrap_or_default();
        };
        let (high, low) =
            digits.split_at(digits.len().saturating_sub(DIRECT_DIGITS << smaller.len()));
        mul(&read(high, smaller), power) + read(low, smaller)
    }
    read(digits, &powers_of_ten(digits.len()))
}

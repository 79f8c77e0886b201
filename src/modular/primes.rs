//! The word-size primes, largest first. The order is fixed, so a run can be repeated.

use std::sync::{Mutex, PoisonError};

use super::FloatField;
use crate::context::{checkpoint, stop};
use crate::error::Error;
use crate::kernel::MODULUS_BITS;
use crate::ring::primality::is_prime;

/// A bound that the 24-bit primes can pass together, with room for unlucky ones.
pub const SUPPLY_BITS: f64 = 1e7;

/// The primes of exactly `bits` bits.
pub struct Primes {
    bits: u32,
    next: usize,
}

impl Primes {
    pub fn with_bits(bits: u32) -> Primes {
        Primes { bits, next: 0 }
    }

    pub fn largest() -> Primes {
        Primes::with_bits(MODULUS_BITS)
    }

    /// The next prime, for a caller that cannot do without.
    pub fn draw(&mut self) -> FloatField {
        self.next().unwrap_or_else(|| {
            stop(Error::too_large("the numbers are too large for the word-size primes").with_hint(
                "a method without primes, such as \"bareiss\" or \"berkowitz\", has no such limit",
            ))
        })
    }

    /// The next primes whose product passes `2^bits`.
    pub fn covering(&mut self, mut bits: f64) -> Vec<FloatField> {
        let mut fields = Vec::new();
        while bits > 0.0 {
            let field = self.draw();
            bits -= field.prime().log2();
            fields.push(field);
        }
        fields
    }
}

impl Iterator for Primes {
    type Item = FloatField;

    fn next(&mut self) -> Option<FloatField> {
        const SIZES: usize = MODULUS_BITS as usize + 1;
        static FOUND: Mutex<[Vec<u32>; SIZES]> = Mutex::new([const { Vec::new() }; SIZES]);
        checkpoint();
        let found = &mut FOUND.lock().unwrap_or_else(PoisonError::into_inner)[self.bits as usize];
        if self.next == found.len() {
            let ceiling = found.last().copied().unwrap_or(1 << self.bits);
            found.push((1 << (self.bits - 1)..ceiling).rev().find(|&n| is_prime(&n.into()))?);
        }
        self.next += 1;
        Some(FloatField::new(found[self.next - 1]))
    }
}

//! The word-size primes. They come in a fixed order, so that a run can be repeated.

use std::sync::{Mutex, PoisonError};

use super::FloatField;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::base::context::{Random, checkpoint, has_bad_luck, stop};
use crate::base::error::Error;
use crate::base::ring::primality::is_prime;

/// A bound that the 24-bit primes can pass together, with room for unlucky ones.
pub const SUPPLY_BITS: f64 = 1e7;

/// What the test mode of bad luck puts first. They divide many minors; in ℤ\[i\] the first is a
/// square, and the last two split.
const BAD_PRIMES: [u32; 4] = [2, 3, 5, 13];
/// How many primes are taken in order, and then at random, before a method gives up on primes.
const ORDERLY_PICKS: usize = 2;
const SCATTERED_PICKS: usize = 32;

fn bad_primes() -> &'static [u32] {
    if has_bad_luck() { &BAD_PRIMES } else { &[] }
}

/// Primes for work that one unlucky prime spoils. `sizes` are in bits, the best first.
///
/// A minor may be a multiple of a whole run of primes, so after the largest ones they are scattered
/// over all the sizes. There are few, and the caller needs another way for when they end.
pub fn prime_picks(sizes: Vec<u32>) -> impl Iterator<Item = FloatField> {
    let bad = bad_primes().iter().copied().map(FloatField::new);
    let orderly = Primes::with_bits(sizes[0]).take(ORDERLY_PICKS);
    let mut random = Random::from_seed(0);
    let later_sizes = sizes.into_iter().cycle().skip(1).take(SCATTERED_PICKS);
    bad.chain(orderly).chain(later_sizes.map(move |bits| random_prime(&mut random, bits)))
}

fn random_prime(random: &mut Random, bits: u32) -> FloatField {
    let least = 1 << (bits - 1);
    loop {
        let candidate = (least + random.below(least)) as u32;
        if is_prime(&candidate.into()) {
            return FloatField::new(candidate);
        }
    }
}

/// Stops a computation that has used up the primes.
pub fn out_of_primes() -> ! {
    let hint = "det(A, method = \"bareiss\") needs no primes, nor do solve, inv and adj with that \
                method, nor charpoly(A, method = \"berkowitz\")";
    stop(Error::too_large("the numbers are too large for the word-size primes").with_hint(hint))
}

/// The primes of exactly `bits` bits, largest first.
pub struct Primes {
    bits: u32,
    /// How many it has given, apart from the bad ones.
    given: usize,
    bad: std::slice::Iter<'static, u32>,
}

impl Primes {
    pub fn with_bits(bits: u32) -> Primes {
        Primes { bits, given: 0, bad: [].iter() }
    }

    pub fn largest() -> Primes {
        Primes { bad: bad_primes().iter(), ..Primes::with_bits(MODULUS_BITS) }
    }

    /// The next prime, for a caller that cannot do without.
    pub fn draw(&mut self) -> FloatField {
        self.next().unwrap_or_else(|| out_of_primes())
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
        /// The primes of each size that any thread has found so far.
        static FOUND: Mutex<[Vec<u32>; SIZES]> = Mutex::new([const { Vec::new() }; SIZES]);
        checkpoint();
        if let Some(&bad) = self.bad.next() {
            return Some(FloatField::new(bad));
        }
        let mut by_size = FOUND.lock().unwrap_or_else(PoisonError::into_inner);
        let found = &mut by_size[self.bits as usize];
        if self.given == found.len() {
            let ceiling = found.last().copied().unwrap_or(1 << self.bits);
            let least = 1 << (self.bits - 1);
            let prime = (least..ceiling).rev().find(|&n| is_prime(&n.into()))?;
            found.push(prime);
        }
        self.given += 1;
        Some(FloatField::new(found[self.given - 1]))
    }
}

//! Lowest terms for many fractions whose denominators are products of the same few integers.
//!
//! Each of those integers is split once. Its small primes cancel often, and a remainder modulo a word tests
//! several of them. Its other primes seldom do, and one gcd with the product of all the numerators finds those.

use std::sync::LazyLock;

use smallvec::SmallVec;

use super::dot::{SumOfLimbs, add_product};
use super::number::word_remainder;
use super::{Integer, euclid};
use crate::base::cutoffs::CANCELLED_PRIMES_BELOW;

type Limbs = SmallVec<[u64; 16]>;

/// An odd prime, with its test for multiples (Granlund and Montgomery, 1994).
struct OddPrime {
    value: u64,
    /// The inverse modulo 2⁶⁴.
    inverse: u64,
    greatest_quotient: u64,
}

static ODD_PRIMES: LazyLock<Vec<OddPrime>> = LazyLock::new(|| {
    let is_prime = |&n: &u64| (2..=n.isqrt()).all(|divisor| n % divisor != 0);
    (3..CANCELLED_PRIMES_BELOW).filter(is_prime).map(OddPrime::new).collect()
});

impl OddPrime {
    fn new(value: u64) -> OddPrime {
        OddPrime {
            value,
            inverse: euclid::word_inverse(value),
            greatest_quotient: u64::MAX / value,
        }
    }

    fn quotient(&self, n: u64) -> Option<u64> {
        Some(n.wrapping_mul(self.inverse)).filter(|&quotient| quotient <= self.greatest_quotient)
    }
}

/// A word with its factors.
struct FactoredWord {
    value: u64,
    odd_powers: SmallVec<[(&'static OddPrime, u32); 8]>,
}

impl FactoredWord {
    fn gcd(&self, mut n: u64) -> u64 {
        let mut gcd = 1 << (n | self.value).trailing_zeros();
        for &(prime, exponent) in &self.odd_powers {
            for _ in 0..exponent {
                let Some(quotient) = prime.quotient(n) else { break };
                n = quotient;
                gcd *= prime.value;
            }
        }
        gcd
    }
}

fn limbs_of(n: &Integer) -> Limbs {
    let mut limbs = Limbs::from_elem(0, n.bits().div_ceil(64).max(1) as usize);
    n.write_limbs(&mut limbs);
    limbs
}

fn remainder(limbs: &[u64], divisor: u64) -> u64 {
    word_remainder(limbs.iter().copied(), divisor)
}

/// For a `divisor` that leaves no remainder.
fn divide(limbs: &mut Limbs, divisor: u64) {
    let mut rest = 0;
    for limb in limbs.iter_mut().rev() {
        let quotient = ((u128::from(rest) << 64 | u128::from(*limb)) / u128::from(divisor)) as u64;
        rest = limb.wrapping_sub(quotient.wrapping_mul(divisor));
        *limb = quotient;
    }
    if let [_, .., 0] = limbs[..] {
        limbs.pop();
    }
}

/// Takes the small primes out of `rest`, each to a power that fits a word.
fn take_small_primes(rest: &mut Limbs) -> Vec<FactoredWord> {
    let twos = 1 << rest[0].trailing_zeros().min(63);
    divide(rest, twos);
    let mut words = vec![FactoredWord { value: twos, odd_powers: SmallVec::new() }];
    for prime in ODD_PRIMES.iter() {
        if rest[..] == [1] {
            break;
        }
        let mut power = 1;
        let mut exponent = 0;
        while power <= prime.greatest_quotient && remainder(rest, prime.value) == 0 {
            divide(rest, prime.value);
            power *= prime.value;
            exponent += 1;
        }
        if exponent == 0 {
            continue;
        }
        if words.last().is_some_and(|word| word.value.checked_mul(power).is_none()) {
            words.push(FactoredWord { value: 1, odd_powers: SmallVec::new() });
        }
        let word = words.last_mut().expect("the first word holds the twos");
        word.value *= power;
        word.odd_powers.push((prime, exponent));
    }
    words
}

/// A positive factor of the denominators of many fractions.
pub struct SharedFactor {
    limbs: Limbs,
    words: Vec<FactoredWord>,
    /// Whatever else can cancel against one of the numerators.
    rest: Integer,
}

impl SharedFactor {
    pub fn new<'a>(factor: &Integer, numerators: impl Iterator<Item = &'a Integer>) -> Self {
        let limbs = limbs_of(factor);
        let mut rest = limbs.clone();
        let words = take_small_primes(&mut rest);
        let mut rest = Integer::from_limbs(false, &rest);
        if !rest.is_one() {
            rest = euclid::cancellable(&rest, numerators);
        }
        SharedFactor { limbs, words, rest }
    }

    /// Whether so little is left to gcds that this form pays. In a square, each entry cancels a denominator
    /// that its row and its column both have, so all the large primes are left.
    pub fn spares_gcds(&self) -> bool {
        self.rest.bits() <= 8 * self.limbs.len() as u64
    }

    /// Divides a `numerator` by its gcd with the factor, and gives what is left of the factor.
    fn cancel(&self, numerator: &mut Limbs) -> Limbs {
        let mut left = self.limbs.clone();
        for word in &self.words {
            let gcd = word.gcd(remainder(numerator, word.value));
            if gcd > 1 {
                divide(numerator, gcd);
                divide(&mut left, gcd);
            }
        }
        if self.rest.is_one() {
            return left;
        }
        let gcd = euclid::gcd(&Integer::from_limbs(false, numerator), &self.rest);
        if !gcd.is_one() {
            for limbs in [numerator, &mut left] {
                *limbs = limbs_of(&Integer::from_limbs(false, limbs).div_mod_floor(&gcd).0);
            }
        }
        left
    }
}

/// The numerator and the denominator of `numerator / (a·b)` in lowest terms. Both factors must have been made
/// with this numerator among theirs.
pub fn over_shared_factors(numerator: &Integer, [a, b]: [&SharedFactor; 2]) -> [Integer; 2] {
    if numerator.is_zero() {
        return [Integer::ZERO, Integer::ONE];
    }
    let mut top = limbs_of(numerator);
    let a = a.cancel(&mut top);
    let b = b.cancel(&mut top);
    let mut bottom = SumOfLimbs::new();
    add_product(&mut bottom, &a, &b);
    [Integer::from_limbs(numerator.is_negative(), &top), Integer::from_limbs(false, &bottom)]
}

//! Integers from their residues, through digits whose places are products of the primes (Garner,
//! 1959).

use super::lanes::{LANES, Lanes, Vector};
use super::prime::{Factor, MOST_PRIMES, PRIMES};

/// The integer `high·2⁶⁴ + low`.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Wide {
    pub low: u64,
    pub high: i128,
}

impl Wide {
    #[inline(always)]
    pub fn plus(self, other: Wide) -> Wide {
        let (low, carry) = self.low.overflowing_add(other.low);
        Wide { low, high: self.high + other.high + i128::from(carry) }
    }
}

/// For each prime, the inverses of those before it.
const INVERSES: [[Factor<u32>; MOST_PRIMES]; MOST_PRIMES] = {
    let mut inverses = [[Factor { value: 0, quotient: 0 }; MOST_PRIMES]; MOST_PRIMES];
    let mut k = 0;
    while k < MOST_PRIMES * MOST_PRIMES {
        let prime = PRIMES[k / MOST_PRIMES];
        let inverse = prime.power(PRIMES[k % MOST_PRIMES].0, prime.0 - 2);
        inverses[k / MOST_PRIMES][k % MOST_PRIMES] = prime.factor(inverse);
        k += 1;
    }
    inverses
};

/// Turns the residues modulo each prime, times its `scale`, into digits.
#[inline(always)]
pub fn to_digits<L: Lanes>(lanes: L, planes: &mut [&mut [Vector]], scales: &[Factor<u32>]) {
    for k in 0..planes.len() {
        let field = PRIMES[k].on(lanes);
        let (earlier, later) = planes.split_at_mut(k);
        for (place, slot) in later[0].iter_mut().enumerate() {
            let mut rest = field.times(*slot, scales[k].spread());
            for (digits, inverse) in earlier.iter().zip(&INVERSES[k]) {
                rest = field.times(field.difference(rest, digits[place]), inverse.spread());
            }
            *slot = field.below_p(rest);
        }
    }
}

/// The integer of least size with the digits at `index` of the `PLANES` planes.
#[inline(always)]
pub fn value<const PLANES: usize>(planes: &[&[Vector]; PLANES], index: usize) -> Wide {
    let radix = |k: usize| i64::from(PRIMES[k].0);
    let mut digits = [0; MOST_PRIMES];
    for k in 0..PLANES {
        digits[k] = i64::from(planes[k][index / LANES].0[index % LANES]);
    }
    let top = PLANES - 1;
    digits[top] -= radix(top) * i64::from(digits[top] > radix(top) / 2);

    let low = digits[0] + radix(0) * digits[1];
    let middle = digits[2] + radix(2) * digits[3];
    let upper = i128::from(middle) + i128::from(radix(2) * radix(3)) * i128::from(digits[4]);
    let place = i128::from(radix(0) * radix(1));
    let bottom = i128::from(low) + place * i128::from(upper as u64);
    Wide { low: bottom as u64, high: (bottom >> 64) + place * (upper >> 64) }
}

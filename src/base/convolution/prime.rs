//! The primes of the transforms, and arithmetic modulo one of them.
//!
//! They have 30 bits, so that a word holds a value below 4p and most reductions can wait
//! (Harvey, 2014).

use super::lanes::{Lanes, Vector};

pub const MOST_PRIMES: usize = 5;
/// The longest transform. It divides p − 1 for each prime.
pub const LONGEST: usize = 1 << 21;
/// Ascending, so that a residue modulo one is a residue modulo each later one.
pub const PRIMES: [Prime; MOST_PRIMES] = [
    Prime(975_175_681),
    Prime(985_661_441),
    Prime(998_244_353),
    Prime(1_004_535_809),
    Prime(1_012_924_417),
];

/// The bits in the size of a sum that this many primes recover, with its sign.
pub fn capacity(primes: usize) -> u64 {
    30 * primes as u64 - 2
}

#[derive(Clone, Copy)]
pub struct Prime(pub u32);

/// A residue w with ⌊w·2³²/p⌋, which spares its products a division (Shoup).
#[derive(Clone, Copy)]
pub struct Factor<T> {
    pub value: T,
    pub quotient: T,
}

impl Factor<u32> {
    #[inline(always)]
    pub fn spread(self) -> Factor<Vector> {
        Factor { value: Vector::of(self.value), quotient: Vector::of(self.quotient) }
    }
}

impl Prime {
    pub const fn mul(self, a: u32, b: u32) -> u32 {
        (a as u64 * b as u64 % self.0 as u64) as u32
    }

    pub const fn power(self, mut base: u32, mut exponent: u32) -> u32 {
        let mut power = 1;
        while exponent > 0 {
            if exponent % 2 == 1 {
                power = self.mul(power, base);
            }
            base = self.mul(base, base);
            exponent /= 2;
        }
        power
    }

    pub const fn factor(self, value: u32) -> Factor<u32> {
        Factor { value, quotient: (((value as u64) << 32) / self.0 as u64) as u32 }
    }

    /// The residue of 2³².
    pub const fn radix(self) -> u32 {
        self.mul(1 << 16, 1 << 16)
    }

    #[inline(always)]
    pub fn on<L: Lanes>(self, lanes: L) -> Arithmetic<L> {
        // With p = 1 + m and m² a multiple of 2³², the inverse is 1 − m.
        let inverse = 2u32.wrapping_sub(self.0);
        Arithmetic {
            lanes,
            p: Vector::of(self.0),
            twice: Vector::of(2 * self.0),
            inverse: Vector::of(inverse),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Arithmetic<L> {
    pub lanes: L,
    pub p: Vector,
    pub twice: Vector,
    /// That of p, modulo 2³².
    inverse: Vector,
}

impl<L: Lanes> Arithmetic<L> {
    /// Takes a value below 2p to one below p.
    #[inline(always)]
    pub fn below_p(self, a: Vector) -> Vector {
        self.lanes.min(a, self.lanes.sub(a, self.p))
    }

    /// Takes a value below 4p to one below 2p.
    #[inline(always)]
    pub fn below_twice(self, a: Vector) -> Vector {
        self.lanes.min(a, self.lanes.sub(a, self.twice))
    }

    /// `a − b` below 4p, for values below 2p.
    #[inline(always)]
    pub fn difference(self, a: Vector, b: Vector) -> Vector {
        self.lanes.sub(self.lanes.add(a, self.twice), b)
    }

    /// The product with any word, below 2p.
    #[inline(always)]
    pub fn times(self, a: Vector, factor: Factor<Vector>) -> Vector {
        let lanes = self.lanes;
        let quotient = lanes.high(a, factor.quotient);
        lanes.sub(lanes.low(a, factor.value), lanes.low(quotient, self.p))
    }

    /// `a·b / 2³²` below 2p, for values below 2p (Montgomery, 1985).
    #[inline(always)]
    pub fn product(self, a: Vector, b: Vector) -> Vector {
        let lanes = self.lanes;
        let multiple = lanes.low(lanes.low(a, b), self.inverse);
        lanes.sub(lanes.add(lanes.high(a, b), self.p), lanes.high(multiple, self.p))
    }
}

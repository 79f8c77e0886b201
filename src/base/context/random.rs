//! Seeded randomness. The stream and its mapping to ranges are fixed, because a script that calls
//! `seed` must see the same numbers in every release and on every platform.

use std::hash::{BuildHasher, RandomState};

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

/// A source of random numbers.
#[derive(Clone)]
pub enum Random {
    /// The stream of a seed.
    Stream(Box<ChaCha8Rng>),
    /// Gives nothing but this number, 0 or 1, for tests of bad luck.
    Stuck(u64),
}

impl Random {
    /// The same seed gives the same numbers.
    pub fn from_seed(seed: u64) -> Random {
        Random::Stream(Box::new(ChaCha8Rng::seed_from_u64(seed)))
    }

    /// Without a seed, it differs from run to run.
    pub fn new(seed: Option<u64>) -> Random {
        Random::from_seed(seed.unwrap_or_else(|| RandomState::new().hash_one(())))
    }

    /// 64 random bits.
    pub fn word(&mut self) -> u64 {
        match self {
            Random::Stream(stream) => stream.next_u64(),
            Random::Stuck(number) => *number,
        }
    }

    /// Uniform in `0..bound`.
    pub fn below(&mut self, bound: u64) -> u64 {
        let mask = bound.checked_next_power_of_two().map_or(u64::MAX, |power| power - 1);
        loop {
            let candidate = self.word() & mask;
            if candidate < bound {
                return candidate;
            }
        }
    }

    /// Uniform in `-limit..=limit`.
    pub fn within(&mut self, limit: i64) -> i64 {
        if let Random::Stuck(number) = self {
            return limit.min(*number as i64);
        }
        self.below(2 * limit as u64 + 1) as i64 - limit
    }
}

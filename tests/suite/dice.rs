//! Seeded choices.

use rand_chacha::ChaCha8Rng;
use rand_chacha::rand_core::{Rng, SeedableRng};

pub struct Dice(ChaCha8Rng);

impl Dice {
    pub fn new(seed: u64) -> Dice {
        Dice(ChaCha8Rng::seed_from_u64(seed))
    }

    pub fn below(&mut self, bound: usize) -> usize {
        (self.0.next_u64() % bound as u64) as usize
    }

    pub fn one_in(&mut self, odds: usize) -> bool {
        self.below(odds) == 0
    }

    pub fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.below(choices.len())]
    }
}

/// Whether long sweeps run whole, as they do in `.ci/run`. Else they run a seeded sample.
pub fn sweeps_are_whole() -> bool {
    std::env::var_os("WHOLE_SWEEPS").is_some()
}

impl Dice {
    /// All the `cases` of a long sweep, or one of them.
    pub fn sweep<'a>(&mut self, cases: &[&'a str]) -> Vec<&'a str> {
        if sweeps_are_whole() { cases.to_vec() } else { vec![self.pick(cases)] }
    }
}

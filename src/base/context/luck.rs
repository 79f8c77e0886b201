//! The points and vectors that algorithms pick, and a test mode in which their first picks are bad.
//!
//! Picks come from a fixed stream, so that a run repeats and the user's `seed` is left alone. An
//! algorithm that picks must check its luck, widen its choice after a failure, and end.

use std::sync::atomic::Ordering;

use super::state::CURRENT;
use super::{Context, Random};

/// How many picks in a row are spoilt in the test mode.
const BAD_PICKS: u64 = 3;

impl Context {
    /// Turns on the test mode.
    pub fn set_bad_luck(&self) {
        self.shared.bad_luck.store(true, Ordering::Relaxed);
    }
}

pub fn has_bad_luck() -> bool {
    CURRENT.with_borrow(|current| {
        current.as_ref().is_some_and(|context| context.shared.bad_luck.load(Ordering::Relaxed))
    })
}

/// The picks of one run of an algorithm.
pub struct Picks {
    stream: Random,
    stuck: Random,
    spoilt: u64,
}

impl Picks {
    pub fn new() -> Picks {
        Picks::with_seed(0)
    }

    /// For an algorithm that runs again after a failure, and must not pick the same again.
    pub fn with_seed(seed: u64) -> Picks {
        Picks { stream: Random::from_seed(seed), stuck: Random::Stuck(0), spoilt: 0 }
    }

    /// The numbers for one whole pick. Those of a bad one are all 0, or all 1.
    pub fn pick(&mut self) -> &mut Random {
        if self.spoilt == BAD_PICKS || !has_bad_luck() {
            return &mut self.stream;
        }
        self.stuck = Random::Stuck(self.spoilt % 2);
        self.spoilt += 1;
        &mut self.stuck
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_the_test_mode_spoils_the_first_picks() {
        let draws = |context: &Context| {
            let mut picks = Picks::new();
            context.run(|| Ok([(); 5].map(|()| picks.pick().within(1 << 40)))).unwrap()
        };
        let context = Context::current();
        let usual = draws(&context);
        context.set_bad_luck();
        assert_eq!(draws(&context), [0, 1, 0, usual[0], usual[1]]);
    }
}

//! Counting the ring operations of the code that really runs.
//!
//! Each ring reports its own operations. What one of them does inside, such as the products of
//! coefficients in a product of polynomials, is not counted again.

use std::cell::Cell;

use super::parallel;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Tally {
    pub mul: u64,
    pub div: u64,
    /// Additions and subtractions.
    pub add: u64,
    /// The bits in the largest result of an operation.
    pub bits: u64,
}

impl Tally {
    pub const NONE: Tally = Tally { mul: 0, div: 0, add: 0, bits: 0 };
    pub const MUL: Tally = Tally { mul: 1, ..Tally::NONE };
    pub const DIV: Tally = Tally { div: 1, ..Tally::NONE };
    pub const ADD: Tally = Tally { add: 1, ..Tally::NONE };

    /// A sum of this many products.
    pub fn dot(length: usize) -> Tally {
        Tally { mul: length as u64, add: length.saturating_sub(1) as u64, ..Tally::NONE }
    }

    /// This many products, each added to something.
    pub fn fused(count: usize) -> Tally {
        Tally { mul: count as u64, add: count as u64, ..Tally::NONE }
    }

    /// The same operations, `count` times over.
    pub fn times(self, count: usize) -> Tally {
        let count = count as u64;
        Tally { mul: self.mul * count, div: self.div * count, add: self.add * count, ..self }
    }

    fn plus(self, other: Tally) -> Tally {
        let mul = self.mul + other.mul;
        let div = self.div + other.div;
        let add = self.add + other.add;
        Tally { mul, div, add, bits: self.bits.max(other.bits) }
    }
}

thread_local! {
    static COUNTING: Cell<bool> = const { Cell::new(false) };
    static TOTAL: Cell<Tally> = const { Cell::new(Tally::NONE) };
}

/// Runs `work` on this thread alone, and counts its operations. An outer count includes them.
pub fn count<T>(work: impl FnOnce() -> T) -> (T, Tally) {
    struct Outer(Tally);
    impl Drop for Outer {
        fn drop(&mut self) {
            TOTAL.set(if COUNTING.get() { self.0.plus(TOTAL.get()) } else { self.0 });
        }
    }
    let _outer = Outer(TOTAL.take());
    (parallel::serially(|| super::with_flag(&COUNTING, true, work)), TOTAL.get())
}

pub fn is_counting() -> bool {
    COUNTING.get()
}

/// Runs an operation that amounts to `operations`, and whose result has `bits`.
#[inline(always)]
pub fn counted<T>(operations: Tally, bits: impl FnOnce(&T) -> u64, work: impl FnOnce() -> T) -> T {
    if !COUNTING.get() {
        return work();
    }
    slowly_counted(operations, bits, work)
}

#[cold]
#[inline(never)]
fn slowly_counted<T>(
    operations: Tally,
    bits: impl FnOnce(&T) -> u64,
    work: impl FnOnce() -> T,
) -> T {
    let result = uncounted(work);
    TOTAL.set(TOTAL.get().plus(Tally { bits: uncounted(|| bits(&result)), ..operations }));
    result
}

/// For work that is no part of a method, such as clearing denominators before it.
#[inline]
pub fn uncounted<T>(work: impl FnOnce() -> T) -> T {
    super::with_flag(&COUNTING, false, work)
}

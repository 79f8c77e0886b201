//! Room on the stack for recursions whose depth the user decides.

/// Runs one level of a recursion over user input, on a new stack segment if need be.
#[cfg(not(target_family = "wasm"))]
#[inline]
pub fn with_stack_room<T>(level: impl FnOnce() -> T) -> T {
    // The margin also covers dropping a value or a tree of the greatest depth.
    stacker::maybe_grow(1 << 20, 8 << 20, level)
}

/// Runs one level of a recursion over user input. The stack cannot be seen here, so levels are counted.
#[cfg(target_family = "wasm")]
pub fn with_stack_room<T>(level: impl FnOnce() -> T) -> T {
    use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

    const LEVELS_ON_ONE_STACK: usize = 64;
    static DEPTH: AtomicUsize = AtomicUsize::new(0);
    let mut level = Some(level);
    let mut outcome = None;
    let work: &mut dyn FnMut() = &mut || outcome = level.take().map(|level| level());
    if (DEPTH.fetch_add(1, Relaxed) + 1).is_multiple_of(LEVELS_ON_ONE_STACK) {
        crate::base::platform::current().on_new_stack(work);
    } else {
        work();
    }
    DEPTH.fetch_sub(1, Relaxed);
    outcome.expect("the level has run")
}

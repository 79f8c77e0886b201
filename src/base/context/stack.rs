//! Room on the stack for recursions whose depth the user decides.

/// Runs one level of a recursion over user input, on a new stack segment if need be.
#[inline]
pub fn with_stack_room<T>(level: impl FnOnce() -> T) -> T {
    // The margin also covers dropping a value or a tree of the greatest depth.
    stacker::maybe_grow(1 << 20, 8 << 20, level)
}

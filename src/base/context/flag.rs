//! Flags of one thread that hold for the length of a closure.

use std::cell::Cell;
use std::thread::LocalKey;

/// Runs `work` with a flag of this thread set, and restores it even after a stop.
#[inline]
pub fn with_flag<T>(
    flag: &'static LocalKey<Cell<bool>>,
    value: bool,
    work: impl FnOnce() -> T,
) -> T {
    struct Restore(&'static LocalKey<Cell<bool>>, bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            self.0.set(self.1);
        }
    }
    let _restore = Restore(flag, flag.replace(value));
    work()
}

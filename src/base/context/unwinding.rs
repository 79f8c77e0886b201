//! Stopping a computation by unwinding, and catching it again.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::with_flag;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::platform;

/// Abandons the computation. Only for limits and interrupts: other errors travel in a `Result`.
pub fn stop(reason: Error) -> ! {
    platform::current().abandon(reason)
}

/// Turns a [`stop`] inside `work` into its error. Real panics pass through. In a browser nothing
/// is caught here, so this is for tidying up on the way out.
pub fn catch<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        match payload.downcast::<Error>() {
            Ok(reason) => Err(*reason),
            Err(panic) => resume_unwind(panic),
        }
    })
}

/// [`catch`] for a caller that goes on after a stop. That works on every platform, but may cost a copy
/// of all memory.
pub fn attempt<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    let mut work = Some(work);
    let mut outcome = None;
    platform::current().attempt(&mut || outcome = work.take().map(catch))?;
    outcome.expect("the platform has run the work")
}

thread_local! {
    static EXPECTS_PANICS: Cell<bool> = const { Cell::new(false) };
}

/// Runs another crate's code on a user's bytes, which may make it panic. Then there is no result.
pub fn surviving_panics<T>(work: impl FnOnce() -> Result<T>) -> Option<Result<T>> {
    let guarded = || with_flag(&EXPECTS_PANICS, true, || attempt(work));
    // Where nothing unwinds, a panic comes back as an internal error.
    let is_panic =
        |outcome: &Result<T>| outcome.as_ref().is_err_and(|e| e.kind() == ErrorKind::Internal);
    catch_unwind(AssertUnwindSafe(guarded)).ok().filter(|outcome| !is_panic(outcome))
}

/// Whether a panic now is no news to the user.
pub fn expects_panics() -> bool {
    EXPECTS_PANICS.get()
}

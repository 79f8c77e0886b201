//! Stopping a computation by unwinding, and catching it again.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};

use super::with_flag;
use crate::base::error::{Error, Result};

/// Abandons the computation. Only for limits and interrupts: other errors travel in a `Result`.
pub fn stop(reason: Error) -> ! {
    resume_unwind(Box::new(reason))
}

/// Turns a [`stop`] inside `work` into its error. Real panics pass through.
pub fn catch<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|payload| {
        match payload.downcast::<Error>() {
            Ok(reason) => Err(*reason),
            Err(panic) => resume_unwind(panic),
        }
    })
}

thread_local! {
    static EXPECTS_PANICS: Cell<bool> = const { Cell::new(false) };
}

/// Runs another crate's code on a user's bytes, which may make it panic. Then there is no result.
pub fn surviving_panics<T>(work: impl FnOnce() -> Result<T>) -> Option<Result<T>> {
    let guarded = || with_flag(&EXPECTS_PANICS, true, || catch(work));
    catch_unwind(AssertUnwindSafe(guarded)).ok()
}

/// Whether a panic now is no news to the user.
pub fn expects_panics() -> bool {
    EXPECTS_PANICS.get()
}

//! The context of a computation: cancellation, limits, progress, randomness and counts.
//!
//! A context is installed for the length of a closure ([`Context::run`]) and follows the work onto
//! other threads ([`parallel`]). Code beneath reaches it through the free functions here, which do
//! nothing when there is none. A stop unwinds to the nearest [`catch`]. That keeps ring arithmetic
//! infallible and the algorithms free of plumbing, while a single huge product can still be
//! stopped.

mod deadline;
mod luck;
pub mod parallel;
mod progress;
mod random;
mod remarks;
mod tally;

use std::cell::{Cell, RefCell};
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::thread::LocalKey;
use std::time::Duration;

use bytesize::ByteSize;

use crate::base::error::{Error, ErrorKind, Result};
use deadline::Deadline;
pub use luck::{Picks, has_bad_luck};
pub use progress::{Progress, Task};
pub use random::Random;
pub use remarks::{remark, take_remarks};
pub use tally::{Tally, count, counted, uncounted};

pub const DEFAULT_MAX_MEMORY: u64 = 4 << 30;

#[derive(Clone)]
pub struct Context {
    shared: Arc<Shared>,
    deadline: Option<Arc<Deadline>>,
}

/// What the clones of a context have in common.
struct Shared {
    interrupted: AtomicBool,
    exhausted: AtomicBool,
    bad_luck: AtomicBool,
    max_memory: u64,
    random: Mutex<Random>,
    remarks: Mutex<Vec<String>>,
    has_remarks: AtomicBool,
    tasks: Mutex<Vec<Arc<Progress>>>,
}

thread_local! {
    static CURRENT: RefCell<Option<Context>> = const { RefCell::new(None) };
}

impl Context {
    pub fn new(random: Random, max_memory: u64) -> Context {
        let shared = Shared {
            interrupted: AtomicBool::new(false),
            exhausted: AtomicBool::new(false),
            bad_luck: AtomicBool::new(false),
            max_memory,
            random: Mutex::new(random),
            remarks: Mutex::default(),
            has_remarks: AtomicBool::new(false),
            tasks: Mutex::default(),
        };
        Context { shared: Arc::new(shared), deadline: None }
    }

    /// The installed context, or a fresh one.
    pub fn current() -> Context {
        installed().unwrap_or_else(|| Context::new(Random::from_seed(0), DEFAULT_MAX_MEMORY))
    }

    /// The same context, with at most `limit` left to run.
    pub fn with_time_limit(&self, limit: Duration) -> Context {
        Context {
            deadline: Some(Arc::new(Deadline::new(limit, self.deadline.clone()))),
            ..self.clone()
        }
    }

    /// The same context, with a time limit if there is one.
    pub fn within(&self, limit: Option<Duration>) -> Context {
        limit.map_or(self.clone(), |limit| self.with_time_limit(limit))
    }

    /// Sets or clears the request to stop, and returns the previous state.
    pub fn set_interrupted(&self, interrupted: bool) -> bool {
        self.shared.interrupted.swap(interrupted, Ordering::Relaxed)
    }

    pub fn max_memory(&self) -> u64 {
        self.shared.max_memory
    }

    /// Tells that the whole process is past the memory limit, or no longer.
    pub fn set_exhausted(&self, exhausted: bool) {
        self.shared.exhausted.store(exhausted, Ordering::Relaxed);
    }

    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        catch(|| install(Some(self.clone()), work))
    }

    fn reason_to_stop(&self) -> Option<Error> {
        if self.shared.interrupted.load(Ordering::Relaxed) {
            Some(Error::new(ErrorKind::Interrupted, "interrupted"))
        } else if self.shared.exhausted.load(Ordering::Relaxed) {
            Some(
                Error::too_large("the values in memory are too large")
                    .with_hint(limit_hint(self.shared.max_memory)),
            )
        } else if self.deadline.as_ref().is_some_and(|deadline| deadline.has_passed()) {
            Some(Error::new(ErrorKind::TimedOut, "timeout: the time limit has passed"))
        } else {
            None
        }
    }
}

fn limit_hint(limit: u64) -> String {
    format!("the limit is {}; --max-memory sets it", ByteSize(limit))
}

fn installed() -> Option<Context> {
    CURRENT.with_borrow(Clone::clone)
}

fn install<T>(context: Option<Context>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Context>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _restore = Restore(CURRENT.replace(context));
    work()
}

/// Runs `work` with a flag of this thread set, and restores it even after a [`stop`].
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

/// No lock here guards an invariant that a stop could break, so poisoning means nothing.
fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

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

/// Stops here if the user or the clock says so. Every loop that can run long calls this.
#[inline]
pub fn checkpoint() {
    if let Some(reason) = CURRENT.with_borrow(|current| current.as_ref()?.reason_to_stop()) {
        stop(reason);
    }
}

/// The same items, with a checkpoint now and then. For a long run of cheap steps.
#[inline]
pub fn paced<I: IntoIterator>(items: I) -> impl Iterator<Item = I::Item> {
    items.into_iter().enumerate().map(|(index, item)| {
        if index % 1024 == 1023 {
            checkpoint();
        }
        item
    })
}

/// Stops here unless a result of about `bytes` fits the memory limit.
pub fn reserve(bytes: f64) {
    let limit = CURRENT.with_borrow(|current| current.as_ref().map(|c| c.shared.max_memory));
    let Some(limit) = limit.filter(|&limit| bytes > limit as f64) else { return };
    let needed = match bytes < u64::MAX as f64 {
        true => format!("about {}", ByteSize(bytes as u64)),
        false => "more memory than any computer has".into(),
    };
    stop(
        Error::too_large(format!("the result is too large: it needs {needed}"))
            .with_hint(limit_hint(limit)),
    );
}

/// Runs one level of a recursion over user input, on a new stack segment if need be.
#[inline]
pub fn deeper<T>(level: impl FnOnce() -> T) -> T {
    // The margin also covers dropping a value or a tree of the greatest depth.
    stacker::maybe_grow(1 << 20, 8 << 20, level)
}

/// Lends out the generator that `seed` and `--seed` set.
pub fn with_random<T>(work: impl FnOnce(&mut Random) -> T) -> T {
    work(&mut lock(&Context::current().shared.random))
}

#[cfg(test)]
mod tests {
    use super::*;

    fn kind_of_stop(context: &Context, work: impl FnOnce()) -> Option<ErrorKind> {
        let outcome = context.run(|| {
            work();
            Ok(())
        });
        outcome.err().map(|error| error.kind())
    }

    #[test]
    fn an_interrupt_reaches_other_threads_and_can_be_cleared() {
        let context = Context::current();
        let work = || drop(parallel::map(64, usize::MAX, |_| checkpoint()));
        context.set_interrupted(true);
        assert_eq!(kind_of_stop(&context, work), Some(ErrorKind::Interrupted));
        context.set_interrupted(false);
        assert_eq!(kind_of_stop(&context, work), None);
    }

    #[test]
    fn an_inner_time_limit_cannot_extend_an_outer_one() {
        let expired = Context::current().with_time_limit(Duration::ZERO);
        let inner = expired.with_time_limit(Duration::MAX);
        assert_eq!(kind_of_stop(&inner, checkpoint), Some(ErrorKind::TimedOut));
    }

    #[test]
    fn the_memory_limit_is_inclusive() {
        let context = Context::new(Random::from_seed(0), 1000);
        assert_eq!(kind_of_stop(&context, || reserve(1000.0)), None);
        assert_eq!(kind_of_stop(&context, || reserve(1001.0)), Some(ErrorKind::TooLarge));
    }
}

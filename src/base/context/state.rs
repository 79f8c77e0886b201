//! What a context holds, and how it is installed on a thread.

use std::cell::RefCell;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};
use std::time::Duration;

use super::deadline::Deadline;
use super::progress::Progress;
use super::{Random, attempt, catch};
use crate::base::error::{Error, Result};

/// The first error that ring arithmetic has met, and how many it has.
pub(super) struct Fault {
    pub(super) error: Error,
    pub(super) count: usize,
}

pub const DEFAULT_MAX_MEMORY: u64 = 4 << 30;

/// The limits and the shared state of a computation. Its clones are interrupted together.
#[derive(Clone)]
pub struct Context {
    pub(super) shared: Arc<Shared>,
    pub(super) deadline: Option<Arc<Deadline>>,
}

/// What the clones of a context have in common.
pub(super) struct Shared {
    pub(super) interrupted: AtomicBool,
    pub(super) exhausted: AtomicBool,
    pub(super) bad_luck: AtomicBool,
    pub(super) max_memory: u64,
    pub(super) random: Mutex<Random>,
    pub(super) remarks: Mutex<Vec<String>>,
    pub(super) has_remarks: AtomicBool,
    pub(super) fault: Mutex<Option<Fault>>,
    pub(super) tasks: Mutex<Vec<Arc<Progress>>>,
}

thread_local! {
    pub(super) static CURRENT: RefCell<Option<Context>> = const { RefCell::new(None) };
}

impl Context {
    /// A context with no time limit, in which no result may need more than `max_memory` bytes.
    pub fn new(random: Random, max_memory: u64) -> Context {
        let shared = Shared {
            interrupted: AtomicBool::new(false),
            exhausted: AtomicBool::new(false),
            bad_luck: AtomicBool::new(false),
            max_memory,
            random: Mutex::new(random),
            remarks: Mutex::default(),
            has_remarks: AtomicBool::new(false),
            fault: Mutex::default(),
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

    /// The same context, which asks this alarm at every checkpoint in place of a clock.
    #[cfg(test)]
    pub fn until(&self, alarm: Box<dyn crate::base::platform::Alarm>) -> Context {
        Context { deadline: Some(Arc::new(Deadline::at(alarm))), ..self.clone() }
    }

    /// The same context, with a time limit if there is one.
    pub fn within(&self, limit: Option<Duration>) -> Context {
        limit.map_or(self.clone(), |limit| self.with_time_limit(limit))
    }

    /// Sets or clears the request to stop, and returns the previous state.
    pub fn set_interrupted(&self, interrupted: bool) -> bool {
        self.shared.interrupted.swap(interrupted, Ordering::Relaxed)
    }

    /// The memory limit, in bytes.
    pub fn max_memory(&self) -> u64 {
        self.shared.max_memory
    }

    /// Tells that the whole process is past the memory limit, or no longer.
    pub fn set_exhausted(&self, exhausted: bool) {
        self.shared.exhausted.store(exhausted, Ordering::Relaxed);
    }

    /// Runs `work` in this context. A limit or an interrupt becomes its error.
    pub fn run<T>(&self, work: impl FnOnce() -> Result<T>) -> Result<T> {
        install(Some(self.clone()), || {
            let outcome = catch(work);
            // No fault is left for later work to find.
            let pending = self.take_fault();
            outcome.and_then(|value| pending.map_or(Ok(value), Err))
        })
    }
}

/// Runs `work` for at most this long, in an [`attempt`].
pub fn attempt_within<T>(limit: Duration, work: impl FnOnce() -> Result<T>) -> Result<T> {
    attempt(|| Context::current().with_time_limit(limit).run(work))
}

pub(super) fn installed() -> Option<Context> {
    CURRENT.with_borrow(Clone::clone)
}

pub(super) fn install<T>(context: Option<Context>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Context>);
    impl Drop for Restore {
        fn drop(&mut self) {
            CURRENT.set(self.0.take());
        }
    }
    let _restore = Restore(CURRENT.replace(context));
    work()
}

/// No lock here guards an invariant that a stop could break, so poisoning means nothing.
pub(super) fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// Lends out the generator that `seed` and `--seed` set.
pub fn with_random<T>(work: impl FnOnce(&mut Random) -> T) -> T {
    work(&mut lock(&Context::current().shared.random))
}

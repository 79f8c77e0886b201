//! Mathematical errors that ring arithmetic meets, on their way into a `Result`.
//!
//! A sum or a product has no way to fail. One that meets an error, as when it cannot tell whether its result
//! is 0, records a fault and goes on. Whoever asked for the work [`settles`](settled) it, and gets the error in
//! place of the answer. Nothing unwinds.

use std::sync::atomic::{AtomicUsize, Ordering};

use super::state::{Context, Fault, installed, lock};
use super::stop;
use crate::base::error::{Error, Result};

/// Work that goes on meeting faults has lost its way, and may never end.
const MOST_FAULTS: usize = 1000;

/// The contexts that have a fault. While there is none, settling costs one load.
static FAULTY: AtomicUsize = AtomicUsize::new(0);

pub fn fault(error: Error) {
    let Some(context) = installed() else { return };
    let mut known = lock(&context.shared.fault);
    let first = known.get_or_insert_with(|| {
        FAULTY.fetch_add(1, Ordering::Relaxed);
        Fault { error, count: 0 }
    });
    first.count += 1;
    let has_run_away = first.count > MOST_FAULTS;
    drop(known);
    if has_run_away {
        stop_at_fault();
    }
}

impl Context {
    pub(super) fn take_fault(&self) -> Option<Error> {
        let Fault { error, .. } = lock(&self.shared.fault).take()?;
        FAULTY.fetch_sub(1, Ordering::Relaxed);
        Some(error)
    }
}

fn take_fault() -> Option<Error> {
    installed()?.take_fault()
}

/// The outcome of some work, unless that met a fault.
#[inline]
pub fn settled<T>(outcome: Result<T>) -> Result<T> {
    if FAULTY.load(Ordering::Relaxed) == 0 {
        return outcome;
    }
    take_fault().map_or(outcome, Err)
}

/// For work that cannot go on. If a fault has led it there, it stops with that.
#[cold]
pub fn stop_at_fault() {
    if let Some(error) = take_fault() {
        stop(error);
    }
}

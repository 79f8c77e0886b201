//! A time limit as a flag, so that checking it does not read the clock.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

pub struct Deadline {
    passed: Arc<AtomicBool>,
    outer: Option<Arc<Deadline>>,
    /// Dropping it ends the thread that waits.
    _cancel: Sender<()>,
}

impl Deadline {
    pub fn new(limit: Duration, outer: Option<Arc<Deadline>>) -> Deadline {
        let (passed, (cancel, cancelled)) = (Arc::new(AtomicBool::new(limit.is_zero())), channel());
        let flag = passed.clone();
        std::thread::spawn(move || {
            flag.fetch_or(
                cancelled.recv_timeout(limit) == Err(RecvTimeoutError::Timeout),
                Ordering::Relaxed,
            )
        });
        Deadline { passed, outer, _cancel: cancel }
    }

    pub fn has_passed(&self) -> bool {
        self.passed.load(Ordering::Relaxed)
            || self.outer.as_ref().is_some_and(|outer| outer.has_passed())
    }
}

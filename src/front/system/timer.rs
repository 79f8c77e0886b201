//! An alarm as a flag that a sleeping thread sets, so that checking it does not read the clock.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::mpsc::{RecvTimeoutError, Sender, channel};
use std::time::Duration;

use crate::base::platform::Alarm;

pub struct Timer {
    has_rung: Arc<AtomicBool>,
    /// Dropping it ends the thread that waits.
    _cancel: Sender<()>,
}

impl Timer {
    pub fn start(delay: Duration) -> Timer {
        let has_rung = Arc::new(AtomicBool::new(false));
        let flag = has_rung.clone();
        let (cancel, cancelled) = channel();
        std::thread::spawn(move || {
            if cancelled.recv_timeout(delay) == Err(RecvTimeoutError::Timeout) {
                flag.store(true, Ordering::Relaxed);
            }
        });
        Timer { has_rung, _cancel: cancel }
    }
}

impl Alarm for Timer {
    fn has_rung(&self) -> bool {
        self.has_rung.load(Ordering::Relaxed)
    }
}

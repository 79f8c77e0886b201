//! How far long work has come, for whoever is watching.

use std::sync::atomic::{AtomicU64, Ordering};

pub struct Progress {
    pub label: &'static str,
    pub total: u64,
    done: AtomicU64,
}

impl Progress {
    pub(super) fn new(label: &'static str, total: usize) -> Progress {
        Progress { label, total: total as u64, done: AtomicU64::new(0) }
    }

    #[inline]
    pub(super) fn advance(&self) {
        self.done.fetch_add(1, Ordering::Relaxed);
    }

    pub fn done(&self) -> u64 {
        self.done.load(Ordering::Relaxed).min(self.total)
    }
}

//! How far long work has come, for whoever is watching.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::{Context, checkpoint, installed, lock};

pub struct Progress {
    pub label: &'static str,
    pub total: u64,
    done: AtomicU64,
}

impl Progress {
    pub fn done(&self) -> u64 {
        self.done.load(Ordering::Relaxed).min(self.total)
    }
}

/// A stretch of work of known length. It is listed in the context until dropped.
pub struct Task {
    progress: Arc<Progress>,
    context: Option<Context>,
}

impl Task {
    pub fn start(label: &'static str, total: usize) -> Task {
        Task::start_from(0, label, total)
    }

    /// For work that is over at once unless `total` is at least `least`, and is not listed below
    /// that.
    pub fn start_from(least: usize, label: &'static str, total: usize) -> Task {
        let progress = Arc::new(Progress { label, total: total as u64, done: AtomicU64::new(0) });
        let context = (total >= least).then(installed).flatten();
        if let Some(context) = &context {
            lock(&context.shared.tasks).push(progress.clone());
        }
        Task { progress, context }
    }

    /// Counts one unit as done. This is also a checkpoint.
    pub fn advance(&self) {
        self.progress.done.fetch_add(1, Ordering::Relaxed);
        checkpoint();
    }
}

impl Drop for Task {
    fn drop(&mut self) {
        if let Some(context) = &self.context {
            lock(&context.shared.tasks).retain(|task| !Arc::ptr_eq(task, &self.progress));
        }
    }
}

impl Context {
    /// The outermost task that is running.
    pub fn progress(&self) -> Option<Arc<Progress>> {
        lock(&self.shared.tasks).first().cloned()
    }
}

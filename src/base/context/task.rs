//! Long work, listed in the context while it runs.

use std::sync::Arc;

use super::progress::Progress;
use super::state::{installed, lock};
use super::{Context, checkpoint};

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
        let progress = Arc::new(Progress::new(label, total));
        let context = if total >= least { installed() } else { None };
        if let Some(context) = &context {
            lock(&context.shared.tasks).push(progress.clone());
        }
        Task { progress, context }
    }

    /// Counts one unit as done. This is also a checkpoint.
    pub fn advance(&self) {
        self.progress.advance();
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

//! The places where a computation meets an interrupt, the time limit or the memory limit.

use std::sync::atomic::Ordering;

use bytesize::ByteSize;

use super::state::CURRENT;
use super::{Context, stop};
use crate::base::error::{Error, ErrorKind};
use crate::base::platform;

impl Context {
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
    format!("the limit is {}; {}", ByteSize(limit), platform::current().memory_advice())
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

/// The memory limit, if `bytes` pass it.
fn passed_limit(bytes: f64) -> Option<u64> {
    let limit = CURRENT.with_borrow(|current| current.as_ref().map(|c| c.shared.max_memory));
    limit.filter(|&limit| bytes > limit as f64)
}

/// Whether about `bytes` fit the memory limit.
pub fn has_room(bytes: f64) -> bool {
    passed_limit(bytes).is_none()
}

/// Stops here unless a result of about `bytes` fits the memory limit.
pub fn reserve(bytes: f64) {
    reserve_for(bytes, || "the result".into());
}

/// Stops here unless a result of about `bytes` fits the memory limit. The message calls it by this `name`.
pub fn reserve_for(bytes: f64, name: impl FnOnce() -> String) {
    let Some(limit) = passed_limit(bytes) else { return };
    let needed = if bytes < u64::MAX as f64 {
        format!("about {}", ByteSize(bytes as u64))
    } else {
        "more memory than any computer has".into()
    };
    let message = format!("{} is too large: it needs {needed}", name());
    stop(Error::too_large(message).with_hint(limit_hint(limit)));
}

#[cfg(test)]
mod tests {
    use std::time::Duration;

    use super::*;
    use crate::base::context::{Random, parallel};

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

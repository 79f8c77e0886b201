//! Events from the code that really runs.

use super::{CURRENT, lock};

#[derive(Clone, Debug, PartialEq)]
pub enum Step {
    /// A method starts on a problem.
    Method { problem: &'static str, method: &'static str },
}

/// Reports a step, which is only built if someone is recording.
pub fn emit(step: impl FnOnce() -> Step) {
    if let Some(steps) = CURRENT.with_borrow(|current| current.as_ref()?.steps.clone()) {
        let step = step();
        lock(&steps).push(step);
    }
}

/// Runs `work` and returns the steps that it took as well. An outer recorder sees them too.
#[cfg(test)]
pub fn record<T>(
    work: impl FnOnce() -> crate::error::Result<T>,
) -> crate::error::Result<(T, Vec<Step>)> {
    use {super::Context, std::sync::Arc};
    let log = Arc::default();
    let value = Context { steps: Some(Arc::clone(&log)), ..Context::current() }.run(work)?;
    let steps = std::mem::take(&mut *lock(&log));
    steps.iter().for_each(|step| emit(|| step.clone()));
    Ok((value, steps))
}

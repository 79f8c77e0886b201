//! Time limits, one within another.

use std::sync::Arc;
use std::time::Duration;

use crate::base::platform::{self, Alarm};

pub struct Deadline {
    /// A limit of zero needs none: it has passed from the start.
    alarm: Option<Box<dyn Alarm>>,
    outer: Option<Arc<Deadline>>,
}

impl Deadline {
    pub fn new(limit: Duration, outer: Option<Arc<Deadline>>) -> Deadline {
        let alarm = if limit.is_zero() { None } else { Some(platform::current().set_alarm(limit)) };
        Deadline { alarm, outer }
    }

    #[cfg(test)]
    pub fn at(alarm: Box<dyn Alarm>) -> Deadline {
        Deadline { alarm: Some(alarm), outer: None }
    }

    pub fn has_passed(&self) -> bool {
        self.alarm.as_ref().is_none_or(|alarm| alarm.has_rung())
            || self.outer.as_ref().is_some_and(|outer| outer.has_passed())
    }
}

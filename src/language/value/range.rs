//! `first:last` and `first:step:last`, which a loop walks without building the list.

use super::{List, Value};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::{checkpoint, uncounted};
use crate::base::error::{Error, Result};
use crate::base::ring::{Integer, RATIONALS, Ring, exact};

pub struct Range {
    next: Scalar,
    step: Scalar,
    left: Integer,
}

impl Range {
    pub fn new(first: &Value, step: Option<&Value>, last: &Value) -> Result<Range> {
        let first = first.to_rational()?;
        let last = last.to_rational()?;
        let step = step.map_or(Ok(RATIONALS.one()), Value::to_rational)?;
        if RATIONALS.is_zero(&step) {
            return Err(Error::invalid("the step of a range cannot be zero"));
        }
        let steps = uncounted(|| exact(&RATIONALS, &RATIONALS.sub(&last, &first), &step).floor());
        let left = (steps + Integer::ONE).max(Integer::ZERO);
        Ok(Range { next: first.into(), step: step.into(), left })
    }

    pub fn into_list(self) -> Value {
        List::reserve(self.left.to_f64());
        Value::list(self)
    }
}

impl Iterator for Range {
    type Item = Value;

    fn next(&mut self) -> Option<Value> {
        checkpoint();
        if self.left.is_zero() {
            return None;
        }
        self.left = &self.left - Integer::ONE;
        let following = match (self.next.as_integer(), self.step.as_integer()) {
            (Some(next), Some(step)) => (next + step).into(),
            _ => uncounted(|| Scalars::RATIONAL.add(&self.next, &self.step)),
        };
        Some(Value::Scalar(Scalars::RATIONAL, std::mem::replace(&mut self.next, following)))
    }
}

//! From the sign of an operator to its work.

use super::classes::{AnswerKind, by_classes};
use super::cross::have_cross_product;
use super::division::{Part, floor_division};
use super::entrywise::entry_by_entry;
use super::{Value, add, cross, divide, left_divide, multiply, power, subtract};
use crate::algebra::solver::{Plan, show_inverse};
use crate::base::error::{ErrorKind, Result};
use crate::language::syntax::tree::Operator;

/// An arithmetic operator.
#[inline]
pub fn operate(operator: Operator, a: &Value, b: &Value) -> Result<Value> {
    match as_written(operator, a, b) {
        Err(error)
            if error.needs_field()
                && matches!(a, Value::Matrix(_))
                && matches!(operator, Operator::LeftDivide | Operator::Power) =>
        {
            let mut work = |sides: &[Value]| as_written(operator, &sides[0], &sides[1]);
            by_classes(error, &[a.clone(), b.clone()], AnswerKind::Unique, &mut work)
        }
        Err(error) if error.kind() == ErrorKind::Invalid => {
            with_lone_entries(operator, a, b).unwrap_or(Err(error))
        }
        outcome => outcome,
    }
}

fn as_written(operator: Operator, a: &Value, b: &Value) -> Result<Value> {
    match operator {
        Operator::Add => add(a, b),
        Operator::Subtract => subtract(a, b),
        Operator::Cross if have_cross_product(a, b) => cross(a.to_vector()?, b.to_vector()?),
        Operator::Multiply | Operator::Cross => multiply(a, b, Plan::AUTO),
        Operator::Divide => {
            if let Value::Scalar(ring, divisor) = b {
                show_inverse(ring, divisor);
            }
            divide(a, b)
        }
        Operator::LeftDivide => left_divide(a, b),
        Operator::Power => power(a, b),
        Operator::MultiplyEntries => entry_by_entry(a, b, |x, y| multiply(x, y, Plan::AUTO)),
        Operator::DivideEntries => entry_by_entry(a, b, divide),
        Operator::RaiseEntries => entry_by_entry(a, b, power),
        Operator::Remainder => floor_division(a, b, Part::Remainder),
        _ => floor_division(a, b, Part::Quotient),
    }
}

/// `u' * v` has one entry. It serves as that scalar where its shape does not fit.
fn with_lone_entries(operator: Operator, a: &Value, b: &Value) -> Option<Result<Value>> {
    let is_short_vector =
        operator == Operator::Multiply && matches!((a, b), (Value::Matrix(_), Value::List(_)));
    if is_short_vector || operator == Operator::LeftDivide {
        return None;
    }
    let [left, right] = [a, b].map(Value::lone_entry);
    if left.is_none() && right.is_none() {
        return None;
    }
    match as_written(operator, left.as_ref().unwrap_or(a), right.as_ref().unwrap_or(b)) {
        Err(error) if error.kind() == ErrorKind::Invalid => None,
        outcome => Some(outcome),
    }
}

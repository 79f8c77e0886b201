//! From the sign of an operator to its work.

use super::cross::have_cross_product;
use super::division::{Part, floor_division};
use super::{Value, add, cross, divide, left_divide, multiply, power, subtract};
use crate::algebra::solver::Plan;
use crate::base::error::Result;
use crate::language::syntax::tree::Operator;

/// An arithmetic operator.
pub fn operate(operator: Operator, a: &Value, b: &Value) -> Result<Value> {
    match operator {
        Operator::Add => add(a, b),
        Operator::Subtract => subtract(a, b),
        Operator::Cross if have_cross_product(a, b) => cross(a.to_vector()?, b.to_vector()?),
        Operator::Multiply | Operator::Cross => multiply(a, b, Plan::AUTO),
        Operator::Divide => divide(a, b),
        Operator::LeftDivide => left_divide(a, b),
        Operator::Power => power(a, b),
        Operator::Remainder => floor_division(a, b, Part::Remainder),
        _ => floor_division(a, b, Part::Quotient),
    }
}

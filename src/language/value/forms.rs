//! Values as closed forms, and the powers and functions that lead to those.

use super::description::IMAGINARY_UNIT;
use super::{Function, Value};
use crate::algebra::closure::{self, Form};
use crate::algebra::coefficients::{self, Number};
use crate::algebra::eigen;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{remark, uncounted};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::RATIONALS;
use crate::base::symbol::Symbol;

const IN_CHARACTERISTIC_ZERO: &str = "a number, a polynomial or a closed form";

const MATRIX_ROOTS: &str = "A .^ (1/2) is entry by entry; with d = diagonalize(A), a root is d.P * d.D .^ (1/2) * inv(d.P)";

impl Value {
    /// The name of a builtin counts as an indeterminate, as it does in arithmetic.
    pub fn to_form(&self) -> Result<Form> {
        match &self.clone().expanded()? {
            Value::Scalar(ring, a) if ring.coefficients.is_complex() => closure::form_of(ring, a),
            Value::Function(Function::Builtin(name)) => Ok(Form::variable(Symbol::new(name))),
            _ => Err(self.mismatch(IN_CHARACTERISTIC_ZERO)),
        }
    }

    pub fn of_form(form: &Form) -> Result<Value> {
        let (ring, a) = closure::scalar_of(form)?;
        Ok(Value::Scalar(ring, a))
    }

    /// A function of one scalar, as a form.
    pub fn through_form(&self, function: impl FnOnce(&Form) -> Result<Form>) -> Result<Value> {
        Value::of_form(&uncounted(|| function(&self.to_form()?))?)
    }

    /// A function of closed forms, applied to each entry.
    pub fn map_forms(&self, function: impl Fn(&Form) -> Result<Form>) -> Result<Value> {
        match self {
            Value::Function(_) | Value::Record(_) => self.through_form(function),
            _ => self.map_scalars(&mut |a| a.through_form(&function)),
        }
    }

    fn of_forms(entries: &Matrix<Form>) -> Result<Value> {
        Value::from_scalars(&entries.try_map(Value::of_form)?)
    }
}

pub fn square_root(a: &Value) -> Result<Value> {
    if let Some(entry) = a.lone_entry() {
        return square_root(&entry);
    }
    if matches!(a, Value::Matrix(_)) {
        return Err(a.mismatch("a scalar").with_hint(MATRIX_ROOTS));
    }
    if let Some(q) = a.as_rational() {
        let (field, root) = coefficients::square_root(&q);
        return Ok(Value::scalar(&Scalars::over(field), root.into()));
    }
    let half = Number::from(RATIONALS.fraction(&1.into(), &2.into()));
    a.through_form(|a| closure::power(a, &Form::rational(half)))
}

fn require_characteristic_zero(a: &StoredMatrix) -> Result<()> {
    if a.ring().coefficients.is_complex() {
        return Ok(());
    }
    Err(Error::unsupported(format!("there are no closed forms over {}", a.ring_name())))
}

/// `exp` of a scalar or of a square matrix.
pub fn exponential(a: &Value) -> Result<Value> {
    match a {
        Value::Matrix(a) => {
            require_characteristic_zero(a)?;
            Value::of_forms(&eigen::exponential(a)?)
        }
        Value::List(_) => {
            let error = a.mismatch("a scalar or a square matrix");
            Err(error.with_hint("for entry by entry, write map(exp, v)"))
        }
        Value::Identity(..) => {
            remark(format!(
                "this is the exponential of a multiple of the identity; {IMAGINARY_UNIT}"
            ));
            a.map_forms(closure::exp)
        }
        _ => a.map_forms(closure::exp),
    }
}

/// For an exponent that is no integer.
pub(super) fn closed_power(base: &Value, exponent: &Value) -> Result<Value> {
    let name = exponent.to_variable().ok().map(Symbol::name);
    let refusal = || exponent.mismatch("an integer exponent");
    match base {
        Value::Matrix(_) | Value::List(_) if name == Some("T") => {
            Err(refusal().with_hint("the transpose is A'"))
        }
        Value::Matrix(a)
            if is_whole_form(exponent) && (a.shape().is_square() || name != Some("t")) =>
        {
            require_characteristic_zero(a)?;
            if name == Some("t") {
                remark("A^t is the power for an integer t; the transpose is A'".into());
            }
            Value::of_forms(&eigen::power(a, &exponent.to_form()?, name.unwrap_or("an exponent"))?)
        }
        Value::Matrix(_) | Value::List(_) if name == Some("t") => {
            Err(refusal().with_hint("the transpose is A'"))
        }
        Value::Scalar(ring, _) | Value::Identity(ring, _) if ring.coefficients.is_complex() => {
            let exponent = exponent.to_form().map_err(|_| refusal())?;
            if base.to_variable().is_ok_and(|name| name.name() == "e") {
                remark("e is an indeterminate here; the exponential function is exp".into());
            }
            base.map_forms(|base| closure::power(base, &exponent))
        }
        Value::Matrix(_) if exponent.as_rational().is_some() => {
            Err(refusal().with_hint(MATRIX_ROOTS))
        }
        _ => Err(refusal()),
    }
}

/// Whether it is a polynomial with integer coefficients.
fn is_whole_form(exponent: &Value) -> bool {
    let Value::Scalar(ring, a @ Scalar::Polynomial(_)) = exponent else { return false };
    ring.coefficients.is_rationals() && a.numbers().all(|c| c.as_integer().is_some())
}

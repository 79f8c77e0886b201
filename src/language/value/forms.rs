//! Values as closed forms, and the powers and functions that lead to those.

use super::description::IMAGINARY_UNIT;
use super::{Function, Value};
use crate::algebra::closure::{self, Closure, Form, pi};
use crate::algebra::coefficients;
use crate::algebra::eigen;
use crate::algebra::roots::roots;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{remark, uncounted};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{RATIONALS, Rational, Ring};
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;

const IN_CHARACTERISTIC_ZERO: &str = "a number, a polynomial or a closed form";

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

    /// The same scalar, in a closure that holds `pi` if it has that. There it has digits.
    pub fn with_pi_as_number(self) -> Value {
        let Value::Scalar(own, a) = &self else { return self };
        if !own.coefficients.is_complex() || !a.polynomials().any(|p| p.degree_in(pi()) > 0) {
            return self;
        }
        let with_pi =
            Scalars::over(Closure { held: [pi()].into(), ..Closure::default() }.coefficients());
        let moved = own.common_ring(&with_pi).and_then(|ring| Ok((ring.image(own, a)?, ring)));
        moved.map_or(self.clone(), |(a, ring)| Value::Scalar(ring, a))
    }

    fn of_forms(entries: &Matrix<Form>) -> Result<Value> {
        Value::from_scalars(&entries.try_map(Value::of_form)?)
    }
}

/// The principal one. That of a square of unknown sign is an absolute value.
pub fn square_root(a: &Value) -> Result<Value> {
    if let Some(entry) = a.lone_entry() {
        return square_root(&entry);
    }
    if let Some(q) = a.as_rational() {
        let (field, root) = coefficients::square_root(&q);
        return Ok(Value::scalar(&Scalars::over(field), root.into()));
    }
    let half = RATIONALS.fraction(&1.into(), &2.into());
    match a {
        Value::Matrix(a) => matrix_root(a, &half),
        Value::Scalar(ring, _) if !ring.coefficients.is_complex() => residue_root(a, &half),
        Value::Identity(..) => a.map_scalars(&mut square_root),
        _ => a.through_form(|a| closure::power(a, &Form::rational(half.into()))),
    }
}

/// A root as a user wrote it. Many would take `sqrt(x^2)` for x, so its absolute value has to be asked for.
pub fn as_written_root(radicand: &Value, root: Value) -> Result<Value> {
    let has_absolute_value =
        |value: &Value| value.to_form().is_ok_and(|form| form.has_absolute_value());
    let is_function = matches!(radicand, Value::Scalar(_, a) if a.as_number().is_none() && a.has_algebraic_coefficients());
    if is_function && has_absolute_value(&root) {
        return Err(Error::undefined("this is a square, and its principal root hangs on a sign")
            .with_hint("write the root that you mean, such as x or abs(x), or put numbers in with subs first"));
    }
    Ok(root)
}

fn matrix_root(a: &StoredMatrix, exponent: &Rational) -> Result<Value> {
    if !a.ring().coefficients.is_complex() {
        let message = format!("a matrix over {} has no principal root", a.ring_name());
        return Err(Error::unsupported(message));
    }
    Value::of_forms(&eigen::root(a, exponent)?)
}

/// A power of the first of the roots that a residue has in its own ring.
fn residue_root(a: &Value, exponent: &Rational) -> Result<Value> {
    let (ring, number @ Scalar::Number(_)) = a.to_scalar()? else {
        return Err(a.mismatch("a number"));
    };
    let name = RingName::of(ring, []);
    let x = name.free_variable();
    let raised = ring.power(&Scalar::variable(x), exponent.denominator())?;
    let found = quietly(|| roots(ring, &ring.sub(&raised, number), x))?;
    let Some(root) = found.first() else {
        let index = exponent.denominator();
        let kind = if *index == 2.into() {
            "square root".into()
        } else {
            format!("root of index {index}")
        };
        return Err(Error::undefined(format!("this has no {kind} in {name}")));
    };
    Ok(Value::scalar(ring, ring.power(&root.value, exponent.numerator())?))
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
            as_written_root(base, base.map_forms(|base| closure::power(base, &exponent))?)
        }
        Value::Matrix(a) if let Some(q) = exponent.as_rational() => matrix_root(a, &q),
        Value::Scalar(..) if let Some(q) = exponent.as_rational() => residue_root(base, &q),
        _ => Err(refusal()),
    }
}

/// Whether it is a polynomial with integer coefficients.
fn is_whole_form(exponent: &Value) -> bool {
    let Value::Scalar(ring, a @ Scalar::Polynomial(_)) = exponent else { return false };
    ring.coefficients.is_rationals() && a.numbers().all(|c| c.as_integer().is_some())
}

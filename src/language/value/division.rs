//! The operators `/`, `\`, `//` and `%`.

use super::Value::{self, Identity, List, Matrix};
use super::description::refusal;
use super::residues::quotient_ring;
use super::vector::meet;
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{self, Plan};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::ring::{Euclidean, Ring, Univariate};

pub fn divide(a: &Value, b: &Value) -> Result<Value> {
    match (a, b) {
        (Value::Scalar(r, x), Value::Scalar(s, y)) => {
            meet((r, x), (s, y), |ring, x, y| Ok(Value::scalar(ring, ring.quotient(x, y)?)))
        }
        (Identity(..) | Matrix(_) | List(_), Value::Scalar(ring, c) | Identity(ring, c)) => {
            let divisor = Value::scalar(ring, c.clone());
            // A divisor without an inverse is an error even where there is nothing to divide.
            divide(&divisor, &divisor)?;
            a.map_scalars(&mut |x| divide(x, &divisor))
        }
        (Value::Ring(name), Value::Scalar(..)) => quotient_ring(name, b),
        (_, Matrix(_)) => Err(refusal("divide", a, "by", b)
            .with_hint("inv(A) is the inverse, and A \\ b solves A * x = b")),
        _ => Err(refusal("divide", a, "by", b)),
    }
}

/// `a \ b`.
pub fn left_divide(a: &Value, b: &Value) -> Result<Value> {
    let matrix = match a {
        Value::Scalar(..) | Identity(..) => return divide(b, a),
        Matrix(matrix) => matrix.clone(),
        _ => return Err(a.mismatch("a matrix")),
    };
    let sides = match b {
        Identity(ring, c) => StoredMatrix::scalar(ring, matrix.rows(), c),
        Matrix(sides) => sides.clone(),
        _ => b.to_vector()?.into_column(),
    };
    let (matrix, sides) = matrix.meet(sides)?;
    let is_row_meant_as_column =
        sides.rows() == 1 && sides.columns() == matrix.rows() && matrix.rows() > 1;
    match solver::left_divide(&matrix, &sides, Plan::AUTO) {
        Ok(solution) if matches!(b, List(_)) => Ok(Value::vector_of(solution)),
        Ok(solution) => Ok(solution.into()),
        Err(error) if is_row_meant_as_column => {
            Err(error.with_hint("a vector has commas between its entries: [1, 2, 3]"))
        }
        Err(error) => Err(error),
    }
}

/// What is wanted of a division with remainder.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Part {
    Quotient,
    Remainder,
}

/// `a // b` or `a % b`.
pub(super) fn floor_division(a: &Value, b: &Value, part: Part) -> Result<Value> {
    if let (Some(a), Some(b)) = (a.as_integer(), b.as_integer())
        && !b.is_zero()
    {
        let (quotient, remainder) = a.div_mod_floor(b);
        return Ok(Value::integer(if part == Part::Quotient { quotient } else { remainder }));
    }
    match (a, b) {
        (Value::Scalar(r, x), Value::Scalar(s, y)) => meet((r, x), (s, y), |ring, x, y| {
            Ok(Value::scalar(ring, with_remainder(ring, x, y, part)?))
        }),
        (Matrix(_) | List(_), Value::Scalar(..)) => {
            a.map_scalars(&mut |x| floor_division(x, b, part))
        }
        _ => Err(refusal("divide", a, "with remainder by", b)),
    }
}

/// A part of the division of polynomials in the one indeterminate of the divisor, or of rational numbers.
fn with_remainder(ring: &Scalars, a: &Scalar, b: &Scalar, part: Part) -> Result<Scalar> {
    if let Scalar::Polynomial(divisor) = b
        && let Some(variable) = divisor.only_indeterminate()
        && !matches!(a, Scalar::Fraction(_))
    {
        let dividend = a.coefficients_in(variable);
        let divisor = b.coefficients_in(variable);
        // Modulo a composite, the leading coefficient may have no inverse.
        ring.quotient(&Scalar::ONE, &divisor[divisor.len() - 1])?;
        let (quotient, remainder) = Univariate(ring.clone()).div_rem(&dividend, &divisor);
        return Ok(
            ring.polynomial(variable, if part == Part::Quotient { &quotient } else { &remainder })
        );
    }
    let name = RingName::of(ring, [a, b]);
    match Value::scalar(ring, ring.quotient(a, b)?).as_rational() {
        Some(quotient) if name.variables.is_empty() => {
            let quotient = quotient.floor().into();
            Ok(if part == Part::Quotient { quotient } else { ring.sub(a, &ring.mul(&quotient, b)) })
        }
        _ => {
            let message = format!("there is no division with remainder here in {name}");
            let hint = "// and % take rationals, or a divisor with one indeterminate; Mod(v, n) \
                        reduces coefficients";
            Err(Error::unsupported(message).with_hint(hint))
        }
    }
}

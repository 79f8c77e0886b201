//! The arithmetic operators, on every pair of kinds that has them.

use super::{Grid, Value, cross, have_cross_product};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{self, Plan};
use crate::base::context::{reserve, uncounted, with_stack_room};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Euclidean, Integer, Integers, Ring, Univariate, product};
use crate::language::syntax::tree::Operator;

/// Two scalars in their common ring.
#[inline]
pub(super) fn meet<T>(
    (left_ring, a): (&Scalars, &Scalar),
    (right_ring, b): (&Scalars, &Scalar),
    combine: impl FnOnce(&Scalars, &Scalar, &Scalar) -> Result<T>,
) -> Result<T> {
    if left_ring == right_ring {
        return combine(if right_ring.shows_decimals() { right_ring } else { left_ring }, a, b);
    }
    let (ring, [left, right]) = left_ring.join(right_ring)?;
    combine(&ring, &left.apply(a)?, &right.apply(b)?)
}

fn refusal(verb: &str, a: &Value, link: &str, b: &Value) -> Error {
    let error = Error::invalid(format!("cannot {verb} {} {link} {}", a.describe(), b.describe()));
    match (a, b) {
        (Value::Equation(_), _) | (_, Value::Equation(_)) => {
            error.with_hint("e[1] and e[2] are the sides of an equation e")
        }
        (Value::Solutions(_), _) | (_, Value::Solutions(_)) => {
            error.with_hint("the field .particular of a solution set is one solution")
        }
        _ => error,
    }
}

/// `c·I` at the size of a square matrix.
pub(super) fn sized_identity(ring: &Scalars, c: &Scalar, order: usize) -> Grid {
    Grid::new(ring.clone(), Matrix::scalar(ring, order, c))
}

pub fn add(a: &Value, b: &Value) -> Result<Value> {
    add_or_subtract(a, b, false)
}

pub fn subtract(a: &Value, b: &Value) -> Result<Value> {
    add_or_subtract(a, b, true)
}

fn add_or_subtract(a: &Value, b: &Value, minus: bool) -> Result<Value> {
    use Value::{Identity, List, Matrix, Scalar};
    let combine =
        |ring: &Scalars, x: &_, y: &_| if minus { ring.sub(x, y) } else { ring.add(x, y) };
    let refused =
        || if minus { refusal("subtract", b, "from", a) } else { refusal("add", a, "and", b) };
    let as_vector_like = |vector: &Value, matrix: &crate::algebra::solver::ScalarMatrix| {
        let vector = vector.to_vector().map_err(|_| refused())?;
        Ok::<_, Error>(if matrix.rows() == 1 { vector.into_row() } else { vector.into_column() })
    };
    let (left, right) = match (a, b) {
        (Scalar(r, x), Scalar(s, y)) => {
            return meet((r, x), (s, y), |ring, x, y| Ok(Value::scalar(ring, combine(ring, x, y))));
        }
        (Identity(r, x), Identity(s, y)) => {
            return meet((r, x), (s, y), |ring, x, y| {
                Ok(Value::identity(ring, combine(ring, x, y)))
            });
        }
        (List(u), List(v)) if u.len() == v.len() => {
            let sums = u.iter().zip(v.iter());
            let sums = sums.map(|(x, y)| with_stack_room(|| add_or_subtract(x, y, minus)));
            return Ok(Value::list(sums.collect::<Result<Vec<_>>>()?));
        }
        // Adding 0 means the same to everyone, and lets a sum start from it.
        (Scalar(_, zero), Matrix(..) | List(_) | Identity(..)) if zero.is_zero() => {
            return if minus { negate(b) } else { Ok(b.clone()) };
        }
        (Matrix(..) | List(_) | Identity(..), Scalar(_, zero)) if zero.is_zero() => {
            return Ok(a.clone());
        }
        (Matrix(..) | Identity(..), Scalar(..)) | (Scalar(..), Matrix(..) | Identity(..)) => {
            return Err(refused().with_hint(
                "A + I and A + c*I add to the diagonal; A + c*ones(n, m) adds to every entry",
            ));
        }
        (Matrix(_, m), Identity(ring, c)) if m.is_square() => {
            (a.to_matrix()?, sized_identity(ring, c, m.rows()))
        }
        (Identity(ring, c), Matrix(_, m)) if m.is_square() => {
            (sized_identity(ring, c, m.rows()), b.to_matrix()?)
        }
        (Matrix(_, m), Identity(..)) | (Identity(..), Matrix(_, m)) => {
            return Err(Error::invalid(format!("I is square, but the matrix is {}", m.shape())));
        }
        (Matrix(..), Matrix(..)) => (a.to_matrix()?, b.to_matrix()?),
        (Matrix(_, m), List(_)) => (a.to_matrix()?, as_vector_like(b, m)?),
        (List(_), Matrix(_, m)) => (as_vector_like(a, m)?, b.to_matrix()?),
        _ => return Err(refused()),
    };
    let (ring, x, y) = left.meet(right)?;
    if (x.rows(), x.columns()) != (y.rows(), y.columns()) {
        return Err(refused().with_hint("their shapes must be the same"));
    }
    Ok(Value::matrix(&ring, x.zip_with(&y, |x, y| combine(&ring, x, y))))
}

pub fn negate(a: &Value) -> Result<Value> {
    match a {
        Value::Scalar(ring, x) => Ok(Value::Scalar(ring.clone(), ring.neg(x))),
        Value::Matrix(ring, m) => Ok(Value::matrix(ring, m.map(|entry| ring.neg(entry)))),
        Value::Identity(..) | Value::List(_) => a.map_scalars(&mut negate),
        _ => Err(Error::invalid(format!("cannot negate {}", a.describe()))),
    }
}

/// `c` times each scalar of `a`.
fn scaled(ring: &Scalars, c: &Scalar, a: &Value) -> Result<Value> {
    match a {
        Value::Scalar(other, x) => {
            meet((ring, c), (other, x), |ring, c, x| Ok(Value::scalar(ring, ring.mul(c, x))))
        }
        Value::Matrix(other, m) => {
            let common = ring.common_ring(other)?;
            let (c, grid) = (common.image(ring, c)?, a.to_matrix()?.within(&common)?);
            let nonzero = m.entries().iter().filter(|entry| !entry.is_zero()).count();
            reserve(nonzero as f64 * c.bytes());
            Ok(Value::matrix(&common, grid.matrix.map(|entry| common.mul(&c, entry))))
        }
        _ => a.map_scalars(&mut |x| scaled(ring, c, x)),
    }
}

pub fn multiply(a: &Value, b: &Value, plan: Plan) -> Result<Value> {
    use Value::{Identity, List, Matrix, Scalar};
    let (left, right) = match (a, b) {
        (Scalar(ring, c), other @ (Scalar(..) | Identity(..) | Matrix(..) | List(_)))
        | (other @ (Identity(..) | Matrix(..) | List(_)), Scalar(ring, c) | Identity(ring, c))
        | (Identity(ring, c), other @ (Matrix(..) | List(_))) => return scaled(ring, c, other),
        (Matrix(..), Matrix(..)) => (a.to_matrix()?, b.to_matrix()?),
        (Matrix(_, m), List(v)) if m.columns() == v.len() => {
            (a.to_matrix()?, b.to_vector()?.into_column())
        }
        (List(v), Matrix(_, m)) if m.rows() == v.len() => {
            (a.to_vector()?.into_row(), b.to_matrix()?)
        }
        // A vector is a column unless that does not fit, so v * w' is the outer product.
        (List(_), Matrix(_, m)) if m.rows() == 1 => {
            let column = a.to_vector()?.into_column();
            return multiply(&Matrix(column.ring, column.matrix), b, plan);
        }
        (List(u), List(v)) if u.len() == v.len() => {
            (a.to_vector()?.into_row(), b.to_vector()?.into_column())
        }
        _ => return Err(refusal("multiply", a, "by", b)),
    };
    let (ring, x, y) = left.meet(right)?;
    let product = solver::product(&ring, &x, &y, plan)?;
    Ok(match (a, b) {
        (Matrix(..), Matrix(..)) => Value::matrix(&ring, product),
        (List(_), List(_)) => Value::scalar(&ring, product[(0, 0)].clone()),
        _ => Value::vector(&ring, product.into_entries()),
    })
}

pub fn divide(a: &Value, b: &Value) -> Result<Value> {
    use Value::{Identity, List, Matrix, Scalar};
    match (a, b) {
        (Scalar(r, x), Scalar(s, y)) => {
            meet((r, x), (s, y), |ring, x, y| Ok(Value::scalar(ring, ring.quotient(x, y)?)))
        }
        (Identity(..) | Matrix(..) | List(_), Scalar(ring, c) | Identity(ring, c)) => {
            let divisor = Value::scalar(ring, c.clone());
            divide(&divisor, &divisor)?;
            a.map_scalars(&mut |x| divide(x, &divisor))
        }
        (_, Matrix(..)) => Err(refusal("divide", a, "by", b)
            .with_hint("inv(A) is the inverse, and A \\ b solves A * x = b")),
        _ => Err(refusal("divide", a, "by", b)),
    }
}

/// `a \ b`.
pub fn left_divide(a: &Value, b: &Value) -> Result<Value> {
    let sides = match (a, b) {
        (Value::Scalar(..) | Value::Identity(..), _) => return divide(b, a),
        (Value::Matrix(_, m), Value::Identity(ring, c)) => sized_identity(ring, c, m.rows()),
        (Value::Matrix(..), Value::Matrix(..)) => b.to_matrix()?,
        (Value::Matrix(..), _) => b.to_vector()?.into_column(),
        _ => return Err(a.mismatch("a matrix")),
    };
    let (ring, matrix, sides) = a.to_matrix()?.meet(sides)?;
    let solution = solver::left_divide(&ring, &matrix, &sides, Plan::AUTO).map_err(|error| {
        match sides.rows() == 1 && sides.columns() == matrix.rows() && matrix.rows() > 1 {
            true => error.with_hint("a vector has commas between its entries: [1, 2, 3]"),
            false => error,
        }
    })?;
    Ok(match b {
        Value::List(_) => Value::vector(&ring, solution.into_entries()),
        _ => Value::matrix(&ring, solution),
    })
}

pub fn power(base: &Value, exponent: &Value) -> Result<Value> {
    let Some(k) = exponent.as_integer() else {
        let error = exponent.mismatch("an integer exponent");
        return Err(match (base, exponent.to_variable().map(|name| name.name())) {
            (Value::Matrix(..) | Value::List(_), Ok("T" | "t")) => {
                error.with_hint("the transpose is A'")
            }
            _ if exponent.as_rational().is_some() => error.with_hint("sqrt(d) is a square root"),
            _ => error,
        });
    };
    Ok(match base {
        Value::Scalar(ring, a) => Value::scalar(ring, ring.power(a, k)?),
        Value::Identity(ring, c) => Value::identity(ring, ring.power(c, k)?),
        Value::Matrix(ring, a) => Value::matrix(ring, solver::power(ring, a, k)?),
        Value::List(_) => {
            let error = Error::invalid(format!("{} has no powers", base.describe()));
            return Err(error.with_hint("for entry by entry, write map(a -> a^2, v)"));
        }
        _ => return Err(base.mismatch("a scalar or a square matrix")),
    })
}

pub fn transpose(a: &Value) -> Result<Value> {
    match a {
        Value::Scalar(..) | Value::Identity(..) => Ok(a.clone()),
        Value::List(list) if list.is_vector() => {
            let Grid { ring, matrix } = a.to_vector()?.into_row();
            Ok(Value::Matrix(ring, matrix))
        }
        Value::Function(_) => {
            Err(a.mismatch("a matrix").with_hint("' transposes; diff(f(x), x) is the derivative"))
        }
        _ => a.to_matrix().map(|Grid { ring, matrix }| Value::matrix(&ring, matrix.transpose())),
    }
}

pub fn factorial(a: &Value) -> Result<Value> {
    let n = a.to_size()?;
    reserve(n as f64 * (n as f64).log2() / 8.0);
    Ok(Value::integer(product(&Integers, (2..=n).map(Integer::from))))
}

/// `a // b`, or `a % b` if the `remainder` is wanted.
pub fn floor_division(a: &Value, b: &Value, remainder: bool) -> Result<Value> {
    if let (Some(a), Some(b)) = (a.as_integer(), b.as_integer().filter(|b| !b.is_zero())) {
        let (quotient, rest) = a.div_mod_floor(b);
        return Ok(Value::integer(if remainder { rest } else { quotient }));
    }
    let (left, right) = match (a, b) {
        (Value::Scalar(r, x), Value::Scalar(s, y)) => ((r, x), (s, y)),
        (Value::Matrix(..) | Value::List(_), Value::Scalar(..)) => {
            return a.map_scalars(&mut |x| floor_division(x, b, remainder));
        }
        _ => return Err(refusal("divide", a, "with remainder by", b)),
    };
    meet(left, right, |ring, x, y| {
        let quotient = whole_quotient(ring, x, y)?;
        let rest = || ring.sub(x, &ring.mul(&quotient, y));
        Ok(Value::scalar(ring, if remainder { rest() } else { quotient }))
    })
}

fn whole_quotient(ring: &Scalars, a: &Scalar, b: &Scalar) -> Result<Scalar> {
    let (name, divisor) = (RingName::of(ring, [a, b]), RingName::of(ring, [b]));
    let variable = match divisor.variables.first() {
        Some(&variable) if divisor.variables.len() == 1 && !name.functions => variable,
        _ => {
            let quotient = Value::scalar(ring, ring.quotient(a, b)?).as_rational();
            let floor = quotient.filter(|_| name.variables.is_empty()).map(|q| q.floor().into());
            return floor.ok_or_else(|| {
                Error::unsupported(format!("there is no division with remainder here in {name}"))
                    .with_hint(
                        "// and % take rationals, or a divisor with one indeterminate; Mod(v, n) \
                         reduces coefficients",
                    )
            });
        }
    };
    let (a, b) = (a.coefficients_in(variable), b.coefficients_in(variable));
    ring.quotient(&Scalar::ONE, &b[b.len() - 1])?;
    Ok(ring.polynomial(variable, &Univariate(ring.clone()).div_rem(&a, &b).0))
}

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
        _ => floor_division(a, b, operator == Operator::Remainder),
    }
}

/// `mantissa · 10^exponent`.
pub fn decimal(mantissa: Integer, exponent: i64) -> Result<Value> {
    if exponent == 0 || mantissa.is_zero() {
        return Ok(Value::integer(mantissa));
    }
    uncounted(|| {
        multiply(
            &Value::integer(mantissa),
            &power(&Value::integer(10), &Value::integer(exponent))?,
            Plan::AUTO,
        )
    })
}

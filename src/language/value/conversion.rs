//! Reading a value as the kind that an operation needs.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use super::rows::why_not_rows;
use super::{Function, List, Value, Vector, common_vector};
use crate::algebra::coefficients::Complex;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{checkpoint, paced};
use crate::base::error::{Error, Result};
use crate::base::matrix::Shape;
use crate::base::ring::{Integer, Rational};
use crate::base::symbol::Symbol;

type EntriesOf = fn(&StoredMatrix) -> Vec<Scalar>;

impl Value {
    pub fn to_scalar(&self) -> Result<(&Scalars, &Scalar)> {
        match self {
            Value::Scalar(ring, a) => Ok((ring, a)),
            _ => Err(self.mismatch("a scalar")),
        }
    }

    /// The scalar in a 1×1 matrix, or in a vector of one entry.
    pub fn lone_entry(&self) -> Option<Value> {
        match self {
            Value::Matrix(a) if a.shape().count() == 1 => {
                Some(Value::scalar(a.ring(), a.get(0, 0)))
            }
            Value::List(list) if list.len() == 1 && list.is_vector() => Some(list[0].clone()),
            _ => None,
        }
    }

    pub fn as_integer(&self) -> Option<&Integer> {
        match self {
            Value::Scalar(ring, a) if ring.coefficients.is_rationals() => a.as_integer(),
            _ => None,
        }
    }

    pub fn to_integer(&self) -> Result<Integer> {
        self.as_integer().cloned().ok_or_else(|| self.mismatch("an integer"))
    }

    pub fn as_rational(&self) -> Option<Rational> {
        match self {
            Value::Scalar(ring, Scalar::Number(number)) if ring.coefficients.is_rationals() => {
                Some(number.as_rational()?.into_owned())
            }
            _ => None,
        }
    }

    pub fn as_complex(&self) -> Option<Complex<'_>> {
        match self {
            Value::Scalar(ring, Scalar::Number(number)) => ring.coefficients.complex(number),
            _ => None,
        }
    }

    pub fn to_rational(&self) -> Result<Rational> {
        self.as_rational().ok_or_else(|| self.mismatch("a rational number"))
    }

    /// A size or a count. One that no machine can hold is left to the memory limit.
    pub fn to_size(&self) -> Result<usize> {
        match self.as_integer() {
            Some(n) if !n.is_negative() => Ok(n.to_usize().unwrap_or(usize::MAX >> 1)),
            _ => Err(self.mismatch("an integer that is 0 or more")),
        }
    }

    pub fn to_size_within(&self, range: RangeInclusive<usize>) -> Result<usize> {
        let size = self.to_size().ok();
        // With 64 bits, the memory limit refuses a size that `to_size` has cut off.
        if usize::BITS < 64 && size >= Some(usize::MAX >> 1) && *range.end() == usize::MAX {
            return Err(Error::too_large("this is too large: with 32 bits it must be below 2^31"));
        }
        size.filter(|size| range.contains(size)).ok_or_else(|| {
            self.mismatch(&match range.into_inner() {
                (least, usize::MAX) => format!("an integer that is {least} or more"),
                (least, most) => format!("an integer from {least} to {most}"),
            })
        })
    }

    pub fn to_duration(&self) -> Result<Duration> {
        let seconds = self.as_rational().filter(|q| q.numerator().signum() > 0);
        let seconds = seconds.ok_or_else(|| self.mismatch("a positive number of seconds"))?;
        let seconds = (seconds.numerator().log2() - seconds.denominator().log2()).exp2();
        Ok(Duration::try_from_secs_f64(seconds).unwrap_or(Duration::MAX))
    }

    pub fn to_boolean(&self) -> Result<bool> {
        match self {
            Value::Boolean(truth) => Ok(*truth),
            Value::Equation(_) => Err(self.mismatch("true or false").with_hint("== compares")),
            Value::Inequality(open) => Err(open.undecided()),
            _ => Err(self.mismatch("true or false")),
        }
    }

    pub fn to_text(&self) -> Result<Arc<str>> {
        match self {
            Value::Text(text) => Ok(text.clone()),
            _ => Err(self.mismatch("text").with_hint("text goes in double quotes")),
        }
    }

    /// Text, whose quotes may be left out of one word.
    pub fn to_word(&self) -> Result<Arc<str>> {
        self.to_variable().map(|name| name.name().into()).or_else(|_| self.to_text())
    }

    /// The name of an indeterminate. That of a builtin serves as well.
    pub fn to_variable(&self) -> Result<Symbol> {
        match self {
            Value::Scalar(_, a) if let Some(name) = a.as_variable() => Ok(name),
            Value::Function(Function::Builtin(name)) => Ok(Symbol::new(name)),
            _ => Err(self
                .mismatch("an indeterminate")
                .with_hint("a name that has a value is none; clear(x) frees x")),
        }
    }

    pub fn to_matrix(&self) -> Result<StoredMatrix> {
        match self {
            Value::Matrix(a) => Ok(a.clone()),
            Value::List(list) if list.is_empty() => {
                Ok(StoredMatrix::zeros(&Scalars::RATIONAL, Shape::new(0, 0)))
            }
            Value::List(list) if list.is_vector() => {
                Err(self.mismatch("a matrix").with_hint("[v] is a row, and [v]' a column"))
            }
            Value::List(list) => {
                Err(why_not_rows(list).unwrap_or_else(|| self.mismatch("a matrix")))
            }
            _ => Err(self.mismatch("a matrix")),
        }
    }

    /// A list of scalars, or a matrix with one row or one column.
    pub fn to_vector(&self) -> Result<Vector> {
        match self {
            Value::List(list) if list.is_vector() => common_vector(list.iter()),
            Value::Matrix(a) if a.shape().is_line() => Ok(Vector::of_matrix(a)),
            _ => Err(self.mismatch("a vector")),
        }
    }

    /// Every scalar of a matrix, of a list at any depth, or of a scalar itself.
    pub fn entries(&self) -> Result<Vector> {
        self.entries_by(|a| a.clone().into_entries())
    }

    /// The scalars for a sum, a maximum or the like, to which one 0 is as good as many.
    pub fn entries_without_repeated_zeros(&self) -> Result<Vector> {
        self.entries_by(StoredMatrix::entries_without_repeated_zeros)
    }

    fn entries_by(&self, of_matrix: EntriesOf) -> Result<Vector> {
        if let Value::Matrix(a) = self {
            return Ok(Vector { ring: a.ring().clone(), entries: of_matrix(a) });
        }
        let mut found = Vec::new();
        self.collect_entries(of_matrix, &mut found)?;
        common_vector(&found)
    }

    fn collect_entries(&self, of_matrix: EntriesOf, found: &mut Vec<Value>) -> Result<()> {
        checkpoint();
        List::reserve(found.len() as f64);
        match self {
            Value::Scalar(..) => found.push(self.clone()),
            Value::Matrix(a) => {
                let entries = paced(of_matrix(a));
                found.extend(entries.map(|entry| Value::Scalar(a.ring().clone(), entry)));
            }
            Value::List(list) => {
                list.iter().try_for_each(|item| item.collect_entries(of_matrix, found))?
            }
            _ => return Err(self.mismatch("a scalar, a list or a matrix")),
        }
        Ok(())
    }

    /// What `for` runs over. A matrix gives its rows, or its entries if it is one row or one
    /// column.
    pub fn items(&self) -> Result<Vec<Value>> {
        match self {
            Value::List(list) => Ok(list.to_vec()),
            Value::Matrix(a) if a.shape().is_line() => Ok(a
                .scalars()
                .entries()
                .iter()
                .map(|entry| Value::scalar(a.ring(), entry.clone()))
                .collect()),
            Value::Matrix(a) => Ok(Value::rows_of(a)),
            _ => Err(self.mismatch("a list or a range such as 1:n")),
        }
    }

    /// Each row as a vector.
    pub fn rows_of(a: &StoredMatrix) -> Vec<Value> {
        List::reserve(a.rows() as f64 * (a.columns() as f64 + 2.0));
        a.each_row().map(|row| Value::vector(a.ring(), row.into_owned())).collect()
    }
}

//! Reading a value as the kind that an operation needs, and bringing operands into one ring.

use std::ops::RangeInclusive;
use std::sync::Arc;
use std::time::Duration;

use super::{Function, Value};
use crate::algebra::coefficients::Complex;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::ScalarMatrix;
use crate::base::context::{checkpoint, with_stack_room};
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Rational};
use crate::base::symbol::Symbol;

pub struct Vector {
    pub ring: Scalars,
    pub entries: Vec<Scalar>,
}

/// A matrix and its ring.
#[derive(Clone, Debug)]
pub struct Grid {
    pub ring: Scalars,
    pub matrix: Arc<ScalarMatrix>,
}

impl Vector {
    pub fn into_column(self) -> Grid {
        Grid::new(self.ring, Matrix::column_of(self.entries))
    }

    pub fn into_row(self) -> Grid {
        Grid::new(self.ring, Matrix::row_of(self.entries))
    }
}

impl Grid {
    pub fn new(ring: Scalars, matrix: ScalarMatrix) -> Grid {
        Grid { ring, matrix: Arc::new(matrix) }
    }

    /// The image in a ring that holds it.
    pub fn within(self, ring: &Scalars) -> Result<Grid> {
        let embedding = ring.embedding_of(&self.ring)?;
        if embedding.changes_nothing() {
            return Ok(Grid { ring: ring.clone(), ..self });
        }
        Ok(Grid::new(
            embedding.target().clone(),
            self.matrix.try_map(|entry| embedding.apply(entry))?,
        ))
    }

    /// Both matrices, in their common ring.
    pub fn meet(self, other: Grid) -> Result<(Scalars, Arc<ScalarMatrix>, Arc<ScalarMatrix>)> {
        let ring = self.ring.common_ring(&other.ring)?;
        let (left, right) = (self.within(&ring)?.matrix, other.within(&ring)?.matrix);
        Ok((ring, left, right))
    }
}

/// Scalar values, in their common ring.
pub fn common_vector<'a>(items: impl IntoIterator<Item = &'a Value> + Clone) -> Result<Vector> {
    let mut ring = Scalars::RATIONAL;
    for item in items.clone() {
        ring = ring.common_ring(item.to_scalar()?.0)?;
    }
    let image = |item: &Value| {
        checkpoint();
        item.to_scalar().and_then(|(from, a)| ring.image(from, a))
    };
    Ok(Vector { entries: items.into_iter().map(image).collect::<Result<_>>()?, ring })
}

impl Value {
    pub fn to_scalar(&self) -> Result<(&Scalars, &Scalar)> {
        match self {
            Value::Scalar(ring, a) => Ok((ring, a)),
            _ => Err(self.mismatch("a scalar")),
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
        self.to_size().ok().filter(|size| range.contains(size)).ok_or_else(|| {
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
            _ => Err(self.mismatch("true or false")),
        }
    }

    pub fn to_text(&self) -> Result<Arc<str>> {
        match self {
            Value::Text(text) => Ok(text.clone()),
            _ => Err(self.mismatch("text").with_hint("text goes in double quotes")),
        }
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

    pub fn to_matrix(&self) -> Result<Grid> {
        match self {
            Value::Matrix(ring, a) => Ok(Grid { ring: ring.clone(), matrix: a.clone() }),
            Value::List(list) if list.is_empty() => {
                Ok(Grid::new(Scalars::RATIONAL, Matrix::from_entries(0, 0, Vec::new())))
            }
            Value::List(list) if list.is_vector() => {
                Err(self.mismatch("a matrix").with_hint("[v] is a row, and [v]' a column"))
            }
            Value::List(list) => Err(match super::blocks::ragged_row(list) {
                Some(error) => error,
                None => self.mismatch("a matrix"),
            }),
            _ => Err(self.mismatch("a matrix")),
        }
    }

    /// A list of scalars, or a matrix with one row or one column.
    pub fn to_vector(&self) -> Result<Vector> {
        match self {
            Value::List(list) if list.is_vector() => common_vector(list.iter()),
            Value::Matrix(ring, a) if a.rows() == 1 || a.columns() == 1 => {
                Ok(Vector { ring: ring.clone(), entries: a.entries().to_vec() })
            }
            _ => Err(self.mismatch("a vector")),
        }
    }

    /// Every scalar of a matrix, of a list at any depth, or of a scalar itself.
    pub fn entries(&self) -> Result<Vector> {
        fn visit(value: &Value, found: &mut Vec<Value>) -> Result<()> {
            checkpoint();
            super::List::reserve(found.len() as f64);
            match value {
                Value::Scalar(..) => found.push(value.clone()),
                Value::Matrix(ring, a) => {
                    found.extend(a.entries().iter().map(|a| Value::Scalar(ring.clone(), a.clone())))
                }
                Value::List(list) => list.iter().try_for_each(|item| visit(item, found))?,
                _ => return Err(value.mismatch("a scalar, a list or a matrix")),
            }
            Ok(())
        }
        if let Value::Matrix(ring, a) = self {
            return Ok(Vector { ring: ring.clone(), entries: a.entries().to_vec() });
        }
        let mut found = Vec::new();
        visit(self, &mut found)?;
        common_vector(&found)
    }

    /// What `for` runs over. A matrix gives its rows, or its entries if it is one row or one
    /// column.
    pub fn items(&self) -> Result<Vec<Value>> {
        match self {
            Value::List(list) => Ok(list.to_vec()),
            Value::Matrix(ring, a) if a.rows() == 1 || a.columns() == 1 => {
                Ok(a.entries().iter().map(|entry| Value::scalar(ring, entry.clone())).collect())
            }
            Value::Matrix(ring, a) => {
                Ok(a.each_row().map(|row| Value::vector(ring, row.to_vec())).collect())
            }
            _ => Err(self.mismatch("a list or a range such as 1:n")),
        }
    }

    /// The same shape, with each scalar replaced by its `image`.
    pub fn map_scalars(&self, image: &mut dyn FnMut(&Value) -> Result<Value>) -> Result<Value> {
        checkpoint();
        let mut each = |items: &mut dyn Iterator<Item = &Value>| -> Result<Vec<Value>> {
            items.map(|item| with_stack_room(|| item.map_scalars(image))).collect()
        };
        Ok(match self {
            Value::List(list) => Value::list(each(&mut list.iter())?),
            Value::Equation(sides) => {
                Value::Equation(Arc::new(super::List::new(each(&mut sides.iter())?)))
            }
            Value::Scalar(..) => image(self)?,
            Value::Identity(ring, c) => {
                let mapped = image(&Value::scalar(ring, c.clone()))?;
                mapped.to_scalar().map(|(ring, c)| Value::identity(ring, c.clone()))?
            }
            Value::Matrix(ring, a) => {
                let images = a.try_map(|entry| image(&Value::scalar(ring, entry.clone())))?;
                Value::from_scalars(&images)?
            }
            _ => return Err(self.mismatch("a scalar, a list or a matrix")),
        })
    }

    /// The matrix of these values, which must all be scalars.
    pub fn from_scalars(values: &Matrix<Value>) -> Result<Value> {
        if let Some(other) = values.entries().iter().find(|v| !matches!(v, Value::Scalar(..))) {
            let found = other.describe();
            return Err(Error::invalid(format!("a matrix holds scalars, but not {found}")));
        }
        let Vector { ring, entries } = common_vector(values.entries())?;
        Ok(Value::matrix(&ring, Matrix::from_entries(values.rows(), values.columns(), entries)))
    }
}

//! Reading and changing entries. Indices start at 1, and `None` stands for `:`.

use std::sync::Arc;

use super::Value;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::Shape;

/// Positions from 0 along one side.
enum Selection {
    One(usize),
    Many(Vec<usize>),
}

impl Selection {
    fn new(index: &Option<Value>, length: usize, noun: &str) -> Result<Selection> {
        match index {
            None => Ok(Selection::Many((0..length).collect())),
            Some(many @ (Value::List(_) | Value::Matrix(..))) => {
                let positions = many.items()?.into_iter().map(|one| one.position(length, noun));
                positions.collect::<Result<_>>().map(Selection::Many)
            }
            Some(one) => one.position(length, noun).map(Selection::One),
        }
    }

    fn positions(&self) -> &[usize] {
        match self {
            Selection::One(position) => std::slice::from_ref(position),
            Selection::Many(positions) => positions,
        }
    }
}

/// The rows and the columns that indices pick. One index picks rows, unless there is only one line.
fn region(a: &StoredMatrix, indices: &[Option<Value>]) -> Result<[Selection; 2]> {
    let rows = |index| Selection::new(index, a.rows(), "row");
    let columns = |index| Selection::new(index, a.columns(), "column");
    Ok(match indices {
        [i, j] => [rows(i)?, columns(j)?],
        [j] if a.rows() == 1 => [Selection::One(0), columns(j)?],
        [i] if a.columns() == 1 => [rows(i)?, Selection::One(0)],
        [i] => [rows(i)?, columns(&None)?],
        _ => return Err(Error::invalid(format!("a matrix has 2 indices, not {}", indices.len()))),
    })
}

fn in_list(length: usize, indices: &[Option<Value>]) -> Result<Selection> {
    match indices {
        [index] => Selection::new(index, length, "entry"),
        _ => Err(Error::invalid(format!("a list has 1 index, not {}", indices.len()))),
    }
}

impl Value {
    /// This index as a position from 0, among `length` of the `noun`.
    pub fn position(&self, length: usize, noun: &str) -> Result<usize> {
        let Some(index) = self.as_integer() else {
            let error = self.mismatch("an integer index");
            return Err(match self.to_variable().map(|name| name.name()) {
                Ok("end") => error.with_hint("the last index is len(v), nrows(A) or ncols(A)"),
                _ => error,
            });
        };
        index.to_usize().filter(|i| (1..=length).contains(i)).map(|i| i - 1).ok_or_else(|| {
            let index = index.to_i64().map_or("so far out".into(), |index| index.to_string());
            let verb = if length == 1 { "is" } else { "are" };
            let message =
                format!("there is no {noun} {index}: there {verb} {}", quantity(length, noun));
            let error = Error::invalid(message);
            if index == "0" || index.starts_with('-') {
                error.with_hint("indices start at 1")
            } else {
                error
            }
        })
    }

    fn has_no_entries(&self) -> Error {
        match self {
            Value::Function(_) => {
                self.mismatch("a list or a matrix").with_hint("a call has round brackets: f(x)")
            }
            _ => self.mismatch("a list or a matrix"),
        }
    }

    pub fn index(&self, indices: &[Option<Value>]) -> Result<Value> {
        Ok(match self {
            Value::List(list) | Value::Equation(list) => match in_list(list.len(), indices)? {
                Selection::One(i) => list[i].clone(),
                Selection::Many(all) => Value::list(all.iter().map(|&i| list[i].clone())),
            },
            Value::Matrix(a) => match region(a, indices)? {
                [Selection::One(i), Selection::One(j)] => Value::scalar(a.ring(), a.get(i, j)),
                [Selection::Many(rows), Selection::Many(columns)] => {
                    a.select(&rows, &columns).into()
                }
                [rows, columns] => {
                    Value::vector_of(a.select(rows.positions(), columns.positions()))
                }
            },
            Value::Ring(name) => {
                let generators = indices.iter().map(|index| index.clone().unwrap_or_default());
                super::rings::adjoin(name, &generators.collect::<Vec<_>>())?
            }
            _ => return Err(self.has_no_entries()),
        })
    }

    /// Sets `self[path[0]][path[1]]…`. After an error nothing has changed.
    pub fn assign(&mut self, path: &[Vec<Option<Value>>], new: Value) -> Result<()> {
        let Some((indices, rest)) = path.split_first() else {
            *self = new;
            return Ok(());
        };
        if let Value::List(list) = self
            && let Selection::One(i) = in_list(list.len(), indices)?
        {
            return Arc::make_mut(list).slot(i, &new, rest.len()).assign(rest, new);
        }
        let new = match rest {
            [] => new,
            _ => {
                let mut part = self.index(indices)?;
                part.assign(rest, new)?;
                part
            }
        };
        match self {
            Value::List(list) => {
                let selection = in_list(list.len(), indices)?;
                let count = selection.positions().len();
                let items = match new {
                    Value::Scalar(..) => vec![new; count],
                    _ => new.items()?,
                };
                if items.len() != count {
                    let given = quantity(items.len(), "item");
                    let places = quantity(count, "place");
                    return Err(Error::invalid(format!("cannot put {given} in {places}")));
                }
                for (&i, item) in selection.positions().iter().zip(items) {
                    *Arc::make_mut(list).slot(i, &item, 0) = item.clone();
                }
                Ok(())
            }
            Value::Matrix(..) => self.assign_region(indices, &new),
            _ => Err(self.has_no_entries()),
        }
    }

    fn assign_region(&mut self, indices: &[Option<Value>], new: &Value) -> Result<()> {
        let Value::Matrix(a) = self else { return Err(self.has_no_entries()) };
        let [rows, columns] = region(a, indices)?;
        let shape = Shape::new(rows.positions().len(), columns.positions().len());
        a.assign(rows.positions(), columns.positions(), &fitted(new, shape)?)
    }
}

/// The block that `new` stands for in a region of this shape.
fn fitted(new: &Value, shape: Shape) -> Result<StoredMatrix> {
    match new {
        Value::Scalar(ring, a) if a.is_zero() => Ok(StoredMatrix::zeros(ring, shape)),
        Value::Scalar(ring, a) => Ok(StoredMatrix::from_fn(ring, shape, |_, _| a.clone())),
        Value::Identity(ring, c) if shape.is_square() => {
            Ok(StoredMatrix::scalar(ring, shape.rows, c))
        }
        Value::Matrix(block) if block.shape() == shape => Ok(block.clone()),
        _ => match new.to_vector() {
            Ok(v) if shape.is_line() && v.entries.len() == shape.count() => {
                Ok(v.into_matrix(shape))
            }
            _ => Err(Error::invalid(format!(
                "cannot put {} in a {shape} part of a matrix",
                new.describe()
            ))),
        },
    }
}

//! The cross product, and when the sign × means it.

use super::{Value, Vector};
use crate::base::error::Result;
use crate::base::ring::Ring;

impl Value {
    /// The number of entries, if this is a list of scalars or a matrix with one row or column.
    pub fn vector_length(&self) -> Option<usize> {
        match self {
            Value::List(list) if list.is_vector() => Some(list.len()),
            Value::Matrix(a) if a.shape().is_line() => Some(a.shape().count()),
            _ => None,
        }
    }
}

/// A row and a column have a matrix product instead. A list stands as a column.
pub fn have_cross_product(u: &Value, v: &Value) -> bool {
    let is_row = |value: &Value| matches!(value, Value::Matrix(a) if a.rows() == 1);
    u.vector_length() == Some(3) && v.vector_length() == Some(3) && is_row(u) == is_row(v)
}

/// For two vectors with three entries.
pub fn cross(u: Vector, v: Vector) -> Result<Value> {
    let (u, v) = u.into_row().meet(v.into_row())?;
    let ring = u.ring();
    let term = |i: usize, j: usize| ring.mul(&u.get(0, i % 3), &v.get(0, j % 3));
    Ok(Value::vector(ring, (0..3).map(|k| ring.sub(&term(k + 1, k + 2), &term(k + 2, k + 1)))))
}

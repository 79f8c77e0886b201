//! Lists of vectors as the rows of a matrix.

use super::{Value, common_vector};
use crate::base::error::{Error, quantity};
use crate::base::matrix::Shape;

pub fn as_vector(value: &Value) -> Option<&[Value]> {
    match value {
        Value::List(list) if list.is_vector() => Some(list),
        _ => None,
    }
}

/// The first row whose width differs from that of the first, and the error for it.
pub fn uneven_row(widths: impl IntoIterator<Item = usize>) -> Option<(usize, Error)> {
    let mut widths = widths.into_iter().enumerate();
    let (_, expected) = widths.next()?;
    let (index, width) = widths.find(|&(_, width)| width != expected)?;
    let found = quantity(width, "entry");
    let message = format!("row {} has {found}, but row 1 has {expected}", index + 1);
    Some((index, Error::invalid(message)))
}

/// Why a list of vectors is not a matrix.
pub fn why_not_rows(items: &[Value]) -> Option<Error> {
    let rows = items.iter().map(as_vector).collect::<Option<Vec<_>>>()?;
    match uneven_row(rows.iter().map(|row| row.len())) {
        Some((_, error)) => Some(error),
        None => common_vector(rows.iter().copied().flatten()).err(),
    }
}

/// The matrix with these rows, if they are vectors of one length over one ring.
pub fn from_rows(items: &[Value]) -> Option<Value> {
    let rows = items.iter().map(as_vector).collect::<Option<Vec<_>>>()?;
    let width = rows.first()?.len();
    if rows.iter().any(|row| row.len() != width) {
        return None;
    }
    let all = common_vector(rows.iter().copied().flatten()).ok()?;
    Some(all.into_matrix(Shape::new(rows.len(), width)).into())
}

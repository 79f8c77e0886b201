//! The operators `.*`, `./` and `.^`.

use super::description::refusal;
use super::{Value, Vector, common_vector};
use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::{paced, with_stack_room};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, reserve_shape};

type Combine = fn(&Value, &Value) -> Result<Value>;

/// Combines the entries in the same places. A scalar goes with every entry.
pub(super) fn entry_by_entry(a: &Value, b: &Value, combine: Combine) -> Result<Value> {
    let mismatch =
        || refusal("pair the entries of", a, "and", b).with_hint("their shapes must be the same");
    match (a, b) {
        (Value::Scalar(..), Value::Scalar(..)) => combine(a, b),
        (Value::Scalar(..), Value::List(_) | Value::Matrix(_)) => {
            b.map_scalars(&mut |y| combine(a, y))
        }
        (Value::List(_) | Value::Matrix(_), Value::Scalar(..)) => {
            a.map_scalars(&mut |x| combine(x, b))
        }
        (Value::List(u), Value::List(v)) if u.len() == v.len() => {
            let pair = |(x, y)| with_stack_room(|| entry_by_entry(x, y, combine));
            Ok(Value::list(paced(u.iter().zip(v.iter())).map(pair).collect::<Result<Vec<_>>>()?))
        }
        (Value::Matrix(model), _) | (_, Value::Matrix(model)) => {
            let [Some(left), Some(right)] = [a, b].map(|side| shaped_like(side, model)) else {
                return Err(mismatch());
            };
            of_matrices(&left, &right, combine)
        }
        _ => Err(mismatch()),
    }
}

fn shaped_like(value: &Value, model: &StoredMatrix) -> Option<StoredMatrix> {
    let matrix = match value {
        Value::Matrix(a) => a.clone(),
        Value::Identity(ring, c) => StoredMatrix::scalar(ring, model.rows(), c),
        _ if model.rows() == 1 => value.to_vector().map(Vector::into_row).ok()?,
        _ => value.to_vector().map(Vector::into_column).ok()?,
    };
    (matrix.shape() == model.shape()).then_some(matrix)
}

fn of_matrices(a: &StoredMatrix, b: &StoredMatrix, combine: Combine) -> Result<Value> {
    let at = |(i, j): (usize, usize)| {
        combine(&Value::scalar(a.ring(), a.get(i, j)), &Value::scalar(b.ring(), b.get(i, j)))
    };
    let zero = Value::integer(0);
    let keeps_zeros =
        combine(&zero, &zero).is_ok_and(|entry| entry.as_integer() == zero.as_integer());
    let pattern = [a, b].into_iter().find_map(StoredMatrix::sparse);
    // Only the product has 0 for two zeros, and it has 0 for one as well.
    if let Some(pattern) = pattern.filter(|_| keeps_zeros) {
        let places = pattern.entries().map(|(i, j, _)| (i, j));
        let mut entries = paced(places).map(at).collect::<Result<Vec<_>>>()?;
        entries.push(Value::scalar(&a.ring().common_ring(b.ring())?, Scalar::ZERO));
        let Vector { ring, entries } = common_vector(&entries)?;
        return Ok(StoredMatrix::in_places_of(&ring, &pattern, entries).into());
    }
    reserve_shape::<[Value; 2]>(a.rows(), a.columns());
    let places = (0..a.rows()).flat_map(|i| (0..a.columns()).map(move |j| (i, j)));
    let entries = paced(places).map(at).collect::<Result<_>>()?;
    Value::from_scalars(&Matrix::from_entries(a.rows(), a.columns(), entries))
}

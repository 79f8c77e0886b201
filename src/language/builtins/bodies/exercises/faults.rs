//! What the checks of all kinds of answer share.

use crate::algebra::solver::Plan;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Result, quantity};
use crate::base::matrix::Shape;
use crate::language::value::{self, Value, equal};

/// What is wrong with an answer, if anything is.
pub type Fault = Option<String>;

pub fn items(answer: &Value) -> Vec<Value> {
    answer.items().unwrap_or_else(|_| vec![answer.clone()])
}

pub fn times(a: &StoredMatrix, b: &StoredMatrix) -> Result<StoredMatrix> {
    value::multiply(&Value::Matrix(a.clone()), &Value::Matrix(b.clone()), Plan::AUTO)?.to_matrix()
}

/// The first place, from 1, where two matrices of one shape differ.
pub fn difference(a: StoredMatrix, b: StoredMatrix) -> Result<Option<(usize, usize)>> {
    let (a, b) = a.meet(b)?;
    Ok(a.sub(&b).nonzero_places().next().map(|(i, j)| (i + 1, j + 1)))
}

pub fn of_shape(found: &StoredMatrix, wanted: Shape) -> Fault {
    (found.shape() != wanted)
        .then(|| format!("the answer must be {wanted}, but this is {}", found.shape()))
}

pub fn of_length(found: &StoredMatrix, wanted: usize) -> Fault {
    (found.rows() != wanted).then(|| {
        format!("a vector must have {}, but this has {}", quantity(wanted, "entry"), found.rows())
    })
}

pub fn occurrences(value: &Value, among: &[Value]) -> Result<usize> {
    among.iter().try_fold(0, |count, other| Ok(count + usize::from(equal(value, other)?)))
}

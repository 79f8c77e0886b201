//! Vectors and families of them as arguments, and results that lie as their arguments did.

use crate::algebra::stored::{Mark, StoredMatrix};
use crate::base::error::{Error, Result, quantity};
use crate::language::builtins::Call;
use crate::language::value::Value;

pub fn column(value: &Value) -> Result<StoredMatrix> {
    Ok(value.to_vector()?.into_column())
}

/// A vector as a column, and any other matrix as it is.
pub fn columns(value: &Value) -> Result<StoredMatrix> {
    match value {
        Value::List(items) if items.is_vector() => column(value),
        _ => value.to_matrix(),
    }
}

/// A vector as a column, and any other matrix as it is. A row is a vector if only that gives it this `height`.
pub fn columns_of_height(value: &Value, height: usize) -> Result<StoredMatrix> {
    let a = columns(value)?;
    if a.rows() == height {
        return Ok(a);
    }
    if a.rows() == 1 && a.columns() == height {
        return Ok(a.transpose());
    }
    let found = quantity(if a.shape().is_line() { a.shape().count() } else { a.rows() }, "entry");
    let error = Error::invalid(format!(
        "the vectors differ in length: {found} here, but {height} in the others"
    ));
    Err(if a.columns() == height { error.with_hint(ROWS_AND_COLUMNS) } else { error })
}

/// A result in the form of the `model`: a list, a row, or columns.
pub fn shaped_like(model: &Value, was_turned: bool, result: StoredMatrix) -> Value {
    match model {
        Value::List(_) => Value::vector_of(result.in_smallest_ring()),
        _ if was_turned => result.transpose().into(),
        _ => result.into(),
    }
}

const ROWS_AND_COLUMNS: &str = "[u, v] makes rows, and [u v] columns";

/// These take vectors and no linear map, so a matrix in double brackets gets the note too.
const OF_VECTORS: [&str; 3] = ["gram_schmidt", "proj", "coordinates"];

/// The note for a matrix whose rows were written as the vectors.
pub fn advise_on_rows(call: &mut Call, parameter: &str, a: &StoredMatrix) {
    if a.mark() == Mark::Vectors || a.mark() == Mark::Lists && OF_VECTORS.contains(&call.name()) {
        call.advise(
            parameter,
            &format!("{} uses the columns, but {ROWS_AND_COLUMNS}", call.name()),
        );
    }
}

/// What a family must be when it is one argument.
#[derive(Clone, Copy, PartialEq)]
pub enum Lone {
    /// A list of scalars would pass for a family of polynomials.
    Matrix,
    MatrixOrVector,
}

fn with_polynomials(error: Error, items: &[Value]) -> Error {
    let is_polynomial = |item: &Value| matches!(item, Value::Scalar(_, a) if a.as_number().is_none() && (items.len() > 1 || a.as_variable().is_none()));
    if items.iter().any(is_polynomial) {
        return error.with_hint("coordinates([p, q], [1, x, x^2]) makes columns of polynomials");
    }
    error
}

/// The columns of the matrix in this parameter, or else that and the further arguments as columns.
pub fn family(call: &mut Call, parameter: &str, lone: Lone) -> Result<StoredMatrix> {
    let is_alone = call.rest().is_empty();
    let mut joined = call.get(parameter, |first| match first {
        Value::List(items) if is_alone && lone == Lone::Matrix && items.is_vector() => {
            first.to_matrix().map_err(|error| with_polynomials(error, items))
        }
        Value::Scalar(..) => {
            first.to_matrix().map_err(|error| with_polynomials(error, std::slice::from_ref(first)))
        }
        Value::Matrix(a) if !is_alone && a.rows() == 1 => Ok(a.transpose()),
        _ => columns(first),
    })?;
    for next in call.each_other(|given| columns_of_height(&given.value, joined.rows()))? {
        let (left, right) = joined.meet(next)?;
        joined = left.beside(&right);
    }
    Ok(joined)
}

/// The [`family`], for a builtin to which it matters that the vectors are the columns.
pub fn column_family(call: &mut Call, parameter: &str, lone: Lone) -> Result<StoredMatrix> {
    let a = family(call, parameter, lone)?;
    advise_on_rows(call, parameter, &a);
    Ok(a)
}

//! What square brackets build: lists, matrices, and matrices of blocks.

use super::arithmetic::sized_identity;
use super::{Grid, Value, common_vector};
use crate::algebra::scalar::Scalars;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::Matrix;

fn as_vector(value: &Value) -> Option<&[Value]> {
    match value {
        Value::List(list) if list.is_vector() => Some(list),
        _ => None,
    }
}

fn uneven_rows(widths: impl IntoIterator<Item = usize>) -> Option<(usize, Error)> {
    let mut widths = widths.into_iter().enumerate();
    let expected = widths.next()?.1;
    let (index, width) = widths.find(|&(_, width)| width != expected)?;
    let (row, found) = (index + 1, quantity(width, "entry"));
    Some((index, Error::invalid(format!("row {row} has {found}, but row 1 has {expected}"))))
}

/// Why a list of vectors is not a matrix.
pub(super) fn ragged_row(items: &[Value]) -> Option<Error> {
    let rows = items.iter().map(as_vector).collect::<Option<Vec<_>>>()?;
    match uneven_rows(rows.iter().map(|row| row.len())) {
        Some((_, error)) => Some(error),
        None => common_vector(rows.iter().copied().flatten()).err(),
    }
}

/// The matrix with these rows, if they are vectors of one length over one ring.
fn from_rows(items: &[Value]) -> Option<Value> {
    let rows = items.iter().map(as_vector).collect::<Option<Vec<_>>>()?;
    let width = rows.first()?.len();
    if rows.iter().any(|row| row.len() != width) {
        return None;
    }
    let all = common_vector(rows.iter().copied().flatten()).ok()?;
    Some(Value::matrix(&all.ring, Matrix::from_entries(rows.len(), width, all.entries)))
}

fn are_blocks(items: &[Value]) -> bool {
    let is_matrix = |item: &Value| matches!(item, Value::Matrix(..));
    let is_block = |item| is_matrix(item) || as_vector(item).is_some();
    items.iter().any(is_matrix)
        && items.iter().all(|item| is_block(item) || matches!(item, Value::Identity(..)))
}

/// Whether `[items]` is the list of them.
pub fn stays_a_list(items: &[Value]) -> bool {
    !are_blocks(items) && from_rows(items).is_none()
}

/// The items of a comprehension: a matrix if they are its rows, and else a list.
pub fn gather(items: Vec<Value>) -> Value {
    from_rows(&items).unwrap_or_else(|| Value::list(items))
}

/// `[a, b, c]`.
pub fn bracket(items: Vec<Value>) -> Result<Value> {
    if !are_blocks(&items) {
        return Ok(gather(items));
    }
    concatenate(vec![items])
        .map_err(|(_, error)| error.with_hint("list(A, B) makes a list of matrices"))
}

/// `[a b; c d]`. An error comes with the row that it is about, if there is one.
pub fn concatenate(rows: Vec<Vec<Value>>) -> Result<Value, (Option<usize>, Error)> {
    let whole = |error| (None, error);
    let in_row = |(row, error)| (Some(row), error);
    if rows.iter().flatten().all(|item| matches!(item, Value::Scalar(..))) {
        uneven_rows(rows.iter().map(Vec::len)).map_or(Ok(()), Err).map_err(in_row)?;
        let all = common_vector(rows.iter().flatten()).map_err(whole)?;
        let width = rows.first().map_or(0, Vec::len);
        return Ok(Value::matrix(&all.ring, Matrix::from_entries(rows.len(), width, all.entries)));
    }
    let known = rows.iter().enumerate().map(|(i, row)| sized_blocks(row).map_err(|e| (i, e)));
    let known = known.collect::<Result<Vec<_>, _>>().map_err(in_row)?;
    let strips = (0..rows.len()).map(|i| strip(&rows, &known, i).map_err(|e| (Some(i), e)));
    let strips: Vec<Grid> = strips.filter_map(Result::transpose).collect::<Result<_, _>>()?;
    uneven_rows(strips.iter().map(|strip| strip.matrix.columns()))
        .map_or(Ok(()), Err)
        .map_err(in_row)?;
    let mut strips = strips.into_iter();
    let Some(first) = strips.next() else { return Ok(Value::list([])) };
    let stacked = strips.try_fold(first, |top, bottom| {
        let (ring, top, bottom) = top.meet(bottom)?;
        Ok(Grid::new(ring, std::sync::Arc::unwrap_or_clone(top).above(&bottom)))
    });
    stacked.map(|Grid { ring, matrix }| Value::Matrix(ring, matrix)).map_err(whole)
}

/// The blocks of one row, but for `I`, `0` and `[]`, whose sizes come from their neighbours.
/// A vector is a column beside a matrix or another vector, and otherwise a row.
fn sized_blocks(row: &[Value]) -> Result<Vec<Option<Grid>>> {
    let is_array = |item: &&Value| matches!(item, Value::Matrix(..) | Value::List(_));
    let upright = row.iter().filter(is_array).count() > 1;
    let block = |item: &Value| match item {
        Value::Identity(..) => Ok(None),
        Value::Scalar(_, a) if a.is_zero() => Ok(None),
        Value::Scalar(ring, a) => Ok(Some(sized_identity(ring, a, 1))),
        Value::List(list) if list.is_empty() => Ok(None),
        Value::List(_) if upright => Ok(Some(item.to_vector()?.into_column())),
        Value::List(_) => Ok(Some(item.to_vector()?.into_row())),
        Value::Matrix(..) => item.to_matrix().map(Some),
        _ => Err(Error::invalid(format!("a matrix holds scalars, but not {}", item.describe()))
            .with_hint("commas alone make a list: [a, b]")),
    };
    row.iter().map(block).collect()
}

/// Row `i` of blocks as one matrix, unless it holds only `[]`.
fn strip(rows: &[Vec<Value>], known: &[Vec<Option<Grid>>], i: usize) -> Result<Option<Grid>> {
    let row = &rows[i];
    let known_height = |i: usize| known[i].iter().flatten().map(|block| block.matrix.rows()).next();
    let column_width = |j: usize| {
        (0..rows.len()).filter(|&k| rows[k].len() == row.len()).find_map(|k| match &rows[k][j] {
            Value::Identity(..) => known_height(k),
            _ => known[k][j].as_ref().map(|block| block.matrix.columns()),
        })
    };
    let identity = row.iter().position(|item| matches!(item, Value::Identity(..)));
    let height = match (known_height(i).or_else(|| column_width(identity?)), identity) {
        (Some(height), _) => height,
        (None, None) => 1,
        (None, Some(_)) => {
            let error = Error::invalid("nothing here gives the size of I");
            return Err(error.with_hint("eye(n) is the identity of size n"));
        }
    };
    let mut joined: Option<Grid> = None;
    for (j, item) in row.iter().enumerate() {
        let block = match (&known[i][j], item) {
            (Some(block), _) => block.clone(),
            (_, Value::Identity(ring, c)) => sized_identity(ring, c, height),
            (_, Value::Scalar(ring, _)) => zero_block(ring, height, column_width(j).unwrap_or(1)),
            _ => continue,
        };
        if block.matrix.rows() != height {
            let (left, right) = (quantity(height, "row"), block.matrix.rows());
            return Err(Error::invalid(format!(
                "blocks side by side need the same number of rows, but one has {left} and another \
                 {right}"
            )));
        }
        joined = Some(match joined {
            Some(left) => left.meet(block).map(|(ring, a, b)| Grid::new(ring, a.beside(&b)))?,
            None => block,
        });
    }
    Ok(joined)
}

fn zero_block(ring: &Scalars, rows: usize, columns: usize) -> Grid {
    Grid::new(ring.clone(), Matrix::zeros(ring, rows, columns))
}

//! `coordinates`: vectors, polynomials and matrices become columns, and a system is solved.

use std::collections::BTreeMap;

use crate::algebra::scalar::{RingName, Scalar};
use crate::algebra::solver::{Plan, left_divide, rank, show};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, ErrorKind, Result};
use crate::base::matrix::Shape;
use crate::base::steps::quietly;
use crate::language::builtins::Call;
use crate::language::builtins::arguments::families::{Lone, column_family, columns_of_height};
use crate::language::value::{Value, Vector, common_vector, not_polynomial_in};

pub fn coordinates(call: &mut Call) -> Result<Value> {
    let v = call.value("v")?.expanded()?;
    let first = call.value("basis")?;
    let members = match &first {
        Value::List(items) if call.rest().is_empty() => items.to_vec(),
        _ => [vec![first.clone()], call.rest()].concat(),
    };
    let are_scalars = members.iter().all(|member| matches!(member, Value::Scalar(..)));
    let [basis, sides] = match (&v, &first) {
        (Value::Scalar(..), _) => of_polynomials(&members, &v)?,
        (Value::List(_), _) if are_scalars && has_indeterminates(&members) && members.len() > 1 => {
            of_polynomials(&members, &v)?
        }
        (Value::Matrix(a), _) if let Some(blocks) = as_matrices(&members, a.shape()) => {
            of_matrices(&blocks, a)?
        }
        _ => {
            let basis = column_family(call, "basis", Lone::MatrixOrVector)?;
            let sides = call.get("v", |v| columns_of_height(v, basis.rows()))?;
            [basis, sides]
        }
    };
    let x = call.get("basis", |_| solved(basis, sides))?;
    Ok(if x.columns() == 1 { Value::vector_of(x) } else { x.into() })
}

fn has_indeterminates(members: &[Value]) -> bool {
    members.iter().any(|member| matches!(member, Value::Scalar(_, a) if a.as_number().is_none()))
}

fn solved(basis: StoredMatrix, sides: StoredMatrix) -> Result<StoredMatrix> {
    let (basis, sides) = basis.meet(sides)?;
    let rank = quietly(|| rank(&basis))?;
    if rank < basis.columns() {
        let message =
            format!("these {} are no basis: they are dependent, with rank {rank}", basis.columns());
        return Err(Error::undefined(message)
            .with_hint("colspace picks a basis, and solve gives every combination"));
    }
    left_divide(&basis, &sides, Plan::AUTO).map_err(|error| match error.kind() {
        ErrorKind::Undefined => {
            Error::undefined("there are no coordinates: v is not in the span of the basis")
        }
        _ => error,
    })
}

/// The coefficients of each, with a row for each monomial in the indeterminates of the basis.
fn of_polynomials(members: &[Value], v: &Value) -> Result<[StoredMatrix; 2]> {
    let targets = v.items().unwrap_or_else(|_| vec![v.clone()]);
    let Vector { ring, entries } = common_vector(members.iter().chain(&targets))?;
    if let Some(name) = ring.coefficients.held_names().next() {
        return Err(not_polynomial_in(name));
    }
    let names = RingName::of(&ring, &entries[..members.len()]).variables;
    let has_names = |entry: &Scalar| {
        names.iter().any(|&name| entry.as_fraction().denominator().degree_in(name) > 0)
    };
    // One denominator for all changes no coordinate.
    let entries =
        if entries.iter().any(has_names) { ring.cleared(&entries).0.into_owned() } else { entries };
    let mut rows = BTreeMap::new();
    for (j, entry) in entries.iter().enumerate() {
        let fraction = entry.as_fraction();
        for (monomial, part) in fraction.numerator().grouped(|name| names.contains(&name)) {
            let coefficient =
                ring.quotient(&part.into(), &fraction.denominator().clone().into())?;
            rows.entry(monomial).or_insert_with(|| vec![Scalar::ZERO; entries.len()])[j] =
                coefficient;
        }
    }
    let shape = Shape::new(rows.len(), entries.len());
    let all = StoredMatrix::from_entries(&ring, shape, rows.into_values().flatten().collect());
    show(&all, || {
        "each polynomial becomes the column of its coefficients, the lowest first".into()
    });
    Ok(all.split_columns(members.len()))
}

/// The members, if they are matrices of this shape. `[A, B]` has set them side by side.
fn as_matrices(members: &[Value], shape: Shape) -> Option<Vec<StoredMatrix>> {
    if shape.is_line() || shape.is_empty() {
        return None;
    }
    if let [Value::Matrix(all)] = members {
        let are_blocks = all.rows() == shape.rows
            && all.columns() > all.rows().max(shape.columns)
            && all.columns() % shape.columns == 0;
        let block =
            |first: usize| all.select_columns(&Vec::from_iter(first..first + shape.columns));
        return are_blocks.then(|| (0..all.columns()).step_by(shape.columns).map(block).collect());
    }
    let matrix = |member: &Value| match member {
        Value::Identity(ring, c) if shape.is_square() => {
            Some(StoredMatrix::scalar(ring, shape.rows, c))
        }
        Value::Matrix(a) if a.shape() == shape => Some(a.clone()),
        _ => None,
    };
    members.iter().map(matrix).collect()
}

/// The entries of each, row after row.
fn of_matrices(members: &[StoredMatrix], v: &StoredMatrix) -> Result<[StoredMatrix; 2]> {
    let flattened = |a: &StoredMatrix| Vector::of_matrix(a).into_column();
    let mut basis = StoredMatrix::zeros(v.ring(), Shape::new(v.shape().count(), 0));
    for member in members {
        let (left, right) = basis.meet(flattened(member))?;
        basis = left.beside(&right);
    }
    show(&basis, || "each matrix of the basis becomes the column of its entries".into());
    Ok([basis, flattened(v)])
}

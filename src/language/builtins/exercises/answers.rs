//! The ways in which people write down a set of solutions or a family of vectors.

use crate::algebra::scalar::{RingName, Scalar};
use crate::algebra::solver::numbered_unknowns;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::matrix::Shape;
use crate::base::ring::Ring;
use crate::language::value::{Value, Vector, common_vector, gather};

/// A point and, as columns, the directions in which the other points lie.
pub struct Flat {
    pub point: StoredMatrix,
    pub directions: StoredMatrix,
}

/// Vectors of this length as columns, whichever way they lie.
pub fn vectors(answer: &Value, length: usize) -> Result<StoredMatrix> {
    let a = match answer {
        Value::List(items) if items.is_empty() => {
            StoredMatrix::zeros(&Default::default(), Shape::new(length, 0))
        }
        Value::List(items) if items.is_vector() => answer.to_vector()?.into_column(),
        Value::List(items) => {
            let each = items.iter().map(|item| Ok(Value::vector_of(item.to_vector()?.into_row())));
            gather(each.collect::<Result<_>>()?).to_matrix()?
        }
        _ => answer.to_matrix()?,
    };
    Ok(if a.rows() != length && a.columns() == length { a.transpose() } else { a })
}

/// `None` for an answer that says there is no solution.
pub fn solutions(answer: &Value, unknowns: usize) -> Result<Option<Flat>> {
    match answer {
        Value::Nothing | Value::Boolean(false) => Ok(None),
        Value::List(items) if items.is_empty() => Ok(None),
        Value::Text(words)
            if words.to_lowercase().starts_with("no") || &**words == "inconsistent" =>
        {
            Ok(None)
        }
        _ if answer.to_variable().is_ok_and(|name| name.name() == "none") => Ok(None),
        Value::Solutions(_) | Value::Record(_) => {
            if matches!(answer.field("solvable"), Ok(Value::Boolean(false))) {
                return Ok(None);
            }
            let point = answer.field("particular")?.to_vector()?.into_column();
            let directions =
                vectors(&answer.field("kernel").unwrap_or(Value::list([])), point.rows())?;
            Ok(Some(Flat { point, directions }))
        }
        Value::List(items) if items.iter().all(|item| matches!(item, Value::Equation(_))) => {
            with_parameters(by_equations(items, unknowns)?).map(Some)
        }
        Value::Scalar(..) => with_parameters(answer.entries()?).map(Some),
        _ => with_parameters(answer.to_vector()?).map(Some),
    }
}

/// From `[x1 = 1 - x3, x2 = 2]`, where an unknown without an equation is free.
fn by_equations(equations: &[Value], count: usize) -> Result<Vector> {
    let names = numbered_unknowns(count, &Default::default());
    let mut entries = Vec::from_iter(names.iter().copied().map(Value::variable));
    for equation in equations {
        let Value::Equation(sides) = equation else { continue };
        let place = sides[0]
            .to_variable()
            .ok()
            .and_then(|name| names.iter().position(|&known| known == name));
        let place = place.ok_or_else(|| {
            Error::invalid(format!("the left sides must be the unknowns x1 to x{count}"))
        })?;
        entries[place] = sides[1].clone();
    }
    common_vector(&entries)
}

/// From a vector such as `[1 - 2t, t]`, whose indeterminates are free.
fn with_parameters(Vector { ring, entries }: Vector) -> Result<Flat> {
    let names = Vec::from_iter(RingName::of(&ring, &entries).variables);
    let is_linear = |entry: &Scalar| entry.as_polynomial().is_some_and(|p| p.degree() <= 1);
    if !entries.iter().all(is_linear) {
        return Err(Error::invalid("the entries must be linear in the free parameters"));
    }
    let shape = Shape::new(entries.len(), names.len());
    let directions =
        StoredMatrix::from_fn(&ring, shape, |i, j| ring.derivative(&entries[i], names[j]));
    let parameters = Vec::from_iter(names.into_iter().map(Scalar::variable));
    let constant =
        |(i, entry): (usize, &Scalar)| ring.sub(entry, &ring.dot(&directions.row(i), &parameters));
    let point = StoredMatrix::column_of(&ring, entries.iter().enumerate().map(constant).collect());
    Ok(Flat { point, directions })
}

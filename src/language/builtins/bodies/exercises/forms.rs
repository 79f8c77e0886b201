//! Faults in answers about eigenvalues and similar matrices.

use super::answers::square;
use super::faults::{Fault, difference, items, occurrences, of_shape, times};
use crate::algebra::solver::rank;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::language::print::brief_value;
use crate::language::value::Value;

/// Each may be listed once, or as often as its multiplicity.
pub fn of_eigenvalues(right: &[Value], answer: &[Value]) -> Result<Fault> {
    let mut has_repeats = false;
    for value in answer {
        value.to_scalar()?;
        if occurrences(value, right)? == 0 {
            return Ok(Some(format!(
                "{} is no eigenvalue: it is no root of charpoly(A)",
                brief_value(value)
            )));
        }
        has_repeats |= occurrences(value, answer)? > 1;
    }
    for value in right {
        match occurrences(value, answer)? {
            0 => return Ok(Some("these are eigenvalues, but some are missing".into())),
            count if has_repeats && count != occurrences(value, right)? => {
                return Ok(Some(format!(
                    "the multiplicity of {} is not {count}",
                    brief_value(value)
                )));
            }
            _ => {}
        }
    }
    Ok(None)
}

/// P and the form, from a record or a list of the two. A record may lack P.
fn similarity(
    a: &StoredMatrix,
    answer: &Value,
    names: [&str; 2],
) -> Result<(Option<StoredMatrix>, StoredMatrix)> {
    let (p, form) = match answer {
        Value::Record(record) => {
            let form = answer.field(names[1]).or_else(|_| answer.field(names[0]))?;
            (record.field("P").cloned(), form)
        }
        Value::List(items) if let [p, form] = &items[..] => (Some(p.clone()), form.clone()),
        // [P, D] sets them side by side.
        Value::Matrix(both) if both.columns() == 2 * both.rows() => {
            let [p, form] = both.split_columns(both.rows()).map(Value::from);
            (Some(p), form)
        }
        _ => (None, answer.clone()),
    };
    Ok((p.map(|p| square(&p, a)).transpose()?, square(&form, a)?))
}

fn of_similarity(
    a: &StoredMatrix,
    p: &StoredMatrix,
    form: &StoredMatrix,
    name: &str,
) -> Result<Fault> {
    if let fault @ Some(_) = of_shape(p, a.shape()).or(of_shape(form, a.shape())) {
        return Ok(fault);
    }
    if let Some((j, _)) = difference(times(a, p)?.transpose(), times(p, form)?.transpose())? {
        return Ok(Some(format!("A·P and P·{name} differ in column {j}")));
    }
    Ok((rank(p)? < a.rows()).then(|| "P is not invertible".into()))
}

pub fn of_diagonal_form(a: &StoredMatrix, answer: &Value) -> Result<Fault> {
    let (Some(p), d) = similarity(a, answer, ["D", "form"])? else {
        return Err(answer.mismatch("P and D").with_hint("write list(P, D)"));
    };
    if d.nonzero_places().any(|(i, j)| i != j) {
        return Ok(Some("D is not diagonal".into()));
    }
    of_similarity(a, &p, &d, "D")
}

/// Each block as its eigenvalue and its order, if it is a Jordan form.
fn blocks(form: &StoredMatrix) -> Option<Vec<Value>> {
    let is_link =
        |i: usize| form.get(i, i + 1).is_one() && form.get(i, i) == form.get(i + 1, i + 1);
    if !form.nonzero_places().all(|(i, j)| j == i || j == i + 1 && is_link(i)) {
        return None;
    }
    let places = Vec::from_iter(0..form.rows());
    let block = |run: &[usize]| {
        Value::list([
            Value::scalar(form.ring(), form.get(run[0], run[0])),
            Value::integer(run.len()),
        ])
    };
    Some(places.chunk_by(|&i, &j| !form.is_zero_at(i, j)).map(block).collect())
}

/// The blocks may come in any order, with their ones above or below the diagonal.
pub fn of_jordan_form(a: &StoredMatrix, right: &StoredMatrix, answer: &Value) -> Result<Fault> {
    let (p, form) = similarity(a, answer, ["form", "J"])?;
    if let fault @ Some(_) = of_shape(&form, a.shape()) {
        return Ok(fault);
    }
    let Some(found) = blocks(&form).or_else(|| blocks(&form.transpose())) else {
        return Ok(Some("this is not made of Jordan blocks".into()));
    };
    let wanted = blocks(right).unwrap_or_default();
    for block in &found {
        if occurrences(block, &found)? > occurrences(block, &wanted)? {
            let [value, order] = [0, 1].map(|k| brief_value(&items(block)[k]));
            return Ok(Some(format!(
                "A does not have so many blocks of order {order} for {value}"
            )));
        }
    }
    p.map_or(Ok(None), |p| of_similarity(a, &p, &form, "J"))
}

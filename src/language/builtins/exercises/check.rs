//! `check`: an answer is held to what the question asks, and not to our own answer.

use super::answers::vectors;
use super::faults::{Fault, difference, items, of_length, of_shape, times};
use super::forms::{of_diagonal_form, of_eigenvalues, of_jordan_form};
use super::kinds::{Kind, Problem};
use super::systems::{of_kernel, of_least_squares, of_solutions, of_special_values};
use crate::algebra::orthogonal::conjugate_transpose;
use crate::algebra::solver::rank;
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Result, quantity};
use crate::base::steps::quietly;
use crate::language::builtins::Call;
use crate::language::value::{self, Value, equal};

pub fn check(call: &mut Call) -> Result<Value> {
    let problem = call.get("e", Problem::of)?;
    let a = call.get("e", |_| problem.a.to_matrix())?;
    let right = quietly(|| problem.solve(call.host))?;
    let fault = call.get("answer", |answer| {
        quietly(|| fault(&problem, &a, &right, &answer.clone().expanded()?))
    })?;
    if let Some(fault) = &fault {
        call.advise("answer", fault);
    }
    Ok(Value::Boolean(fault.is_none()))
}

fn fault(problem: &Problem, a: &StoredMatrix, right: &Value, answer: &Value) -> Result<Fault> {
    match problem.kind {
        Kind::Determinant | Kind::Rank => of_number(problem.kind, right, answer),
        Kind::Inverse => of_inverse(a, &answer.to_matrix()?),
        Kind::Eigenvalues => of_eigenvalues(&right.items()?, &items(answer)),
        Kind::Kernel => of_kernel(a, &vectors(answer, a.columns())?),
        Kind::Parameters => of_special_values(right, answer),
        Kind::Diagonalize => of_diagonal_form(a, answer),
        Kind::GramSchmidt => of_orthogonal_basis(a, &vectors(answer, a.rows())?),
        Kind::Jordan => of_jordan_form(a, &right.field("form")?.to_matrix()?, answer),
        Kind::LeastSquares => of_least_squares(a, problem, answer),
        _ => of_solutions(a, problem, right, answer),
    }
}

fn of_number(kind: Kind, right: &Value, answer: &Value) -> Result<Fault> {
    answer.to_scalar()?;
    let fault = match kind {
        _ if equal(right, answer)? => return Ok(None),
        Kind::Rank if value::compare(answer, right)?.is_gt() => {
            "the rank is less: there are not so many independent rows"
        }
        Kind::Rank => "the rank is greater: there are more independent rows",
        _ if equal(right, &value::negate(answer)?)? => {
            "the sign is wrong: each swap of rows changes it, and those of the cofactors alternate"
        }
        _ => "the determinant is another number; steps(det(e.A)) works it out",
    };
    Ok(Some(fault.into()))
}

fn of_inverse(a: &StoredMatrix, answer: &StoredMatrix) -> Result<Fault> {
    if let fault @ Some(_) = of_shape(answer, a.shape()) {
        return Ok(fault);
    }
    let place = difference(times(a, answer)?, StoredMatrix::identity(a.ring(), a.rows()))?;
    Ok(place
        .map(|(i, j)| format!("column {j} is wrong: A times this differs from I at [{i}, {j}]")))
}

fn of_orthogonal_basis(a: &StoredMatrix, basis: &StoredMatrix) -> Result<Fault> {
    if let fault @ Some(_) = of_length(basis, a.rows()) {
        return Ok(fault);
    }
    let products = times(&conjugate_transpose(basis)?, basis)?;
    if let Some((i, j)) = products.nonzero_places().find(|(i, j)| i != j) {
        return Ok(Some(format!("the vectors {} and {} are not orthogonal", i + 1, j + 1)));
    }
    let (a, basis) = a.clone().meet(basis.clone())?;
    let wanted = rank(&a)?;
    let fault = match products.count_nonzero() {
        count if count < basis.columns() => "the vector 0 is in no basis".into(),
        _ if rank(&a.beside(&basis))? > wanted => {
            "these are orthogonal, but not all in the column space".into()
        }
        count if count < wanted => {
            format!("a basis has {}, but this has {count}", quantity(wanted, "vector"))
        }
        _ => return Ok(None),
    };
    Ok(Some(fault))
}

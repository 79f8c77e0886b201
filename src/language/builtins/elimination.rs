//! What elimination gives besides the six problems.

use super::{Builtin, Call, Run::Values, Topic};
use crate::algebra::solver::{self, Plan, Problem};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::textbook::gram_schmidt;
use crate::base::error::{Error, Result};
use crate::language::value::{self, Value};

pub const TOPIC: Topic = Topic {
    name: "elimination",
    title: "Inverses, ranks and kernels",
    builtins: &[
        Builtin {
            signature: "inv(A, method = \"auto\")",
            summary: "The inverse, also written A^-1.",
            details: "To solve a system, A \\ b is faster than inv(A) * b.",
            problem: Some(Problem::Solve),
            examples: &[("inv([1 2; 3 4])", "[[-2, 1], [3/2, -1/2]]")],
            run: Values(inverse),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "rank(A)",
            summary: "The rank over the field of fractions.",
            examples: &[("rank([1 2; 2 4])", "1")],
            run: Values(|call| {
                let a = call.get("A", Value::to_matrix)?;
                solver::rank(&a).map(Value::integer)
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "rref(A, method = \"auto\")",
            summary: "The reduced row echelon form.",
            problem: Some(Problem::Solve),
            examples: &[("rref([1 2 3; 4 5 6])", "[[1, 0, -1], [0, 1, 2]]")],
            run: Values(|call| by_elimination(call, solver::rref)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "kernel(A, method = \"auto\")",
            aliases: &["nullspace"],
            summary: "A basis of the solutions of A * x = 0, as columns.",
            details: "Over Zmod(n) they are generators. For a basis over the integers, take \
                      diophantine(A).kernel.",
            problem: Some(Problem::Solve),
            examples: &[("kernel([1 2 3; 4 5 6])", "[[1], [-2], [1]]")],
            run: Values(|call| by_elimination(call, solver::kernel)),
        },
        Builtin {
            signature: "colspace(A)",
            summary: "A basis of the column space: the columns of A that hold the pivots.",
            examples: &[("colspace([1 2 0; 2 4 1])", "[[1, 0], [2, 1]]")],
            run: Values(|call| {
                let a = call.get("A", Value::to_matrix)?;
                Ok(solver::column_space(&a)?.into())
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "gram_schmidt(A)",
            summary: "An orthogonal basis of the column space, as columns, by Gram and Schmidt's \
                      process.",
            details: "The columns are not scaled to length 1. The coefficients must be rational.",
            examples: &[("gram_schmidt([1 1 2; 1 0 1])", "[[1, 1/2], [1, -1/2]]")],
            run: Values(|call| call.get("A", orthogonal_columns)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "lu(A)",
            summary: "The factors .P, .L and .U, with P * A == L * U.",
            details: "L is square with ones on its diagonal, and U is in echelon form. Rows are \
                      swapped only to avoid a pivot of 0.",
            examples: &[("lu([2 1; 6 8]).L", "[[1, 0], [3, 1]]")],
            run: Values(|call| {
                let a = call.get("A", Value::to_matrix)?;
                let factors = solver::lu(&a)?.map(Value::from);
                Ok(Value::record(["P", "L", "U"].into_iter().zip(factors)))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "adj_factors(A, s)",
            summary: "Four block matrices, as .factors, whose product is adj(A).",
            details: "They are those of Malaschonok's Theorem 1, for a leading block of order s \
                      that is not singular.",
            examples: &[("A = [2 1; 1 3]; prod(adj_factors(A, 1).factors) == adj(A)", "true")],
            run: Values(adjoint_factors),
            ..Builtin::USUAL
        },
    ],
};

fn adjoint_factors(call: &mut Call) -> Result<Value> {
    let a = call.get("A", Value::to_matrix)?;
    a.shape().require_square("an adjoint")?;
    let order = call.get("s", |s| s.to_size_within(1..=a.rows()))?;
    let factors = solver::adjoint_factors(&a, order)?;
    Ok(Value::record([("factors", Value::list(factors.map(Value::from)))]))
}

fn orthogonal_columns(a: &Value) -> Result<Value> {
    let a = a.to_matrix()?;
    let ring = a.ring();
    if !ring.coefficients.is_rationals() {
        return Err(Error::unsupported("gram_schmidt needs rational coefficients"));
    }
    let basis = gram_schmidt(ring, &a.transpose().scalars(), None).into_iter().map(|u| u.vector);
    Ok(Value::matrix(ring, crate::base::matrix::Matrix::stack(a.rows(), basis).transpose()))
}

fn inverse(call: &mut Call) -> Result<Value> {
    match call.value("A")? {
        a @ (Value::Scalar(..) | Value::Identity(..)) => value::power(&a, &Value::integer(-1)),
        _ => by_elimination(call, solver::inverse),
    }
}

fn by_elimination(
    call: &Call,
    compute: fn(&StoredMatrix, Plan) -> Result<StoredMatrix>,
) -> Result<Value> {
    let a = call.get("A", Value::to_matrix)?;
    Ok(compute(&a, call.plan()?)?.into())
}

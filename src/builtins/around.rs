//! What elimination gives besides the six problems.

use super::{Builtin, Call, Run::Values, Topic};
use crate::error::Result;
use crate::scalar::Scalars;
use crate::solver::{self, Method, Problem, ScalarMatrix};
use crate::value::{self, Grid, Value};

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
                let Grid { ring, matrix } = call.get("A", Value::to_matrix)?;
                solver::rank(&ring, &matrix).map(Value::integer)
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
            details: "For a basis over the integers, take diophantine(A).kernel.",
            problem: Some(Problem::Solve),
            examples: &[("kernel([1 2 3; 4 5 6])", "[[1], [-2], [1]]")],
            run: Values(|call| by_elimination(call, solver::kernel)),
        },
    ],
};

fn inverse(call: &mut Call) -> Result<Value> {
    match call.value("A")? {
        a @ (Value::Scalar(..) | Value::Identity(..)) => value::power(&a, &Value::integer(-1)),
        _ => by_elimination(call, solver::inverse),
    }
}

fn by_elimination(
    call: &Call,
    compute: fn(&Scalars, &ScalarMatrix, Method) -> Result<ScalarMatrix>,
) -> Result<Value> {
    let Grid { ring, matrix } = call.get("A", Value::to_matrix)?;
    Ok(Value::matrix(&ring, compute(&ring, &matrix, call.method()?)?))
}

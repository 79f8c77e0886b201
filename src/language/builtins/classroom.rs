//! Row operations by hand, exercises and lessons.

use super::{Builtin, Call, Run::Values, Topic, exercises, lessons};
use crate::base::error::{Error, Result};
use crate::base::steps::Operation;
use crate::language::value::{Value, common_vector};

pub const TOPIC: Topic = Topic {
    name: "classroom",
    title: "Working by hand, exercises and lessons",
    builtins: &[
        Builtin {
            signature: "swap_rows(A, i, j)",
            summary: "A with rows i and j exchanged.",
            examples: &[("swap_rows([1 2; 3 4], 1, 2)", "[[3, 4], [1, 2]]")],
            run: Values(|call| operate(call, Some("j"), None)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "scale_row(A, i, c)",
            summary: "A with row i multiplied by c, which is not 0.",
            examples: &[("scale_row([2 4; 3 4], 1, 1/2)", "[[1, 2], [3, 4]]")],
            run: Values(|call| operate(call, None, Some("c"))),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "add_row(A, i, j, c = 1)",
            summary: "A with c times row j added to another row i.",
            examples: &[("add_row([1 2; 3 4], 2, 1, -3)", "[[1, 2], [0, -2]]")],
            run: Values(|call| operate(call, Some("j"), Some("c"))),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "exercise(kind, n = 3, [rank])",
            summary: "A random problem with small entries and a pleasant answer.",
            details: "The kinds are \"det\", \"inverse\", \"eigenvalues\", \"rank\", \
                      \"diophantine\", and systems with \"one\", \"many\" or \"none\" as their \
                      solutions; \"system\" is \"one\". It has the fields .question, .A, perhaps \
                      .b, and .solution, which the pretty format hides. seed(n) makes it repeat.",
            examples: &[("e = exercise(\"inverse\", 4); denominator(e.solution)", "1")],
            run: Values(exercises::exercise),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "lesson([which])",
            summary: "Lists the lessons, or plays one by its number or its name.",
            details: "At the prompt an empty line goes on, and anything else can be tried in \
                      between. Your own variables are put aside until the lesson ends, or until \
                      lesson(0).",
            run: Values(lessons::lesson),
            ..Builtin::USUAL
        },
    ],
};

/// The operation on row `i` that the other row and the factor, if it has them, describe.
fn operate(call: &Call, other: Option<&str>, factor: Option<&str>) -> Result<Value> {
    let c = factor.map(|c| call.option(c, |c| common_vector([c]))).transpose()?.flatten();
    let c = c.map_or_else(|| common_vector([&Value::integer(1)]), Ok)?;
    let (a, c) = call.get("A", Value::to_matrix)?.meet(c.into_row())?;
    let ring = a.ring().clone();
    let row = |name| call.get(name, |i| i.position(a.rows(), "row"));
    let operation = match (row("i")?, other.map(row).transpose()?, factor.map(|_| c.get(0, 0))) {
        (i, Some(j), None) => Operation::Swap(i, j),
        (i, Some(j), Some(c)) if i != j => Operation::Add(i, j, c),
        (_, Some(_), _) => {
            return Err(Error::invalid("the two rows must differ")
                .with_hint("scale_row multiplies one row"));
        }
        (i, None, Some(c)) if !c.is_zero() => Operation::Scale(i, c),
        _ => {
            return Err(Error::invalid(
                "multiplying a row by 0 is not a row operation: it cannot be undone",
            ));
        }
    };
    let mut a = a.into_scalars();
    operation.apply(&ring, &mut a);
    Ok(Value::matrix(&ring, a))
}

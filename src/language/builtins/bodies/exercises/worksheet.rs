//! `worksheet`: each exercise is solved again, with its steps.

use super::kinds::Problem;
use crate::base::error::{Error, Result};
use crate::language::builtins::Call;
use crate::language::builtins::bodies::trace::traced;
use crate::language::builtins::topics::files::path;
use crate::language::files;
use crate::language::print::{self, Worked};
use crate::language::value::Value;

fn problems(exercises: &Value) -> Result<Vec<Problem>> {
    match exercises {
        Value::List(items) if items.is_empty() => {
            Err(Error::invalid("a worksheet needs an exercise"))
        }
        Value::List(items) => items.iter().map(Problem::of).collect(),
        single => Ok(vec![Problem::of(single)?]),
    }
}

pub fn worksheet(call: &mut Call) -> Result<Value> {
    let path = path(call)?;
    if files::extension(&path) != "tex" {
        let error = Error::invalid("a worksheet is a LaTeX document, so its name must end in .tex");
        return call.get("path", |_| Err(error.with_hint("pdflatex makes a PDF of it")));
    }
    let mut worked = Vec::new();
    for problem in call.get("exercises", problems)? {
        let (answer, trace) = traced(|| problem.solve(call.host));
        worked.push(Worked {
            question: problem.kind.question(),
            givens: problem.givens(),
            trace,
            answer: answer?,
        });
    }
    files::replace(&path, false, |text| print::worksheet(text, &worked))?;
    Ok(Value::Nothing)
}

//! Looking inside a computation.

use std::time::{Duration, Instant};

use super::{Builtin, Host, Run::Expressions, Run::Values, Topic, find};
use crate::error::{Error, Result};
use crate::ring::exact;
use crate::scalar::Scalars;
use crate::solver::Problem;
use crate::syntax::tree::{Argument, Expression};
use crate::value::{Function, Value};

pub const TOPIC: Topic = Topic {
    name: "inside",
    title: "Looking inside",
    builtins: &[
        Builtin {
            signature: "time(e)",
            summary: "The .value of an expression, and the .seconds that it took.",
            examples: &[("time(det(hilbert(3))).value", "1/2160")],
            run: Expressions(time),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "methods(f)",
            summary: "The names that method = takes in the builtin f, besides \"auto\".",
            examples: &[("methods(charpoly)[1]", "\"berkowitz\"")],
            run: Values(|call| {
                Ok(Value::list(call.get("f", problem)?.method_names().map(Value::text)))
            }),
            ..Builtin::USUAL
        },
    ],
};

pub(super) fn only_expression<'a>(name: &str, arguments: &'a [Argument]) -> Result<&'a Expression> {
    match arguments {
        [Argument { name: None, value }] => Ok(value),
        _ => Err(Error::invalid(format!("{name} takes one expression, as in {name}(det(A))"))),
    }
}

/// To the microsecond.
pub(super) fn seconds(duration: Duration) -> Value {
    let (ring, micros) = (&Scalars::RATIONAL.in_decimals(), duration.as_micros() as u64);
    Value::scalar(ring, exact(ring, &ring.integer(micros), &ring.integer(1_000_000)))
}

fn time(host: &mut dyn Host, arguments: &[Argument]) -> Result<Value> {
    let start = Instant::now();
    let value = host.evaluate(only_expression("time", arguments)?)?;
    Ok(Value::record([("value", value), ("seconds", seconds(start.elapsed()))]))
}

pub(super) fn problem(f: &Value) -> Result<Problem> {
    let builtin = match f {
        Value::Function(Function::Builtin(name)) => find(name),
        Value::Text(name) => find(name),
        _ => None,
    };
    builtin.and_then(|builtin| builtin.problem).ok_or_else(|| {
        Error::invalid("this has no methods to choose from")
            .with_hint("mul, solve, diophantine, adj, det and charpoly have")
    })
}

//! From values to the coordinates of points.

use crate::algebra::scalar::Scalars;
use crate::base::context::checkpoint;
use crate::base::error::{ErrorKind, Result};
use crate::base::ring::{Integer, RATIONALS, Rational, Ring, exact};
use crate::language::builtins::Call;
use crate::language::value::{self, Value};

/// The steps that a curve is drawn in.
pub const SAMPLES: usize = 400;

pub fn whole(n: impl Into<Integer>) -> Rational {
    n.into().into()
}

/// A real number, near enough to draw.
pub fn coordinate(value: &Value) -> Result<Rational> {
    if let Some(q) = value.as_rational() {
        return Ok(q);
    }
    value::compare(value, value)?;

    let rounded = value.as_complex().and_then(|a| Some(a.rounded(12).as_rational()?.into_owned()));
    Ok(rounded.unwrap_or(RATIONALS.zero()))
}

pub fn coordinates(list: &Value) -> Result<Vec<Rational>> {
    list.items()?.iter().inspect(|_| checkpoint()).map(coordinate).collect()
}

/// The ends of a span and the points that cut it into equal `steps`.
pub fn evenly([from, to]: &[Rational; 2], steps: usize) -> Vec<Rational> {
    let step = exact(&RATIONALS, &RATIONALS.sub(to, from), &whole(steps.max(1)));
    let point = |k| {
        checkpoint();
        RATIONALS.add(from, &RATIONALS.mul(&step, &whole(k)))
    };
    (0..=steps).map(point).collect()
}

/// From the arguments `from` and `to`.
pub fn interval(call: &Call) -> Result<[Rational; 2]> {
    let end =
        |name, usual: i64| call.option(name, coordinate).map(|end| end.unwrap_or(whole(usual)));
    let span = match call.option("from", |from| Ok(from.items().ok()))?.flatten().as_deref() {
        Some([first, .., last]) => [coordinate(first)?, coordinate(last)?],
        _ => [end("from", -5)?, end("to", 5)?],
    };
    if span[0].compare(&span[1]).is_ge() {
        return Err(call.misuse("the interval is empty"));
    }
    Ok(span)
}

/// The points at the `heights` over each x at which those are defined.
pub fn sampled(
    span: &[Rational; 2],
    mut heights: impl FnMut(Value) -> Result<Vec<Value>>,
) -> Result<Vec<[Rational; 2]>> {
    let mut points = Vec::new();
    for x in evenly(span, SAMPLES) {
        let ys = match heights(Value::scalar(&Scalars::RATIONAL, x.clone().into())) {
            Err(error) if error.kind() == ErrorKind::Undefined => continue,
            ys => ys?,
        };
        for y in ys {
            points.push([x.clone(), coordinate(&y)?]);
        }
    }
    Ok(points)
}

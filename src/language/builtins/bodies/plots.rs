//! `plot` and `spy`: from their arguments to a picture.

use super::curves::of_equations;
use crate::algebra::coefficients::Complex;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::ring::{RATIONALS, Rational, Ring};
use crate::language::builtins::Call;
use crate::language::builtins::arguments::sampling::{
    coordinate, coordinates, evenly, interval, sampled, whole,
};
use crate::language::builtins::topics::polynomials::only_variable;
use crate::language::print::{self, Chart, Notation, Series};
use crate::language::value::{self, Presentation, Record, Value};

pub const WAYS: [&str; 3] = ["fractions", "fraction_free", "no_division"];

/// The bits after each step of elimination, in each of the [`WAYS`].
pub fn growth(a: &Value) -> Result<[Vec<u64>; 3]> {
    match a.to_matrix()? {
        matrix if matrix.ring().is_field() => {
            Ok(textbook::growth(matrix.ring(), &matrix.scalars(), Scalar::bits))
        }
        _ => Err(a.mismatch("a matrix over a domain")),
    }
}

pub fn plot(call: &mut Call) -> Result<Value> {
    let chart = match call.value("v")? {
        Value::Matrix(a) if a.rows() > 1 && a.columns() > 1 => of_growth(call.get("v", growth)?),
        Value::Equation(_) => of_equations(call)?,
        Value::List(items) if matches!(items.first(), Some(Value::Equation(_))) => {
            of_equations(call)?
        }
        f if let Some(f) = call.host.as_function(&f) => of_function(call, &f)?,
        f @ Value::Scalar(..) => of_function(call, &f)?,
        _ => of_lists(call)?,
    };
    let label = |q: &Rational| {
        let ring = Scalars::RATIONAL.in_decimals();
        let rounded = Complex::rational(&q.clone().into()).rounded(4);
        print::scalar_text(Notation::Ascii, &ring, &rounded.into(), 12)
    };
    let style = call.host.style();
    let text = chart.draw(&style, label).ok_or_else(nothing_to_plot)?;
    Ok(picture(text, if style.draws_svg { chart.svg(label) } else { None }))
}

pub fn spy(call: &mut Call) -> Result<Value> {
    let style = call.host.style();
    let a = call.get("A", Value::to_matrix)?;
    Ok(picture(print::spy(&style, &a), style.draws_svg.then(|| print::pattern(&a))))
}

fn picture(text: String, svg: Option<String>) -> Value {
    let presentation = Presentation::Picture(svg.map(Into::into));
    Record::new([("text", Value::text(text))]).presented_as(presentation).into()
}

fn nothing_to_plot() -> Error {
    Error::invalid("there is nothing to plot")
}

fn single(points: Vec<[Rational; 2]>, span: [Rational; 2]) -> Chart {
    Chart {
        series: vec![Series { name: String::new(), points }],
        span,
        logarithmic: false,
        caption: "",
    }
}

fn of_growth(sizes: [Vec<u64>; 3]) -> Chart {
    let span = [whole(0), whole(sizes[0].len() - 1)];
    let series = |(name, sizes): (&str, Vec<u64>)| {
        let points = sizes.iter().enumerate().map(|(k, &bits)| [whole(k), whole(bits.max(1))]);
        Series { name: name.into(), points: points.collect() }
    };
    let series = WAYS.into_iter().zip(sizes).map(series).collect();
    Chart { series, span, logarithmic: true, caption: "bits by step" }
}

fn of_function(call: &mut Call, f: &Value) -> Result<Chart> {
    let span = interval(call)?;
    let variable =
        matches!(f, Value::Scalar(..)).then(|| call.get("v", only_variable)).transpose()?;
    let points = sampled(&span, |x| match variable {
        Some(name) => Ok(vec![value::substitute(f, &[(name, x)])?]),
        None => Ok(vec![call.host.apply(f, vec![x])?]),
    })?;
    Ok(single(points, span))
}

fn of_lists(call: &Call) -> Result<Chart> {
    let first = call.get("v", coordinates)?;
    let steps = first.len().checked_sub(1).ok_or_else(nothing_to_plot)?;
    let is_list = |value: &Value| Ok(matches!(value, Value::List(_) | Value::Matrix(..)));
    let (xs, ys) = if call.option("from", is_list)? == Some(true) {
        call.option("to", |to| Err::<(), _>(to.mismatch("nothing more after two lists")))?;
        let ys = call.get("from", |ys| match coordinates(ys)? {
            ys if ys.len() == first.len() => Ok(ys),
            _ => Err(ys.mismatch(&format!("a y for each of the {} x", first.len()))),
        })?;
        (first, ys)
    } else {
        let span = match (call.option("from", coordinate)?, call.option("to", coordinate)?) {
            (Some(from), Some(to)) => [from, to],
            (None, Some(to)) => [RATIONALS.sub(&to, &whole(steps)), to],
            (from, None) => {
                let from = from.unwrap_or(whole(1));
                [from.clone(), RATIONALS.add(&from, &whole(steps))]
            }
        };
        (evenly(&span, steps), first)
    };
    let least = xs.iter().min_by(|a, b| a.compare(b)).ok_or_else(nothing_to_plot)?;
    let greatest = xs.iter().max_by(|a, b| a.compare(b)).ok_or_else(nothing_to_plot)?;
    let span = [least.clone(), greatest.clone()];
    Ok(single(xs.into_iter().zip(ys).map(Into::into).collect(), span))
}

//! Pictures in the terminal, and LaTeX.

use super::{Builtin, Call, Run::Values, Topic};
use crate::error::{Error, Result};
use crate::linalg::textbook;
use crate::print::{self, Chart, Notation, Series};
use crate::ring::{Integer, RATIONALS, Rational, Ring, exact};
use crate::scalar::{Scalar, Scalars};
use crate::value::{self, Grid, Look, Record, Value};

/// The values of a function that a curve is drawn through.
const SAMPLES: usize = 400;

pub const TOPIC: Topic = Topic {
    name: "pictures",
    title: "Pictures and LaTeX",
    builtins: &[
        Builtin {
            signature: "spy(A)",
            summary: "A picture of where the entries are not 0.",
            examples: &[(
                "spy([1 0 1; 0 1 0])",
                "● . ●\n. ● .\n2×3, with 3 entries that are not 0",
            )],
            run: Values(|call| {
                Ok(verbatim(print::spy(
                    &call.host.style(),
                    &call.get("A", Value::to_matrix)?.matrix,
                )))
            }),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "plot(v, from = -5, to = 5)",
            summary: "A picture of a list, of a polynomial or a function over an interval, or of \
                      the growth of a matrix.",
            details: "plot(A) draws growth(A) on a logarithmic scale.",
            run: Values(plot),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "growth(A)",
            summary: "The bits in the largest entry after each step of elimination, done in three \
                      ways.",
            details: "The fields are .step, .fractions, .fraction_free and .no_division. The last \
                      stops at 32768 bits.",
            examples: &[("growth([7 1 2; 3 9 4; 5 6 8]).fraction_free", "[4, 6, 9]")],
            run: Values(|call| call.get("A", growth).map(growth_table)),
            ..Builtin::USUAL
        },
        Builtin {
            signature: "latex(v)",
            summary: "Any value as LaTeX, for math mode with the package amsmath.",
            details: "Like a picture, it is shown as it is in every format, and has the field \
                      .text.",
            examples: &[(
                "latex([1/2 x^10])",
                "\\begin{bmatrix} \\frac{1}{2} & x^{10} \\end{bmatrix}",
            )],
            run: Values(|call| {
                Ok(Record::new([("text", Value::text(print::latex(&call.value("v")?)))])
                    .with_look(Look::Latex)
                    .into())
            }),
            ..Builtin::USUAL
        },
    ],
};

const WAYS: [&str; 3] = ["fractions", "fraction_free", "no_division"];

fn verbatim(text: String) -> Value {
    Record::new([("text", Value::text(text))]).with_look(Look::Picture).into()
}

fn growth(a: &Value) -> Result<[Vec<u64>; 3]> {
    match a.to_matrix()? {
        Grid { ring, matrix } if ring.is_field() => {
            Ok(textbook::growth(&ring, &matrix, Scalar::bits))
        }
        _ => Err(a.mismatch("a matrix over a domain")),
    }
}

fn growth_table(sizes: [Vec<u64>; 3]) -> Value {
    let steps = 0..sizes[0].len();
    let column = |sizes: &Vec<u64>| {
        Value::list(
            steps
                .clone()
                .map(|k| sizes.get(k).map_or(Value::Nothing, |&bits| Value::integer(bits))),
        )
    };
    let columns = [("step", Value::list(steps.clone().map(Value::integer)))]
        .into_iter()
        .chain(WAYS.into_iter().zip(sizes.iter().map(column)));
    Record::new(columns).with_look(Look::Table).into()
}

/// A real number, near enough to draw.
fn height(value: &Value) -> Result<Rational> {
    value::compare(value, value)?;
    let (ring, a) = value.to_scalar()?;
    Ok(a.as_number()
        .and_then(|a| Some(ring.0.rounded(a, 12).as_rational()?.into_owned()))
        .unwrap_or(RATIONALS.zero()))
}

fn curve(call: &mut Call, f: &Value, [from, to]: &[Rational; 2]) -> Result<Vec<Option<Rational>>> {
    let variable = matches!(f, Value::Scalar(..))
        .then(|| call.get("v", super::polynomials::only_variable))
        .transpose()?;
    let step = exact(&RATIONALS, &RATIONALS.sub(to, from), &Integer::from(SAMPLES).into());
    let sample = |k: usize| {
        let x = Value::scalar(
            &Scalars::RATIONAL,
            RATIONALS.add(from, &RATIONALS.mul(&step, &Integer::from(k).into())).into(),
        );
        match variable.map_or_else(
            || call.host.apply(f, vec![x.clone()]),
            |name| value::substitute(f, &[(name, x.clone())]),
        ) {
            Err(error) if error.kind() == crate::ErrorKind::Undefined => Ok(None),
            y => height(&y?).map(Some),
        }
    };
    (0..=SAMPLES).map(sample).collect()
}

fn plot(call: &mut Call) -> Result<Value> {
    let (v, whole) = (call.value("v")?, |n: usize| Rational::from(Integer::from(n)));
    let chart = match &v {
        Value::Matrix(_, a) if a.rows() > 1 && a.columns() > 1 => {
            let sizes = call.get("v", growth)?;
            let heights = |sizes: &Vec<u64>| {
                sizes.iter().map(|&bits| Some(whole(bits.max(1) as usize))).collect()
            };
            let series = WAYS
                .into_iter()
                .zip(&sizes)
                .map(|(name, sizes)| Series { name, heights: heights(sizes) });
            Chart {
                series: series.collect(),
                span: [whole(0), whole(sizes[0].len() - 1)],
                logarithmic: true,
                caption: "bits by step",
            }
        }
        Value::Scalar(..) | Value::Function(_) => {
            let end = |name, usual: i64| {
                Ok::<_, Error>(
                    call.option(name, Value::to_rational)?.unwrap_or(Integer::from(usual).into()),
                )
            };
            let span = match call.option("from", |from| Ok(from.items().ok()))?.flatten().as_deref()
            {
                Some([first, .., last]) => [first.to_rational()?, last.to_rational()?],
                _ => [end("from", -5)?, end("to", 5)?],
            };
            if span[0].compare(&span[1]).is_ge() {
                return Err(call.misuse("the interval is empty"));
            }
            Chart {
                series: vec![Series { name: "", heights: curve(call, &v, &span)? }],
                span,
                logarithmic: false,
                caption: "",
            }
        }
        _ => {
            let heights: Vec<_> =
                call.get("v", |v| v.items()?.iter().map(|y| height(y).map(Some)).collect())?;
            Chart {
                span: [whole(1), whole(heights.len())],
                series: vec![Series { name: "", heights }],
                logarithmic: false,
                caption: "",
            }
        }
    };
    let label = |q: &Rational| {
        let ring = Scalars::RATIONAL.in_decimals();
        print::scalar_text(Notation::Ascii, &ring, &ring.0.rounded(&q.clone().into(), 4).into(), 12)
    };
    chart
        .draw(&call.host.style(), label)
        .map(verbatim)
        .ok_or_else(|| Error::invalid("there is nothing to plot"))
}

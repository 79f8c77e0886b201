//! `plot` of equations in two indeterminates: graphs, lines and conics.

use crate::algebra::roots::roots;
use crate::algebra::scalar::RingName;
use crate::base::error::{Error, Result};
use crate::base::ring::Rational;
use crate::base::steps::quietly;
use crate::base::symbol::Symbol;
use crate::language::builtins::Call;
use crate::language::builtins::arguments::sampling::{
    SAMPLES, coordinate, evenly, interval, sampled,
};
use crate::language::builtins::arguments::systems::differences;
use crate::language::print::{Chart, Series, brief_value};
use crate::language::value::{Value, Vector, substitute};

/// The indeterminates across and up. That is y, or a name alone on the left, or else the later one.
fn axes(equations: &[Value], curves: &Value) -> Result<[Symbol; 2]> {
    let Vector { ring, entries } = curves.entries()?;
    let mut names = RingName::of(&ring, &entries).variables;
    names.extend(curves.held_names());
    names.retain(|name| name.name() != "pi");
    let [x, y] = ["x", "y"].map(Symbol::new);
    let alone = match &equations[0] {
        Value::Equation(sides) => sides[0].to_variable().ok(),
        _ => None,
    };
    match Vec::from_iter(names)[..] {
        [] => Ok([x, y]),
        [only] if only == y => Ok([x, y]),
        [only] => Ok([only, y]),
        [first, second] if first == y || second != y && alone == Some(first) && first != x => {
            Ok([second, first])
        }
        [first, second] => Ok([first, second]),
        [first, second, third, ..] => Err(Error::invalid(format!(
            "a plot has two axes, but this has {first}, {second} and {third}"
        ))),
    }
}

/// The real roots. Where every number is one, no single point can be drawn.
fn real_roots(f: &Value, name: Symbol) -> Result<Vec<Value>> {
    f.require_indeterminate(name)?;
    let (ring, f) = f.to_scalar()?;
    if f.degree_in(name) == 0 {
        return Ok(Vec::new());
    }
    let (numerator, _) = ring.parts(f);
    let found = quietly(|| roots(ring, &numerator, name))?;
    let values = found.into_vec().into_iter().map(|root| Value::scalar(&root.ring, root.value));
    Ok(values.filter(|value| value.as_complex().is_none_or(|number| number.is_real())).collect())
}

pub fn of_equations(call: &mut Call) -> Result<Chart> {
    let span = interval(call)?;
    call.get("v", |v| {
        let equations = if let Value::List(items) = v { items.to_vec() } else { vec![v.clone()] };
        let curves = differences(&Value::list(equations.clone()))?;
        let [across, up] = axes(&equations, &curves)?;
        let curves = curves.items()?;
        let mut series = Vec::new();
        for (equation, curve) in equations.iter().zip(&curves) {
            let points = sampled(&span, |x| real_roots(&substitute(curve, &[(across, x)])?, up))?;
            series.push(Series { name: brief_value(equation), points });
        }
        // An upright line is as tall as the rest.
        let heights = || series.iter().flat_map(|series| &series.points).map(|[_, y]| y);
        let ends = heights().min_by(|a, b| a.compare(b)).zip(heights().max_by(|a, b| a.compare(b)));
        let ends = ends.filter(|(low, high)| low != high);
        let heights =
            evenly(&ends.map_or(span.clone(), |(low, high)| [low.clone(), high.clone()]), SAMPLES);
        for (series, curve) in series.iter_mut().zip(&curves) {
            if curve.to_scalar()?.1.degree_in(up) == 0 {
                curve.require_indeterminate(up)?;
                series.points = upright_lines(curve, across, &span, &heights)?;
            }
        }
        Ok(Chart { series, span: span.clone(), logarithmic: false, caption: "" })
    })
}

fn upright_lines(
    curve: &Value,
    across: Symbol,
    [from, to]: &[Rational; 2],
    heights: &[Rational],
) -> Result<Vec<[Rational; 2]>> {
    let mut points = Vec::new();
    for root in real_roots(curve, across)? {
        let x = coordinate(&root)?;
        if from.compare(&x).is_le() && x.compare(to).is_le() {
            points.extend(heights.iter().map(|y| [x.clone(), y.clone()]));
        }
    }
    Ok(points)
}

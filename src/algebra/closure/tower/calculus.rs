//! Derivatives of elements, and how they behave as an indeterminate grows.

use super::element::{Element, Generator, QQ};
use super::field::Elements;
use super::images::image;
use super::norms::mean;
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Euclidean, Rational, Ring, Univariate, exact};
use crate::base::symbol::Symbol;

/// The derivatives of `f(point)`: with the point held fixed, and along the point.
fn partial_derivatives(f: &[Element], point: &Element, name: Symbol) -> [Element; 2] {
    let step = |total: &Element, c: &Element| Elements.add(&Elements.mul(total, point), c);
    let mut value = Element::ZERO;
    let mut fixed = Element::ZERO;
    let mut along = Element::ZERO;
    for c in f.iter().rev() {
        along = step(&along, &value);
        value = step(&value, c);
        fixed = step(&fixed, &derivative(c, name));
    }
    [fixed, along]
}

pub fn derivative(a: &Element, name: Symbol) -> Element {
    let a = match a {
        Element::Base(a) => return Element::Base(QQ.derivative(a, name)),
        Element::Extension(a) => a,
    };
    let point = a.level.element();
    let [fixed, along] = partial_derivatives(&a.coefficients, &point, name);
    if !a.level.generator.names().contains(&name) {
        return fixed;
    }
    // The minimal polynomial stays 0 at its root.
    let [top, bottom] = partial_derivatives(&a.level.minimal, &point, name);
    Elements.sub(&fixed, &Elements.mul(&along, &exact(&Elements, &top, &bottom)))
}

/// The numerator and the denominator, as polynomials in one indeterminate.
fn as_polynomials(a: &Scalar, name: Symbol) -> [Vec<Scalar>; 2] {
    let (top, bottom) = QQ.parts(a);
    [top.coefficients_in(name), bottom.coefficients_in(name)]
}

/// The k and the c for which it is about `c * name^k`. It is not 0, and has the name under no root.
pub fn leading_term(a: &Element, name: Symbol) -> (i64, Element) {
    let degree = |c: &Scalar| {
        let [top, bottom] = as_polynomials(c, name);
        top.len() as i64 - bottom.len() as i64
    };
    let greatest = a.terms().iter().map(|term| degree(&term.coefficient)).max().unwrap_or(0);
    let leading = |c: &Scalar| {
        if degree(c) < greatest {
            return Ok(Element::ZERO);
        }
        let [top, bottom] = as_polynomials(c, name);
        Ok(Element::Base(exact(QQ, &top[top.len() - 1], &bottom[bottom.len() - 1])))
    };
    let same = |generator: &Generator| Ok::<_, std::convert::Infallible>(generator.element());
    let Ok(coefficient) = image(&Elements, a, leading, same);
    (greatest, coefficient)
}

/// A map onto the rationals that is linear over them, and keeps them: the mean of the conjugates,
/// and of that the constant term of the series at infinity, in one name after another.
pub fn constant_part(a: &Element) -> Rational {
    let mut rest = Element::Base(mean(a));
    for name in rest.names() {
        let [top, bottom] = as_polynomials(&mean(&rest), name);
        let (whole, _) = Univariate(QQ.clone()).div_rem(&top, &bottom);
        rest = whole.into_iter().next().map_or(Element::ZERO, Element::Base);
    }
    rest.as_rational().expect("no name is left")
}

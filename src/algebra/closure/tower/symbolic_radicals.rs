//! Square roots of elements with parameters.

use super::conjugation::is_positive;
use super::element::{Element, QQ};
use super::factors::distinct_factors;
use super::field::{Elements, together};
use super::radicals;
use crate::algebra::factoring::scalars::factor;
use crate::algebra::scalar::Scalar;
use crate::base::error::{Error, Result};
use crate::base::ring::{Ring, exact, power};

fn hangs_on_a_sign() -> Error {
    Error::undefined("this is a square, and its principal root hangs on a sign")
        .with_hint("write the root that you mean, or put numbers in with subs first")
}

fn raised(a: &Element, exponent: i64) -> Element {
    let positive = power(&Elements, a, exponent.unsigned_abs());
    if exponent < 0 { exact(&Elements, &Element::ONE, &positive) } else { positive }
}

/// The one that is principal at all real values of the parameters.
pub fn square_root(a: &Element) -> Result<Element> {
    match a {
        _ if a.names().is_empty() => Ok(radicals::square_root(a)),
        Element::Base(function) => of_function(function),
        Element::Extension(_) if root_in_tower(a).is_some() => Err(hangs_on_a_sign()),
        Element::Extension(_) => Ok(Element::radical(a.in_own_tower(), 2)),
    }
}

fn root_in_tower(a: &Element) -> Option<Element> {
    let (tower, polynomial) = together(&[a.negated(), Element::ZERO, Element::ONE]);
    let factors = distinct_factors(&tower, &polynomial);
    (factors.len() == 2).then(|| factors[0][0].clone())
}

/// Only what is never negative may leave the root: a fourth power, or a sum of squares.
fn of_function(a: &Scalar) -> Result<Element> {
    let factors = factor(QQ, a)?;
    let unit = Element::Base(factors.unit);
    let mut inside = Element::integer(if is_positive(&unit) { 1 } else { -1 });
    let mut outside = radicals::square_root(&Elements.mul(&unit, &inside));
    let mut is_square = true;
    for (g, exponent) in factors.powers {
        let g = Element::Base(g);
        if is_positive(&g) {
            outside = Elements.mul(&outside, &raised(&Element::radical(g, 2), exponent));
        } else {
            outside = Elements.mul(&outside, &raised(&g, exponent / 4 * 2));
            inside = Elements.mul(&inside, &raised(&g, exponent % 4));
            is_square &= exponent % 2 == 0;
        }
    }
    let root = match inside.as_rational() {
        Some(_) => radicals::square_root(&inside),
        None if is_square => return Err(hangs_on_a_sign()),
        None => Element::radical(inside, 2),
    };
    Ok(Elements.mul(&outside, &root))
}

/// One of the two, for a caller that wants both. Every square leaves the root.
pub fn either_square_root(a: &Element) -> Result<Element> {
    if a.names().is_empty() {
        return square_root(a);
    }
    let coefficients = Vec::from_iter(a.terms().into_iter().map(|term| term.coefficient));
    let content = QQ.gcd(&coefficients);
    let mut outside = Element::ONE;
    if content.as_number().is_none() {
        for (g, exponent) in factor(QQ, &content)?.powers {
            outside = Elements.mul(&outside, &raised(&Element::Base(g), exponent.div_euclid(2)));
        }
    }
    let inside = exact(&Elements, a, &Elements.mul(&outside, &outside));
    Ok(Elements.mul(&outside, &square_root(&inside)?))
}

//! Square roots of elements with indeterminates, `pi` among them.

use super::conjugation::{has_positive_real_part, is_positive, is_real};
use super::element::{Definition, Element, Generator, QQ};
use super::enclosure::is_plainly_real;
use super::factors::distinct_factors;
use super::field::{Elements, together};
use super::radicals;
use crate::algebra::factoring::scalars::factor;
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Ring, exact, negate_if, power};

fn raised(a: &Element, exponent: i64) -> Element {
    let positive = power(&Elements, a, exponent.unsigned_abs());
    if exponent < 0 { exact(&Elements, &Element::ONE, &positive) } else { positive }
}

fn irreducible_factors(a: &Scalar) -> (Element, Vec<(Scalar, i64)>) {
    let factors = factor(QQ, a).expect("every rational function but 0 has factors");
    (Element::Base(factors.unit), factors.powers)
}

/// The absolute value of something real.
pub fn absolute_value(a: &Element) -> Element {
    if a.is_zero() || is_positive(a) {
        return a.clone();
    }
    if is_positive(&a.negated()) {
        return a.negated();
    }
    let Element::Base(function) = a else {
        return Generator::new(Definition::Absolute { of: a.in_own_tower() }).element();
    };
    let (unit, powers) = irreducible_factors(function);
    let mut size = absolute_value(&unit);
    for (g, exponent) in powers {
        let g = Element::Base(g);
        let of_factor = if g.has_digits() || is_positive(&g) {
            absolute_value(&g)
        } else {
            Generator::new(Definition::Absolute { of: g }).element()
        };
        size = Elements.mul(&size, &raised(&of_factor, exponent));
    }
    size
}

/// The one that is principal at all real values of the parameters.
pub fn square_root(a: &Element) -> Element {
    match a {
        _ if a.names().is_empty() => radicals::square_root(a),
        Element::Base(function) => of_function(function),
        Element::Extension(_) if let Some(root) = root_in_tower(a) => principal_of(a, &root),
        // The digits of a negative radicand would never show on which side of the axis it lies.
        Element::Extension(_)
            if a.has_digits() && !is_plainly_real(a) && is_positive(&a.negated()) =>
        {
            Elements.mul(&square_root(&a.negated()), &Element::imaginary_unit())
        }
        Element::Extension(_) => Element::radical(a.in_own_tower(), 2),
    }
}

/// The principal root of a square, given either one.
fn principal_of(square: &Element, root: &Element) -> Element {
    if is_real(root) {
        return absolute_value(root);
    }
    let turned = Elements.mul(root, &Element::imaginary_unit());
    if is_real(&turned) {
        return Elements.mul(&absolute_value(&turned), &Element::imaginary_unit());
    }
    if root.has_digits() {
        return negate_if(&Elements, !has_positive_real_part(root), root.clone());
    }
    Element::radical(square.in_own_tower(), 2)
}

fn root_in_tower(a: &Element) -> Option<Element> {
    let (tower, polynomial) = together(&[a.negated(), Element::ZERO, Element::ONE]);
    let factors = tower.is_field().then(|| distinct_factors(&tower, &polynomial))?;
    (factors.len() == 2).then(|| factors[0][0].clone())
}

/// Only what is never negative may leave the root: a fourth power, or a sum of squares.
fn of_function(a: &Scalar) -> Element {
    let (unit, powers) = irreducible_factors(a);
    let sign = Element::integer(if is_positive(&unit) { 1 } else { -1 });
    let mut outside = radicals::square_root(&Elements.mul(&unit, &sign));
    let mut inside = sign.clone();
    let mut half = Some(Element::ONE);
    for (g, exponent) in powers {
        let g = Element::Base(g);
        if is_positive(&g) {
            outside = Elements.mul(&outside, &raised(&Element::radical(g, 2), exponent));
        } else {
            outside = Elements.mul(&outside, &raised(&g, exponent / 4 * 2));
            inside = Elements.mul(&inside, &raised(&g, exponent % 4));
            half = half
                .filter(|_| exponent % 2 == 0)
                .map(|h| Elements.mul(&h, &raised(&g, exponent % 4 / 2)));
        }
    }
    let root = match half {
        Some(half) => Elements.mul(&absolute_value(&half), &radicals::square_root(&sign)),
        None => Element::radical(inside, 2),
    };
    Elements.mul(&outside, &root)
}

/// One of the two, for a caller that wants both. Every square leaves the root.
pub fn either_square_root(a: &Element) -> Element {
    if a.names().is_empty() {
        return square_root(a);
    }
    let coefficients = Vec::from_iter(a.terms().into_iter().map(|term| term.coefficient));
    let content = QQ.gcd(&coefficients);
    let mut outside = Element::ONE;
    if content.as_number().is_none() {
        for (g, exponent) in irreducible_factors(&content).1 {
            outside = Elements.mul(&outside, &raised(&Element::Base(g), exponent.div_euclid(2)));
        }
    }
    let inside = exact(&Elements, a, &Elements.mul(&outside, &outside));
    let in_tower = (!inside.names().is_empty()).then(|| root_in_tower(&inside)).flatten();
    Elements.mul(&outside, &in_tower.unwrap_or_else(|| square_root(&inside)))
}

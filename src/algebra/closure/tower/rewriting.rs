//! Other ways to write an element, which are plainer to read.

use std::collections::BTreeSet;
use std::convert::Infallible;

use super::conjugation::is_real;
use super::element::{Definition, Element, Generator};
use super::enclosure::enclose;
use super::field::{Elements, together};
use super::images::image;
use super::norms::minimal_polynomial;
use super::recognition::as_abelian;
use super::roots::roots_of_irreducible;
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::ball::{Balls, vanishing};
use crate::algebra::scalar::Scalar;
use crate::base::ring::Ring;

/// In a larger tower a minimal polynomial is slow to find, and a longer one is no help to read.
const GREATEST_TOWER: usize = 48;
const GREATEST_DEGREE: usize = 6;

/// A number as a root of its own polynomial, if that is short. `bound` gives the greatest degree that
/// is wanted, from that of its tower.
fn by_own_polynomial(a: &Element, bound: impl Fn(usize) -> usize) -> Option<Element> {
    let (tower, a) = together(std::slice::from_ref(a));
    let a = &a[0];
    if tower.degree() > GREATEST_TOWER {
        return None;
    }
    let minimal = minimal_polynomial(a, GREATEST_DEGREE.min(bound(tower.degree())))?;
    let minimal = Vec::from_iter(minimal.into_iter().map(Element::Base));
    let error =
        |root: &Element, balls: Balls| Some(balls.sub(&enclose(root, balls)?, &enclose(a, balls)?));
    vanishing(roots_of_irreducible(&minimal), 1, error).pop()
}

/// A number that is written in a root of a polynomial and more, as one root of a lower degree.
pub fn as_one_root(a: &Element) -> Option<Element> {
    let generators = a.generators();
    let has_root = generators
        .iter()
        .any(|generator| matches!(generator.definition(), Definition::Root { .. }));
    let is_named =
        |generator: &Generator| matches!(generator.definition(), Definition::Unity { .. });
    if !has_root || generators.iter().any(is_named) || generators.len() < 2 || !a.names().is_empty()
    {
        return None;
    }
    by_own_polynomial(a, |degree| degree - 1)
}

/// Whether it has a root that may not be real, apart from the imaginary unit.
pub fn has_complex_root(a: &Element) -> bool {
    a.generators().iter().any(|generator| match generator.definition() {
        Definition::Branch { .. } if !generator.has_digits() => true,
        other => other.as_root_of_integer().is_none() && !is_real(&generator.element()),
    })
}

/// Whether its real and imaginary parts are worth seeking. A root of a higher degree is slow to join with its
/// conjugate, and the parts are then too long to read.
pub fn may_have_short_parts(a: &Element) -> bool {
    a.generators().iter().all(|generator| match generator.definition() {
        Definition::Root { conjugates, index } => {
            conjugates.degree() <= 2 * GREATEST_DEGREE
                || conjugates.roots()[*index].is_real
                || as_abelian(generator).is_some()
        }
        _ => true,
    })
}

/// The element without roots that may not be real, if there is a short way to write it so.
pub fn without_complex_roots(a: &Element) -> Option<Element> {
    if !has_complex_root(a) {
        return Some(a.clone());
    }
    if !a.names_under_roots().is_empty() || a.denominator().as_number().is_none() {
        return None;
    }
    let mut monomials = BTreeSet::new();
    a.each_coefficient(|c| {
        monomials.extend(c.as_fraction().numerator().terms().iter().map(|term| term.0.clone()));
    });
    let mut total = Element::ZERO;
    for monomial in monomials {
        let part = |c: &Scalar| {
            let fraction = c.as_fraction();
            let term = fraction.numerator().terms().iter().find(|term| term.0 == monomial);
            Ok::<_, Infallible>(
                term.map_or(Element::ZERO, |term| Element::Base(term.1.clone().into())),
            )
        };
        let Ok(number) = image(&Elements, a, part, |generator| Ok(generator.element()));
        let number = by_own_polynomial(&number, |degree| degree)?;
        let term = Elements.mul(&number, &Element::Base(Scalar::term(monomial, Number::ONE)));
        total = Elements.add(&total, &term);
    }
    Some(total).filter(|total| !has_complex_root(total))
}

//! Roots of unity, and the cosines of their angles.

use super::conjugation::conjugate;
use super::element::{Element, QQ, Tower, pi};
use super::enclosure::{enclose, enclose_value};
use super::factors::factors;
use super::field::Elements;
use super::norms::minimal_polynomial;
use super::radicals::square_root;
use super::roots::roots;
use crate::algebra::closure::ball::{Ball, Balls, FIRST_PRECISION, vanishing};
use crate::algebra::coefficients::Part;
use crate::base::error::{Error, Result};
use crate::base::ring::{
    GcdDomain, Integer, Quotient, RATIONALS, Rational, Ring, Univariate, exact, negate_if,
};

/// A cosine of a finer angle can have a degree of many hundreds.
const FINEST_ANGLE: usize = 360;

/// `exp(im*pi*q)`.
fn enclose_turn(q: &Rational, balls: Balls) -> Option<Ball> {
    let angle = Elements.mul(&Element::variable(pi()), &q.clone().into());
    Some(balls.exp(&enclose(&Elements.mul(&angle, &Element::imaginary_unit()), balls)?))
}

/// `cos(pi*q)`. It is written in square roots where halving the angles of the triangle and the
/// pentagon reaches it.
fn cosine(q: &Rational) -> Result<Element> {
    let Some(parts) = q.denominator().to_usize().filter(|&parts| parts <= FINEST_ANGLE) else {
        let message = format!("an angle may be a multiple of pi/k for k up to {FINEST_ANGLE}");
        return Err(Error::too_large(message));
    };
    let steps = q.numerator().modulo(&Integer::from(2 * parts)).to_usize().expect("it is small");
    if parts == 1 {
        return Ok(Element::integer(if steps == 0 { 1 } else { -1 }));
    }
    if parts.is_multiple_of(2) && parts >> parts.trailing_zeros() <= 5 {
        let sum = Elements.add(&Element::ONE, &cosine(&RATIONALS.add(q, q))?);
        let root = square_root(&exact(&Elements, &sum, &Element::integer(2)));
        return Ok(negate_if(&Elements, parts < 2 * steps && 2 * steps < 3 * parts, root));
    }
    // It is a root of Chebyshev's polynomial of the second kind, which is sin(k·t)/sin(t).
    let ring = Univariate(Elements);
    let mut chebyshev = [ring.zero(), ring.one()];
    for _ in 1..parts {
        let doubled = ring.mul(&vec![Element::ZERO, Element::integer(2)], &chebyshev[1]);
        chebyshev = [chebyshev[1].clone(), ring.sub(&doubled, &chebyshev[0])];
    }
    let wanted = |balls: Balls| Some(enclose_turn(q, balls)?.part(Part::Real));
    let candidates = factors(&Tower(None), &ring.normal(&chebyshev[1]));
    let at_cosine = |(g, _): &(Vec<Element>, u64), balls| enclose_value(g, &wanted(balls)?, balls);
    let (minimal, _) = vanishing(candidates, 1, at_cosine).swap_remove(0);
    let error = |(root, _): &(Element, u64), balls: Balls| {
        Some(balls.sub(&enclose(root, balls)?, &wanted(balls)?))
    };
    Ok(vanishing(roots(&minimal)?, 1, error).swap_remove(0).0)
}

/// A part of `exp(im*pi*q)`.
pub fn on_unit_circle(q: &Rational, part: Part) -> Result<Element> {
    match part {
        Part::Real => cosine(q),
        Part::Imaginary => cosine(&RATIONALS.sub(q, &RATIONALS.fraction(&1.into(), &2.into()))),
    }
}

/// The least k above 0 with `a^k = 1`, if there is one.
pub fn order_as_root_of_unity(a: &Element) -> Option<usize> {
    if !a.names().is_empty() {
        return None;
    }
    let rough = Balls { precision: FIRST_PRECISION };
    if let Some(disc) = enclose(a, rough) {
        let mut mirrored = disc.clone();
        mirrored.centre[1] = -&disc.centre[1];
        if !rough.sub(&rough.mul(&disc, &mirrored), &rough.one()).may_be_zero() {
            return None;
        }
    }
    let minimal = minimal_polynomial(&a.in_own_tower(), usize::MAX)?;
    if minimal.iter().any(|c| c.as_integer().is_none()) {
        return None;
    }
    // An order k has the degree φ(k), and k is below 7·φ(k) for every degree that can occur.
    let greatest = 7 * (minimal.len() - 1);
    let residues = Quotient { ring: &Univariate(QQ.clone()), modulus: minimal };
    let x = residues.reduce(&vec![QQ.zero(), QQ.one()]);
    let powers = std::iter::successors(Some(x.clone()), |power| Some(residues.mul(power, &x)));
    Some(1 + powers.take(greatest).position(|power| residues.is_one(&power))?)
}

/// The q between −1 and 1 for which a number that is not real has the angle `pi*q`, if that is
/// rational.
pub fn half_turns(a: &Element) -> Option<Rational> {
    if !a.names().is_empty() {
        return None;
    }
    let order = order_as_root_of_unity(&exact(&Elements, a, &conjugate(a).ok()?))? as i64;
    let candidates = (1 - order..order).map(|k| RATIONALS.fraction(&k.into(), &order.into()));
    // Turned back by its own angle alone, the number is positive.
    let error = |q: &Rational, balls: Balls| {
        let turned = balls.quotient(&enclose(a, balls)?, &enclose_turn(q, balls)?)?;
        let is_left = turned.sign(Part::Real) == Some(-1);
        let real = if is_left { turned.centre[0].clone() } else { Integer::ZERO };
        Some(Ball { centre: [real, turned.centre[1].clone()], radius: turned.radius })
    };
    vanishing(candidates.collect(), 1, error).pop()
}

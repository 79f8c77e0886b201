//! Roots of unity, and the cosines of their angles.

use std::f64::consts::TAU;

use super::conjugation::conjugate;
use super::cyclotomic::{cosine_steps, lcm};
use super::element::{Element, pi};
use super::enclosure::enclose;
use super::field::Elements;
use super::norms::{minimal_polynomial, require_degree};
use super::radicals::square_root;
use super::recognition::cosine_polynomial;
use super::roots::roots_of_irreducible;
use crate::algebra::coefficients::Part;
use crate::algebra::coefficients::ball::{Ball, Balls, FIRST_PRECISION, vanishing};
use crate::algebra::factoring::cyclotomic::{cyclotomic, orders_of_degree, totient};
use crate::base::error::{Error, Result};
use crate::base::ring::{Integer, RATIONALS, Rational, Ring, exact, negate_if, power};

/// A cosine of a finer angle can have a degree of many hundreds.
const FINEST_ANGLE: usize = 360;
/// A root of unity whose cosine and sine need a field of a higher degree is written with `zeta`. Where
/// they are nested square roots, that degree may be twice as high.
const GREATEST_REAL_DEGREE: usize = 16;

/// `exp(im*pi*q)`.
fn enclose_turn(q: &Rational, balls: Balls) -> Option<Ball> {
    let angle = Elements.mul(&Element::variable(pi()), &q.clone().into());
    balls.exp(&enclose(&angle, balls)?.times_imaginary())
}

/// The step and the order of `exp(im*pi*q)`, as a power of the first root of unity of its order.
fn step_and_order(q: &Rational) -> Result<[usize; 2]> {
    let turns = exact(&RATIONALS, q, &Integer::from(2).into());
    let step = turns.numerator().modulo(turns.denominator()).to_usize();
    let order = turns.denominator().to_usize().filter(|&order| order <= u32::MAX as usize);
    let too_fine = || Error::too_large("the order of this root of unity is too large");
    Ok([step.ok_or_else(too_fine)?, order.ok_or_else(too_fine)?])
}

/// `cos(pi*q)`. It is written in square roots where halving the angles of the triangle and the
/// pentagon reaches it.
fn cosine(q: &Rational) -> Result<Element> {
    let Some(parts) = q.denominator().to_usize().filter(|&parts| parts <= FINEST_ANGLE) else {
        let message = format!("an angle may be a multiple of pi/k for k up to {FINEST_ANGLE}");
        return Err(Error::too_large(message));
    };
    let [step, order] = step_and_order(q)?;
    let step = step.min(order - step);
    if parts == 1 {
        return Ok(Element::integer(if order == 1 { 1 } else { -1 }));
    }
    if parts.is_multiple_of(2) && parts >> parts.trailing_zeros() <= 5 {
        let sum = Elements.add(&Element::ONE, &cosine(&RATIONALS.add(q, q))?);
        let root = square_root(&exact(&Elements, &sum, &Element::integer(2)));
        return Ok(negate_if(&Elements, 4 * step > order, root));
    }
    let index = cosine_steps(order).iter().position(|&other| other == step);
    let whole = cosine_polynomial(order, 1);
    let monic = whole.iter().map(|c| RATIONALS.fraction(c, &whole[whole.len() - 1]).into());
    Ok(roots_of_irreducible(&monic.collect())
        .swap_remove(index.expect("the step is coprime to the order")))
}

/// `exp(im*pi*q)`.
pub fn root_of_unity(q: &Rational) -> Result<Element> {
    let [step, order] = step_and_order(q)?;
    let has_square_roots = order.is_multiple_of(4) && order >> order.trailing_zeros() <= 5;
    let greatest = GREATEST_REAL_DEGREE * if has_square_roots { 2 } else { 1 };
    if totient(lcm(order, 4)) > 2 * greatest {
        require_degree(totient(order));
        return Ok(power(&Elements, &Element::unity(order), step));
    }
    let sine = Elements.mul(&on_unit_circle(q, Part::Imaginary)?, &Element::imaginary_unit());
    Ok(Elements.add(&on_unit_circle(q, Part::Real)?, &sine))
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
    if let Some(disc) = enclose(a, rough)
        && !rough.sub(&rough.mul(&disc, &disc.conjugate()), &rough.one()).may_be_zero()
    {
        return None;
    }
    let minimal = minimal_polynomial(&a.in_own_tower(), usize::MAX)?;
    let whole: Vec<Integer> =
        minimal.iter().map(|c| c.as_integer().cloned()).collect::<Option<_>>()?;
    if a.is_one() {
        return Some(1);
    }
    orders_of_degree(whole.len() - 1).find(|&order| cyclotomic(order) == whole)
}

/// Whether digits leave it open that one of the first powers of a number is real.
fn may_have_rational_angle(a: &Element, count: usize) -> bool {
    const MOST_POWERS: usize = 1 << 20;
    // The rounding of floats, times so many powers, stays far below this.
    const TOLERANCE: f64 = 1e-7;
    let balls = Balls { precision: 4 * FIRST_PRECISION };
    let turn = enclose(a, balls).and_then(|disc| balls.quotient(&disc, &disc.conjugate()));
    let is_sharp = |turn: &Ball| turn.radius.bits() < FIRST_PRECISION && count <= MOST_POWERS;
    let Some(turn) = turn.filter(is_sharp) else { return true };
    let share = turn.centre[1].to_f64().atan2(turn.centre[0].to_f64()) / TAU;
    let is_near_one =
        |&k: &usize| (share * k as f64 - (share * k as f64).round()).abs() < TOLERANCE;
    let may_be_one = |k: usize| balls.sub(&power(&balls, &turn, k), &balls.one()).may_be_zero();
    (1..=count).filter(is_near_one).any(may_be_one)
}

/// The q between −1 and 1 for which a number that is not real has the angle `pi*q`, if that is
/// rational.
pub fn half_turns(a: &Element) -> Option<Rational> {
    if !a.names().is_empty() {
        return None;
    }
    let degree = a.in_own_tower().tower().degree();
    if !may_have_rational_angle(a, 7 * degree.saturating_mul(degree)) {
        return None;
    }
    let order = order_as_root_of_unity(&exact(&Elements, a, &conjugate(a).ok()?))? as i64;
    let candidates = (1 - order..order).map(|k| RATIONALS.fraction(&k.into(), &order.into()));
    // Turned back by its own angle alone, the number is positive, and by any other it is not.
    let error = |q: &Rational, balls: Balls| {
        let turned = balls.quotient(&enclose(a, balls)?, &enclose_turn(q, balls)?)?;
        let is_left = turned.sign(Part::Real) == Some(-1);
        let real = if is_left { turned.centre[0].clone() } else { Integer::ZERO };
        Some(Ball { centre: [real, turned.centre[1].clone()], radius: turned.radius })
    };
    vanishing(candidates.collect(), 1, error).pop()
}

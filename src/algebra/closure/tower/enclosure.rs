//! Digits of elements.
//!
//! Each indeterminate but `pi` takes a fixed value of no meaning. Unequal digits there still prove
//! two elements unequal.

use std::hash::BuildHasher;
use std::sync::PoisonError;

use rustc_hash::FxBuildHasher;

use super::element::{Definition, Element, Generator, pi};
use super::images::{image, of_function};
use crate::algebra::closure::isolation::enclose_root;
use crate::algebra::coefficients::ball::{Ball, Balls};
use crate::algebra::coefficients::{Number, Part};
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Integer, RATIONALS, Ring, negate_if};
use crate::base::symbol::Symbol;

/// It is missing if the precision is too low to divide, or if a root has no digits.
pub fn enclose(a: &Element, balls: Balls) -> Option<Ball> {
    let of_generator = |generator: &Generator| enclose_generator(generator, balls).ok_or(());
    image(&balls, a, |a| enclose_function(a, balls).ok_or(()), of_generator).ok()
}

/// The value of a polynomial, constant first.
pub fn enclose_value(f: &[Element], point: &Ball, balls: Balls) -> Option<Ball> {
    let step = |total: Ball, c| Some(balls.add(&balls.mul(&total, point), &enclose(c, balls)?));
    f.iter().rev().try_fold(balls.zero(), step)
}

fn enclose_function(a: &Scalar, balls: Balls) -> Option<Ball> {
    let of_number = |c: &Number| balls.rational(&c.as_rational().expect("the base is rational"));
    let [top, bottom] = of_function(&balls, a, of_number, |name| value_of(name, balls));
    if matches!(a, Scalar::Fraction(_)) { balls.quotient(&top, &bottom) } else { Some(top) }
}

fn value_of(name: Symbol, balls: Balls) -> Ball {
    const SCALE: u64 = 1_000_003;
    if name == pi() {
        return balls.pi();
    }
    let offset = FxBuildHasher.hash_one(name.name()) % SCALE;
    balls.rational(&RATIONALS.fraction(&(SCALE + offset).into(), &SCALE.into()))
}

pub fn enclose_generator(generator: &Generator, balls: Balls) -> Option<Ball> {
    let best = || generator.enclosure().lock().unwrap_or_else(PoisonError::into_inner);
    if let Some((precision, ball)) = &*best()
        && *precision >= balls.precision
    {
        return Some(ball.halved(precision - balls.precision));
    }
    let definition = generator.definition();
    if matches!(definition, Definition::Branch { .. }) && !generator.has_digits() {
        return None;
    }
    let parts: Option<Vec<_>> = definition.parts().iter().map(|a| enclose(a, balls)).collect();
    let ball = enclose_defined(
        definition,
        &parts?,
        definition.parts().iter().all(is_plainly_real),
        balls,
    )?;
    *best() = Some((balls.precision, ball.clone()));
    Some(ball)
}

/// A generator, from enclosures of the parts of its definition. Those may be known to be real.
pub fn enclose_defined(
    definition: &Definition,
    parts: &[Ball],
    are_real: bool,
    balls: Balls,
) -> Option<Ball> {
    match definition {
        Definition::Unity { order } => balls.root_of_unity(*order),
        Definition::Absolute { .. } => {
            let is_negative = parts[0].sign(Part::Real)? < 0;
            Some(negate_if(&balls, is_negative, parts[0].clone()))
        }
        Definition::Radical { index: 2, .. } => balls.square_root(&parts[0], are_real),
        Definition::Radical { index, .. } => Some(balls.real_root(&parts[0], *index as u64)),
        Definition::Root { conjugates, index } => {
            let centre = conjugates.roots()[*index].scaled(balls.precision);
            Some(Ball { centre, radius: Integer::from(5) })
        }
        Definition::Branch { index, mirrors, .. } => enclose_root(parts, *index, *mirrors, balls),
    }
}

/// Whether it is written in real roots of rational polynomials alone.
pub fn is_plainly_real(a: &Element) -> bool {
    a.generators().iter().all(|generator| match generator.definition() {
        Definition::Root { conjugates, index } => conjugates.roots()[*index].is_real,
        other => other.as_root_of_integer().is_some_and(|(radicand, _)| !radicand.is_negative()),
    })
}

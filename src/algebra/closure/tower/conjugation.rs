//! Complex conjugates and signs. Indeterminates count as real.

use std::collections::BTreeSet;

use super::element::{Definition, Element, Generator, QQ, Term, listed};
use super::enclosure::{enclose, enclose_generator, is_plainly_real};
use super::field::Elements;
use super::images::image;
use crate::algebra::coefficients::ball::{Balls, FIRST_PRECISION, refined, vanishing};
use crate::algebra::coefficients::{Part, Poly};
use crate::algebra::factoring::isolate;
use crate::algebra::factoring::scalars::{integer_coefficients, polynomial_factors};
use crate::algebra::scalar::Scalar;
use crate::base::error::{Error, Result};
use crate::base::ring::{Ring, exact, power};
use crate::base::symbol::Symbol;

/// It fails for a root whose conjugate hangs on the values of parameters.
pub fn conjugate(a: &Element) -> Result<Element> {
    if is_plainly_real(a) {
        return Ok(a.clone());
    }
    image(&Elements, a, |c| Ok(Element::Base(c.clone())), conjugate_of_generator)
}

/// For a root that has these names, and so no known conjugate.
pub fn hangs_on_a_sign(names: &BTreeSet<Symbol>) -> Error {
    let message = format!("whether this root is real hangs on a sign, and so on {}", listed(names));
    Error::undefined(message).with_hint("put numbers in with subs first")
}

fn conjugate_of_generator(generator: &Generator) -> Result<Element> {
    match generator.definition() {
        Definition::Radical { radicand, .. } if is_positive(radicand) => Ok(generator.element()),
        Definition::Absolute { .. } => Ok(generator.element()),
        Definition::Radical { radicand, .. } if radicand.has_digits() => {
            if is_real(radicand) {
                return Ok(generator.element().negated());
            }
            Ok(Element::radical(conjugate(radicand)?, 2))
        }
        Definition::Unity { order } => Ok(power(&Elements, &generator.element(), order - 1)),
        Definition::Branch { polynomial, mirrors, .. } if generator.has_digits() => {
            let mirrored: Vec<_> = polynomial.iter().map(conjugate).collect::<Result<_>>()?;
            let polynomial = if mirrors.horizontal { polynomial } else { &mirrored };
            let gap = |root: &Generator, balls: Balls| {
                let own = enclose_generator(generator, balls)?;
                Some(balls.sub(&enclose_generator(root, balls)?, &own.conjugate()))
            };
            Ok(vanishing(Generator::branches(polynomial, *mirrors), 1, gap)[0].element())
        }
        Definition::Root { conjugates, index } => {
            let index = conjugates.complex_conjugate(*index);
            Ok(Element::root(conjugates, index))
        }
        _ => Err(hangs_on_a_sign(generator.names())),
    }
}

pub fn real_and_imaginary(a: &Element) -> Result<[Element; 2]> {
    let real = exact(&Elements, &Elements.add(a, &conjugate(a)?), &Element::integer(2));
    let imaginary = Elements.mul(&Elements.sub(&real, a), &Element::imaginary_unit());
    Ok([real, imaginary])
}

/// With parameters, it is false wherever that is not clear.
pub fn is_real(a: &Element) -> bool {
    if is_plainly_real(a) {
        return true;
    }
    let rough = enclose(a, Balls { precision: FIRST_PRECISION });
    rough.is_none_or(|ball| ball.sign(Part::Imaginary).is_none())
        && conjugate(a).is_ok_and(|other| other == *a)
}

/// For a number whose real part is not 0, so that its digits come to show a sign.
pub fn has_positive_real_part(a: &Element) -> bool {
    refined(|balls| enclose(a, balls)?.sign(Part::Real)) > 0
}

/// With parameters, whether it is plainly never negative.
pub fn is_positive(a: &Element) -> bool {
    match a {
        _ if a.has_digits() => !a.is_zero() && is_real(a) && has_positive_real_part(a),
        Element::Base(a) => a.polynomials().all(is_never_negative),
        Element::Extension(_) => a.terms().iter().all(is_positive_term),
    }
}

fn is_positive_term(term: &Term) -> bool {
    let is_positive_root = |(generator, _): &(Generator, usize)| match generator.definition() {
        _ if generator.has_digits() => is_positive(&generator.element()),
        Definition::Radical { radicand, .. } => is_positive(radicand),
        other => matches!(other, Definition::Absolute { .. }),
    };
    is_positive(&Element::Base(term.coefficient.clone()))
        && term.powers.iter().all(is_positive_root)
}

fn is_never_negative(p: &Poly) -> bool {
    let is_positive = |c| is_positive(&Element::Base(Scalar::Number(Clone::clone(c))));
    let has_only_squares = p.terms().iter().all(|(monomial, c)| {
        is_positive(c) && monomial.powers().iter().all(|(_, exponent)| exponent % 2 == 0)
    });
    has_only_squares || p.coefficients().next().is_some_and(is_positive) && has_no_real_root(p)
}

fn has_no_real_root(p: &Poly) -> bool {
    let [name] = Vec::from_iter(p.degrees().into_keys())[..] else { return false };
    let factors = polynomial_factors(QQ, &p.clone().into());
    let has_real_root = |g| isolate(&integer_coefficients(g, name)).iter().any(|root| root.is_real);
    !factors.iter().any(|(g, _)| g.degree_in(name) % 2 == 1 || has_real_root(g))
}

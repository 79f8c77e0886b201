//! The image of an element in another ring, from those of its generators and its coefficients.

use std::collections::BTreeMap;

use super::element::{Element, Generator};
use crate::algebra::coefficients::{Number, Poly};
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Ring, power, sum};
use crate::base::symbol::Symbol;

/// Each generator is asked for once.
pub fn image<R: Ring, E>(
    ring: &R,
    a: &Element,
    of_base: impl Fn(&Scalar) -> Result<R::Element, E>,
    of_generator: impl Fn(&Generator) -> Result<R::Element, E>,
) -> Result<R::Element, E> {
    horner(ring, a, &of_base, &of_generator, &mut BTreeMap::new())
}

fn horner<R: Ring, E>(
    ring: &R,
    a: &Element,
    of_base: &dyn Fn(&Scalar) -> Result<R::Element, E>,
    of_generator: &dyn Fn(&Generator) -> Result<R::Element, E>,
    known: &mut BTreeMap<Generator, R::Element>,
) -> Result<R::Element, E> {
    let a = match a {
        _ if a.is_zero() => return Ok(ring.zero()),
        Element::Base(a) => return of_base(a),
        Element::Extension(a) => a,
    };
    let generator = &a.level.generator;
    if !known.contains_key(generator) {
        known.insert(generator.clone(), of_generator(generator)?);
    }
    // A run of zeros takes one power, so that a lone high power is quick.
    let mut total = ring.zero();
    let mut last = a.coefficients.len();
    for (k, coefficient) in a.coefficients.iter().enumerate().rev() {
        if k == 0 || !coefficient.is_zero() {
            let term = horner(ring, coefficient, of_base, of_generator, known)?;
            total = ring.add(&ring.mul(&total, &power(ring, &known[generator], last - k)), &term);
            last = k;
        }
    }
    Ok(total)
}

/// The images of the numerator and the denominator of a rational function.
pub fn of_function<R: Ring>(
    ring: &R,
    a: &Scalar,
    of_number: impl Fn(&Number) -> R::Element,
    of_name: impl Fn(Symbol) -> R::Element,
) -> [R::Element; 2] {
    let of_polynomial = |polynomial: &Poly| {
        let terms = polynomial.terms().iter().map(|(monomial, c)| {
            let powers = monomial.powers().iter().map(|&(name, k)| power(ring, &of_name(name), k));
            powers.fold(of_number(c), |product, factor| ring.mul(&product, &factor))
        });
        sum(ring, terms)
    };
    match a {
        Scalar::Number(c) => [of_number(c), ring.one()],
        Scalar::Polynomial(polynomial) => [of_polynomial(polynomial), ring.one()],
        Scalar::Fraction(q) => [q.numerator(), q.denominator()].map(of_polynomial),
    }
}

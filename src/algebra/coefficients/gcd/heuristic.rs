//! The gcd over the integers by evaluation (Char, Geddes and Gonnet, 1984).
//!
//! Put a large integer ξ for an indeterminate, take the gcd of what is left, and read its digits in
//! base ξ as coefficients. If ξ exceeds twice the smaller height and the primitive part of the
//! result divides both sides, it is the gcd.

use crate::algebra::coefficients::{Coefficients, Number, Poly};
use crate::base::context::checkpoint;
use crate::base::cutoffs::HEURISTIC_GCD_BITS;
use crate::base::ring::polynomial::{Monomial, Polynomials};
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, Ring, exact};
use crate::base::symbol::Symbol;

const ATTEMPTS: usize = 5;

fn integers(p: &Poly) -> impl Iterator<Item = &Integer> {
    p.coefficients().filter_map(Number::as_integer)
}

/// The gcd with its content, of nonzero polynomials with whole coefficients, unless it costs too much.
pub fn gcd(ring: &Polynomials<Coefficients>, a: &Poly, b: &Poly) -> Option<Poly> {
    let content = ring.constant(Number::Integer(Integers.gcd_of(integers(a).chain(integers(b)))));
    if a.is_constant() || b.is_constant() {
        return Some(content);
    }
    let degrees = a.degrees();
    let a = ring.normal(a);
    let b = ring.normal(b);
    let variable = *degrees.keys().next()?;
    let slots: f64 =
        degrees.iter().map(|(&name, &degree)| degree.max(b.degree_in(name)) as f64 + 1.0).product();
    let mut bits = [&a, &b].map(|p| integers(p).map(Integer::bits).max()).into_iter().min()?? + 8;
    for _ in 0..ATTEMPTS {
        if slots * bits as f64 > HEURISTIC_GCD_BITS {
            break;
        }
        let point = (Integer::ONE << bits) + Integer::from(29);
        let images = [&a, &b].map(|p| evaluated(ring, p, variable, &point));
        if !images.iter().any(|image| ring.is_zero(image)) {
            let candidate =
                ring.normal(&expanded(ring, &gcd(ring, &images[0], &images[1])?, variable, &point));
            if [&a, &b].iter().all(|p| ring.divide(p, &candidate).is_some()) {
                return Some(ring.mul(&candidate, &content));
            }
        }
        bits += bits / 2;
    }
    None
}

fn evaluated(
    ring: &Polynomials<Coefficients>,
    p: &Poly,
    variable: Symbol,
    point: &Integer,
) -> Poly {
    let point = ring.constant(Number::Integer(point.clone()));
    p.coefficients_in(variable)
        .iter()
        .rev()
        .fold(ring.zero(), |sum, c| ring.add(&ring.mul(&sum, &point), c))
}

fn expanded(ring: &Polynomials<Coefficients>, p: &Poly, variable: Symbol, point: &Integer) -> Poly {
    let mut terms = Vec::new();
    for ((monomial, _), value) in p.terms().iter().zip(integers(p)) {
        let mut rest = value.clone();
        let mut exponent = 0;
        while !rest.is_zero() {
            checkpoint();
            let digit = rest.centred_modulo(point);
            rest = exact(&Integers, &(rest - &digit), point);
            terms.push((
                monomial.times(&Monomial::power(variable, exponent)),
                Number::Integer(digit),
            ));
            exponent += 1;
        }
    }
    ring.collect(terms)
}

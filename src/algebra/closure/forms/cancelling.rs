//! Common factors of two sums of characters.

use super::axes::{AxisPolynomial, as_element};
use super::form::{Axes, Form, Sum};
use super::sums::Sums;
use crate::algebra::closure::moving::{form_of, scalars_of};
use crate::algebra::closure::tower::{Elements, modulo_a_prime};
use crate::algebra::coefficients::{Number, Poly, modulo};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::ring::polynomial::Polynomials;
use crate::base::ring::{Field, GcdDomain, Ring, exact};

/// Exponents such as 1 and 0.123456 make polynomials of a degree at which no gcd is tried.
const GREATEST_DEGREE: u64 = 5000;

/// In the order of the axes, the denominator then starts with the coefficient 1, and ends with the
/// character 1.
pub fn without_common_factor(parts: [Sum; 2]) -> [Sum; 2] {
    let (axes, mut parts) = Axes::of(&parts);
    let is_short = parts.iter().all(|part| part.degree() <= GREATEST_DEGREE);
    if is_short && !are_plainly_coprime(&parts) {
        parts = in_lowest_terms(&axes, &parts);
    }
    let [top, bottom] = [&parts[0], &parts[1]].map(|part| axes.sum(part));
    let unit = (bottom[bottom.len() - 1].0.inverse(), Elements.inverse(&bottom[0].1));
    [top, bottom].map(|part| Sums.times_term(&part, &unit))
}

/// The greatest sum whose square divides this one, but for a single term.
pub fn square_factor(sum: &Sum) -> Sum {
    let (axes, polynomials) = Axes::of(std::slice::from_ref(sum));
    if polynomials[0].degree() > GREATEST_DEGREE {
        return Sums.one();
    }
    let (ring, scalars) = scalars_of(&[as_element(&polynomials[0]).into()]);
    let repeated = |f: &Scalar| {
        let derivatives = axes.characters.keys().map(|&axis| ring.derivative(f, axis));
        ring.gcd(&Vec::from_iter(derivatives.chain([f.clone()])))
    };
    let mut rest = ring.parts(&scalars[0]).0;
    let mut factor = Scalar::ONE;
    // Each round takes out the square of every repeated factor, and so lowers the degree.
    loop {
        let part = repeated(&rest);
        let distinct = exact(&ring, &part, &repeated(&part));
        if distinct.as_number().is_some() {
            return axes.sum(&in_axes(
                &axes,
                &ring,
                ring.normal(&factor).as_fraction().numerator(),
            ));
        }
        rest = exact(&ring, &rest, &ring.mul(&distinct, &distinct));
        factor = ring.mul(&factor, &distinct);
    }
}

/// Whether images modulo a prime show it, where coefficients do not swell.
fn are_plainly_coprime(parts: &[AxisPolynomial]) -> bool {
    let coefficients = Vec::from_iter(parts.iter().flat_map(AxisPolynomial::coefficients).cloned());
    let Some((prime, images)) = modulo_a_prime(&coefficients) else { return false };
    // While every term is left, a common factor keeps its first and its last one.
    if images.iter().any(|image| image.is_zero()) {
        return false;
    }
    let ring = Polynomials(modulo(prime).expect("a prime is above 1"));
    let mut images = images.into_iter().map(Number::Integer);
    let [top, bottom] =
        [&parts[0], &parts[1]].map(|part| ring.map(part, |_| images.next().expect("each has one")));
    ring.gcd(&top, &bottom).terms().len() == 1
}

/// In the simplest ring that holds them, which has the fastest gcd.
fn in_lowest_terms(axes: &Axes, parts: &[AxisPolynomial]) -> Vec<AxisPolynomial> {
    let (ring, both) =
        scalars_of(&Vec::from_iter(parts.iter().map(|part| Form::from(as_element(part)))));
    let quotient = exact(&ring, &both[0], &both[1]);
    let fraction = quotient.as_fraction();
    [fraction.numerator(), fraction.denominator()].map(|part| in_axes(axes, &ring, part)).into()
}

fn in_axes(axes: &Axes, ring: &Scalars, p: &Poly) -> AxisPolynomial {
    let element = |c: Poly| {
        let form = form_of(ring, &c.into()).expect("a polynomial divides by nothing");
        form.as_element().expect("it came from elements").clone()
    };
    let groups = p.grouped(|name| axes.has(name)).into_iter();
    Polynomials(Elements).collect(groups.map(|(monomial, c)| (monomial, element(c))))
}

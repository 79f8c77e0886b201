//! The gcd over an infinite field, from its values along one indeterminate (Brown, 1971).
//!
//! Where that indeterminate has a value, the gcd of the images is the image of the gcd, except at a
//! few values, where it is greater. Dividing proves the result.

use crate::algebra::coefficients::{Coefficients, Number, Poly};
use crate::base::ring::polynomial::{Monomial, Polynomials};
use crate::base::ring::{Domain, GcdDomain, Ring, exact, power};
use crate::base::symbol::Symbol;

type OverField = Polynomials<Coefficients>;

fn at(ring: &OverField, p: &Poly, y: Symbol, value: &Number) -> Poly {
    ring.collect(p.terms().iter().map(|(monomial, c)| {
        let factor = power(&ring.0, value, monomial.exponent(y));
        (monomial.restricted(|name| name != y), ring.0.mul(c, &factor))
    }))
}

/// The coefficients in the other indeterminates, as polynomials in `y`, the leading one last.
fn coefficients(p: &Poly, y: Symbol) -> Vec<Poly> {
    p.grouped(|name| name != y).into_values().collect()
}

/// For polynomials that have more indeterminates than `y`.
pub fn gcd(ring: &OverField, sides: [&Poly; 2], y: Symbol) -> Poly {
    let contents = sides.map(|p| ring.gcd_of(&coefficients(p, y)));
    let [a, b] = [0, 1].map(|k| exact(ring, sides[k], &contents[k]));
    let [a_leading, b_leading] = [&a, &b].map(|p| coefficients(p, y).pop().expect("it is not 0"));
    // The gcd times some factor has this leading coefficient, which fixes the scale of each image.
    let leading = ring.gcd(&a_leading, &b_leading);
    let mut least: Option<Monomial> = None;
    let mut candidate = ring.zero();
    let mut modulus = ring.one();
    for point in (1i64..).map(|k| Number::Integer(k.into())) {
        let scale = at(ring, &leading, y, &point);
        if ring.is_zero(&scale) {
            continue;
        }
        let image = ring.gcd(&at(ring, &a, y, &point), &at(ring, &b, y, &point));
        let degrees = &image.terms()[0].0;
        if least.as_ref().is_some_and(|least| degrees > least) {
            continue;
        }
        if least.as_ref() != Some(degrees) {
            least = Some(degrees.clone());
            candidate = ring.zero();
            modulus = ring.one();
        }
        let error = ring.sub(&ring.mul(&image, &scale), &at(ring, &candidate, y, &point));
        if ring.is_zero(&error) {
            let primitive = exact(ring, &candidate, &ring.gcd_of(&coefficients(&candidate, y)));
            if ring.divide(&a, &primitive).is_some() && ring.divide(&b, &primitive).is_some() {
                return ring.mul(&primitive, &ring.gcd(&contents[0], &contents[1]));
            }
        }
        let correction = exact(ring, &error, &at(ring, &modulus, y, &point));
        candidate = ring.add(&candidate, &ring.mul(&correction, &modulus));
        let linear =
            ring.sub(&ring.term(Monomial::power(y, 1), Number::ONE), &ring.constant(point));
        modulus = ring.mul(&modulus, &linear);
    }
    unreachable!("only finitely many values are unlucky")
}

//! The gcd of sparse polynomials over the integers, interpolated from gcds in one indeterminate (Hu
//! and Monagan, 2016).
//!
//! No image has a lower degree than the gcd. So a primitive common divisor of that degree is the
//! primitive part of the gcd.

use std::collections::BTreeMap;

use crate::algebra::coefficients::{Coefficients, Number, Poly};
use crate::algebra::factoring::sparse::{GeometricPoints, Values, interpolate};
use crate::base::ring::polynomial::Polynomials;
use crate::base::ring::{Domain, GcdDomain, Integers, Ring, Univariate, exact};
use crate::base::sorting::sort_by_key;
use crate::base::symbol::Symbol;

type OverRationals = Polynomials<Coefficients>;

/// The gcd of some polynomials, starting with the shortest.
fn common_divisor(ring: &OverRationals, mut polynomials: Vec<Poly>) -> Poly {
    sort_by_key(&mut polynomials, |p| p.terms().len());
    ring.gcd_of(&polynomials)
}

/// For whole coefficients, given `bounds` on the degree in every indeterminate. There is none after
/// bad luck.
pub fn gcd(
    ring: &OverRationals,
    sides: [&Poly; 2],
    bounds: &BTreeMap<Symbol, u64>,
) -> Option<Poly> {
    // Each image is scaled to a leading coefficient, which should be short.
    let leading_terms = |&(x, side): &(Symbol, &Poly)| {
        let degree = side.degree_in(x);
        side.terms().iter().filter(|term| term.0.exponent(x) == degree).count()
    };
    let choices = bounds.keys().flat_map(|&x| sides.map(|side| (x, side)));
    let (x, scaled_side) = choices.min_by_key(leading_terms)?;
    let leading = scaled_side.coefficients_in(x).pop()?;
    let others = bounds.iter().filter(|(y, _)| **y != x);
    let degrees = others.map(|(&y, bound)| (y, bound + leading.degree_in(y))).collect();

    let whole =
        |p: &Poly| Polynomials(Integers).map(p, |c| c.as_integer().expect("it is whole").clone());
    let [a, b, leading] = [sides[0], sides[1], &leading].map(whole);
    let values = |points: &GeometricPoints| -> Option<Values> {
        let line = Univariate(points.field);
        let [mut a, mut b, mut leading] = [&a, &b, &leading].map(|p| points.images(p, x));
        Some(Box::new(move || {
            let scale = Some(leading()[0]).filter(|&scale| scale != 0)?;
            Some(line.scaled(&line.gcd(&line.trimmed(a()), &line.trimmed(b())), &scale))
        }))
    };
    let coefficients = interpolate(&degrees, a.terms().len() + b.terms().len(), values)?;
    let coefficients =
        Vec::from_iter(coefficients.iter().map(|c| ring.map(c, |c| Number::Integer(c.clone()))));
    coefficients.last().filter(|leading| !ring.is_zero(leading))?;

    let primitive = exact(ring, &ring.join(x, &coefficients), &common_divisor(ring, coefficients));
    let cofactors = [ring.divide(sides[0], &primitive)?, ring.divide(sides[1], &primitive)?];
    let content =
        common_divisor(ring, cofactors.iter().flat_map(|p| p.coefficients_in(x)).collect());
    Some(ring.mul(&primitive, &content))
}

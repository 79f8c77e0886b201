//! Bounds on the degrees of a gcd, from images in one indeterminate (Brown, 1971).

use std::collections::BTreeMap;

use rustc_hash::FxHashMap;

use crate::algebra::coefficients::{Coefficients, Number, OfNumbers, Poly};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::base::context::{Picks, checkpoint, reserve};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Characteristic, GcdDomain, Residues, Ring, Univariate, power};
use crate::base::symbol::Symbol;

type Degrees = BTreeMap<Symbol, u64>;

/// Rational coefficients would grow, so their images are taken modulo this.
const LARGE_PRIME: i64 = (1 << 61) - 1;

/// The coordinates of a point lie below this, unless the characteristic gives a bound.
const USUAL_REACH: u64 = 1000;

/// The positive ones of some upper bounds on the degrees of the gcd of two normal polynomials.
pub fn bounds_on_gcd(field: &Coefficients, sides: [&Poly; 2], degrees: [&Degrees; 2]) -> Degrees {
    if !degrees[0].keys().any(|variable| degrees[1].contains_key(variable)) {
        return Degrees::new();
    }
    let large = || NativeRing::of_residues(&Residues::new(LARGE_PRIME.into()));
    let numbers = sides.into_iter().flat_map(Poly::coefficients);
    match field.native(numbers).or_else(|| field.is_rationals().then(large)) {
        Some(native) => with_native!(&native, |field| {
            bounds_in(field, |c| field.element_of(c), sides, degrees)
        }),
        None => bounds_in(field, Number::clone, sides, degrees),
    }
}

fn bounds_in<F: Characteristic + Clone>(
    field: &F,
    image: impl Fn(&Number) -> F::Element,
    sides: [&Poly; 2],
    degrees: [&Degrees; 2],
) -> Degrees {
    let values = values_of_terms(field, image, sides);
    let line = Univariate(field.clone());
    let mut bounds = Degrees::new();
    for &variable in degrees[0].keys().filter(|variable| degrees[1].contains_key(variable)) {
        let image =
            |k: usize| image_along(field, sides[k], &values[k], variable, degrees[k][&variable]);
        let a = image(0);
        let b = image(1);
        let mut length = a.len().min(b.len());
        // The gcd of the images is a bound only if one of them keeps its degree.
        let keeps_degree = |image: &[F::Element]| !field.is_zero(&image[image.len() - 1]);
        if keeps_degree(&a) || keeps_degree(&b) {
            length = length.min(line.gcd(&line.trimmed(a), &line.trimmed(b)).len());
        }
        if length > 1 {
            bounds.insert(variable, length as u64 - 1);
        }
    }
    bounds
}

/// Each term of each side at one random point, none of whose coordinates is 0.
fn values_of_terms<F: Characteristic>(
    field: &F,
    image: impl Fn(&Number) -> F::Element,
    sides: [&Poly; 2],
) -> [Vec<F::Element>; 2] {
    let reach =
        field.characteristic().to_i64().filter(|&p| p > 0).map_or(USUAL_REACH, |p| p as u64);
    let mut picks = Picks::new();
    let random = picks.pick();
    let mut point = FxHashMap::default();
    let mut powers = FxHashMap::default();
    let mut value_of_term = |(monomial, coefficient): &(Monomial, Number)| {
        checkpoint();
        let mut value = image(coefficient);
        for &(variable, exponent) in monomial.powers() {
            let draw = || field.integer(&(1 + random.below(reach - 1)).into());
            let find = || power(field, point.entry(variable).or_insert_with(draw), exponent);
            value = field.mul(&value, powers.entry((variable, exponent)).or_insert_with(find));
        }
        value
    };
    sides.map(|side| side.terms().iter().map(&mut value_of_term).collect())
}

/// The coefficients of `p` at the point, with the coordinate of `variable` times an indeterminate.
fn image_along<F: Ring>(
    field: &F,
    p: &Poly,
    values: &[F::Element],
    variable: Symbol,
    degree: u64,
) -> Vec<F::Element> {
    reserve(degree as f64 * 4.0 * size_of::<Number>() as f64);
    let mut coefficients = vec![field.zero(); degree as usize + 1];
    for ((monomial, _), value) in p.terms().iter().zip(values) {
        let slot = &mut coefficients[monomial.exponent(variable) as usize];
        *slot = field.add(slot, value);
    }
    coefficients
}

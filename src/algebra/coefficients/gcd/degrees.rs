//! Bounds on the degrees of a gcd, from images in one indeterminate (Brown, 1971).

use std::collections::BTreeMap;
use std::sync::LazyLock;

use crate::algebra::coefficients::{Coefficients, Number, Poly, modulo};
use crate::base::context::{Picks, checkpoint, reserve};
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Characteristic, GcdDomain, Integer, Ring, Univariate, power};
use crate::base::symbol::Symbol;

type Degrees = BTreeMap<Symbol, u64>;

/// Rational coefficients would grow, so their images are taken here.
static LARGE_FIELD: LazyLock<Coefficients> =
    LazyLock::new(|| modulo(Integer::from((1i64 << 61) - 1)).expect("it is above 1"));

/// The coordinates of a point lie below this, unless the characteristic gives a bound.
const USUAL_REACH: u64 = 1000;

/// The positive ones of some upper bounds on the degrees of the gcd of two normal polynomials.
pub fn bounds_on_gcd(field: &Coefficients, sides: [&Poly; 2], degrees: [&Degrees; 2]) -> Degrees {
    let is_shared = |variable: &Symbol| degrees[1].contains_key(variable);
    let shared: Vec<_> = degrees[0].keys().copied().filter(is_shared).collect();
    if shared.is_empty() {
        return Degrees::new();
    }
    let field = if field.is_rationals() { &*LARGE_FIELD } else { field };
    let values = values_of_terms(field, sides);
    let line = Univariate(field.clone());
    let mut bounds = Degrees::new();
    for variable in shared {
        let image =
            |k: usize| image_along(field, sides[k], &values[k], variable, degrees[k][&variable]);
        let a = image(0);
        let b = image(1);
        let mut length = a.len().min(b.len());
        // The gcd of the images is a bound only if one of them keeps its degree.
        let keeps_degree = |image: &[Number]| !field.is_zero(&image[image.len() - 1]);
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
fn values_of_terms(field: &Coefficients, sides: [&Poly; 2]) -> [Vec<Number>; 2] {
    let reach = field.modulus().and_then(Integer::to_i64).map_or(USUAL_REACH, |p| p as u64);
    let mut picks = Picks::new();
    let random = picks.pick();
    let mut point = BTreeMap::new();
    let mut value_of_term = |(monomial, coefficient): &(Monomial, Number)| {
        checkpoint();
        let mut value = match coefficient {
            Number::Integer(n) => field.integer(n),
            other => other.clone(),
        };
        for &(variable, exponent) in monomial.powers() {
            let draw = || Number::Integer((1 + random.below(reach - 1)).into());
            let coordinate = point.entry(variable).or_insert_with(draw);
            value = field.mul(&value, &power(field, coordinate, exponent));
        }
        value
    };
    sides.map(|side| side.terms().iter().map(&mut value_of_term).collect())
}

/// The coefficients of `p` at the point, with the coordinate of `variable` times an indeterminate.
fn image_along(
    field: &Coefficients,
    p: &Poly,
    values: &[Number],
    variable: Symbol,
    degree: u64,
) -> Vec<Number> {
    reserve(degree as f64 * 4.0 * size_of::<Number>() as f64);
    let mut coefficients = vec![Number::ZERO; degree as usize + 1];
    for ((monomial, _), value) in p.terms().iter().zip(values) {
        let slot = &mut coefficients[monomial.exponent(variable) as usize];
        *slot = field.add(slot, value);
    }
    coefficients
}

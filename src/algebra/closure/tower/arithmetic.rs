//! Arithmetic inside one tower.

use super::coordinates::{first_relation, with_coordinates};
use super::element::{Definition, Element, Extension, Level, QQ, listed};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::scalar::Scalar;
use crate::base::context::{checkpoint, fault};
use crate::base::cutoffs::SOLVED_INVERSE_DEGREES;
use crate::base::error::Error;
use crate::base::ring::{Domain, Euclidean, Field, Ring, Univariate, exact, sum};

/// The field of any one tower. The levels of its elements must all be in that tower.
#[derive(Clone, Copy)]
pub struct InTower;

pub const POLYNOMIALS: Univariate<InTower> = Univariate(InTower);

enum Operands<'a> {
    Base(&'a Scalar, &'a Scalar),
    /// The second is one of the coefficients that the first can have.
    Above(&'a Extension, &'a Element),
    Level(&'a Extension, &'a Extension),
}

/// For an operation that commutes.
fn operands<'a>(a: &'a Element, b: &'a Element) -> Operands<'a> {
    match (a, b) {
        (Element::Base(a), Element::Base(b)) => Operands::Base(a, b),
        (Element::Extension(a), Element::Base(_)) => Operands::Above(a, b),
        (Element::Extension(a), Element::Extension(b)) if a.level.height == b.level.height => {
            Operands::Level(a, b)
        }
        (Element::Extension(a), Element::Extension(low)) if a.level.height > low.level.height => {
            Operands::Above(a, b)
        }
        (_, Element::Extension(b)) => Operands::Above(b, a),
    }
}

impl Ring for InTower {
    type Element = Element;

    fn zero(&self) -> Element {
        Element::ZERO
    }

    fn one(&self) -> Element {
        Element::ONE
    }

    fn is_zero(&self, a: &Element) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Element) -> bool {
        a.is_one()
    }

    fn add(&self, a: &Element, b: &Element) -> Element {
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { b.clone() } else { a.clone() };
        }
        match operands(a, b) {
            Operands::Base(a, b) => Element::Base(QQ.add(a, b)),
            Operands::Above(a, b) => {
                let mut coefficients = a.coefficients.clone();
                coefficients[0] = self.add(&coefficients[0], b);
                Element::at(&a.level, coefficients)
            }
            Operands::Level(a, b) => {
                checkpoint();
                Element::at(&a.level, POLYNOMIALS.add(&a.coefficients, &b.coefficients))
            }
        }
    }

    fn sub(&self, a: &Element, b: &Element) -> Element {
        match (a, b) {
            (Element::Base(a), Element::Base(b)) => Element::Base(QQ.sub(a, b)),
            _ => self.add(a, &b.negated()),
        }
    }

    fn neg(&self, a: &Element) -> Element {
        a.negated()
    }

    fn mul(&self, a: &Element, b: &Element) -> Element {
        if a.is_zero() || b.is_one() {
            return a.clone();
        }
        if b.is_zero() || a.is_one() {
            return b.clone();
        }
        checkpoint();
        match operands(a, b) {
            Operands::Base(a, b) => Element::Base(QQ.mul(a, b)),
            Operands::Above(a, b) => Element::at(&a.level, POLYNOMIALS.scaled(&a.coefficients, b)),
            Operands::Level(a, b) => {
                let product = POLYNOMIALS.mul(&a.coefficients, &b.coefficients);
                Element::at(&a.level, POLYNOMIALS.rem(&product, &a.level.minimal))
            }
        }
    }
}

impl Domain for InTower {
    fn divide(&self, a: &Element, b: &Element) -> Option<Element> {
        Some(self.mul(a, &self.inverse(b)))
    }
}

impl Field for InTower {
    fn inverse(&self, a: &Element) -> Element {
        match a {
            Element::Base(a) => Element::Base(QQ.inverse(a)),
            Element::Extension(a) => a.inverse.get_or_init(|| inverse(a)).clone(),
        }
    }
}

/// Of a polynomial in the generator of a level, down to the level below.
pub fn relative_trace(level: &Level, coefficients: &[Element]) -> Element {
    let sums = || power_sums(&InTower, &level.minimal, level.degree() - 1, Element::integer);
    InTower.dot(coefficients, &level.traces.get_or_init(sums)[..coefficients.len()])
}

/// Its norm in the level below, and the element that it has to be multiplied by to give that. They come from
/// the characteristic polynomial (Cayley and Hamilton), which takes no division but by integers.
fn norm_and_adjugate(a: &Extension) -> [Element; 2] {
    let minimal = &a.level.minimal;
    let times_a = |f: &Vec<Element>| POLYNOMIALS.rem(&POLYNOMIALS.mul(f, &a.coefficients), minimal);
    if let ([u, v], [_, p, _]) = (&a.coefficients[..], &minimal[..]) {
        let conjugate = vec![InTower.sub(u, &InTower.mul(p, v)), v.negated()];
        return [times_a(&conjugate), conjugate].map(|f| Element::at(&a.level, f));
    }
    let mut powers = vec![POLYNOMIALS.one()];
    for k in 0..a.level.degree() {
        powers.push(times_a(&powers[k]));
    }
    let traces = Vec::from_iter(powers.iter().map(|power| relative_trace(&a.level, power)));
    let characteristic = with_power_sums(&InTower, &traces, Element::integer);
    let terms =
        powers.iter().zip(&characteristic[1..]).map(|(power, c)| POLYNOMIALS.scaled(power, c));
    [characteristic[0].negated(), Element::at(&a.level, sum(&POLYNOMIALS, terms))]
}

/// Why it cannot be told from 0, if it is a zero divisor: it is 0 for some choices of its roots.
pub fn ambiguity(a: &Element) -> Option<Error> {
    let Element::Extension(a) = a else { return None };
    if a.level.is_field {
        return None;
    }
    let [norm, _] = norm_and_adjugate(a);
    if !norm.is_zero() {
        return ambiguity(&norm);
    }
    let generator = &a.level.generator;
    let names = listed(generator.names());
    let message = match generator.definition() {
        Definition::Branch { polynomial, .. } if polynomial.len() > 3 => {
            format!("how these roots relate hangs on their order, which depends on {names}")
        }
        _ => format!("how these square roots relate hangs on a sign, which depends on {names}"),
    };
    Some(
        Error::undefined(message)
            .with_hint("write each root in one way, or put numbers in with subs"),
    )
}

/// An element, and the rational function that is its product with `a`. That is 0 for a zero divisor.
fn rationalising_factor(a: &Element) -> [Element; 2] {
    let Element::Extension(a) = a else { return [Element::ONE, a.clone()] };
    let [norm, adjugate] = norm_and_adjugate(a);
    let [below, product] = rationalising_factor(&norm);
    [InTower.mul(&adjugate, &below), product]
}

/// With parameters, Euclid's algorithm would take a gcd at every step, and could meet a zero divisor.
fn by_norms(a: &Element) -> Element {
    let denominator = Element::Base(a.denominator());
    let [factor, product] = rationalising_factor(&InTower.mul(a, &denominator));
    if product.is_zero() {
        fault(ambiguity(a).expect("its norm is 0"));
        return Element::ONE;
    }
    InTower.mul(&factor, &exact(&InTower, &denominator, &product))
}

fn inverse(a: &Extension) -> Element {
    let whole = Element::at(&a.level, a.coefficients.clone());
    if !a.level.is_field || !whole.names().is_empty() {
        return by_norms(&whole);
    }
    let minimal = &a.level.minimal;
    if a.level.degree() == 2 {
        // This takes one inverse below, where Euclid takes three.
        let [norm, conjugate] = norm_and_adjugate(a);
        return exact(&InTower, &conjugate, &norm);
    }
    let by_euclid = || {
        let inverse = POLYNOMIALS.inverse_modulo(&a.coefficients, minimal);
        Element::at(&a.level, inverse.expect("the minimal polynomial is irreducible"))
    };
    by_solving(&whole).unwrap_or_else(by_euclid)
}

/// The inverse of a number from a system of integers, whose entries do not swell as the remainders
/// of Euclid's algorithm do.
fn by_solving(a: &Element) -> Option<Element> {
    let tower = a.tower();
    let degree = tower.degree();
    if !SOLVED_INVERSE_DEGREES.contains(&degree) || tower.has_names() {
        return None;
    }
    let mut multiples = vec![a.clone()];
    for level in Vec::from_iter(tower.levels()).into_iter().rev() {
        for k in 0..multiples.len() * (level.degree() - 1) {
            multiples.push(InTower.mul(&multiples[k], &level.element()));
        }
    }
    multiples.push(Element::ONE);
    Some(with_coordinates(&first_relation(&multiples, &tower)?, &tower))
}

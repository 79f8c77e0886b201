//! Arithmetic inside one tower.

use super::coordinates::{first_relation, with_coordinates};
use super::element::{Definition, Element, Extension, Level, QQ, listed};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::scalar::Scalar;
use crate::base::context::{checkpoint, fault};
use crate::base::cutoffs::SOLVED_INVERSE_DEGREES;
use crate::base::error::Error;
use crate::base::ring::{Domain, Euclidean, Field, Ring, Univariate, exact, horner};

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

/// Over the level below. It takes no division but by integers.
fn characteristic_polynomial(a: &Extension) -> Vec<Element> {
    let mut power = POLYNOMIALS.one();
    let mut sums = vec![Element::integer(a.level.degree())];
    for _ in 0..a.level.degree() {
        power = POLYNOMIALS.rem(&POLYNOMIALS.mul(&power, &a.coefficients), &a.level.minimal);
        sums.push(relative_trace(&a.level, &power));
    }
    with_power_sums(&InTower, &sums, Element::integer)
}

/// Why it cannot be told from 0, if it is a zero divisor: it is 0 for some choices of its roots.
pub fn ambiguity(a: &Element) -> Option<Error> {
    let Element::Extension(a) = a else { return None };
    if a.level.is_field {
        return None;
    }
    let norm = characteristic_polynomial(a).swap_remove(0);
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

/// By the theorem of Cayley and Hamilton, since Euclid's algorithm could meet a zero divisor on its way.
fn inverse_without_field(a: &Extension) -> Element {
    let whole = Element::at(&a.level, a.coefficients.clone());
    let polynomial = characteristic_polynomial(a);
    if polynomial[0].is_zero() {
        fault(ambiguity(&whole).expect("its norm is 0"));
        return Element::ONE;
    }
    let adjugate = horner(&InTower, polynomial[1..].iter().cloned(), &whole);
    exact(&InTower, &adjugate, &polynomial[0].negated())
}

fn inverse(a: &Extension) -> Element {
    if !a.level.is_field {
        return inverse_without_field(a);
    }
    let minimal = &a.level.minimal;
    if let ([u, v], [_, p, _]) = (&a.coefficients[..], &minimal[..]) {
        // The conjugate over the norm takes one inverse below, where Euclid takes three.
        let conjugate = vec![InTower.sub(u, &InTower.mul(p, v)), v.negated()];
        let norm = POLYNOMIALS.rem(&POLYNOMIALS.mul(&a.coefficients, &conjugate), minimal);
        return Element::at(&a.level, POLYNOMIALS.scaled(&conjugate, &InTower.inverse(&norm[0])));
    }
    let by_euclid = || {
        let inverse = POLYNOMIALS.inverse_modulo(&a.coefficients, minimal);
        Element::at(&a.level, inverse.expect("the minimal polynomial is irreducible"))
    };
    by_solving(&Element::at(&a.level, a.coefficients.clone())).unwrap_or_else(by_euclid)
}

/// The inverse of a number from a system of integers, whose entries do not swell as the remainders
/// of Euclid's algorithm do.
fn by_solving(a: &Element) -> Option<Element> {
    let tower = a.tower();
    let degree = tower.degree();
    let has_names = tower.levels().any(|level| !level.generator.names().is_empty());
    if !SOLVED_INVERSE_DEGREES.contains(&degree) || has_names || !a.names().is_empty() {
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

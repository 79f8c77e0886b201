//! Sums of characters in real form: each pair of conjugate terms becomes a cosine and a sine.

use std::cmp::Reverse;

use super::elements::of_element;
use super::expression::{Expression, Factor};
use crate::algebra::closure::forms::{Character, Form, Sum};
use crate::algebra::closure::tower::{
    Element, Elements, conjugate, enclose, half_turns, has_complex_root, is_real,
    may_have_short_parts, modulus, pi, real_and_imaginary, without_complex_roots,
};
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::ball::{Balls, FIRST_PRECISION};
use crate::algebra::scalar::Scalar;
use crate::base::context::checkpoint;
use crate::base::ring::{Field, Integer, RATIONALS, Ring, power};
use crate::base::sorting::sort_by_key;

/// With more angles in one sum than this, their products are not tried.
const MOST_ANGLES: usize = 4;

/// A coefficient of more bytes fills pages with any exponent, so no other is tried.
const LONGEST_SHIFTED: f64 = 50_000.0;

/// `coefficient * character * waves`.
#[derive(Clone)]
struct Term {
    coefficient: Element,
    character: Character,
    waves: Vec<Wave>,
    /// Whether only its real part counts.
    is_real_part: bool,
}

#[derive(Clone, PartialEq)]
struct Wave {
    is_sine: bool,
    angle: Element,
}

impl Term {
    fn plain(character: Character, coefficient: Element) -> Term {
        Term { coefficient, character, waves: Vec::new(), is_real_part: false }
    }

    /// Times a cosine or a sine, whose angle is made to start without a minus.
    fn with_wave(&self, is_sine: bool, angle: &Element, sign: i64) -> Term {
        let is_negative = of_element(angle).is_negative();
        let sign = if is_negative && is_sine { -sign } else { sign };
        let mut term = self.clone();
        term.coefficient = Elements.mul(&term.coefficient, &Element::integer(sign));
        term.waves.push(Wave {
            is_sine,
            angle: if is_negative { angle.negated() } else { angle.clone() },
        });
        term
    }
}

/// A real character and an angle, if both can be written.
fn polar(character: &Character) -> Option<(Character, Element)> {
    if !may_have_short_parts(&character.exponent) {
        return None;
    }
    let [exponent, angle] = real_and_imaginary(&character.exponent).ok()?;
    let mut size = Character::exp(without_complex_roots(&exponent)?);
    let mut angle = without_complex_roots(&angle)?;
    for (&name, base) in &character.bases {
        if is_real(base) {
            size = size.times(&Character::power(base.clone(), name));
            continue;
        }
        let step = Elements.mul(&half_turns(base)?.into(), &Element::variable(pi()));
        angle = Elements.add(&angle, &Elements.mul(&step, &Element::variable(name)));
        size = size.times(&Character::power(without_complex_roots(&modulus(base))?, name));
    }
    Some((size, angle))
}

/// `c*character + d*conj(character)`, if that can be written in real functions.
fn paired(character: &Character, c: &Element, d: &Element) -> Option<Vec<Term>> {
    in_waves(character, c, d).or_else(|| {
        let twice =
            Term { is_real_part: true, ..Term::plain(character.clone(), Elements.add(c, c)) };
        (conjugate(c).ok()? == *d).then(|| vec![twice])
    })
}

fn in_waves(character: &Character, c: &Element, d: &Element) -> Option<Vec<Term>> {
    let (size, angle) = polar(character)?;
    let of_cosine = without_complex_roots(&Elements.add(c, d))?;
    let of_sine =
        without_complex_roots(&Elements.mul(&Elements.sub(c, d), &Element::imaginary_unit()))?;
    let cosine = Term::plain(size.clone(), of_cosine).with_wave(false, &angle, 1);
    Some(vec![cosine, Term::plain(size, of_sine).with_wave(true, &angle, 1)])
}

fn real_terms(sum: &Sum) -> Vec<Term> {
    // The term above the real axis speaks for its pair.
    let mut rest = sum.clone();
    sort_by_key(&mut rest, |(character, _)| rough(character).map(|[_, turn]| turn));
    let mut terms = Vec::new();
    while let Some((character, c)) = rest.pop() {
        checkpoint();
        let mirrored = character.conjugate().ok();
        let partner = rest.iter().position(|(other, _)| Some(other) == mirrored.as_ref());
        match partner.and_then(|k| Some((k, paired(&character, &c, &rest[k].1)?))) {
            Some((k, pair)) => {
                rest.remove(k);
                terms.extend(pair);
            }
            None => terms.push(Term::plain(character, c)),
        }
    }
    terms.retain(|term| !term.coefficient.is_zero());
    terms
}

/// Measures of its size and its angle at one point. They only put terms in order.
fn rough(character: &Character) -> Option<[Integer; 2]> {
    let balls = Balls { precision: FIRST_PRECISION };
    let [mut size, mut turn] =
        enclose(&character.exponent, balls)?.halved(FIRST_PRECISION / 2).centre;
    for base in character.bases.values() {
        let centre = enclose(base, balls)?.centre;
        let [real, imaginary] =
            centre.map(|part| part.div_nearest(&(Integer::ONE << (FIRST_PRECISION / 2))));
        let one = Integer::ONE << (FIRST_PRECISION / 2);
        size = size + (&real * &real + &imaginary * &imaginary).floor_sqrt() - one;
        turn = turn + imaginary;
    }
    Some([size, turn])
}

/// The parts of an angle that have different indeterminates.
fn addends(angle: &Element) -> Vec<Element> {
    let Some(Scalar::Polynomial(p)) = angle.as_base() else { return vec![angle.clone()] };
    let addend = |(monomial, c): &(_, Number)| {
        Element::Base(Scalar::term(Clone::clone(monomial), c.clone()))
    };
    p.terms().iter().map(addend).collect()
}

/// A term whose last wave is of a sum of angles, by the addition theorems.
fn with_products(term: &Term) -> Vec<Term> {
    let mut rest = term.clone();
    let Some(Wave { is_sine, angle }) = rest.waves.pop() else { return vec![rest] };
    let parts = addends(&angle);
    if parts.len() == 1 || parts.len() > MOST_ANGLES {
        return vec![term.clone()];
    }
    let others = Elements.sub(&angle, &parts[0]);
    let by_cosine = rest.with_wave(false, &parts[0], 1).with_wave(is_sine, &others, 1);
    let by_sine = rest.with_wave(true, &parts[0], 1).with_wave(
        !is_sine,
        &others,
        if is_sine { 1 } else { -1 },
    );
    [with_products(&by_cosine), with_products(&by_sine)].concat()
}

/// The terms, with `cos(a)*cos(b)` for `cos(a + b)` and its like if that is shorter.
fn shortest(terms: Vec<Term>) -> Vec<Term> {
    let mut products: Vec<Term> = Vec::new();
    for term in terms.iter().flat_map(with_products) {
        checkpoint();
        let is_alike =
            |other: &&mut Term| other.waves == term.waves && other.character == term.character;
        match products.iter_mut().find(is_alike) {
            Some(other) => other.coefficient = Elements.add(&other.coefficient, &term.coefficient),
            None => products.push(term),
        }
    }
    products.retain(|term| !term.coefficient.is_zero());
    if products.len() < terms.len() { products } else { terms }
}

/// The coefficient that goes with `base^(n + shift)`, and that shift: `n*k^(n - 1)`, not `n*k^n/k`.
fn shifted(coefficient: &Element, base: &Element, has_name: bool) -> (Element, i64) {
    let is_long = Form::from(coefficient.clone()).bytes() > LONGEST_SHIFTED;
    if base.as_rational().is_some() && !has_name || is_long {
        return (coefficient.clone(), 0);
    }
    let inverse = Elements.inverse(base);
    let candidate = |shift: i64| {
        let factor =
            power(&Elements, if shift < 0 { base } else { &inverse }, shift.unsigned_abs());
        (Elements.mul(coefficient, &factor), shift)
    };
    let cost = |(coefficient, _): &(Element, i64)| {
        let expression = of_element(coefficient);
        let is_whole = expression.0.iter().all(|p| p.coefficient.denominator().is_one());
        (expression.size(), base.as_rational().is_some() && !is_whole)
    };
    [0, -1, 1, -2, 2].map(candidate).into_iter().min_by_key(cost).expect("there are five")
}

fn of_term(term: &Term) -> Expression {
    let mut coefficient = term.coefficient.clone();
    let mut factors = Vec::new();
    for (&name, base) in &term.character.bases {
        let shift;
        (coefficient, shift) = shifted(&coefficient, base, coefficient.names().contains(&name));
        let exponent = Elements.add(&Element::variable(name), &Element::integer(shift));
        factors.push(Factor::Power(of_element(base), of_element(&exponent)));
    }
    if !term.character.exponent.is_zero() {
        factors.push(Factor::Call("exp", vec![of_element(&term.character.exponent)]));
    }
    for Wave { is_sine, angle } in &term.waves {
        factors.push(Factor::Call(if *is_sine { "sin" } else { "cos" }, vec![of_element(angle)]));
    }
    if !term.is_real_part {
        return of_element(&coefficient).times(factors);
    }
    let turned = Elements.mul(&coefficient, &Element::imaginary_unit());
    let part = |name, factor: &Element| {
        let inside = Expression::from(Integer::ONE).times(factors.clone());
        of_element(factor).times(vec![Factor::Call(name, vec![inside])])
    };
    if is_real(&coefficient) {
        return part("real", &coefficient);
    }
    if !has_complex_root(&coefficient) && is_real(&turned) {
        return part("imag", &turned);
    }
    let mut inside = of_element(&coefficient).times(factors).into_product();
    let scale = std::mem::replace(&mut inside.coefficient, RATIONALS.one());
    Expression::from(scale).times(vec![Factor::Call("real", vec![Expression(vec![inside])])])
}

/// The terms that grow fastest come first, and of those the ones that turn least.
pub fn of_sum(sum: &Sum) -> Expression {
    let mut terms = shortest(real_terms(sum));
    sort_by_key(&mut terms, |term| {
        let turn =
            |wave: &Wave| rough(&Character::exp(wave.angle.clone())).map(|[size, _]| size.abs());
        let size = rough(&term.character).map(|[size, _]| size);
        (Reverse(size), term.character.bases.len(), Vec::from_iter(term.waves.iter().map(turn)))
    });
    Expression(terms.iter().flat_map(|term| of_term(term).0).collect()).gathered()
}

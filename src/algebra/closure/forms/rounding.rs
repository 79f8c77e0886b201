//! The numbers inside a closed form, rounded.

use super::form::{Character, Form, Forms, InAxes, Sum};
use super::sums::Sums;
use crate::algebra::closure::tower::{Element, Elements, QQ, is_real, pi, product_of_powers};
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;
use crate::base::ring::{Ring, exact, sum};

/// Gives the decimal for a form that has digits.
pub type Round<'a> = &'a dyn Fn(&Form) -> Element;

/// A form without digits, and the number that it is multiplied by.
type Scaled = (Form, Form);

/// The terms of an element without denominators, each as a product of indeterminates and their roots, times a
/// number.
fn split(a: &Element) -> Vec<(Element, Element)> {
    let mut all = Vec::new();
    for term in a.terms() {
        let of_kind = |has_digits: bool| {
            let powers =
                term.powers.iter().filter(|(generator, _)| generator.has_digits() == has_digits);
            product_of_powers(powers)
        };
        for (monomial, c) in term.coefficient.as_fraction().numerator().grouped(|name| name != pi())
        {
            let symbolic =
                Elements.mul(&of_kind(false), &Element::Base(Scalar::term(monomial, Number::ONE)));
            all.push((symbolic, Elements.mul(&of_kind(true), &Element::Base(c.into()))));
        }
    }
    all
}

fn is_turning(character: &Character) -> bool {
    !is_real(&character.exponent)
        || character.bases.values().any(|base| base.has_digits() && !is_real(base))
}

/// The sum of the terms, where those of one symbolic part share one rounded number.
fn rounded_sum(terms: Vec<Scaled>, round: Round) -> Form {
    let mut gathered: Vec<Scaled> = Vec::new();
    for (symbolic, number) in terms {
        match gathered.iter_mut().find(|(known, _)| *known == symbolic) {
            Some((_, total)) => *total = Forms.add(total, &number),
            None => gathered.push((symbolic, number)),
        }
    }
    let term = |(symbolic, number): Scaled| {
        // A wave is printed with twice the coefficient of each of its two characters.
        let is_wave = symbolic.characters().any(is_turning);
        let factor = Element::integer(if is_wave { 2 } else { 1 });
        let rounded = round(&Forms.mul(&number, &factor.clone().into()));
        Forms.mul(&symbolic, &exact(&Elements, &rounded, &factor).into())
    };
    sum(&Forms, gathered.into_iter().map(term))
}

fn scaled_terms(terms: &Sum, round: Round) -> Result<Vec<Scaled>> {
    let mut all = Vec::new();
    for (character, c) in terms {
        let (symbolic, constant) = rounded_character(character, round)?;
        for (part, number) in split(c) {
            all.push((Forms.mul(&symbolic, &part.into()), Forms.mul(&constant, &number.into())));
        }
    }
    Ok(all)
}

fn rounded_element(a: &Element, round: Round) -> Result<Element> {
    Ok(Form::from(a.clone())
        .rounded(round)?
        .as_element()
        .expect("no character has come in")
        .clone())
}

/// The part of a character that has indeterminates, rounded, and the rest.
fn rounded_character(character: &Character, round: Round) -> Result<Scaled> {
    let denominator = Element::Base(character.exponent.denominator());
    let numerator = Elements.mul(&character.exponent, &denominator);
    let constants =
        split(&numerator).into_iter().filter(|(part, _)| part.is_one() && denominator.has_digits());
    let constant =
        exact(&Elements, &sum(&Elements, constants.map(|(_, number)| number)), &denominator);
    let mut rounded =
        Character::exp(rounded_element(&Elements.sub(&character.exponent, &constant), round)?);
    for (&name, base) in &character.bases {
        rounded = rounded.times(&Character::power(rounded_element(base, round)?, name));
    }
    rounded.integers = character.integers.clone();
    Ok((Form::term(rounded, Element::ONE), Form::term(Character::exp(constant), Element::ONE)))
}

fn rounded_beside_roots(rooted: &InAxes, round: Round) -> Result<Form> {
    let mut total = Form::ZERO;
    let mut numbers = Vec::new();
    for (roots, coefficient) in rooted.by_roots() {
        let root = rooted.axes.form(product_of_powers(&roots));
        if root.has_digits() {
            numbers.push((root, coefficient));
        } else {
            total = Forms.add(&total, &Forms.mul(&root, &coefficient.rounded(round)?));
        }
    }
    // The terms of a root that is a number are rounded together with those that they add to.
    let mut terms = Vec::new();
    for (root, coefficient) in numbers {
        let [top, bottom] = whole_parts(&coefficient);
        let below = Form::from(bottom);
        for (symbolic, number) in scaled_terms(&top, round)? {
            let number = Forms.mul(&number, &root);
            terms.push(if below.has_digits() {
                (symbolic, number.over(&below)?)
            } else {
                (symbolic.over(&below)?, number)
            });
        }
    }
    Ok(Forms.add(&total, &rounded_sum(terms, round)))
}

/// The numerator and the denominator, with no denominator in a coefficient.
fn whole_parts(a: &Form) -> [Sum; 2] {
    let parts = a.parts().expect("no closed form is under a root");
    let inverses = parts.iter().flatten().map(|(_, c)| exact(QQ, &Scalar::ONE, &c.denominator()));
    let multiple = (Character::ONE, Element::Base(QQ.denominator(&Vec::from_iter(inverses))));
    parts.each_ref().map(|part| Sums.times_term(part, &multiple))
}

impl Form {
    /// With each coefficient, base and rate rounded. What is under a root with an indeterminate stays exact.
    pub fn rounded(&self, round: Round) -> Result<Form> {
        if self.has_digits() {
            return Ok(round(self).into());
        }
        if let Form::Rooted(rooted) = self {
            return rounded_beside_roots(rooted, round);
        }
        let [top, bottom] = whole_parts(self);
        let [top, bottom] = [scaled_terms(&top, round)?, scaled_terms(&bottom, round)?];
        // A denominator that is a number goes into the coefficients. Any other is to have a 1 among its own.
        let alike = bottom.iter().filter(|(symbolic, _)| *symbolic == bottom[0].0);
        let divisor = sum(&Forms, alike.map(|(_, number)| number.clone()));
        let divided = |terms: Vec<Scaled>| -> Result<Form> {
            let quotients =
                terms.into_iter().map(|(symbolic, number)| Ok((symbolic, number.over(&divisor)?)));
            Ok(rounded_sum(quotients.collect::<Result<_>>()?, round))
        };
        divided(top)?.over(&divided(bottom)?)
    }
}

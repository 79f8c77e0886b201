//! Forms as the numbers of a ring of coefficients, and the numbers of other rings as forms.

use std::any::Any;
use std::cmp::Ordering;

use super::forms::{Character, Form, Forms};
use super::ring::{Closure, as_form, form_of_number, number_of_form};
use super::tower::{self, Element, Elements};
use crate::algebra::coefficients::ball::scaled_centre;
use crate::algebra::coefficients::{Coefficients, General, Generator, Number, Part, gaussian};
use crate::algebra::scalar::Scalar;
use crate::base::context::uncounted;
use crate::base::error::Result;
use crate::base::ring::{
    Gaussian, GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, Univariate, horner, sum,
};

/// The generator of a field of one algebraic number.
fn generator_of(field: &Coefficients) -> Element {
    match field.generator() {
        Some(Generator::Unity(order)) => Element::unity(order),
        Some(Generator::SquareRoot(d)) => {
            let unit = if d.is_negative() { Element::imaginary_unit() } else { Element::ONE };
            if d.abs().is_one() {
                return unit;
            }
            Elements.mul(&unit, &Element::radical(Element::integer(d.abs()), 2))
        }
        _ => {
            let (conjugates, index) = field.as_root().expect("the generator is a complex number");
            Element::root(conjugates, index)
        }
    }
}

/// For a number of any field of complex numbers, or of a closure.
pub fn form_in(field: &Coefficients, number: &Number) -> Form {
    let Number::Algebraic(coordinates) = number else { return form_of_number(number) };
    let Element::Extension(generator) = generator_of(field) else {
        unreachable!("it is irrational")
    };
    let coefficients = coordinates.iter().cloned().map(Element::from);
    if generator.level.height == 1 {
        return Element::at(&generator.level, coefficients.collect()).into();
    }
    horner(&Elements, coefficients, &Element::Extension(generator)).into()
}

impl Form {
    /// For two algebraic numbers: the coefficients of the powers of z whose sum it is, if there are any.
    pub fn in_powers_of(&self, z: &Form) -> Option<Vec<Rational>> {
        let (tower, both) = tower::together(&[self.as_element()?.clone(), z.as_element()?.clone()]);
        let coefficients = tower::in_powers(&both[0], &both[1], &tower)?;
        let rationals = coefficients.into_iter().map(|c| Element::Base(c).as_rational());
        Some(Univariate(RATIONALS).trimmed(rationals.collect::<Option<_>>()?))
    }

    /// The coefficient of zᵏ, for an algebraic number z. A closed form may be in no denominator and under no root.
    pub fn coefficient_of_power(&self, z: &Form, k: usize) -> Option<Form> {
        let z = z.as_element()?;
        let parts = self.parts().filter(|parts| parts[1].len() == 1)?;
        let of_term = |(character, c): &(Character, Element)| {
            Form::term(character.clone(), tower::coefficient_of_power(c, z, k))
        };
        Some(sum(&Forms, parts[0].iter().map(of_term)))
    }

    /// With the numbers in it rounded to so many significant digits.
    pub fn in_decimals(&self, digits: usize) -> Result<Form> {
        let field = Closure::default().coefficients();
        self.rounded(&|form| {
            let number = number_of_form(form.clone());
            let rounded = field.complex(&number).expect("it has digits").rounded(digits);
            form_in(&gaussian(), &rounded).as_element().expect("it is algebraic").clone()
        })
    }

    /// The order of the roots of a polynomial, for two that have digits.
    pub fn compare_as_roots(&self, other: &Form) -> Ordering {
        let field = Closure::default().coefficients();
        let numbers = [self, other].map(|form| number_of_form(form.clone()));
        let [a, b] = numbers.each_ref().map(|n| field.complex(n).expect("it has digits"));
        a.compare_as_roots(b)
    }

    /// Over the rationals: monic and constant first, if it is an algebraic number.
    pub fn minimal_polynomial(&self) -> Option<Vec<Scalar>> {
        let a = self.as_element().filter(|a| a.names().is_empty())?;
        tower::minimal_polynomial(&a.in_own_tower(), usize::MAX)
    }
}

impl General for Form {
    fn equals(&self, other: &dyn General) -> bool {
        uncounted(|| self == as_form(other))
    }

    fn bits(&self) -> u64 {
        let mut bits = 0;
        self.elements().for_each(|a| a.each_coefficient(|c| bits += c.bits()));
        bits
    }

    fn denominator(&self) -> Integer {
        let mut lcm = Integer::ONE;
        if let Form::Algebraic(a) = self {
            a.each_coefficient(|c| {
                lcm = c.numbers().fold(lcm.clone(), |lcm, q| Integers.lcm(&lcm, &q.denominator()));
            });
        }
        lcm
    }

    fn is_algebraic_number(&self) -> bool {
        self.as_element().is_some_and(|a| a.names().is_empty())
    }

    fn by_characters(&self) -> Option<Vec<[Number; 2]>> {
        let [numerator, denominator] = self.parts()?.into_owned();
        let pair = |(character, c): (_, Element)| {
            [Form::term(character, Element::ONE), c.into()].map(number_of_form)
        };
        (denominator.len() == 1).then(|| numerator.into_iter().map(pair).collect())
    }

    fn is_closed_form(&self) -> bool {
        self.as_element().is_none()
    }

    fn description(&self) -> &'static str {
        match self.as_element() {
            Some(_) if self.is_algebraic_number() => "an algebraic number",
            Some(_) => "a root with indeterminates",
            None => "a closed form",
        }
    }

    fn has_digits(&self) -> bool {
        Form::has_digits(self)
    }

    fn scaled(&self, bits: u64) -> Gaussian {
        uncounted(|| scaled_centre(bits, |balls| self.enclose(balls)))
    }

    fn exact_order(&self, other: &Number, field: &dyn Any, part: Part) -> Ordering {
        let field = field.downcast_ref().expect("it is a ring of coefficients");
        uncounted(|| {
            let other = form_in(field, other);
            // The two of a conjugate pair need no common field.
            if part == Part::Real && self.conjugate().is_ok_and(|mirrored| mirrored == other) {
                return Ordering::Equal;
            }
            let gap = Forms.sub(self, &other);
            if gap.is_real() {
                return if part == Part::Real { gap.sign().cmp(&0) } else { Ordering::Equal };
            }
            gap.part(part).expect("whatever has digits has a conjugate").sign().cmp(&0)
        })
    }
}

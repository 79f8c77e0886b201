//! Forms as the numbers of a ring of coefficients, and the numbers of other rings as forms.

use std::sync::Arc;

use super::forms::{Form, Forms, power};
use super::ring::{Closure, as_form, form_of_number, number_of_form};
use super::tower::{self, Element, Elements, is_real};
use crate::algebra::coefficients::{Conjugates, General, Number, Part};
use crate::algebra::scalar::Scalar;
use crate::base::context::{stop, uncounted};
use crate::base::error::Result;
use crate::base::ring::{Gaussian, GcdDomain, Integer, Integers, Ring, horner};
use crate::base::sorting::sort_by;

/// The generator of a field of one algebraic number.
fn generator_of((conjugates, index): (&Arc<Conjugates>, usize)) -> Element {
    let [constant, _, _] = &conjugates.polynomial[..] else {
        return Element::root(conjugates, index);
    };
    let unit = if constant.is_negative() { Element::ONE } else { Element::imaginary_unit() };
    if constant.is_one() {
        return unit;
    }
    Elements.mul(&unit, &Element::radical(Element::integer(constant.abs()), 2))
}

/// For a number of any ring of characteristic 0, given the `root` that generates that.
pub fn form_in(root: Option<(&Arc<Conjugates>, usize)>, number: &Number) -> Form {
    let Number::Algebraic(coordinates) = number else { return form_of_number(number) };
    let generator = generator_of(root.expect("the number uses a generator"));
    horner(&Elements, coordinates.iter().cloned().map(Element::from), &generator).into()
}

/// Puts them in the order of the roots of a polynomial, if they are all numbers.
pub fn sort_numbers<T>(items: &mut [T], form: impl Fn(&T) -> &Form) {
    if !items.iter().all(|item| form(item).has_digits()) {
        return;
    }
    let field = Closure::default().coefficients();
    sort_by(items, |a, b| {
        let numbers = [a, b].map(|item| number_of_form(form(item).clone()));
        let [a, b] = numbers.each_ref().map(|n| field.complex(n).expect("it has digits"));
        a.compare_as_roots(b)
    });
}

impl Form {
    /// Over the rationals: monic and constant first, if it is an algebraic number.
    pub fn minimal_polynomial(&self) -> Option<Vec<Scalar>> {
        let a = self.as_element().filter(|a| a.names().is_empty())?;
        tower::minimal_polynomial(&a.in_own_tower(), usize::MAX)
    }

    /// The absolute value.
    pub fn modulus(&self) -> Result<Form> {
        let square = Forms.mul(self, &self.conjugate()?);
        match self.as_element() {
            Some(a) if a.names().is_empty() => Ok(tower::modulus(a)?.into()),
            _ => power(&square, &Form::ONE.over(&Element::integer(2).into())?),
        }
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
        let [numerator, denominator] = self.parts().into_owned();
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
        uncounted(|| Form::scaled(self, bits))
    }

    fn has_same_part(&self, other: &Number, root: Option<(&[Integer], usize)>, part: Part) -> bool {
        let root = root.map(|(polynomial, index)| (Conjugates::new(polynomial.to_vec()), index));
        uncounted(|| {
            let other = form_in(root.as_ref().map(|(roots, index)| (roots, *index)), other);
            // The two of a conjugate pair need no common field.
            if part == Part::Real && self.conjugate().is_ok_and(|mirrored| mirrored == other) {
                return true;
            }
            let gap = Forms.sub(self, &other);
            if gap.as_element().is_some_and(is_real) {
                return gap.is_zero() || part == Part::Imaginary;
            }
            let mirrored = gap.conjugate().unwrap_or_else(|error| stop(error));
            gap == if part == Part::Real { Forms.neg(&mirrored) } else { mirrored }
        })
    }
}

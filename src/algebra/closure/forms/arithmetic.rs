//! Arithmetic on forms, which keeps their quotients reduced.

use std::sync::Arc;

use super::cancelling::without_common_factor;
use super::form::{Character, Form, Forms, InAxes, Sum};
use super::rooted::{rooted_product, rooted_quotient, rooted_sum};
use super::sums::Sums;
use crate::algebra::closure::tower::{Combination, Element, Elements, conjugate, without_orbits};
use crate::algebra::coefficients::Part;
use crate::base::context::fault;
use crate::base::error::{Error, Result};
use crate::base::ring::{Domain, Field, Ring, exact};

/// For a denominator that is no zero divisor.
fn reduced(numerator: Sum, denominator: Sum) -> Form {
    if numerator.is_empty() || Sums.is_one(&denominator) {
        return numerator.into();
    }
    if let [(character, c)] = &denominator[..] {
        return Sums.times_term(&numerator, &(character.inverse(), Elements.inverse(c))).into();
    }
    if let Some((character, c)) = Sums.term_quotient(&numerator, &denominator) {
        return Form::term(character, c);
    }
    let [numerator, denominator] = without_common_factor([numerator, denominator]);
    if denominator.len() == 1 {
        return reduced(numerator, denominator);
    }
    let unit = balancing_term(&denominator);
    Form::Closed(Arc::new([&numerator, &denominator].map(|sum| Sums.times_term(sum, &unit))))
}

/// A term that makes a denominator real, if there is one. So `cos(t)` stays in view under a line.
pub(super) fn balancing_term(denominator: &Sum) -> (Character, Element) {
    let mirrored = Sums.conjugate(denominator).ok();
    let ratio = mirrored.and_then(|mirrored| Sums.term_quotient(&mirrored, denominator));
    let Some((character, c)) = ratio.filter(|(character, _)| character.bases.is_empty()) else {
        return (Character::ONE, Element::ONE);
    };
    // As c has the modulus 1, this factor is c times its own conjugate.
    let factor = Some(Elements.add(&Element::ONE, &c)).filter(|factor| !factor.is_zero());
    let half = exact(&Elements, &character.exponent, &Element::integer(2));
    (Character::exp(half), factor.unwrap_or_else(Element::imaginary_unit))
}

impl Forms {
    /// The sum or the product of many.
    pub fn combined(&self, items: Vec<Form>, operation: Combination) -> Form {
        let elements = items.iter().filter_map(Form::as_element).cloned().collect();
        let closed = items.into_iter().filter(|item| item.as_element().is_none());
        let all = without_orbits(elements, operation).into_iter().map(Form::from).chain(closed);
        operation.of(self, all)
    }
}

impl Form {
    /// For a denominator that is not 0. One that is a zero divisor is a fault.
    pub(super) fn quotient(numerator: Sum, denominator: Sum) -> Form {
        Form::from(numerator).over(&denominator.into()).unwrap_or_else(|error| {
            fault(error);
            Form::ONE
        })
    }

    /// `self / divisor`, or the reason that there is none.
    pub fn over(&self, divisor: &Form) -> Result<Form> {
        if divisor.is_zero() {
            return Err(Error::undefined("division by zero"));
        }
        if let (Form::Algebraic(a), Form::Algebraic(b)) = (self, divisor) {
            return Ok(exact(&Elements, a, b).into());
        }
        let Some((own, other)) = self.parts().zip(divisor.parts()) else {
            return rooted_quotient(self, divisor);
        };
        let ([a, b], [c, d]) = (&*own, &*other);
        if Sums.is_zero_divisor(c) {
            let message = "cannot divide by a closed form that is 0 for a whole class of exponents";
            let hint = "take the classes one by one, as with subs(v, n = 2*k), and so on";
            return Err(Error::undefined(message).with_hint(hint).needing_field());
        }
        Ok(reduced(Sums.mul(a, d), Sums.mul(b, c)))
    }

    pub fn conjugate(&self) -> Result<Form> {
        match self {
            Form::Algebraic(a) => Ok(conjugate(a)?.into()),
            Form::Closed(parts) => {
                Ok(reduced(Sums.conjugate(&parts[0])?, Sums.conjugate(&parts[1])?))
            }
            Form::Rooted(rooted) => rooted.conjugate(),
        }
    }

    pub fn part(&self, part: Part) -> Result<Form> {
        let mirrored = self.conjugate()?;
        let two = Element::integer(2);
        if part == Part::Real {
            return Forms.add(self, &mirrored).over(&two.into());
        }
        Forms.sub(self, &mirrored).over(&Elements.mul(&two, &Element::imaginary_unit()).into())
    }
}

impl PartialEq for Form {
    fn eq(&self, other: &Form) -> bool {
        match (self, other) {
            (Form::Algebraic(a), Form::Algebraic(b)) => a == b,
            (Form::Closed(a), Form::Closed(b)) => {
                Sums.sub(&Sums.mul(&a[0], &b[1]), &Sums.mul(&b[0], &a[1])).is_empty()
            }
            (Form::Rooted(_), _) | (_, Form::Rooted(_)) => {
                !self.is_plainly_other_than(other) && Forms.sub(self, other).is_zero()
            }
            _ => false,
        }
    }
}

impl Ring for Forms {
    type Element = Form;

    fn zero(&self) -> Form {
        Form::ZERO
    }

    fn one(&self) -> Form {
        Form::ONE
    }

    fn is_zero(&self, a: &Form) -> bool {
        a.is_zero()
    }

    fn is_one(&self, a: &Form) -> bool {
        a.as_element().is_some_and(Element::is_one)
    }

    fn add(&self, a: &Form, b: &Form) -> Form {
        if let (Form::Algebraic(a), Form::Algebraic(b)) = (a, b) {
            return Elements.add(a, b).into();
        }
        if a.is_zero() || b.is_zero() {
            return if a.is_zero() { b.clone() } else { a.clone() };
        }
        let Some((left, right)) = a.parts().zip(b.parts()) else { return rooted_sum(a, b) };
        let ([a, b], [c, d]) = (&*left, &*right);
        if Sums.sub(b, d).is_empty() {
            return reduced(Sums.add(a, c), b.clone());
        }
        reduced(Sums.add(&Sums.mul(a, d), &Sums.mul(c, b)), Sums.mul(b, d))
    }

    fn sub(&self, a: &Form, b: &Form) -> Form {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Form) -> Form {
        match a {
            Form::Algebraic(a) => a.negated().into(),
            Form::Closed(parts) => Form::Closed(Arc::new([Sums.neg(&parts[0]), parts[1].clone()])),
            Form::Rooted(rooted) => Form::Rooted(Arc::new(InAxes {
                axes: rooted.axes.clone(),
                element: rooted.element.negated(),
            })),
        }
    }

    fn mul(&self, a: &Form, b: &Form) -> Form {
        if let (Form::Algebraic(a), Form::Algebraic(b)) = (a, b) {
            return Elements.mul(a, b).into();
        }
        if a.is_zero() || b.is_zero() {
            return Form::ZERO;
        }
        let Some((left, right)) = a.parts().zip(b.parts()) else { return rooted_product(a, b) };
        let ([a, b], [c, d]) = (&*left, &*right);
        reduced(Sums.mul(a, c), Sums.mul(b, d))
    }
}

impl Domain for Forms {
    /// A zero divisor has no inverse, and is a fault.
    fn divide(&self, a: &Form, b: &Form) -> Option<Form> {
        a.over(b).map_err(fault).ok()
    }
}

impl Field for Forms {}

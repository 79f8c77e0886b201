//! Derivatives of forms.

use super::form::{Character, Form, Forms, InAxes, Sum};
use super::sums::Sums;
use crate::algebra::closure::tower::{self, Element, Elements};
use crate::base::error::{Error, Result};
use crate::base::ring::{Ring, exact};
use crate::base::symbol::Symbol;

pub fn derivative(a: &Form, name: Symbol) -> Result<Form> {
    if let Form::Rooted(rooted) = a {
        return by_chain_rule(rooted, name);
    }
    let [numerator, denominator] = &*a.parts().expect("no closed form is under a root");
    let below = Forms.mul(a, &of_sum(denominator, name)?);
    Forms.sub(&of_sum(numerator, name)?, &below).over(&denominator.clone().into())
}

fn by_chain_rule(InAxes { axes, element }: &InAxes, name: Symbol) -> Result<Form> {
    let mut total = tower::derivative(element, name);
    for (&axis, character) in &axes.characters {
        let of_axis = Elements.mul(&Element::variable(axis), &rate(character, name)?);
        total = Elements.add(&total, &Elements.mul(&tower::derivative(element, axis), &of_axis));
    }
    Ok(axes.form(total))
}

fn of_sum(sum: &Sum, name: Symbol) -> Result<Form> {
    let of_term = |(character, c): &(Character, Element)| {
        let growth = Elements.mul(c, &rate(character, name)?);
        Ok((character.clone(), Elements.add(&tower::derivative(c, name), &growth)))
    };
    Ok(Sums.collect(sum.iter().map(of_term).collect::<Result<Vec<_>>>()?).into())
}

/// Its derivative over itself.
fn rate(character: &Character, name: Symbol) -> Result<Element> {
    if character.bases.contains_key(&name) {
        let message = format!("the derivative of c^{name} has a logarithm, and there is none here");
        return Err(
            Error::unsupported(message).with_hint(format!("exp(a*{name}) has a derivative"))
        );
    }
    let mut rate = tower::derivative(&character.exponent, name);
    for (&exponent, base) in &character.bases {
        let of_base = exact(&Elements, &tower::derivative(base, name), base);
        rate = Elements.add(&rate, &Elements.mul(&of_base, &Element::variable(exponent)));
    }
    Ok(rate)
}

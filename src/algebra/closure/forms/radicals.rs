//! Square roots, other roots and absolute values of forms.

use std::cmp::Ordering;

use super::arithmetic::balancing_term;
use super::cancelling::square_factor;
use super::form::{Character, Form, Forms};
use super::rooted::in_common_axes;
use super::sums::Sums;
use crate::algebra::closure::tower::{self, Definition, Element, Generator, principal_root};
use crate::base::error::{Error, Result};
use crate::base::ring::{Ring, negate_if};

/// The generator that `define` makes of a closed form.
fn generated(a: &Form, define: impl Fn(Element) -> Definition) -> Result<Form> {
    let (axes, elements) = in_common_axes(&[a]);
    axes.require_independent()?;
    Ok(axes.form(Generator::new(define(elements[0].in_own_tower())).element()))
}

/// The principal root of a closed form from which nothing is to be taken but a rational.
fn radical(a: &Form, index: usize) -> Result<Form> {
    if index == 2 && a.known_sign() == Some(Ordering::Less) {
        return Ok(Forms.mul(&radical(&Forms.neg(a), 2)?, &Element::imaginary_unit().into()));
    }
    let content = Element::from(a.content());
    let root = generated(&a.over(&content.clone().into())?, |radicand| Definition::Radical {
        radicand,
        index,
    })?;
    Ok(Forms.mul(&root, &principal_root(&content, index).into()))
}

/// The absolute value of a real form.
fn absolute_value(a: &Form) -> Result<Form> {
    if let Some(element) = a.as_element() {
        return Ok(tower::absolute_value(element).into());
    }
    if let Some(sign) = a.known_sign() {
        return Ok(negate_if(&Forms, sign.is_lt(), a.clone()));
    }
    let content = Form::from(Element::from(a.content()));
    let of = negate_if(&Forms, a.is_written_negative(), a.over(&content)?);
    Ok(Forms.mul(&generated(&of, |of| Definition::Absolute { of })?, &content))
}

/// A quotient of sums as s²·r, where r is a sum without a square factor. Both are real if it is.
fn split_off_square(a: &Form) -> Result<[Form; 2]> {
    let Some(parts) = a.parts() else { return Ok([Form::ONE, a.clone()]) };
    let square = square_factor(&Sums.mul(&parts[0], &parts[1]));
    let balanced = Sums.times_term(&square, &balancing_term(&square));
    let outside = Form::from(balanced).over(&parts[1].clone().into())?;
    let inside = a.over(&Forms.mul(&outside, &outside))?;
    Ok([outside, inside])
}

/// One of the two, for a caller that wants both. Every square leaves the root.
pub fn either_square_root(a: &Form) -> Result<Form> {
    let [outside, inside] = split_off_square(a)?;
    let root = match inside.as_term() {
        Some((character, c)) => {
            let half = character.root(2, |base| Ok(tower::either_square_root(base)))?;
            Form::term(half, tower::either_square_root(&c))
        }
        None if inside.is_zero() => Form::ZERO,
        None => radical(&inside, 2)?,
    };
    Ok(Forms.mul(&outside, &root))
}

fn square_root(a: &Form) -> Result<Form> {
    let [outside, inside] = split_off_square(a)?;
    if outside.as_element().is_some_and(Element::is_one) || !outside.is_real() {
        return radical(a, 2);
    }
    let has_plain_root = inside.as_term().is_some_and(|(character, _)| character.is_positive());
    let root = if has_plain_root { root(&inside, 2)? } else { radical(&inside, 2)? };
    Ok(Forms.mul(&absolute_value(&outside)?, &root))
}

fn of_element(a: &Element, index: usize) -> Result<Element> {
    match index {
        2 => Ok(tower::square_root(a)),
        _ if a.has_digits() => Ok(principal_root(a, index)),
        _ => Err(only_square_roots()),
    }
}

fn only_square_roots() -> Error {
    Error::unsupported("with indeterminates, only a square root is principal")
        .with_hint("roots(x^3 - a, x) gives all three cube roots")
}

/// The principal one, but the real one of a negative number for an odd index.
pub fn root(a: &Form, index: usize) -> Result<Form> {
    if index == 1 || a.is_zero() {
        return Ok(a.clone());
    }
    if let Some((character, c)) =
        a.as_term().filter(|(character, _)| Character::is_positive(character))
    {
        return Ok(Form::term(
            character.root(index, |base| of_element(base, index))?,
            of_element(&c, index)?,
        ));
    }
    if index == 2 {
        return square_root(a);
    }
    if !a.has_digits() {
        return Err(only_square_roots());
    }
    match a.known_sign() {
        _ if index.is_multiple_of(2) => root(&square_root(a)?, index / 2),
        Some(Ordering::Less) => Ok(Forms.neg(&root(&Forms.neg(a), index)?)),
        Some(_) => radical(a, index),
        None => {
            Err(Error::unsupported("a closed form that is not real has only square roots here"))
        }
    }
}

impl Form {
    /// The absolute value.
    pub fn modulus(&self) -> Result<Form> {
        if let Some(a) = self.as_element().filter(|a| a.names().is_empty()) {
            return Ok(tower::modulus(a).into());
        }
        let mirrored = self.conjugate()?;
        let is_power = self.as_term().is_some_and(|(character, _)| !character.bases.is_empty());
        if mirrored == *self && !is_power {
            return absolute_value(self);
        }
        root(&Forms.mul(self, &mirrored), 2)
    }

    fn has_generator(&self, is_wanted: fn(&Definition) -> bool) -> bool {
        self.coefficients().flat_map(Element::generators).any(|g| is_wanted(g.definition()))
    }

    /// Whether it has the absolute value of something whose sign is not known.
    pub fn has_absolute_value(&self) -> bool {
        self.has_generator(|definition| matches!(definition, Definition::Absolute { .. }))
    }

    /// Whether it has a `root(f, k, x)`, where f has other indeterminates or closed forms.
    pub fn has_root_with_names(&self) -> bool {
        self.has_generator(|definition| matches!(definition, Definition::Branch { .. }))
    }
}

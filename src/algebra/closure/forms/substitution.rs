//! Values in place of the indeterminates of a form, all at once. A conjugate is found in the same way.

use std::cmp::Ordering;
use std::collections::{BTreeMap, BTreeSet};

use super::form::{Character, Form, Forms, InAxes, Sum};
use super::functions::{exp, power};
use super::radicals::root;
use super::roots::{root_at, roots};
use crate::algebra::closure::tower::{
    self, Combination, Definition, Element, Elements, Generator, hangs_on_a_sign, image,
    is_positive, of_function,
};
use crate::algebra::coefficients::Number;
use crate::algebra::coefficients::ball::{Balls, vanishing};
use crate::algebra::scalar::Scalar;
use crate::base::error::{Error, Result};
use crate::base::ring::Ring;
use crate::base::symbol::Symbol;

pub type Values = BTreeMap<Symbol, Form>;

pub fn substitute(a: &Form, values: &Values) -> Result<Form> {
    match a {
        Form::Algebraic(a) => in_element(a, values),
        Form::Closed(parts) => in_sum(&parts[0], values)?.over(&in_sum(&parts[1], values)?),
        Form::Rooted(rooted) => {
            let mut with_axes = values.clone();
            for (&axis, character) in &rooted.axes.characters {
                with_axes.insert(axis, in_character(character, values)?);
            }
            in_element(&rooted.element, &with_axes)
        }
    }
}

fn in_sum(terms: &Sum, values: &Values) -> Result<Form> {
    let in_term = |(character, c): &(Character, Element)| {
        Ok(Forms.mul(&in_character(character, values)?, &in_element(c, values)?))
    };
    Ok(Forms.combined(terms.iter().map(in_term).collect::<Result<_>>()?, Combination::Sum))
}

/// The value of a name that stands for an integer, which must be a polynomial with integer coefficients.
fn integer_value(name: Symbol, values: &Values) -> Result<Form> {
    let value = in_element(&Element::variable(name), values)?;
    let is_whole =
        |a: &Scalar| a.as_polynomial().is_some() && a.numbers().all(|c| c.as_integer().is_some());
    if !value.as_element().and_then(Element::as_base).is_some_and(is_whole)
        || value.names().contains(&tower::pi())
    {
        return Err(Error::undefined(format!("{name} stands for an integer here")));
    }
    Ok(value)
}

fn in_character(character: &Character, values: &Values) -> Result<Form> {
    let mut integers = BTreeSet::new();
    for name in character.names().filter(|name| character.integers.contains(name)) {
        integers.extend(integer_value(name, values)?.names());
    }
    let mut product = exp(&in_element(&character.exponent, values)?)?.at_integers(&integers)?;
    for (&name, base) in &character.bases {
        let exponent = match is_positive(base) {
            true => in_element(&Element::variable(name), values)?,
            false => integer_value(name, values)?,
        };
        product = Forms.mul(&product, &power(&in_element(base, values)?, &exponent)?);
    }
    Ok(product)
}

fn directly(a: &Element, values: &Values) -> Result<Form> {
    image(&Forms, a, |c| in_function(c, values), |g| in_generator(g, values))
}

/// A rational denominator can be 0 where the element is finite, as that of `1/(1 + sqrt(x))` is at 1.
fn in_element(a: &Element, values: &Values) -> Result<Form> {
    directly(a, values).or_else(|error| {
        let by_inverse = || {
            let inverse = Form::ONE.over(&a.clone().into()).ok()?;
            Form::ONE.over(&directly(inverse.as_element()?, values).ok()?).ok()
        };
        by_inverse().or_else(|| as_limit(a, values)).ok_or(error)
    })
}

/// The value as a limit in one indeterminate after another. That is the same along every path, unless all
/// coefficients of the element's polynomial are 0 at the point.
fn as_limit(a: &Element, values: &Values) -> Option<Form> {
    let is_given = |name: &Symbol| values.contains_key(name);
    let is_determinate = |c: &Scalar| in_function(c, values).is_ok_and(|value| !value.is_zero());
    let are_free = values.values().flat_map(Form::names).all(|name| !is_given(&name));
    if a.as_base().is_some()
        || !are_free
        || !tower::primitive_polynomial(a).iter().any(is_determinate)
    {
        return None;
    }
    let name = a.names().into_iter().find(is_given)?;
    let first = Values::from([(name, values[&name].clone())]);
    let mut bottom = Element::Base(a.denominator());
    let mut top = Elements.mul(a, &bottom);
    // L'Hôpital's rule. Each round lowers the degree of the denominator, which is a polynomial.
    loop {
        let [above, below] = [directly(&top, &first).ok()?, directly(&bottom, &first).ok()?];
        if !above.is_zero() || !below.is_zero() {
            return substitute(&above.over(&below).ok()?, values).ok();
        }
        [top, bottom] = [top, bottom].map(|part| tower::derivative(&part, name));
    }
}

fn in_function(a: &Scalar, values: &Values) -> Result<Form> {
    let of_number = |c: &Number| Form::rational(c.clone());
    let of_name = |name| values.get(&name).cloned().unwrap_or_else(|| Form::variable(name));
    let [top, bottom] = of_function(&Forms, a, of_number, of_name);
    top.over(&bottom)
}

fn in_generator(generator: &Generator, values: &Values) -> Result<Form> {
    if !generator.names().iter().any(|name| values.contains_key(name)) {
        return Ok(generator.element().into());
    }
    let definition = generator.definition();
    let parts = definition
        .parts()
        .iter()
        .map(|part| in_element(part, values))
        .collect::<Result<Vec<_>>>()?;
    match definition {
        Definition::Radical { index, .. } => root(&parts[0], *index),
        // It is the principal root of its square, also where a value is not real.
        Definition::Absolute { .. } => root(&Forms.mul(&parts[0], &parts[0]), 2),
        Definition::Branch { index, .. } => root_at(&parts, *index),
        Definition::Unity { .. } | Definition::Root { .. } => {
            unreachable!("these have no indeterminates")
        }
    }
}

impl InAxes {
    /// It fails where the conjugate of a root hangs on the values of the indeterminates.
    pub(super) fn conjugate(&self) -> Result<Form> {
        let mut values = Values::new();
        for (&axis, character) in &self.axes.characters {
            values.insert(axis, Form::term(character.conjugate()?, Element::ONE));
        }
        image(&Forms, &self.element, |c| in_function(c, &values), |g| self.conjugate_of(g))
    }

    fn conjugate_of(&self, generator: &Generator) -> Result<Form> {
        if !self.axes.lie_under(generator) {
            return Ok(tower::conjugate(&generator.element())?.into());
        }
        let own = self.axes.form(generator.element());
        let parts = Vec::from_iter(
            generator.definition().parts().iter().map(|part| self.axes.form(part.clone())),
        );
        match generator.definition() {
            Definition::Absolute { .. } => Ok(own),
            Definition::Radical { .. } if parts[0].known_sign() == Some(Ordering::Greater) => {
                Ok(own)
            }
            _ if !own.has_digits() => Err(hangs_on_a_sign(&own.names())),
            Definition::Branch { mirrors, .. } => {
                let siblings = Generator::branches(generator.definition().parts(), *mirrors);
                let candidates = if mirrors.horizontal {
                    siblings.iter().map(|sibling| self.axes.form(sibling.element())).collect()
                } else {
                    let mirrored = parts.iter().map(Form::conjugate).collect::<Result<Vec<_>>>()?;
                    roots(&mirrored)?.into_iter().map(|(root, _)| root).collect()
                };
                let gap = |root: &Form, balls: Balls| {
                    Some(balls.sub(&root.enclose(balls)?, &own.enclose(balls)?.conjugate()))
                };
                Ok(vanishing(candidates, 1, gap).swap_remove(0))
            }
            _ => root(&parts[0].conjugate()?, 2),
        }
    }
}

//! Values in place of the indeterminates of a form, all at once.

use std::collections::BTreeMap;

use super::form::{Character, Form, Forms, Sum};
use super::functions::{exp, power};
use crate::algebra::closure::numbers::sort_numbers;
use crate::algebra::closure::tower::{
    self, Combination, Definition, Element, Generator, image, is_positive, of_function,
};
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::Scalar;
use crate::base::error::{Error, Result};
use crate::base::ring::{RATIONALS, Ring};
use crate::base::symbol::Symbol;

pub type Values = BTreeMap<Symbol, Form>;

pub fn substitute(a: &Form, values: &Values) -> Result<Form> {
    let [numerator, denominator] = &*a.parts();
    in_sum(numerator, values)?.over(&in_sum(denominator, values)?)
}

fn in_sum(terms: &Sum, values: &Values) -> Result<Form> {
    let in_term = |(character, c): &(Character, Element)| {
        Ok(Forms.mul(&in_character(character, values)?, &in_element(c, values)?))
    };
    Ok(Forms.combined(terms.iter().map(in_term).collect::<Result<_>>()?, Combination::Sum))
}

fn in_character(character: &Character, values: &Values) -> Result<Form> {
    let mut product = exp(&in_element(&character.exponent, values)?)?;
    for (&name, base) in &character.bases {
        let exponent = in_element(&Element::variable(name), values)?;
        let is_whole = |a: &Scalar| a.numbers().all(|c| c.as_integer().is_some());
        if !is_positive(base)
            && !exponent.as_element().and_then(Element::as_base).is_some_and(is_whole)
        {
            return Err(Error::undefined(format!("{name} stands for an integer here")));
        }
        product = Forms.mul(&product, &power(&in_element(base, values)?, &exponent)?);
    }
    Ok(product)
}

/// A rational denominator can be 0 where the element is finite, as that of `1/(1 + sqrt(x))` is at
/// 1. Its inverse often has no such fault.
fn in_element(a: &Element, values: &Values) -> Result<Form> {
    let directly =
        |a: &Element| image(&Forms, a, |c| in_function(c, values), |g| in_generator(g, values));
    directly(a).or_else(|error| {
        let inverse = Form::ONE.over(&a.clone().into())?;
        let inverted = directly(inverse.as_element().expect("so is its inverse"));
        inverted.and_then(|value| Form::ONE.over(&value)).map_err(|_| error)
    })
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
    let Definition::Branch { polynomial, index } = generator.definition() else {
        let half = Element::from(RATIONALS.fraction(&1.into(), &2.into()));
        return power(&in_element(&generator.definition().parts()[0], values)?, &half.into());
    };
    let coefficient = |c: &Element| {
        let error = || Error::unsupported("a root of a polynomial cannot take a closed form");
        in_element(c, values)?.as_element().cloned().ok_or_else(error)
    };
    let polynomial: Vec<Element> = polynomial.iter().map(coefficient).collect::<Result<_>>()?;
    let repeated = |(root, k): (Element, u64)| std::iter::repeat_n(Form::from(root), k as usize);
    let mut roots = Vec::from_iter(tower::roots(&polynomial)?.into_iter().flat_map(repeated));
    sort_numbers(&mut roots, |root| root);
    Ok(roots.swap_remove(*index))
}

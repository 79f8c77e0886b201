//! `exp`, `cos`, `sin` and powers, where their values are closed forms.

use super::form::{Character, Form, Forms};
use super::radicals::root;
use crate::algebra::closure::tower::{
    Element, Elements, constant_part, is_positive, is_real, on_unit_circle, pi, root_of_unity,
};
use crate::algebra::coefficients::Part;
use crate::algebra::scalar::{Scalar, guarded_power};
use crate::base::error::{Error, Result};
use crate::base::ring::{RATIONALS, Rational, Ring, exact};
use crate::base::symbol::Symbol;

const THE_LINE: &str = "closed forms are c^n, and exp, cos and sin of linear forms such as 2*t + 1";

fn too_deep(message: &str) -> Error {
    Error::unsupported(message).with_hint(THE_LINE)
}

/// Whether each term is a constant, or a coefficient times one indeterminate or a root.
fn is_linear(a: &Element) -> bool {
    a.terms().iter().all(|term| {
        let has_root = term.powers.iter().any(|(generator, _)| !generator.names().is_empty());
        let fraction = term.coefficient.as_fraction();
        let below = fraction.denominator();
        let is_factor =
            |&(name, exponent): &(Symbol, u64)| exponent == 1 && below.degree_in(name) == 0;
        has_root
            || fraction.numerator().terms().iter().all(|(monomial, _)| {
                monomial.is_one() && below.is_constant() || monomial.powers().iter().any(is_factor)
            })
    })
}

/// The rational q that `exponent` has `q * im * pi * factor` in it, and the exponent without that.
pub(super) fn without_half_turns(exponent: &Element, factor: &Element) -> (Rational, Element) {
    if !exponent.names().contains(&pi()) {
        return (RATIONALS.zero(), exponent.clone());
    }
    let angle = Elements.mul(factor, &Element::variable(pi()));
    let half_turn = Elements.mul(&angle, &Element::imaginary_unit());
    let q = constant_part(&exact(&Elements, exponent, &half_turn));
    let rest = Elements.sub(exponent, &Elements.mul(&half_turn, &q.clone().into()));
    (q, rest)
}

pub fn exp(argument: &Form) -> Result<Form> {
    let Some(exponent) = argument.as_element().filter(|a| is_linear(a)) else {
        return Err(too_deep("the argument must be linear in an indeterminate"));
    };
    let (q, rest) = without_half_turns(exponent, &Element::ONE);
    Ok(Form::term(Character::exp(rest), root_of_unity(&q)?))
}

/// The cosine or the sine, named by the part of `exp(im*angle)` that it is for a real angle.
fn circular(angle: &Form, part: Part) -> Result<Form> {
    let half_turns = angle.over(&Form::variable(pi()))?;
    if let Some(q) = half_turns.as_element().and_then(Element::as_rational) {
        return Ok(on_unit_circle(&q, part)?.into());
    }
    let unit = Form::from(Element::imaginary_unit());
    let forward = exp(&Forms.mul(angle, &unit))?;
    let back = exp(&Forms.neg(&Forms.mul(angle, &unit)))?;
    if part == Part::Real {
        return Forms.add(&forward, &back).over(&Element::integer(2).into());
    }
    Forms.sub(&forward, &back).over(&Forms.add(&unit, &unit))
}

pub fn cos(angle: &Form) -> Result<Form> {
    circular(angle, Part::Real)
}

pub fn sin(angle: &Form) -> Result<Form> {
    circular(angle, Part::Imaginary)
}

/// For an exponent that is a rational number, or a linear form with rational coefficients.
pub fn power(base: &Form, exponent: &Form) -> Result<Form> {
    let polynomial =
        exponent.as_element().and_then(Element::as_base).and_then(Scalar::as_polynomial);
    let Some(polynomial) = polynomial.filter(|p| p.degree() <= 1) else {
        return Err(too_deep("an exponent must be rational, or linear with rational coefficients"));
    };
    let mut product = Form::ONE;
    for (monomial, c) in polynomial.terms() {
        let q = c.as_rational().expect("the base of a tower is rational");
        let factor = match monomial.powers() {
            [] => rational_power(base, &q)?,
            powers => power_by_name(base, &q, powers[0].0)?,
        };
        product = Forms.mul(&product, &factor);
    }
    Ok(product)
}

fn rational_power(base: &Form, exponent: &Rational) -> Result<Form> {
    let index = exponent.denominator().to_usize().filter(|&index| index <= u32::MAX as usize);
    let index =
        index.ok_or_else(|| Error::too_large("the denominator of the exponent is too large"))?;
    let mut root = root(base, index)?;
    if exponent.numerator().is_negative() {
        root = Form::ONE.over(&root)?;
    }
    Ok(guarded_power(&root, &exponent.numerator().abs(), Form::bytes, |a, b| Forms.mul(a, b)))
}

/// `base^(q*name)`.
fn power_by_name(base: &Form, q: &Rational, name: Symbol) -> Result<Form> {
    if base.is_zero() {
        return Err(Error::undefined(format!("0^{name} hangs on the sign of {name}")));
    }
    if base.names().contains(&name) {
        return Err(too_deep(&format!("{name} cannot be in both the base and the exponent")));
    }
    let Some((Character { exponent, integers, .. }, c)) =
        base.as_term().filter(|term| term.0.bases.is_empty())
    else {
        return Err(too_deep("this closed form has no power that can be written here"));
    };
    let has_roots = is_positive(&c) && is_real(&exponent);
    let may_be_integer = q.denominator().is_one() && name != pi();
    if !may_be_integer && !has_roots {
        return Err(Error::undefined(
            "the exponent must be an integer, unless the base is positive",
        ));
    }
    let multiple = Elements.mul(&Element::variable(name), &q.clone().into());
    let c = rational_power(&c.into(), q)?.as_element().expect("so is its power").clone();
    // Without a base that shows it, the value has to remember that its exponent is an integer.
    let integers = integers.into_iter().chain((!is_real(&exponent)).then_some(name)).collect();
    let powers = Character { integers, ..Character::power(c, name) };
    let (turns, rest) = without_half_turns(&Elements.mul(&exponent, &multiple), &Element::ONE);
    if !is_linear(&rest) {
        return Err(too_deep("the argument must be linear in an indeterminate"));
    }
    Ok(Form::term(powers.times(&Character::exp(rest)), root_of_unity(&turns)?))
}

impl Form {
    /// A rough measure of the memory taken.
    pub fn bytes(&self) -> f64 {
        let mut bytes = 0.0;
        self.elements().for_each(|a| a.each_coefficient(|c| bytes += c.bytes()));
        bytes
    }
}

//! Closed forms as plain data.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::algebra::closure::tower::Element;
use crate::algebra::coefficients::Number;
use crate::base::symbol::Symbol;

/// `exp(exponent)`, times each base to the power of its name.
#[derive(Clone, Debug, PartialEq)]
pub struct Character {
    /// Rational multiples of `im*pi` have left it, as roots of unity.
    pub exponent: Element,
    /// None is 0 or 1.
    pub bases: BTreeMap<Symbol, Element>,
}

/// Distinct characters in any order, with coefficients that are not 0.
pub type Sum = Vec<(Character, Element)>;

#[derive(Clone, Debug)]
pub enum Form {
    Algebraic(Element),
    /// A numerator and a denominator, whose quotient is no element. The denominator is 1, or has
    /// several terms and is no zero divisor.
    Closed(Arc<[Sum; 2]>),
}

/// The ring of all forms.
#[derive(Clone, Copy)]
pub struct Forms;

impl Character {
    pub const ONE: Character = Character::exp(Element::ZERO);

    pub const fn exp(exponent: Element) -> Character {
        Character { exponent, bases: BTreeMap::new() }
    }

    pub fn power(base: Element, name: Symbol) -> Character {
        let bases = [(name, base)].into_iter().filter(|(_, base)| !base.is_one()).collect();
        Character { bases, ..Character::ONE }
    }

    pub fn is_one(&self) -> bool {
        self.exponent.is_zero() && self.bases.is_empty()
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.bases.values().chain([&self.exponent])
    }

    fn names(&self) -> impl Iterator<Item = Symbol> {
        self.elements().flat_map(Element::names).chain(self.bases.keys().copied())
    }
}

/// The sum of one term, or of none.
pub fn constant(a: Element) -> Sum {
    if a.is_zero() { Vec::new() } else { vec![(Character::ONE, a)] }
}

impl Form {
    pub const ZERO: Form = Form::Algebraic(Element::ZERO);
    pub const ONE: Form = Form::Algebraic(Element::ONE);

    pub fn variable(name: Symbol) -> Form {
        Element::variable(name).into()
    }

    pub fn rational(q: Number) -> Form {
        Element::Base(q.into()).into()
    }

    pub fn as_rational(&self) -> Option<&Number> {
        self.as_element()?.as_base()?.as_number()
    }

    pub fn term(character: Character, coefficient: Element) -> Form {
        if coefficient.is_zero() { Form::ZERO } else { vec![(character, coefficient)].into() }
    }

    pub fn as_element(&self) -> Option<&Element> {
        match self {
            Form::Algebraic(a) => Some(a),
            Form::Closed(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_element().is_some_and(Element::is_zero)
    }

    /// The numerator and the denominator.
    pub fn parts(&self) -> Cow<'_, [Sum; 2]> {
        match self {
            Form::Algebraic(a) => Cow::Owned([constant(a.clone()), constant(Element::ONE)]),
            Form::Closed(parts) => Cow::Borrowed(parts),
        }
    }

    /// None for an element.
    pub fn characters(&self) -> impl Iterator<Item = &Character> {
        self.terms().map(|(character, _)| character)
    }

    fn terms(&self) -> impl Iterator<Item = &(Character, Element)> {
        let parts: &[Sum] = if let Form::Closed(parts) = self { &parts[..] } else { &[] };
        parts.iter().flatten()
    }

    /// The element, or the coefficients above and below.
    pub fn coefficients(&self) -> impl Iterator<Item = &Element> {
        self.as_element().into_iter().chain(self.terms().map(|(_, coefficient)| coefficient))
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.coefficients().chain(self.characters().flat_map(Character::elements))
    }

    /// The indeterminates in which it is no rational function.
    pub fn held_names(&self) -> BTreeSet<Symbol> {
        let under_roots = self.coefficients().flat_map(Element::names_under_roots);
        under_roots.chain(self.characters().flat_map(Character::names)).collect()
    }

    pub fn names(&self) -> BTreeSet<Symbol> {
        self.coefficients().flat_map(Element::names).chain(self.held_names()).collect()
    }
}

impl From<Element> for Form {
    fn from(a: Element) -> Form {
        Form::Algebraic(a)
    }
}

impl From<Sum> for Form {
    fn from(sum: Sum) -> Form {
        match &sum[..] {
            [] => Form::ZERO,
            [(character, a)] if character.is_one() => a.clone().into(),
            _ => Form::Closed(Arc::new([sum, constant(Element::ONE)])),
        }
    }
}

//! Closed forms as plain data.

use std::borrow::Cow;
use std::collections::{BTreeMap, BTreeSet};
use std::sync::Arc;

use crate::algebra::closure::tower::{Element, Generator};
use crate::algebra::coefficients::Number;
use crate::base::symbol::Symbol;

/// `exp(exponent)`, times each base to the power of its name.
#[derive(Clone, Debug)]
pub struct Character {
    /// Rational multiples of `im*pi` have left it, as roots of unity.
    pub exponent: Element,
    /// None is 0 or 1.
    pub bases: BTreeMap<Symbol, Element>,
    /// Names that stand for integers, though no base may show it, as n does in `exp(4*im)^n`.
    pub integers: BTreeSet<Symbol>,
}

impl PartialEq for Character {
    fn eq(&self, other: &Character) -> bool {
        self.exponent == other.exponent && self.bases == other.bases
    }
}

/// Distinct characters in any order, with coefficients that are not 0.
pub type Sum = Vec<(Character, Element)>;

#[derive(Clone, Debug)]
pub enum Form {
    Algebraic(Element),
    /// A numerator and a denominator, whose quotient is no element. The denominator is 1, or has
    /// several terms and is no zero divisor.
    Closed(Arc<[Sum; 2]>),
    /// One with a closed form under a root.
    Rooted(Arc<InAxes>),
}

/// An element in which some indeterminates, the axes, stand for characters.
#[derive(Clone, Debug)]
pub struct InAxes {
    pub axes: Axes,
    pub element: Element,
}

/// Characters, under names that no program can write.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Axes {
    pub characters: BTreeMap<Symbol, Character>,
}

impl Axes {
    pub fn has(&self, name: Symbol) -> bool {
        self.characters.contains_key(&name)
    }

    /// Whether an axis is in its definition.
    pub fn lie_under(&self, generator: &Generator) -> bool {
        generator.names().iter().any(|&name| self.has(name))
    }
}

/// The ring of all forms.
#[derive(Clone, Copy)]
pub struct Forms;

impl Character {
    pub const ONE: Character = Character::exp(Element::ZERO);

    pub const fn exp(exponent: Element) -> Character {
        Character { exponent, bases: BTreeMap::new(), integers: BTreeSet::new() }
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

    pub fn names(&self) -> impl Iterator<Item = Symbol> {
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
            Form::Closed(_) | Form::Rooted(_) => None,
        }
    }

    pub fn is_zero(&self) -> bool {
        self.as_element().is_some_and(Element::is_zero)
    }

    /// The numerator and the denominator, unless it has a closed form under a root.
    pub fn parts(&self) -> Option<Cow<'_, [Sum; 2]>> {
        match self {
            Form::Algebraic(a) => Some(Cow::Owned([constant(a.clone()), constant(Element::ONE)])),
            Form::Closed(parts) => Some(Cow::Borrowed(parts)),
            Form::Rooted(_) => None,
        }
    }

    /// The one term that it is.
    pub fn as_term(&self) -> Option<(Character, Element)> {
        let [numerator, denominator] = self.parts()?.into_owned();
        let [term] = <[_; 1]>::try_from(numerator).ok().filter(|_| denominator.len() == 1)?;
        Some(term)
    }

    fn as_rooted(&self) -> Option<&InAxes> {
        if let Form::Rooted(rooted) = self { Some(rooted) } else { None }
    }

    /// Those of its terms, or of its axes. An element has none.
    pub fn characters(&self) -> impl Iterator<Item = &Character> {
        let of_axes =
            self.as_rooted().into_iter().flat_map(|rooted| rooted.axes.characters.values());
        self.terms().map(|(character, _)| character).chain(of_axes)
    }

    fn terms(&self) -> impl Iterator<Item = &(Character, Element)> {
        let parts: &[Sum] = if let Form::Closed(parts) = self { &parts[..] } else { &[] };
        parts.iter().flatten()
    }

    /// The element, or the coefficients above and below.
    pub fn coefficients(&self) -> impl Iterator<Item = &Element> {
        let element = self.as_element().or(self.as_rooted().map(|rooted| &rooted.element));
        element.into_iter().chain(self.terms().map(|(_, coefficient)| coefficient))
    }

    pub fn elements(&self) -> impl Iterator<Item = &Element> {
        self.coefficients().chain(self.characters().flat_map(Character::elements))
    }

    /// Those that `of_coefficient` finds, without the axes, and those of the characters.
    fn names_by(&self, of_coefficient: fn(&Element) -> BTreeSet<Symbol>) -> BTreeSet<Symbol> {
        let is_axis = |name: Symbol| self.as_rooted().is_some_and(|rooted| rooted.axes.has(name));
        let names = self.coefficients().flat_map(of_coefficient).filter(|&name| !is_axis(name));
        names.chain(self.characters().flat_map(Character::names)).collect()
    }

    /// The indeterminates in which it is no rational function.
    pub fn held_names(&self) -> BTreeSet<Symbol> {
        self.names_by(Element::names_under_roots)
    }

    pub fn names(&self) -> BTreeSet<Symbol> {
        self.names_by(Element::names)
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

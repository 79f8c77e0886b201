//! Elements, the generators that they are made of, and towers of those, as plain data.

use std::collections::BTreeSet;
use std::fmt;
use std::sync::{Arc, Mutex, OnceLock};

use super::identity::{Identity, Structure};
use crate::algebra::closure::isolation::Mirrors;
use crate::algebra::coefficients::ball::Ball;
use crate::algebra::coefficients::{Conjugates, MonomialBasis};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::ring::{Integer, Rational, Ring};
use crate::base::symbol::Symbol;

pub const QQ: &Scalars = &Scalars::RATIONAL;

/// The indeterminate that has digits.
pub fn pi() -> Symbol {
    Symbol::new("pi")
}

/// For a message. The names that no program can write stand for closed forms.
pub fn listed(names: &BTreeSet<Symbol>) -> String {
    let word =
        |name: &Symbol| if name.name().starts_with('(') { "a closed form" } else { name.name() };
    let mut words = Vec::from_iter(names.iter().map(word));
    words.dedup();
    words.join(", ")
}

#[derive(Clone)]
pub enum Element {
    /// A rational function over the rationals.
    Base(Scalar),
    Extension(Arc<Extension>),
}

/// A polynomial of positive degree in the generator of its level, reduced by the minimal one.
pub struct Extension {
    pub level: Arc<Level>,
    /// From the levels below, constant first.
    pub coefficients: Vec<Element>,
    /// Elimination divides many entries by one pivot.
    pub inverse: OnceLock<Element>,
    /// A first enclosure, which tells most unequal elements apart.
    pub rough: OnceLock<Option<Ball>>,
}

/// A ring, made from the one below it by one generator.
pub struct Level {
    pub below: Tower,
    pub generator: Generator,
    /// Monic and of degree 2 or more.
    pub minimal: Vec<Element>,
    /// Whether that polynomial and those below are known to be irreducible. Where one has factors, which of
    /// them has the generator for a root hangs on the values of parameters.
    pub is_field: bool,
    /// The trace of each power of the generator, in the field below.
    pub traces: OnceLock<Vec<Element>>,
    /// The basis of the tower that it is the top of, once a fast product has needed that.
    pub basis: OnceLock<Arc<MonomialBasis>>,
    pub height: usize,
    pub hash: u64,
}

/// The rational functions, or the top level above them.
#[derive(Clone, Default)]
pub struct Tower(pub Option<Arc<Level>>);

/// What a generator is, whatever tower it stands in.
pub enum Definition {
    /// `exp(2*pi*im/order)`, for an order of 3 or more.
    Unity { order: usize },
    /// The principal root. Above an index of 2, the radicand is a positive number.
    Radical { radicand: Element, index: usize },
    /// The absolute value of something real whose sign hangs on parameters.
    Absolute { of: Element },
    /// A root of a rational polynomial of degree 3 or more.
    Root { conjugates: Arc<Conjugates>, index: usize },
    /// A root of a monic polynomial with parameters. Its index counts once they have values.
    Branch { polynomial: Vec<Element>, index: usize, mirrors: Mirrors },
}

#[derive(Clone)]
pub struct Generator(pub(super) Arc<Known>);

pub(super) struct Known {
    pub definition: Definition,
    pub identity: Arc<Identity>,
    pub hash: u64,
    pub names: BTreeSet<Symbol>,
    /// The best one so far, with its precision.
    pub enclosure: Mutex<Option<(u64, Ball)>>,
}

/// A rational function times powers of generators.
pub struct Term {
    pub coefficient: Scalar,
    pub powers: Vec<(Generator, usize)>,
}

impl Element {
    pub const ZERO: Element = Element::Base(Scalar::ZERO);
    pub const ONE: Element = Element::Base(Scalar::ONE);

    pub fn integer(n: impl Into<Integer>) -> Element {
        Element::Base(n.into().into())
    }

    pub fn variable(name: Symbol) -> Element {
        Element::Base(Scalar::variable(name))
    }

    /// From reduced coefficients with no zero at the end.
    pub fn at(level: &Arc<Level>, mut coefficients: Vec<Element>) -> Element {
        if coefficients.len() < 2 {
            return coefficients.pop().unwrap_or(Element::ZERO);
        }
        Element::Extension(Arc::new(Extension {
            level: level.clone(),
            coefficients,
            inverse: OnceLock::new(),
            rough: OnceLock::new(),
        }))
    }

    pub fn as_base(&self) -> Option<&Scalar> {
        match self {
            Element::Base(a) => Some(a),
            Element::Extension(_) => None,
        }
    }

    pub fn as_rational(&self) -> Option<Rational> {
        Some(self.as_base()?.as_number()?.as_rational()?.into_owned())
    }

    pub fn is_zero(&self) -> bool {
        self.as_base().is_some_and(Scalar::is_zero)
    }

    pub fn is_one(&self) -> bool {
        self.as_base().is_some_and(Scalar::is_one)
    }

    pub fn negated(&self) -> Element {
        match self {
            Element::Base(a) => Element::Base(QQ.neg(a)),
            Element::Extension(a) => {
                Element::at(&a.level, a.coefficients.iter().map(Element::negated).collect())
            }
        }
    }

    pub fn tower(&self) -> Tower {
        match self {
            Element::Base(_) => Tower(None),
            Element::Extension(a) => Tower(Some(a.level.clone())),
        }
    }

    /// Visits each of its coefficients in the base, and each generator that it is written in.
    fn visit(&self, base: &mut impl FnMut(&Scalar), generator: &mut impl FnMut(&Generator)) {
        match self {
            Element::Base(a) => base(a),
            Element::Extension(a) => {
                generator(&a.level.generator);
                a.coefficients.iter().for_each(|c| c.visit(base, generator));
            }
        }
    }

    pub fn each_coefficient(&self, mut visit: impl FnMut(&Scalar)) {
        self.visit(&mut visit, &mut |_| {});
    }

    /// The least common one of its coefficients.
    pub fn denominator(&self) -> Scalar {
        let mut fractions = Vec::new();
        self.each_coefficient(|c| fractions.extend(c.as_integer().is_none().then(|| c.clone())));
        QQ.denominator(&fractions)
    }

    /// Adds those that it is written in, and those that define them.
    pub fn add_generators(&self, found: &mut BTreeSet<Generator>) {
        self.visit(&mut |_| {}, &mut |generator| {
            if found.insert(generator.clone()) {
                generator.definition().parts().iter().for_each(|a| a.add_generators(found));
            }
        });
    }

    pub fn generators(&self) -> BTreeSet<Generator> {
        let mut found = BTreeSet::new();
        self.add_generators(&mut found);
        found
    }

    /// The indeterminates under its roots.
    pub fn names_under_roots(&self) -> BTreeSet<Symbol> {
        let mut names = BTreeSet::new();
        self.visit(&mut |_| {}, &mut |generator| names.extend(generator.names()));
        names
    }

    pub fn names(&self) -> BTreeSet<Symbol> {
        let mut names = self.names_under_roots();
        self.each_coefficient(|a| {
            names.extend(a.polynomials().flat_map(|p| p.degrees().into_keys()));
        });
        names
    }

    /// Whether it stands for one complex number.
    pub fn has_digits(&self) -> bool {
        self.names().iter().all(|&name| name == pi())
    }

    /// How it is written. Equal elements of one tower have the same.
    pub fn structure(&self) -> Structure {
        match self {
            Element::Base(a) => Structure::of_function(a),
            Element::Extension(a) => Structure::Extension(
                a.coefficients.iter().map(Element::structure).collect(),
                a.level.generator.0.identity.clone(),
            ),
        }
    }

    pub fn terms(&self) -> Vec<Term> {
        let a = match self {
            _ if self.is_zero() => return Vec::new(),
            Element::Base(a) => return vec![Term { coefficient: a.clone(), powers: Vec::new() }],
            Element::Extension(a) => a,
        };
        let mut all = Vec::new();
        for (exponent, coefficient) in a.coefficients.iter().enumerate() {
            for mut term in coefficient.terms() {
                if exponent > 0 {
                    term.powers.push((a.level.generator.clone(), exponent));
                }
                all.push(term);
            }
        }
        all
    }
}

impl From<Rational> for Element {
    fn from(q: Rational) -> Element {
        Element::Base(q.into())
    }
}

impl fmt::Debug for Element {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Element::Base(a) => a.fmt(f),
            Element::Extension(a) => write!(f, "{:?} at {:?}", a.coefficients, a.level.generator),
        }
    }
}

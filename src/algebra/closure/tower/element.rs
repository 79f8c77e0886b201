//! Elements, the generators that they are made of, and towers of those, as plain data.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, Mutex, OnceLock};

use rustc_hash::FxBuildHasher;

use crate::algebra::closure::ball::Ball;
use crate::algebra::coefficients::Conjugates;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::reserve;
use crate::base::ring::{Integer, Rational, Ring};
use crate::base::symbol::Symbol;

pub const QQ: &Scalars = &Scalars::RATIONAL;

/// The indeterminate that has digits.
pub fn pi() -> Symbol {
    Symbol::new("pi")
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

/// A field, made from the one below it by one generator.
pub struct Level {
    pub below: Tower,
    pub generator: Generator,
    /// Monic, irreducible over the field below, and of degree 2 or more.
    pub minimal: Vec<Element>,
    /// The trace of each power of the generator, in the field below.
    pub traces: OnceLock<Vec<Element>>,
    pub height: usize,
    hash: u64,
}

/// The rational functions, or the top level above them.
#[derive(Clone, Default)]
pub struct Tower(pub Option<Arc<Level>>);

/// What a generator is, whatever tower it stands in.
pub enum Definition {
    /// The principal root. Above an index of 2, the radicand is a positive number.
    Radical { radicand: Element, index: usize },
    /// A root of a rational polynomial of degree 3 or more.
    Root { conjugates: Arc<Conjugates>, index: usize },
    /// A root of a monic polynomial with parameters. Its index counts once they have values.
    Branch { polynomial: Vec<Element>, index: usize },
}

#[derive(Clone)]
pub struct Generator(Arc<Known>);

struct Known {
    definition: Definition,
    /// Towers take generators by this rank, so each comes after those that define it.
    rank: usize,
    /// The definition as text, which tells generators apart.
    key: String,
    hash: u64,
    names: BTreeSet<Symbol>,
    /// The best one so far, with its precision.
    enclosure: Mutex<Option<(u64, Ball)>>,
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
            && self.generators().iter().all(Generator::has_digits)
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

impl Level {
    pub fn new(below: &Tower, generator: &Generator, minimal: Vec<Element>) -> Arc<Level> {
        Arc::new(Level {
            below: below.clone(),
            generator: generator.clone(),
            minimal,
            traces: OnceLock::new(),
            height: below.height() + 1,
            hash: FxBuildHasher.hash_one((below, generator)),
        })
    }

    pub fn degree(&self) -> usize {
        self.minimal.len() - 1
    }

    /// The generator, as an element.
    pub fn element(self: &Arc<Level>) -> Element {
        Element::at(self, vec![Element::ZERO, Element::ONE])
    }
}

impl Tower {
    pub fn height(&self) -> usize {
        self.0.as_ref().map_or(0, |top| top.height)
    }

    /// From the top down.
    pub fn levels(&self) -> impl Iterator<Item = &Arc<Level>> {
        std::iter::successors(self.0.as_ref(), |level| level.below.0.as_ref())
    }

    /// Over the rational functions. A degree past every limit is given as the greatest.
    pub fn degree(&self) -> usize {
        self.levels().fold(1, |degree, level| degree.saturating_mul(level.degree()))
    }

    /// Whether the element lies on one of its levels.
    pub fn holds(&self, a: &Element) -> bool {
        let Element::Extension(a) = a else { return true };
        let level = self.levels().find(|level| level.height <= a.level.height);
        level.is_some_and(|level| are_alike(level, &a.level))
    }
}

/// The generators decide everything else about a level.
fn are_alike(a: &Arc<Level>, b: &Arc<Level>) -> bool {
    Arc::ptr_eq(a, b) || a.hash == b.hash && a.generator == b.generator && a.below == b.below
}

impl PartialEq for Tower {
    fn eq(&self, other: &Tower) -> bool {
        match (&self.0, &other.0) {
            (Some(a), Some(b)) => are_alike(a, b),
            (a, b) => a.is_none() && b.is_none(),
        }
    }
}

impl Eq for Tower {}

impl Hash for Tower {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.as_ref().map(|top| top.hash).hash(state);
    }
}

impl Definition {
    /// The elements that it speaks of.
    pub fn parts(&self) -> &[Element] {
        match self {
            Definition::Radical { radicand, .. } => std::slice::from_ref(radicand),
            Definition::Root { .. } => &[],
            Definition::Branch { polynomial, .. } => polynomial,
        }
    }

    /// The monic polynomial that the generator is a root of.
    pub fn polynomial(&self) -> Vec<Element> {
        match self {
            Definition::Radical { radicand, index } => {
                reserve(*index as f64 * size_of::<Element>() as f64);
                let mut polynomial = vec![Element::ZERO; index + 1];
                polynomial[0] = radicand.negated();
                polynomial[*index] = Element::ONE;
                polynomial
            }
            Definition::Root { conjugates, .. } => {
                conjugates.monic().into_iter().map(Element::from).collect()
            }
            Definition::Branch { polynomial, .. } => polynomial.clone(),
        }
    }

    /// The imaginary unit, square roots of integers, their other roots, and so on to parameters.
    fn rank(&self, has_names: bool) -> usize {
        const FIRST_WITH_NAMES: usize = 1 << 20;
        match self.as_root_of_integer() {
            Some((radicand, _)) if radicand.is_negative() => return 0,
            Some((_, 2)) => return 1,
            Some(_) => return 2,
            None => {}
        }
        let inner = self.parts().iter().flat_map(Element::generators);
        let least = if has_names { FIRST_WITH_NAMES } else { 3 + self.parts().len() };
        inner.map(|generator| generator.0.rank + 1).fold(least, usize::max)
    }

    /// The radicand and the index. The only negative one is that of the imaginary unit.
    pub fn as_root_of_integer(&self) -> Option<(&Integer, usize)> {
        let Definition::Radical { radicand, index } = self else { return None };
        Some((radicand.as_base()?.as_integer()?, *index))
    }
}

impl Generator {
    pub fn new(definition: Definition) -> Generator {
        let key = match &definition {
            Definition::Radical { radicand, index } => format!("radical({radicand:?}, {index})"),
            Definition::Root { conjugates, index } => {
                format!("root({:?}, {index})", conjugates.polynomial)
            }
            Definition::Branch { polynomial, index } => format!("branch({polynomial:?}, {index})"),
        };
        let names = BTreeSet::from_iter(definition.parts().iter().flat_map(Element::names));
        let rank = definition.rank(!names.is_empty());
        let hash = FxBuildHasher.hash_one(&key);
        Generator(Arc::new(Known {
            definition,
            rank,
            key,
            hash,
            names,
            enclosure: Mutex::default(),
        }))
    }

    pub fn definition(&self) -> &Definition {
        &self.0.definition
    }

    pub fn names(&self) -> &BTreeSet<Symbol> {
        &self.0.names
    }

    fn has_digits(&self) -> bool {
        !matches!(self.definition(), Definition::Branch { .. })
    }

    pub fn enclosure(&self) -> &Mutex<Option<(u64, Ball)>> {
        &self.0.enclosure
    }

    /// Whether both are roots of one polynomial, and told apart by their indices.
    pub fn is_sibling_of(&self, other: &Generator) -> bool {
        let [own, others] = [self, other].map(|g| g.0.key.rsplit_once(',').map(|split| split.0));
        !matches!(self.definition(), Definition::Radical { .. }) && own == others
    }
}

impl PartialEq for Generator {
    fn eq(&self, other: &Generator) -> bool {
        self.cmp(other).is_eq()
    }
}

impl Eq for Generator {}

impl Hash for Generator {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.hash.hash(state);
    }
}

impl Ord for Generator {
    fn cmp(&self, other: &Generator) -> Ordering {
        if Arc::ptr_eq(&self.0, &other.0) {
            return Ordering::Equal;
        }
        // The length puts numbers in their order.
        let [a, b] = [self, other].map(|g| (g.0.rank, g.0.key.len(), &g.0.key));
        a.cmp(&b)
    }
}

impl PartialOrd for Generator {
    fn partial_cmp(&self, other: &Generator) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Generator {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0.key)
    }
}

//! Making generators.

use std::cmp::{Ordering, Reverse};
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, Mutex};

use rustc_hash::FxBuildHasher;

use super::arithmetic::InTower;
use super::element::{Definition, Element, Generator, Known, pi};
use super::identity::{Family, Identity, Signed};
use crate::algebra::closure::isolation::Mirrors;
use crate::algebra::coefficients::ball::Ball;
use crate::algebra::factoring::cyclotomic::cyclotomic;
use crate::base::context::reserve;
use crate::base::ring::{Integer, Ring};
use crate::base::symbol::Symbol;

impl Definition {
    /// The elements that it speaks of.
    pub fn parts(&self) -> &[Element] {
        match self {
            Definition::Radical { radicand, .. } => std::slice::from_ref(radicand),
            Definition::Absolute { of } => std::slice::from_ref(of),
            Definition::Unity { .. } | Definition::Root { .. } => &[],
            Definition::Branch { polynomial, .. } => polynomial,
        }
    }

    /// The monic polynomial that the generator is a root of.
    pub fn polynomial(&self) -> Vec<Element> {
        match self {
            Definition::Absolute { of } => {
                vec![InTower.mul(of, of).negated(), Element::ZERO, Element::ONE]
            }
            Definition::Unity { order } => {
                cyclotomic(*order).into_iter().map(Element::integer).collect()
            }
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

    /// The same definition in other parts.
    pub fn with_parts(&self, mut parts: Vec<Element>) -> Definition {
        match self {
            Definition::Unity { order } => Definition::Unity { order: *order },
            Definition::Absolute { .. } => Definition::Absolute { of: parts.remove(0) },
            Definition::Radical { index, .. } => {
                Definition::Radical { radicand: parts.remove(0), index: *index }
            }
            Definition::Root { conjugates, index } => {
                Definition::Root { conjugates: conjugates.clone(), index: *index }
            }
            Definition::Branch { index, mirrors, .. } => {
                Definition::Branch { polynomial: parts, index: *index, mirrors: *mirrors }
            }
        }
    }

    /// Roots of unity, the imaginary unit, square roots of integers, their other roots, and so on to
    /// parameters.
    fn rank(&self, has_names: bool) -> usize {
        const FIRST_WITH_NAMES: usize = 1 << 20;
        // Such a root mostly comes from a polynomial over shorter generators, and is quick to adjoin after them.
        const HIGH_DEGREE: usize = 12;
        if matches!(self, Definition::Root { conjugates, .. } if conjugates.degree() >= HIGH_DEGREE)
        {
            return FIRST_WITH_NAMES / 2;
        }
        match self.as_root_of_integer() {
            None if matches!(self, Definition::Unity { .. }) => return 0,
            Some((radicand, _)) if radicand.is_negative() => return 1,
            Some((_, 2)) => return 2,
            Some(_) => return 3,
            None => {}
        }
        let inner = self.parts().iter().flat_map(Element::generators);
        let least = if has_names { FIRST_WITH_NAMES } else { 4 + self.parts().len() };
        inner.map(|generator| generator.0.identity.rank + 1).fold(least, usize::max)
    }

    /// The radicand and the index. The only negative one is that of the imaginary unit.
    pub fn as_root_of_integer(&self) -> Option<(&Integer, usize)> {
        let Definition::Radical { radicand, index } = self else { return None };
        Some((radicand.as_base()?.as_integer()?, *index))
    }
}

impl Generator {
    pub fn new(definition: Definition) -> Generator {
        let (family, index) = match &definition {
            Definition::Absolute { of } => (Family::Absolute(of.structure()), 0),
            Definition::Unity { order } => (Family::Unity(Reverse(*order)), 0),
            Definition::Radical { radicand, index } => {
                (Family::Radical(radicand.structure()), *index)
            }
            Definition::Root { conjugates, index } => {
                (Family::Root(conjugates.polynomial.iter().map(Signed::of).collect()), *index)
            }
            Definition::Branch { polynomial, index, mirrors } => (
                Family::Branch(polynomial.iter().map(Element::structure).collect(), *mirrors),
                *index,
            ),
        };
        let names = BTreeSet::from_iter(definition.parts().iter().flat_map(Element::names));
        let identity = Arc::new(Identity::new(definition.rank(!names.is_empty()), family, index));
        let hash = FxBuildHasher.hash_one(&identity);
        Generator(Arc::new(Known {
            definition,
            identity,
            hash,
            names,
            enclosure: Mutex::default(),
        }))
    }

    /// All the roots of a monic polynomial with indeterminates.
    pub fn branches(polynomial: &[Element], mirrors: Mirrors) -> Vec<Generator> {
        let branch = |index| Definition::Branch { polynomial: polynomial.to_vec(), index, mirrors };
        (0..polynomial.len() - 1).map(|index| Generator::new(branch(index))).collect()
    }

    pub fn definition(&self) -> &Definition {
        &self.0.definition
    }

    pub fn names(&self) -> &BTreeSet<Symbol> {
        &self.0.names
    }

    /// Its place among its siblings.
    pub fn index(&self) -> usize {
        self.0.identity.index
    }

    pub fn has_digits(&self) -> bool {
        self.names().iter().all(|&name| name == pi())
    }

    pub fn enclosure(&self) -> &Mutex<Option<(u64, Ball)>> {
        &self.0.enclosure
    }

    /// Whether both are roots of one polynomial, which different indices tell apart.
    pub fn is_sibling_of(&self, other: &Generator) -> bool {
        self.0.identity.is_sibling_of(&other.0.identity)
    }
}

impl PartialEq for Generator {
    fn eq(&self, other: &Generator) -> bool {
        self.0.hash == other.0.hash && self.cmp(other).is_eq()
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
        self.0.identity.cmp(&other.0.identity)
    }
}

impl PartialOrd for Generator {
    fn partial_cmp(&self, other: &Generator) -> Option<Ordering> {
        Some(self.cmp(other))
    }
}

impl fmt::Debug for Generator {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        self.0.identity.fmt(f)
    }
}

//! Making generators, and the order in which towers take them.

use std::cmp::Ordering;
use std::collections::BTreeSet;
use std::fmt;
use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, Mutex};

use rustc_hash::FxBuildHasher;

use super::element::{Definition, Element, Generator, Known};
use crate::algebra::closure::ball::Ball;
use crate::base::context::reserve;
use crate::base::ring::Integer;
use crate::base::symbol::Symbol;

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

    pub fn has_digits(&self) -> bool {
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

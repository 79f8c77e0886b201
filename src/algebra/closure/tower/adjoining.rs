//! Building a tower, one generator after another.

use std::collections::BTreeSet;
use std::convert::Infallible;

use rustc_hash::FxHashMap;

use super::arithmetic::{InTower, POLYNOMIALS};
use super::element::{Element, Generator, Level, Tower};
use super::exponents::{is_root_of_integer, minimal_by_exponents};
use super::factors::Polynomial;
use super::galois::{cyclotomic_relatives, minimal_by_galois};
use super::images::image;
use super::memory::Memory;
use super::minimal::{ORIGINS, minimal_over};
use super::places::show_irreducible;
use crate::base::context::{checkpoint, stop, uncounted};
use crate::base::error::Error;
use crate::base::ring::Euclidean;
use crate::base::steps::quietly;

/// Arithmetic recurses once for each level.
const GREATEST_HEIGHT: usize = 200;

/// A generator as an element, by the tower that it was adjoined to.
static ADJOINED: Memory<(Tower, Generator), Element> = Memory::new();

/// A tower, with the element that each of its generators is. One that the earlier ones express
/// has no level.
#[derive(Default)]
pub struct Joined {
    pub tower: Tower,
    elements: FxHashMap<Generator, Element>,
}

impl Joined {
    /// The generators must include those that define them.
    pub fn of(generators: &BTreeSet<Generator>) -> Joined {
        let mut joined = Joined::default();
        generators.iter().for_each(|generator| joined.adjoin(generator));
        joined
    }

    /// For elements that the `tower` holds as they are.
    pub fn without_generators(tower: Tower) -> Joined {
        Joined { tower, elements: FxHashMap::default() }
    }

    pub fn element(&self, generator: &Generator) -> Element {
        self.elements[generator].clone()
    }

    /// An element in these generators, as one of this tower.
    pub fn image(&self, a: &Element) -> Element {
        if self.tower.holds(a) {
            return a.clone();
        }
        let of_generator = |generator: &Generator| Ok::<_, Infallible>(self.element(generator));
        let Ok(image) = image(&InTower, a, |c| Ok(Element::Base(c.clone())), of_generator);
        image
    }

    fn adjoin(&mut self, generator: &Generator) {
        checkpoint();
        let key = (self.tower.clone(), generator.clone());
        let element =
            ADJOINED.recall(key, || uncounted(|| quietly(|| self.new_element(generator))));
        if element.tower().height() > self.tower.height() {
            self.tower = element.tower();
        }
        self.elements.insert(generator.clone(), element);
    }

    fn new_element(&self, generator: &Generator) -> Element {
        let whole = generator.definition().polynomial().iter().map(|c| self.image(c)).collect();
        let (minimal, is_field) = if generator.has_digits()
            && self.tower.levels().all(|level| level.generator.has_digits())
        {
            (self.minimal_of_number(generator, whole), true)
        } else {
            self.relation_with_parameters(generator, whole)
        };
        if let [constant, _] = &minimal[..] {
            return constant.negated();
        }
        if self.tower.height() == GREATEST_HEIGHT {
            let message =
                format!("one number can hold at most {GREATEST_HEIGHT} independent roots");
            stop(Error::too_large(message));
        }
        Level::new(&self.tower, generator, minimal, is_field).element()
    }

    /// Radicals of integers and cyclotomic numbers need no factoring among their own kind. In a mixed tower,
    /// that leaves a short polynomial to factor.
    fn minimal_of_number(&self, generator: &Generator, whole: Polynomial) -> Polynomial {
        if self.tower.height() == 0 && generator.names().is_empty() {
            return whole;
        }
        let is_all = |kind: &dyn Fn(&Generator) -> bool| {
            kind(generator) && self.tower.levels().all(|level| kind(&level.generator))
        };
        if is_all(&is_root_of_integer) {
            return minimal_by_exponents(&self.tower, generator);
        }
        let all = BTreeSet::from_iter(self.elements.keys().chain([generator]).cloned());
        let relatives = match cyclotomic_relatives(&all) {
            Some(relatives) if is_all(&|other| relatives.contains(other)) => {
                return minimal_by_galois(&self.tower, generator, whole);
            }
            Some(relatives) => relatives,
            None if is_root_of_integer(generator) => {
                all.into_iter().filter(is_root_of_integer).collect()
            }
            None => {
                let shortest =
                    self.origin(generator).unwrap_or_else(|| self.by_one_other(generator, whole));
                return minimal_over(&self.tower, generator, shortest);
            }
        };
        minimal_over(&self.tower, generator, self.minimal_among(&relatives, generator))
    }

    /// The polynomial that the generator was found as a root of, if this tower holds its coefficients.
    fn origin(&self, generator: &Generator) -> Option<Polynomial> {
        let origin = ORIGINS.get(generator)?;
        let is_held =
            origin.iter().flat_map(Element::generators).all(|g| self.elements.contains_key(&g));
        is_held.then(|| origin.iter().map(|c| self.image(c)).collect())
    }

    /// The shortest polynomial of the generator over any one other, which is far quicker to find than that over
    /// all. `whole` is its definition.
    fn by_one_other(&self, generator: &Generator, whole: Polynomial) -> Polynomial {
        let own = generator.definition().parts().iter().flat_map(Element::generators);
        let own = BTreeSet::from_iter(own.chain([generator.clone()]));
        if self.tower.height() < 3 || show_irreducible(&self.tower, &whole) {
            return whole;
        }
        let others = self.tower.levels().map(|level| &level.generator);
        let others = others.filter(|other| !own.contains(other) && !other.is_sibling_of(generator));
        let pairs = others.map(|other| &own | &other.element().generators());
        let fewer = pairs.filter(|pair| pair.len() <= self.elements.len());
        let found = fewer.map(|pair| self.minimal_among(&pair, generator));
        found.chain([whole]).min_by_key(Vec::len).expect("there is the definition")
    }

    /// The polynomial of the generator over the others of a set, in this tower. It is the last of the set.
    fn minimal_among(&self, set: &BTreeSet<Generator>, generator: &Generator) -> Polynomial {
        let minimal = match Joined::of(set).element(generator) {
            Element::Extension(a) if a.level.generator == *generator => a.level.minimal.clone(),
            expressed => vec![expressed.negated(), Element::ONE],
        };
        minimal.iter().map(|c| self.image(c)).collect()
    }

    /// A polynomial that has the generator for a root at all values of the parameters, and whether the tower
    /// stays a field. No factor could be chosen, so none is sought.
    fn relation_with_parameters(
        &self,
        generator: &Generator,
        whole: Polynomial,
    ) -> (Polynomial, bool) {
        let mut rest = whole;
        for (_, root) in self.elements.iter().filter(|(other, _)| other.is_sibling_of(generator)) {
            rest = POLYNOMIALS.div_rem(&rest, &vec![root.negated(), Element::ONE]).0;
        }
        let is_field =
            self.tower.is_field() && (rest.len() == 2 || show_irreducible(&self.tower, &rest));
        (rest, is_field)
    }
}

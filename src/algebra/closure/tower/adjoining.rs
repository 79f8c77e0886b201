//! Building a tower, one generator after another.

use std::collections::BTreeSet;
use std::convert::Infallible;

use rustc_hash::FxHashMap;

use super::arithmetic::InTower;
use super::element::{Element, Generator, Level, Tower};
use super::images::image;
use super::memory::Memory;
use super::minimal::minimal_over;
use crate::base::context::{checkpoint, stop, uncounted};
use crate::base::error::Error;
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
        let minimal = minimal_over(&self.tower, generator, whole);
        if let [constant, _] = &minimal[..] {
            return constant.negated();
        }
        if self.tower.height() == GREATEST_HEIGHT {
            let message =
                format!("one number can hold at most {GREATEST_HEIGHT} independent roots");
            stop(Error::too_large(message));
        }
        Level::new(&self.tower, generator, minimal).element()
    }
}

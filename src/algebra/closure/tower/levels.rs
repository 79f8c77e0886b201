//! What a tower tells about its levels, and when two are the same.

use std::hash::{BuildHasher, Hash, Hasher};
use std::sync::{Arc, OnceLock};

use rustc_hash::FxBuildHasher;

use super::element::{Element, Generator, Level, Tower};

impl Level {
    pub fn new(
        below: &Tower,
        generator: &Generator,
        minimal: Vec<Element>,
        is_field: bool,
    ) -> Arc<Level> {
        Arc::new(Level {
            below: below.clone(),
            generator: generator.clone(),
            minimal,
            is_field,
            traces: OnceLock::new(),
            basis: OnceLock::new(),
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

    /// Whether it is known to have no zero divisors.
    pub fn is_field(&self) -> bool {
        self.0.as_ref().is_none_or(|top| top.is_field)
    }

    /// Whether an indeterminate is under one of its roots.
    pub fn has_names(&self) -> bool {
        self.levels().any(|level| !level.generator.names().is_empty())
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

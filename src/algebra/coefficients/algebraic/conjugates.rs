//! The roots of one irreducible polynomial, which the fields that they generate share.

use std::sync::{Arc, OnceLock};

use super::root_order::ordered;
use crate::algebra::factoring::{Root, isolate};
use crate::base::ring::Integer;

#[derive(Debug)]
pub struct Conjugates {
    /// Irreducible, with coprime coefficients from the constant up, the last of them positive.
    pub polynomial: Vec<Integer>,
    /// Isolating them is slow, and arithmetic does without.
    roots: OnceLock<Vec<Root>>,
}

impl Conjugates {
    pub fn new(polynomial: Vec<Integer>) -> Arc<Conjugates> {
        Arc::new(Conjugates { polynomial, roots: OnceLock::new() })
    }

    pub fn degree(&self) -> usize {
        self.polynomial.len() - 1
    }

    pub(super) fn leading_coefficient(&self) -> &Integer {
        &self.polynomial[self.degree()]
    }

    /// In the order that `root(f, k)` numbers them.
    pub fn roots(&self) -> &[Root] {
        self.roots.get_or_init(|| {
            let roots = isolate(&self.polynomial);
            ordered(&Vec::from_iter(&roots)).into_iter().map(|k| roots[k].clone()).collect()
        })
    }
}

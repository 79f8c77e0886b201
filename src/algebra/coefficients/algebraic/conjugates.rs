//! The roots of one irreducible polynomial, which the fields that they generate share.

use std::sync::{Arc, OnceLock};

use super::root_order::ordered;
use crate::algebra::factoring::{Root, isolate};
use crate::base::context::uncounted;
use crate::base::ring::{Integer, RATIONALS, Rational};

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

    /// The polynomial over its leading coefficient.
    pub fn monic(&self) -> Vec<Rational> {
        self.polynomial.iter().map(|c| RATIONALS.fraction(c, self.leading_coefficient())).collect()
    }

    /// The index of the mirror image of a root in the real axis.
    pub fn complex_conjugate(&self, index: usize) -> usize {
        let roots = self.roots();
        if roots[index].is_real {
            return index;
        }
        let place = roots.iter().position(|other| other.is_conjugate_of(&roots[index]));
        place.expect("the polynomial is real")
    }

    /// In the order that `root(f, k)` numbers them.
    pub fn roots(&self) -> &[Root] {
        let in_order = || {
            let roots = isolate(&self.polynomial);
            ordered(&Vec::from_iter(&roots)).into_iter().map(|k| roots[k].clone()).collect()
        };
        self.roots.get_or_init(|| uncounted(in_order))
    }
}

impl PartialEq for Conjugates {
    fn eq(&self, other: &Conjugates) -> bool {
        self.polynomial == other.polynomial
    }
}

//! The minimal polynomial of any number over a tower, by factoring.

use super::arithmetic::POLYNOMIALS;
use super::element::{Element, Generator, Level, Tower};
use super::enclosure::{enclose_generator, enclose_value};
use super::factors::{Polynomial, distinct_factors};
use super::identity::Structure;
use super::memory::Memory;
use super::places::show_all_permutations;
use super::squares::factors_of_quadratic;
use crate::algebra::coefficients::ball::vanishing;
use crate::base::ring::{Domain, GcdDomain, Integers};

/// The other roots of a polynomial need the same factors.
static FACTORS: Memory<(Tower, Vec<Structure>), Vec<Polynomial>> = Memory::new();

/// For a root of a rational polynomial, a shorter one over some number field that it was found as a root of.
/// That spares factoring the long one when the root meets that field again.
pub static ORIGINS: Memory<Generator, Polynomial> = Memory::new();

/// `whole` is square-free, has its coefficients in the tower, and has the generator for a root. Without `pi`,
/// a rational one is irreducible over the rationals.
pub fn minimal_over(tower: &Tower, generator: &Generator, whole: Polynomial) -> Polynomial {
    if whole.len() == 2 || tower.height() == 0 && generator.names().is_empty() {
        return whole;
    }
    // Level by level, the polynomials that have to be factored are short.
    let mut rest = whole.clone();
    if let Some(top) = &tower.0 {
        if whole.iter().all(|c| top.below.holds(c)) {
            rest = minimal_over(&top.below, generator, rest);
            if Integers.gcd(&top.degree().into(), &(rest.len() - 1).into()).is_one() {
                return rest;
            }
        }
        if top.generator.is_sibling_of(generator) {
            let linear = vec![top.element().negated(), Element::ONE];
            rest = POLYNOMIALS.divide(&rest, &linear).unwrap_or(rest);
        }
    }
    let key = (tower.clone(), rest.iter().map(Element::structure).collect());
    let factors = FACTORS.recall(key, || {
        let is_sibling = |level: &Level| level.generator.is_sibling_of(generator);
        let has_only_siblings = tower.height() > 0 && tower.levels().all(|level| is_sibling(level));
        let is_rational = whole.iter().all(|c| c.as_base().is_some());
        if has_only_siblings && is_rational && show_all_permutations(&whole) {
            return vec![rest.clone()];
        }
        if rest.len() == 3 {
            return factors_of_quadratic(tower, &rest);
        }
        distinct_factors(tower, &rest)
    });
    let at_root =
        |f: &Polynomial, balls| enclose_value(f, &enclose_generator(generator, balls)?, balls);
    vanishing(factors, 1, at_root).swap_remove(0)
}

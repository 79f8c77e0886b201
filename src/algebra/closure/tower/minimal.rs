//! The minimal polynomial of a generator over a tower.

use super::arithmetic::{InTower, POLYNOMIALS};
use super::element::{Definition, Element, Generator, Level, Tower, listed};
use super::enclosure::{enclose_generator, enclose_value};
use super::factors::{Polynomial, distinct_factors};
use super::memory::Memory;
use super::places::show_all_permutations;
use crate::algebra::closure::ball::vanishing;
use crate::algebra::factoring::coprime::square_product;
use crate::algebra::factoring::exact_sqrt;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::{Domain, GcdDomain, Integer, Integers, RATIONALS, Ring, product};

/// By the tower, and the polynomial as text. The other roots of a polynomial need the same ones.
static FACTORS: Memory<(Tower, String), Vec<Polynomial>> = Memory::new();

/// `whole` is the polynomial that defines it, with its coefficients in the tower.
pub fn minimal_over(tower: &Tower, generator: &Generator, whole: Polynomial) -> Polynomial {
    // A generator is only made from a polynomial that is irreducible over the base.
    let Some(top) = &tower.0 else { return whole };
    if let Some((radicand, 2)) = generator.definition().as_root_of_integer() {
        let root = among_square_roots(tower, radicand);
        return root.map_or(whole, |root| vec![root.negated(), Element::ONE]);
    }
    // Level by level, the polynomials that have to be factored are short.
    let mut rest = whole.clone();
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
    let factors = FACTORS.recall((tower.clone(), format!("{rest:?}")), || {
        let is_sibling = |level: &Level| level.generator.is_sibling_of(generator);
        if tower.levels().all(|level| is_sibling(level)) && show_all_permutations(&whole) {
            return vec![rest.clone()];
        }
        distinct_factors(tower, &rest)
    });
    factor_with_root(factors, generator)
}

/// A square root of an integer comes before every other generator but the imaginary unit. So it is
/// in the tower just when some radicands make a square with its own (Besicovitch, 1940).
fn among_square_roots(tower: &Tower, radicand: &Integer) -> Option<Element> {
    let mut radicands = Vec::new();
    let mut roots = Vec::new();
    for level in tower.levels() {
        let (other, _) = level.generator.definition().as_root_of_integer()?;
        if !other.is_negative() {
            radicands.push(other.clone());
            roots.push(level.element());
        }
    }
    radicands.push(radicand.clone());
    let mut places = square_product(&radicands)?;
    places.pop_last();
    let others = product(&Integers, places.iter().map(|&k| radicands[k].clone()));
    let whole = exact_sqrt(&(&others * radicand)).expect("the product is a square");
    let root_of_others = product(&InTower, places.iter().map(|&k| roots[k].clone()));
    Some(InTower.mul(&root_of_others, &RATIONALS.fraction(&whole, &others).into()))
}

/// Digits choose for a number. With parameters, the choice would hang on their values.
fn factor_with_root(mut factors: Vec<Polynomial>, generator: &Generator) -> Polynomial {
    if factors.len() > 1 && !generator.names().is_empty() {
        stop(ambiguity(generator));
    }
    if factors.len() > 1 {
        let at_root =
            |f: &Polynomial, balls| enclose_value(f, &enclose_generator(generator, balls)?, balls);
        factors = vanishing(factors, 1, at_root);
    }
    factors.swap_remove(0)
}

fn ambiguity(generator: &Generator) -> Error {
    let names = listed(generator.names());
    let error = match generator.definition() {
        Definition::Radical { .. } => {
            format!("how these square roots relate hangs on a sign, which depends on {names}")
        }
        _ => format!("how these roots relate hangs on their order, which depends on {names}"),
    };
    Error::undefined(error).with_hint("write each root in one way, or put numbers in with subs")
}

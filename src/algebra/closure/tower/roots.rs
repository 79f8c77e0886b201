//! All roots of a polynomial whose coefficients are elements.

use std::convert::Infallible;
use std::sync::Arc;

use super::arithmetic::POLYNOMIALS;
use super::conjugation::{conjugate, is_positive, is_real};
use super::element::{Definition, Element, Generator, QQ, Tower};
use super::enclosure::{enclose, enclose_generator, enclose_value};
use super::factors::{Polynomial, factors};
use super::field::{Elements, together};
use super::minimal::ORIGINS;
use super::norms::{norm, unknown};
use super::radicals::real_root;
use super::symbolic_radicals::{either_square_root, square_root};
use crate::algebra::closure::formulas::by_square_roots;
use crate::algebra::closure::isolation::Mirrors;
use crate::algebra::coefficients::ball::{Ball, Balls, refined, vanishing};
use crate::algebra::coefficients::{Conjugates, Part};
use crate::algebra::factoring::scalars::integer_coefficients;
use crate::base::ring::{GcdDomain, Ring, Univariate};

/// With their multiplicities, factor by factor. The polynomial has its constant first.
fn roots(f: &[Element]) -> Vec<(Element, u64)> {
    let mut all = Vec::new();
    for (g, multiplicity) in irreducible_factors(f) {
        all.extend(roots_of_irreducible(&g).into_iter().map(|root| (root, multiplicity)));
    }
    all
}

/// The monic ones over the tower of the coefficients. If that may have zero divisors, they are only
/// square-free.
pub fn irreducible_factors(f: &[Element]) -> Vec<(Polynomial, u64)> {
    let (tower, f) = together(f);
    if !tower.is_field() {
        let ring = Univariate(Elements);
        return ring.square_free_factors(&ring.normal(&f));
    }
    factors(&tower, &POLYNOMIALS.normal(&f))
}

pub fn roots_of_irreducible(g: &Polynomial) -> Vec<Element> {
    let (tower, g) = together(g);
    if g.len() > 3 && g.iter().all(|c| c.names().is_empty()) {
        return among_conjugates(&tower, &g);
    }
    let Ok(roots) = by_square_roots(&Elements, &g, &|a| Ok::<_, Infallible>(either_square_root(a)));
    roots.unwrap_or_else(|| branches(&g))
}

/// The roots of a monic polynomial with indeterminates, in the order that they have once those have values.
fn branches(g: &[Element]) -> Vec<Element> {
    let has_digits = g.iter().all(Element::has_digits);
    let mirrors = has_digits.then(|| Mirrors::of(&Elements, g, |c| conjugate(c).ok()));
    Generator::branches(g, mirrors.unwrap_or_default()).iter().map(Generator::element).collect()
}

/// The norm of an irreducible polynomial is a power of the rational one that has its roots.
fn among_conjugates(tower: &Tower, g: &Polynomial) -> Vec<Element> {
    let minimal = QQ.square_free_part(&norm(tower, g), unknown());
    let conjugates = Conjugates::new(integer_coefficients(&minimal, unknown()));
    let root = |index| Generator::new(Definition::Root { conjugates: conjugates.clone(), index });
    let mut roots = Vec::from_iter((0..conjugates.degree()).map(root));
    if roots.len() > g.len() - 1 {
        let value =
            |root: &Generator, balls| enclose_value(g, &enclose_generator(root, balls)?, balls);
        roots = vanishing(roots, g.len() - 1, value);
        for root in &roots {
            ORIGINS.recall(root.clone(), || g.clone());
        }
    }
    roots.iter().map(Generator::element).collect()
}

impl Element {
    /// One root of a rational polynomial of degree 3 or more.
    pub fn root(conjugates: &Arc<Conjugates>, index: usize) -> Element {
        Generator::new(Definition::Root { conjugates: conjugates.clone(), index }).element()
    }
}

/// The principal root of a number, but the real one of a negative number for an odd index.
pub fn principal_root(a: &Element, index: usize) -> Element {
    if index == 1 || a.is_zero() {
        return a.clone();
    }
    if index.is_multiple_of(2) && (!is_positive(a) || !a.names().is_empty()) {
        // The square root of a negative number is not real, so the odd part stays principal.
        return principal_root(&square_root(a), index / 2);
    }
    if is_real(a) {
        return match a.names().is_empty() {
            true => real_root(a, index),
            false if is_positive(a) => Element::radical(a.in_own_tower(), index),
            false => principal_root(&a.negated(), index).negated(),
        };
    }
    let polynomial = Definition::Radical { radicand: a.clone(), index }.polynomial();
    let mut candidates = Vec::from_iter(roots(&polynomial).into_iter().map(|(root, _)| root));
    // As the radicand is not real, one root lies further to the right than all others, and digits come
    // to show it.
    let rightmost = |balls: Balls| {
        let discs: Vec<Ball> =
            candidates.iter().map(|c| enclose(c, balls)).collect::<Option<_>>()?;
        let is_right_of =
            |k: usize, j: usize| balls.sub(&discs[k], &discs[j]).sign(Part::Real) == Some(1);
        (0..discs.len()).find(|&k| (0..discs.len()).all(|j| j == k || is_right_of(k, j)))
    };
    let place = refined(rightmost);
    candidates.swap_remove(place)
}

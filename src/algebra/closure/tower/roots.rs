//! All roots of a polynomial whose coefficients are elements.

use std::sync::Arc;

use super::arithmetic::POLYNOMIALS;
use super::conjugation::{is_positive, is_real};
use super::element::{Definition, Element, Generator, QQ, Tower};
use super::enclosure::{enclose, enclose_value};
use super::factors::{Polynomial, factors};
use super::field::{Elements, together};
use super::norms::{norm, unknown};
use super::radicals::{real_root, square_root};
use super::symbolic_radicals::either_square_root;
use crate::algebra::closure::ball::{Ball, Balls, refined, vanishing};
use crate::algebra::coefficients::{Conjugates, Part};
use crate::algebra::factoring::scalars::integer_coefficients;
use crate::base::error::Result;
use crate::base::ring::{GcdDomain, Ring, exact};

/// With their multiplicities, factor by factor. The polynomial has its constant first.
pub fn roots(f: &[Element]) -> Result<Vec<(Element, u64)>> {
    let (tower, f) = together(f);
    let mut all = Vec::new();
    for (g, multiplicity) in factors(&tower, &POLYNOMIALS.normal(&f)) {
        all.extend(roots_of_irreducible(&g)?.into_iter().map(|root| (root, multiplicity)));
    }
    Ok(all)
}

pub fn roots_of_irreducible(g: &Polynomial) -> Result<Vec<Element>> {
    let (tower, g) = together(g);
    match &g[..] {
        [c, _] => Ok(vec![c.negated()]),
        [c, b, _] => {
            let middle = exact(&Elements, b, &Element::integer(-2));
            let root = either_square_root(&Elements.sub(&Elements.mul(&middle, &middle), c))?;
            Ok(vec![Elements.sub(&middle, &root), Elements.add(&middle, &root)])
        }
        _ if g.iter().all(|c| c.names().is_empty()) => Ok(among_conjugates(&tower, &g)),
        _ => {
            let branch = |index| Definition::Branch { polynomial: g.clone(), index };
            Ok((0..g.len() - 1).map(|index| Generator::new(branch(index)).element()).collect())
        }
    }
}

/// The norm of an irreducible polynomial is a power of the rational one that has its roots.
fn among_conjugates(tower: &Tower, g: &Polynomial) -> Vec<Element> {
    let minimal = QQ.square_free_part(&norm(tower, g), unknown());
    let conjugates = Conjugates::new(integer_coefficients(&minimal, unknown()));
    let candidates =
        Vec::from_iter((0..conjugates.degree()).map(|index| Element::root(&conjugates, index)));
    if candidates.len() == g.len() - 1 {
        return candidates;
    }
    vanishing(candidates, g.len() - 1, |root, balls| {
        enclose_value(g, &enclose(root, balls)?, balls)
    })
}

impl Element {
    /// One root of a rational polynomial of degree 3 or more.
    pub fn root(conjugates: &Arc<Conjugates>, index: usize) -> Element {
        Generator::new(Definition::Root { conjugates: conjugates.clone(), index }).element()
    }
}

/// The principal root of a number, but the real one of a negative number for an odd index.
pub fn principal_root(a: &Element, index: usize) -> Result<Element> {
    if index == 1 || a.is_zero() {
        return Ok(a.clone());
    }
    if index.is_multiple_of(2) && !is_positive(a) {
        // The square root of a negative number is not real, so the odd part stays principal.
        return principal_root(&square_root(a), index / 2);
    }
    if is_real(a) {
        return Ok(real_root(a, index));
    }
    let polynomial = Definition::Radical { radicand: a.clone(), index }.polynomial();
    let mut candidates = Vec::from_iter(roots(&polynomial)?.into_iter().map(|(root, _)| root));
    // As the radicand is not real, one root lies further to the right than all others.
    let rightmost = |balls: Balls| {
        let discs: Vec<Ball> =
            candidates.iter().map(|c| enclose(c, balls)).collect::<Option<_>>()?;
        let is_right_of =
            |k: usize, j: usize| balls.sub(&discs[k], &discs[j]).sign(Part::Real) == Some(1);
        (0..discs.len()).find(|&k| (0..discs.len()).all(|j| j == k || is_right_of(k, j)))
    };
    let place = refined(rightmost);
    Ok(candidates.swap_remove(place))
}

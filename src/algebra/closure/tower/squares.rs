//! Square roots inside a tower, found level by level where the levels are themselves square roots.

use super::arithmetic::InTower;
use super::element::{Element, Level, Tower};
use super::factors::{Polynomial, distinct_factors};
use super::places::show_irreducible;
use crate::base::ring::{Ring, exact};

fn half(a: &Element) -> Element {
    exact(&InTower, a, &Element::integer(2))
}

/// What the generator is a square root of, if it is one over the level below.
fn radicand(level: &Level) -> Option<Element> {
    let [constant, linear, _] = &level.minimal[..] else { return None };
    linear.is_zero().then(|| constant.negated())
}

/// Either one, if the tower has them. The element is not 0.
fn square_root_in(tower: &Tower, a: &Element) -> Option<Element> {
    let polynomial = vec![a.negated(), Element::ZERO, Element::ONE];
    let by_factoring = || Some(distinct_factors(tower, &polynomial)).filter(|all| all.len() == 2);
    let Some(top) = &tower.0 else { return Some(by_factoring()?[0][0].clone()) };
    let below = &top.below;
    if below.holds(a)
        && let Some(root) = square_root_in(below, a)
    {
        return Some(root);
    }
    let Some(r) = radicand(top) else { return Some(by_factoring()?[0][0].clone()) };
    if show_irreducible(tower, &polynomial) {
        return None;
    }
    let (u, v) = match a {
        Element::Extension(own) if !below.holds(a) => (&own.coefficients[0], &own.coefficients[1]),
        _ => {
            return Some(
                InTower.mul(&square_root_in(below, &exact(&InTower, a, &r))?, &top.element()),
            );
        }
    };
    // If u + v·√r is the square of p + q·√r, its norm is that of p² − q²·r, and p² is the mean of that and u.
    let norm = InTower.sub(&InTower.mul(u, u), &InTower.mul(&InTower.mul(v, v), &r));
    let s = square_root_in(below, &norm)?;
    let p =
        [s.negated(), s].iter().find_map(|s| square_root_in(below, &half(&InTower.add(u, s))))?;
    let q = half(&exact(&InTower, v, &p));
    Some(Element::at(top, vec![p, q]))
}

/// The irreducible factors of a monic square-free quadratic.
pub fn factors_of_quadratic(tower: &Tower, f: &Polynomial) -> Vec<Polynomial> {
    if show_irreducible(tower, f) {
        return vec![f.clone()];
    }
    let middle = half(&f[1]);
    let Some(root) = square_root_in(tower, &InTower.sub(&InTower.mul(&middle, &middle), &f[0]))
    else {
        return vec![f.clone()];
    };
    vec![
        vec![InTower.add(&middle, &root), Element::ONE],
        vec![InTower.sub(&middle, &root), Element::ONE],
    ]
}

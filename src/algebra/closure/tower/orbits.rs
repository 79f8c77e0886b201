//! Sums and products over all conjugates of an element, which need no field that holds them all.

use super::element::{Element, QQ};
use super::norms::{mean, norm, unknown};
use crate::base::context::checkpoint;
use crate::base::ring::{Ring, exact, product, sum};

#[derive(Clone, Copy)]
pub enum Combination {
    Sum,
    Product,
}

impl Combination {
    pub fn of<R: Ring>(self, ring: &R, items: impl IntoIterator<Item = R::Element>) -> R::Element {
        match self {
            Combination::Sum => sum(ring, items),
            Combination::Product => product(ring, items),
        }
    }
}

/// The same items for a sum or a product, but each full set of conjugates is one trace or norm.
pub fn without_orbits(items: Vec<Element>, operation: Combination) -> Vec<Element> {
    let mut rest = Vec::new();
    let mut unfinished: Vec<Vec<Element>> = Vec::new();
    for item in items {
        checkpoint();
        if item.tower().height() != 1 {
            rest.push(item);
            continue;
        }
        let lacks_it = |orbit: &Vec<Element>| orbit.iter().all(|other| are_conjugate(other, &item));
        let place = unfinished.iter().position(lacks_it).unwrap_or(unfinished.len());
        if place == unfinished.len() {
            unfinished.push(Vec::new());
        }
        unfinished[place].push(item.clone());
        if unfinished[place].len() == item.tower().degree() {
            unfinished.remove(place);
            rest.push(match operation {
                Combination::Sum => trace(&item),
                Combination::Product => product_of_conjugates(&item),
            });
        }
    }
    rest.extend(unfinished.into_iter().flatten());
    rest
}

/// Whether they are one polynomial over the base at two different roots of one polynomial. Only the indices
/// of siblings prove that the roots differ: other generators may be one number under two spellings.
fn are_conjugate(a: &Element, b: &Element) -> bool {
    let (Element::Extension(a), Element::Extension(b)) = (a, b) else { return false };
    let [own, other] = [a, b].map(|side| &side.level.generator);
    own.is_sibling_of(other) && own != other && a.coefficients == b.coefficients
}

fn trace(a: &Element) -> Element {
    Element::Base(QQ.mul(&mean(a), &QQ.integer(a.tower().degree())))
}

fn product_of_conjugates(a: &Element) -> Element {
    let coefficients = norm(&a.tower(), &[a.clone(), Element::ONE]).coefficients_in(unknown());
    Element::Base(exact(QQ, &coefficients[0], &coefficients[coefficients.len() - 1]))
}

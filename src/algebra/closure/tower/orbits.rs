//! Sums and products over all conjugates of an element, which need no field that holds them all.

use std::collections::BTreeMap;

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
    // By the polynomial of the generator, and the coefficients.
    let mut unfinished: BTreeMap<String, Vec<Element>> = BTreeMap::new();
    for item in items {
        checkpoint();
        let a = match &item {
            Element::Extension(a) if a.level.height == 1 => a,
            _ => {
                rest.push(item);
                continue;
            }
        };
        let key = format!("{:?} {:?}", a.level.minimal, a.coefficients);
        let orbit = unfinished.entry(key).or_default();
        if orbit.iter().any(|other| other.tower() == item.tower()) {
            rest.push(item);
            continue;
        }
        orbit.push(item.clone());
        if orbit.len() == a.level.degree() {
            orbit.clear();
            rest.push(match operation {
                Combination::Sum => trace(&item),
                Combination::Product => product_of_conjugates(&item),
            });
        }
    }
    rest.extend(unfinished.into_values().flatten());
    rest
}

fn trace(a: &Element) -> Element {
    Element::Base(QQ.mul(&mean(a), &QQ.integer(a.tower().degree())))
}

fn product_of_conjugates(a: &Element) -> Element {
    let coefficients = norm(&a.tower(), &[a.clone(), Element::ONE]).coefficients_in(unknown());
    Element::Base(exact(QQ, &coefficients[0], &coefficients[coefficients.len() - 1]))
}

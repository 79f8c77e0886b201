//! The numbers of a tower as vectors of rationals, in the basis of the products of its generators.

use super::element::{Element, Tower};
use crate::algebra::scalar::Scalar;

/// The powers of the lowest generator change fastest.
pub fn coordinates(a: &Element, tower: &Tower) -> Vec<Scalar> {
    let Some(top) = &tower.0 else { return Vec::from_iter(a.as_base().cloned()) };
    let coefficients = match a {
        Element::Extension(a) if a.level.height == top.height => &a.coefficients[..],
        _ => std::slice::from_ref(a),
    };
    let mut all = Vec::from_iter(coefficients.iter().flat_map(|c| coordinates(c, &top.below)));
    all.resize(tower.degree(), Scalar::ZERO);
    all
}

pub fn with_coordinates(all: &[Scalar], tower: &Tower) -> Element {
    let Some(top) = &tower.0 else { return Element::Base(all[0].clone()) };
    let runs = all.chunks(top.below.degree());
    let mut coefficients = Vec::from_iter(runs.map(|run| with_coordinates(run, &top.below)));
    while coefficients.last().is_some_and(Element::is_zero) {
        coefficients.pop();
    }
    Element::at(top, coefficients)
}

//! The numbers of a tower as vectors of rationals, in the basis of the products of its generators.

use super::element::{Element, QQ, Tower};
use crate::algebra::scalar::Scalar;
use crate::algorithms::echelon::integer_echelon;
use crate::base::matrix::Matrix;
use crate::base::steps::quietly;

/// The powers of the lowest generator change fastest.
fn coordinates(a: &Element, tower: &Tower) -> Vec<Scalar> {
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

/// The first of these numbers that is a rational combination of those before it, as the
/// coefficients of that combination.
pub fn first_relation(numbers: &[Element], tower: &Tower) -> Option<Vec<Scalar>> {
    let columns = Vec::from_iter(numbers.iter().flat_map(|number| coordinates(number, tower)));
    let whole =
        Vec::from_iter(QQ.cleared(&columns).0.iter().filter_map(|c| c.as_integer().cloned()));
    let system = Matrix::from_entries(numbers.len(), tower.degree(), whole).transpose();
    let solved = quietly(|| integer_echelon(&system.into()));
    let numerators =
        (0..*solved.free.first()?).map(|k| solved.tail[(k, 0)].clone().into()).collect();
    Some(QQ.quotients(numerators, &solved.scale.into()))
}

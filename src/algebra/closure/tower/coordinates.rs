//! The numbers of a tower as vectors of rationals, in the basis of the products of its generators.

use super::element::{Element, QQ, Tower};
use crate::algebra::scalar::Scalar;
use crate::algorithms::echelon::integer_echelon;
use crate::base::matrix::Matrix;
use crate::base::steps::quietly;

/// Gives `take` the coordinates, each with its index from `first` on. Zeros may be left out. The powers of
/// the lowest generator change fastest.
pub fn each_coordinate(a: &Element, first: usize, take: &mut dyn FnMut(usize, &Scalar)) {
    match a {
        Element::Base(c) => take(first, c),
        Element::Extension(a) => {
            let stride = a.level.below.degree();
            for (exponent, c) in a.coefficients.iter().enumerate() {
                each_coordinate(c, first + exponent * stride, take);
            }
        }
    }
}

pub fn coordinates(a: &Element, tower: &Tower) -> Vec<Scalar> {
    let mut all = vec![Scalar::ZERO; tower.degree()];
    each_coordinate(a, 0, &mut |index, c| all[index] = c.clone());
    all
}

/// The element with all these coordinates.
pub fn with_coordinates(all: &[Scalar], tower: &Tower) -> Element {
    let Some(top) = &tower.0 else { return Element::Base(all[0].clone()) };
    if all[1..].iter().all(Scalar::is_zero) {
        return Element::Base(all[0].clone());
    }
    let runs = all.chunks(all.len() / top.degree());
    let mut coefficients = Vec::from_iter(runs.map(|run| with_coordinates(run, &top.below)));
    while coefficients.last().is_some_and(Element::is_zero) {
        coefficients.pop();
    }
    Element::at(top, coefficients)
}

/// The product of generators that has this index in the basis.
pub fn basis_element(index: usize, tower: &Tower) -> Element {
    let unit_vector =
        (0..tower.degree()).map(|k| if k == index { Scalar::ONE } else { Scalar::ZERO });
    with_coordinates(&Vec::from_iter(unit_vector), tower)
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

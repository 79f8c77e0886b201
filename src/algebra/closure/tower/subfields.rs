//! A tower as a vector space over the field of one of its numbers.

use super::arithmetic::InTower;
use super::coordinates::{basis_element, coordinates};
use super::element::{Element, QQ};
use super::field::{Elements, product_of_powers, together};
use super::norms::{minimal_polynomial, require_degree};
use crate::algebra::scalar::Scalar;
use crate::algorithms::echelon::integer_echelon;
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, exact, sum};
use crate::base::steps::quietly;

/// The coefficient of zᵏ in an element, for an algebraic number z. The first products of generators that z does
/// not express count as constants, as do all indeterminates and their roots.
pub fn coefficient_of_power(a: &Element, z: &Element, k: usize) -> Element {
    let mut numbers = vec![z.clone()];
    let mut others = Vec::new();
    for term in a.terms() {
        let of_kind = |is_number: bool| {
            let powers = term
                .powers
                .iter()
                .filter(|(generator, _)| generator.names().is_empty() == is_number);
            product_of_powers(powers)
        };
        numbers.push(of_kind(true));
        others.push(Elements.mul(&of_kind(false), &Element::Base(term.coefficient.clone())));
    }
    let (tower, numbers) = together(&numbers);
    let size = tower.degree();
    require_degree(size);
    let degree = minimal_polynomial(&numbers[0], usize::MAX).expect("it is algebraic").len() - 1;
    if k >= degree {
        return Element::ZERO;
    }
    let monomial = |index| basis_element(index, &tower);
    // Each monomial that is new brings all its multiples by powers of z.
    let multiples = |m: Element| {
        std::iter::successors(Some(m), |m| Some(InTower.mul(m, &numbers[0]))).take(degree)
    };
    let candidates = if degree == size { 1 } else { size };
    let columns =
        (0..candidates).map(monomial).flat_map(multiples).chain(numbers[1..].iter().cloned());
    let entries = Vec::from_iter(columns.flat_map(|column| coordinates(&column, &tower)));
    let whole = Vec::from_iter(QQ.cleared(&entries).0.iter().map(|c| c.expect_integer().clone()));
    let system = Matrix::from_entries(whole.len() / size, size, whole).transpose();
    let solved = quietly(|| integer_echelon(&system.into()));
    let first = solved.free.len() - others.len();
    let of_term = |(j, other): (usize, &Element)| {
        let wanted = solved.pivots.iter().enumerate().filter(|(_, pivot)| *pivot % degree == k);
        let parts = wanted.map(|(row, pivot)| {
            let c = exact(
                QQ,
                &Scalar::from(solved.tail[(row, first + j)].clone()),
                &solved.scale.clone().into(),
            );
            InTower.mul(&monomial(pivot / degree), &Element::Base(c))
        });
        Elements.mul(&sum(&InTower, parts), other)
    };
    sum(&Elements, others.iter().enumerate().map(of_term))
}

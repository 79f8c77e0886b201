//! Generators of cyclotomic fields, joined by Galois theory.
//!
//! An automorphism raises each root of unity to one power. The conjugates of a generator over a tower are its
//! images under those that fix the tower, and its minimal polynomial is the product over them.

use std::collections::{BTreeMap, BTreeSet};

use super::coordinates::with_coordinates;
use super::cyclotomic::{Abelian, PowerSum, PowerSums, gcd, lcm};
use super::element::{Element, Generator, QQ, Tower};
use super::norms::require_degree;
use super::recognition::as_abelian;
use crate::algebra::factoring::cyclotomic::totient;
use crate::algebra::scalar::Scalar;
use crate::algorithms::echelon::integer_echelon;
use crate::base::context::paced;
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, Univariate, product};
use crate::base::steps::quietly;

/// The automorphisms are listed one by one.
const GREATEST_ORDER: usize = 1 << 22;

/// Those of the generators that lie in one cyclotomic field with the last. Square roots do not choose the
/// field, as a few of them would make it huge, and their exponents serve them better.
pub fn cyclotomic_relatives(generators: &BTreeSet<Generator>) -> Option<BTreeSet<Generator>> {
    let last = generators.last()?;
    let chooses = |generator: &&Generator| generator.definition().as_root_of_integer().is_none();
    let mut conductors =
        generators.iter().filter(chooses).filter_map(as_abelian).map(Abelian::conductor);
    let first = lcm(conductors.next()?, 24);
    let order = Some(conductors.fold(first, lcm)).filter(|&order| order <= GREATEST_ORDER)?;
    let lies_in_it =
        |g: &Generator| as_abelian(g).is_some_and(|a| order.is_multiple_of(a.conductor()));
    let is_relative = |generator: &&Generator| {
        let mut parts = generator.definition().parts().iter().flat_map(Element::generators);
        lies_in_it(generator) && parts.all(|part| lies_in_it(&part))
    };
    is_relative(&last).then(|| generators.iter().filter(is_relative).cloned().collect())
}

/// The products of the generators of a tower of recognised ones, in the order of its coordinates.
pub fn basis_in(field: PowerSums, tower: &Tower) -> Vec<PowerSum> {
    let mut basis = vec![field.one()];
    for level in Vec::from_iter(tower.levels()).into_iter().rev() {
        let generator = field.of(as_abelian(&level.generator).expect("the caller recognised it"));
        for k in 0..basis.len() * (level.degree() - 1) {
            basis.push(field.mul(&basis[k], &generator));
        }
    }
    basis
}

/// Each of the numbers as a rational combination of a basis that spans it.
pub fn combinations(
    field: PowerSums,
    basis: &[PowerSum],
    numbers: &[PowerSum],
) -> Vec<Vec<Scalar>> {
    let columns = Vec::from_iter(basis.iter().chain(numbers).map(|a| field.reduced(a)));
    let exponents = BTreeSet::from_iter(columns.iter().flat_map(PowerSum::keys));
    let row = |exponent| {
        let entry =
            |column: &PowerSum| column.get(exponent).cloned().map_or(Scalar::ZERO, Scalar::from);
        let entries = Vec::from_iter(columns.iter().map(entry));
        Vec::from_iter(QQ.cleared(&entries).0.iter().map(|c| c.expect_integer().clone()))
    };
    let system = Matrix::stack(columns.len(), paced(exponents).map(row));
    let solved = quietly(|| integer_echelon(&system.into()));
    let combination = |j: usize| {
        let numerators = (0..basis.len()).map(|k| solved.tail[(k, j)].clone().into());
        QQ.quotients(numerators.collect(), &solved.scale.clone().into())
    };
    (0..numbers.len()).map(combination).collect()
}

/// For a recognised generator, over a tower of such. `whole` is the polynomial that defines it.
pub fn minimal_by_galois(
    tower: &Tower,
    generator: &Generator,
    whole: Vec<Element>,
) -> Vec<Element> {
    let recognised = |generator| as_abelian(generator).expect("the caller recognised it");
    let own = recognised(generator);
    let below = Vec::from_iter(tower.levels().map(|level| recognised(&level.generator)));
    let order = below.iter().map(|a| a.conductor()).fold(own.conductor(), lcm);
    let fixes_tower = |&power: &usize| {
        gcd(power, order) == 1 && below.iter().all(|a| a.image_under(power) == a.image_under(1))
    };
    let automorphisms = paced(1..order).filter(fixes_tower);
    let by_image = BTreeMap::from_iter(automorphisms.map(|power| (own.image_under(power), power)));
    if by_image.len() + 1 == whole.len() {
        return whole;
    }
    require_degree(totient(order));
    let field = PowerSums { order };
    let value = field.of(own);
    let linear = |&power: &usize| vec![field.neg(&field.conjugate(&value, power)), field.one()];
    let minimal = product(&Univariate(field), by_image.values().map(linear));
    let coordinates = combinations(field, &basis_in(field, tower), &minimal);
    coordinates.iter().map(|all| with_coordinates(all, tower)).collect()
}

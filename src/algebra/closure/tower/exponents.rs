//! Real radicals of integers, joined by their exponents alone.
//!
//! Real radicals are linearly independent unless the quotient of two is rational (Besicovitch, 1940; Mordell,
//! 1953). So the minimal polynomial of one over some others is xᵈ − c, where d is the least power that is a
//! rational times a product of those. The imaginary unit changes nothing, as it adds no real number.

use super::arithmetic::InTower;
use super::element::{Element, Generator, Tower};
use crate::algebra::factoring::as_power;
use crate::algebra::factoring::coprime::coprime_base;
use crate::base::context::{checkpoint, reserve};
use crate::base::ring::{
    GcdDomain, Integer, Integers, RATIONALS, Ring, exact, multiplicity, power,
};

pub fn is_root_of_integer(generator: &Generator) -> bool {
    generator.definition().as_root_of_integer().is_some()
}

/// Euclid's algorithm on one column of vectors modulo n. It takes out the one vector that has the gcd there,
/// which divides n, and leaves the others with 0.
fn take_pivot(
    vectors: &mut [Vec<Integer>],
    column: usize,
    n: &Integer,
    width: usize,
) -> Vec<Integer> {
    let mut pivot = vec![Integer::ZERO; width];
    pivot[column] = n.clone();
    for vector in vectors {
        while !vector[column].is_zero() {
            checkpoint();
            let quotient = pivot[column].div_mod_floor(&vector[column]).0;
            for (entry, other) in pivot.iter_mut().zip(vector.iter()) {
                *entry = (&*entry - &quotient * other).modulo(n);
            }
            std::mem::swap(&mut pivot, vector);
        }
    }
    pivot
}

/// Exponents of the radicals whose product is rational. That of the last one is the least above 0.
/// A radical is given by its exponent in each of some independent numbers, over the denominator n.
fn least_relation(radicals: &[Vec<Integer>], n: &Integer) -> Vec<Integer> {
    let count = radicals[0].len();
    let width = count + radicals.len();
    let with_unit_vector = |(k, exponents): (usize, &Vec<Integer>)| {
        let mut vector = Vec::from_iter(exponents.iter().map(|exponent| exponent.modulo(n)));
        vector.resize(width, Integer::ZERO);
        vector[count + k] = Integer::ONE;
        vector
    };
    let mut vectors = Vec::from_iter(radicals.iter().enumerate().map(with_unit_vector));
    for column in 0..count {
        take_pivot(&mut vectors, column, n, width);
    }
    take_pivot(&mut vectors, width - 1, n, width).split_off(count)
}

/// For a root of an integer, over a tower of such roots.
pub fn minimal_by_exponents(tower: &Tower, generator: &Generator) -> Vec<Element> {
    let own = generator.definition().as_root_of_integer().expect("the caller saw that it is one");
    let mut roots = Vec::new();
    let mut radicals = Vec::new();
    for level in tower.levels() {
        let radical = level.generator.definition().as_root_of_integer();
        if let Some(radical) = radical.filter(|(radicand, _)| !radicand.is_negative()) {
            roots.push(level.element());
            radicals.push(radical);
        }
    }
    if radicals.is_empty() {
        return generator.definition().polynomial();
    }
    radicals.push(own);
    let base = coprime_base(radicals.iter().map(|&(radicand, _)| radicand.clone()));
    let base = Vec::from_iter(base.iter().map(|factor| as_power(factor).0));
    let n =
        radicals.iter().fold(Integer::ONE, |lcm, &(_, index)| Integers.lcm(&lcm, &index.into()));
    let exponents = |&(radicand, index): &(&Integer, usize)| {
        let unit = exact(&Integers, &n, &index.into());
        Vec::from_iter(
            base.iter().map(|p| &unit * Integer::from(multiplicity(&Integers, radicand, p))),
        )
    };
    let exponents = Vec::from_iter(radicals.iter().map(exponents));
    let mut relation = least_relation(&exponents, &n);
    let degree = relation[roots.len()].to_usize().expect("it divides the index");
    // The other radicals go to the other side, each with an exponent below its index.
    let mut constant = Element::ONE;
    for (k, root) in roots.iter().enumerate() {
        let opposite = (-&relation[k]).modulo(&radicals[k].1.into());
        constant = InTower.mul(&constant, &power(&InTower, root, opposite.clone()));
        relation[k] = -opposite;
    }
    for (j, p) in base.iter().enumerate() {
        let total =
            Integers.dot(&relation, &Vec::from_iter(exponents.iter().map(|row| row[j].clone())));
        let whole = exact(&Integers, &total, &n);
        let size = p.pow(whole.abs());
        let factor = if whole.is_negative() {
            RATIONALS.fraction(&Integer::ONE, &size)
        } else {
            size.into()
        };
        constant = InTower.mul(&constant, &factor.into());
    }
    reserve(degree as f64 * size_of::<Element>() as f64);
    let mut minimal = vec![Element::ZERO; degree + 1];
    minimal[0] = constant.negated();
    minimal[degree] = Element::ONE;
    minimal
}

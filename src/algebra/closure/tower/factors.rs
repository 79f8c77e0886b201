//! Factors of polynomials over a tower (Trager, 1976). After a shift of the unknown, each factor of
//! the norm shares one factor with the polynomial.

use std::sync::Arc;

use super::arithmetic::{InTower, POLYNOMIALS};
use super::element::{Element, Level, QQ, Tower};
use super::norms::{monic, norm, repeated_part, unknown};
use super::places::show_irreducible;
use crate::algebra::factoring::scalars::polynomial_factors;
use crate::algebra::scalar::Scalar;
use crate::base::ring::{Euclidean, GcdDomain, Integer, Ring, exact, sum};

/// Constant first.
pub type Polynomial = Vec<Element>;

fn base_factors(f: &Scalar) -> impl Iterator<Item = (Polynomial, u64)> {
    let factors = polynomial_factors(QQ, f).into_iter();
    factors.filter(|(g, _)| g.degree_in(unknown()) > 0).map(|(g, power)| (monic(&g), power))
}

/// `f(x + shift)`.
fn moved(f: &[Element], shift: &Element) -> Polynomial {
    let point = vec![shift.clone(), Element::ONE];
    let step = |total, c: &Element| {
        POLYNOMIALS.add(&POLYNOMIALS.mul(&total, &point), &POLYNOMIALS.constant(c.clone()))
    };
    f.iter().rev().fold(Vec::new(), step)
}

/// The monic irreducible factors of a monic polynomial that has no repeated one.
pub fn distinct_factors(tower: &Tower, f: &Polynomial) -> Vec<Polynomial> {
    if f.len() == 2 || show_irreducible(tower, f) {
        return vec![f.clone()];
    }
    for k in 2u64.. {
        let weighted = |level: &Arc<Level>| {
            InTower.mul(&Element::integer(Integer::from(k).pow(level.height)), &level.element())
        };
        let shift = sum(&InTower, tower.levels().map(weighted));
        let shifted = moved(f, &shift);
        let norm = norm(tower, &shifted);
        if repeated_part(&norm).degree_in(unknown()) > 0 {
            continue;
        }
        let mut of_norm = Vec::from_iter(base_factors(&norm));
        // The factor that goes with the longest one is what the others leave.
        of_norm.pop();
        let mut rest = shifted;
        let mut factors = Vec::new();
        for (g, _) in of_norm {
            let shared = POLYNOMIALS.gcd(&rest, &POLYNOMIALS.rem(&g, &rest));
            rest = exact(&POLYNOMIALS, &rest, &shared);
            factors.push(shared);
        }
        factors.push(rest);
        return factors.iter().map(|g| moved(g, &shift.negated())).collect();
    }
    unreachable!("only finitely many shifts give a repeated factor")
}

/// The monic irreducible factors of a monic polynomial, with their multiplicities.
pub fn factors(tower: &Tower, f: &Polynomial) -> Vec<(Polynomial, u64)> {
    if tower.height() == 0 {
        return base_factors(&norm(tower, f)).collect();
    }
    let term = |(k, c): (usize, &Element)| InTower.mul(&Element::integer(k), c);
    let slope = f.iter().enumerate().skip(1).map(term).collect();
    // Each round takes one of every factor that is left, and those that run out are done.
    let mut repeated = POLYNOMIALS.gcd(f, &slope);
    let mut present = exact(&POLYNOMIALS, f, &repeated);
    let mut found = Vec::new();
    let mut multiplicity = 1;
    while present.len() > 1 {
        let staying = POLYNOMIALS.gcd(&present, &repeated);
        let done = exact(&POLYNOMIALS, &present, &staying);
        if done.len() > 1 {
            found.extend(distinct_factors(tower, &done).into_iter().map(|g| (g, multiplicity)));
        }
        repeated = exact(&POLYNOMIALS, &repeated, &staying);
        present = staying;
        multiplicity += 1;
    }
    found
}

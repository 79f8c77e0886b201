//! Factors of polynomials over a tower, by Trager's method.

use std::sync::Arc;

use super::arithmetic::{InTower, POLYNOMIALS};
use super::element::{Element, Level, QQ, Tower};
use super::monomials::split;
use super::norms::{monic, norm, unknown};
use super::places::{show_irreducible, show_square_free};
use crate::algebra::factoring::scalars::polynomial_factors;
use crate::algebra::factoring::trager::{self, Norms};
use crate::algebra::scalar::Scalar;
use crate::base::ring::{GcdDomain, Integer, Ring, Univariate, negate_if, sum};

/// Constant first.
pub type Polynomial = Vec<Element>;

fn base_factors(f: &Scalar) -> impl Iterator<Item = (Polynomial, u64)> {
    let factors = polynomial_factors(QQ, f).into_iter();
    factors.filter(|(g, _)| g.degree_in(unknown()) > 0).map(|(g, power)| (monic(&g), power))
}

impl Norms for Tower {
    type Ring = Univariate<InTower>;

    fn ring(&self) -> &Univariate<InTower> {
        &POLYNOMIALS
    }

    fn gcd(&self, a: &Polynomial, b: &Polynomial) -> Polynomial {
        match self.basis_for(&Vec::from_iter(a.iter().chain(b))) {
            Some(basis) => basis.gcd(&InTower, [a, b], &split, &|all| self.join(all)),
            None => self.gcd_with_parameters([a, b]).unwrap_or_else(|| POLYNOMIALS.gcd(a, b)),
        }
    }

    fn shifted(&self, f: &Polynomial, attempt: u64, is_back: bool) -> Polynomial {
        let weighted = |level: &Arc<Level>| {
            let weight = Integer::from(attempt + 2).pow(level.height);
            InTower.mul(&Element::integer(weight), &level.element())
        };
        let shift = sum(&InTower, self.levels().map(weighted));
        POLYNOMIALS.shifted(f, &negate_if(&InTower, is_back, shift))
    }

    fn factors_of_norm(&self, f: &Polynomial) -> Option<Vec<Polynomial>> {
        let norm = norm(self, f);
        QQ.is_square_free(&norm, unknown()).then(|| base_factors(&norm).map(|(g, _)| g).collect())
    }
}

/// The monic irreducible factors of a monic square-free polynomial.
pub fn distinct_factors(tower: &Tower, f: &Polynomial) -> Vec<Polynomial> {
    if f.len() == 2 || show_irreducible(tower, f) {
        return vec![f.clone()];
    }
    trager::irreducible_factors(tower, f)
}

/// The monic irreducible factors of a monic polynomial, with their multiplicities.
pub fn factors(tower: &Tower, f: &Polynomial) -> Vec<(Polynomial, u64)> {
    if tower.height() == 0 {
        return base_factors(&norm(tower, f)).collect();
    }
    if show_square_free(tower, f) {
        return distinct_factors(tower, f).into_iter().map(|g| (g, 1)).collect();
    }
    let mut found = Vec::new();
    for (part, multiplicity) in POLYNOMIALS.square_free_factors(f) {
        found.extend(distinct_factors(tower, &part).into_iter().map(|g| (g, multiplicity)));
    }
    found
}

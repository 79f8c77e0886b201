//! Traces, norms and minimal polynomials, down to the rational functions.

use super::arithmetic::{InTower, POLYNOMIALS};
use super::coordinates::first_relation;
use super::element::{Element, QQ, Tower};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::scalar::Scalar;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::{GcdDomain, Ring, exact, power};
use crate::base::symbol::Symbol;

/// A norm of a higher degree takes hours to find and to factor.
const GREATEST_DEGREE: usize = 4096;

/// The indeterminate of polynomials over the base, under a name that no program can write.
pub fn unknown() -> Symbol {
    Symbol::new("(unknown)")
}

fn require_degree(degree: usize) {
    if degree > GREATEST_DEGREE {
        stop(Error::too_large(format!(
            "these roots need a field of a degree above {GREATEST_DEGREE}"
        )));
    }
}

/// The mean of its conjugates, which is the same in every tower that holds it.
pub fn mean(a: &Element) -> Scalar {
    let a = match a {
        Element::Base(a) => return a.clone(),
        Element::Extension(a) => a,
    };
    let level = &a.level;
    let sums = || power_sums(&InTower, &level.minimal, level.degree() - 1, Element::integer);
    let traces = &level.traces.get_or_init(sums)[..a.coefficients.len()];
    exact(QQ, &mean(&InTower.dot(&a.coefficients, traces)), &QQ.integer(level.degree()))
}

/// The product of the conjugates of a monic polynomial, as one in the [`unknown`] with no
/// denominators.
pub fn norm(tower: &Tower, f: &[Element]) -> Scalar {
    let monic: Vec<Scalar> = if tower.height() == 0 {
        f.iter().map(mean).collect()
    } else {
        let degree = tower.degree().saturating_mul(f.len() - 1);
        require_degree(degree);
        let trace = |sum: &Element| QQ.mul(&mean(sum), &QQ.integer(tower.degree()));
        let sums =
            Vec::from_iter(power_sums(&InTower, f, degree, Element::integer).iter().map(trace));
        with_power_sums(QQ, &sums, |k| QQ.integer(k))
    };
    QQ.parts(&QQ.polynomial(unknown(), &monic)).0
}

/// A polynomial in the [`unknown`], made monic.
pub fn monic(f: &Scalar) -> Vec<Element> {
    POLYNOMIALS.normal(&f.coefficients_in(unknown()).into_iter().map(Element::Base).collect())
}

/// Of a number over the rationals, monic and constant first, unless its degree is above `greatest`.
pub fn minimal_polynomial(a: &Element, greatest: usize) -> Option<Vec<Scalar>> {
    let tower = a.tower();
    require_degree(tower.degree());
    // Its powers are those of a multiple without denominators, which take no gcds.
    let denominator = a.denominator();
    let whole = InTower.mul(a, &Element::Base(denominator.clone()));
    let powers =
        std::iter::successors(Some(Element::ONE), |power| Some(InTower.mul(power, &whole)));
    let relation =
        first_relation(&Vec::from_iter(powers.take(greatest.min(tower.degree()) + 1)), &tower)?;
    let coefficient = |(k, c): (usize, &Scalar)| {
        exact(QQ, &QQ.neg(c), &power(QQ, &denominator, relation.len() - k))
    };
    Some(relation.iter().enumerate().map(coefficient).chain([Scalar::ONE]).collect())
}

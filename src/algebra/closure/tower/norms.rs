//! Traces and norms down to the rational functions, from sums of powers.

use super::arithmetic::{InTower, POLYNOMIALS};
use super::element::{Element, QQ, Tower};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::scalar::Scalar;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::{GcdDomain, Ring, exact};
use crate::base::symbol::Symbol;

/// A norm of a higher degree takes hours to find and to factor.
const GREATEST_DEGREE: usize = 4096;

/// The indeterminate of polynomials over the base, under a name that no program can write.
pub fn unknown() -> Symbol {
    Symbol::new("(unknown)")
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
        if degree > GREATEST_DEGREE {
            let message = format!("these roots need a field of a degree above {GREATEST_DEGREE}");
            stop(Error::too_large(message));
        }
        let trace = |sum: &Element| QQ.mul(&mean(sum), &QQ.integer(tower.degree()));
        let sums =
            Vec::from_iter(power_sums(&InTower, f, degree, Element::integer).iter().map(trace));
        with_power_sums(QQ, &sums, |k| QQ.integer(k))
    };
    QQ.parts(&QQ.polynomial(unknown(), &monic)).0
}

/// The gcd of a polynomial in the [`unknown`] and its derivative.
pub fn repeated_part(f: &Scalar) -> Scalar {
    QQ.gcd(&[f.clone(), QQ.derivative(f, unknown())])
}

/// A polynomial in the [`unknown`], made monic.
pub fn monic(f: &Scalar) -> Vec<Element> {
    POLYNOMIALS.normal(&f.coefficients_in(unknown()).into_iter().map(Element::Base).collect())
}

/// Over the rational functions: monic, and constant first.
pub fn minimal_polynomial(a: &Element) -> Vec<Scalar> {
    let characteristic = norm(&a.tower(), &[a.negated(), Element::ONE]);
    monic(&exact(QQ, &characteristic, &repeated_part(&characteristic))).iter().map(mean).collect()
}

//! Traces, norms and minimal polynomials, down to the rational functions.

use super::arithmetic::{InTower, POLYNOMIALS, relative_trace};
use super::coordinates::first_relation;
use super::element::{Element, QQ, Tower};
use crate::algebra::factoring::newton::{power_sums, with_power_sums};
use crate::algebra::scalar::Scalar;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::{GcdDomain, Ring, exact, horner, power};
use crate::base::symbol::Symbol;

/// A norm of a higher degree takes hours to find and to factor.
const GREATEST_DEGREE: usize = 4096;

/// The indeterminate of polynomials over the base, under a name that no program can write.
pub fn unknown() -> Symbol {
    Symbol::new("(unknown)")
}

pub fn require_degree(degree: usize) {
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
    exact(QQ, &mean(&relative_trace(&a.level, &a.coefficients)), &QQ.integer(a.level.degree()))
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

/// The characteristic polynomial over the base, with coefficients that are coprime polynomials.
pub fn primitive_polynomial(a: &Element) -> Vec<Scalar> {
    norm(&a.tower(), &[a.negated(), Element::ONE]).coefficients_in(unknown())
}

/// What decides a zero divisor, once its roots are chosen.
pub struct Alternative {
    /// It is 0 just where the zero divisor is not.
    pub opposite: Element,
    /// The inverse of the zero divisor, where that is not 0.
    pub inverse: Element,
}

/// Both come from the characteristic polynomial, without its factors x.
pub fn alternative(a: &Element) -> Alternative {
    let characteristic = monic(&norm(&a.tower(), &[a.negated(), Element::ONE]));
    let h = Vec::from_iter(characteristic.into_iter().skip_while(Element::is_zero));
    let upper = horner(&InTower, h[1..].iter().cloned(), a);
    Alternative {
        opposite: horner(&InTower, h.iter().cloned(), a),
        inverse: exact(&InTower, &upper, &h[0].negated()),
    }
}

/// The coefficients of the powers of z whose sum a number is, if it lies in the field of z. Both are in the tower.
pub fn in_powers(a: &Element, z: &Element, tower: &Tower) -> Option<Vec<Scalar>> {
    let degree = minimal_polynomial(z, usize::MAX)?.len() - 1;
    let powers = std::iter::successors(Some(Element::ONE), |power| Some(InTower.mul(power, z)));
    first_relation(&Vec::from_iter(powers.take(degree).chain([a.clone()])), tower)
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

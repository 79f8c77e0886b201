//! `gcd`, `lcm` and `bezout`.

use super::diophantine::diophantine;
use crate::algebra::scalar::{EuclideanRing, RingName, Scalar, Scalars, Subring, with_subring};
use crate::algebra::solver::Method;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::textbook::{euclid, extended_euclid};
use crate::base::context::paced;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::{Euclidean, Ring, bezout_by_pairs, exact};
use crate::base::steps::is_recording;

/// The ring in which the items have their divisors, once the denominators are cleared.
fn ring_of_divisors(ring: &Scalars, items: &[Scalar]) -> Result<RingName> {
    ring.remark_on_held_names();
    let name = RingName::of(ring, items);
    let name = RingName { rational: !name.variables.is_empty(), functions: false, ..name };
    if ring.is_field() && (name.rational || EuclideanRing::named(&name).is_some()) {
        return Ok(name);
    }
    let reason = if ring.is_field() { "" } else { ", which is not a domain" };
    Err(Error::unsupported(format!("there is no gcd here in {name}{reason}")).needing_field())
}

pub fn gcd(ring: &Scalars, items: &[Scalar]) -> Result<Scalar> {
    let name = ring_of_divisors(ring, items)?;
    if let Some(euclidean) =
        EuclideanRing::named(&name).filter(|_| is_recording() && ring.denominator(items).is_one())
    {
        return Ok(by_hand(ring, &euclidean, items));
    }
    if name.variables.is_empty() && ring.coefficients.is_gaussian() {
        return Ok(bezout(ring, items, None)?.0);
    }
    Ok(ring.gcd(items))
}

pub fn lcm(ring: &Scalars, items: &[Scalar]) -> Result<Scalar> {
    let Some((first, rest)) = items.split_first() else { return Ok(Scalar::ONE) };
    let mut multiple = first.clone();
    for item in rest {
        if multiple.is_zero() || item.is_zero() {
            return Ok(Scalar::ZERO);
        }
        let common = gcd(ring, &[multiple.clone(), item.clone()])?;
        multiple = ring.mul(&multiple, &exact(ring, item, &common));
    }
    // The gcd of one item is its normal associate.
    gcd(ring, &[multiple])
}

/// The gcd, and the coefficients that combine the items into it.
pub fn bezout(
    ring: &Scalars,
    items: &[Scalar],
    over: Option<RingName>,
) -> Result<(Scalar, Vec<Scalar>)> {
    let name = over.map_or_else(|| ring_of_divisors(ring, items), Ok)?;
    let Some(euclidean) = &EuclideanRing::named(&name) else {
        let gcd = if name.has_field_of_coefficients() {
            monic(ring, gcd(ring, items)?)
        } else {
            gcd(ring, items)?
        };
        let found = diophantine(
            &name,
            &StoredMatrix::row_of(ring, items.to_vec()),
            std::slice::from_ref(&gcd),
            Method::Auto,
            true,
        )?;
        return found.answer.map(|coefficients| (gcd, coefficients)).map_err(|_| {
            Error::undefined(format!("in {name}, no combination of these is their gcd"))
                .with_hint("groebner(…) shows what they do generate")
        });
    };
    let (whole, denominator) = match RingName::of(ring, items) {
        RingName { functions: false, .. } if name.rational => (items.into(), Scalar::ONE),
        _ => ring.cleared(items),
    };
    with_subring!(euclidean, |subring| {
        let (gcd, coefficients) = subring.run(&Matrix::row_of(whole.to_vec()), |subring, row| {
            if is_recording() {
                crate::algebra::solver::announce(ring, || "Euclid's algorithm".into());
                return bezout_by_pairs(subring, row.entries(), |a, b| {
                    extended_euclid(subring, a, b)
                });
            }
            subring.bezout_of(row.entries())
        });
        let coefficients = paced(&coefficients).map(|c| subring.scalar(c)).collect();
        Ok((exact(ring, &subring.scalar(&gcd), &denominator), coefficients))
    })
}

fn monic(ring: &Scalars, a: Scalar) -> Scalar {
    a.numbers()
        .next()
        .filter(|_| !a.is_zero())
        .map_or(Scalar::ZERO, |leading| exact(ring, &a, &leading.clone().into()))
}

/// Euclid's algorithm, with every division shown.
fn by_hand(ring: &Scalars, euclidean: &EuclideanRing, items: &[Scalar]) -> Scalar {
    crate::algebra::solver::announce(ring, || "Euclid's algorithm".into());
    let gcd = with_subring!(euclidean, |subring| {
        subring.scalar(&subring.run(&Matrix::row_of(items.to_vec()), |ring, row| {
            row.into_entries().into_iter().fold(ring.zero(), |gcd, item| euclid(ring, gcd, item))
        }))
    });
    if !ring.coefficients.is_rationals() || !matches!(euclidean, EuclideanRing::Polynomials(_)) {
        return gcd;
    }
    let coefficients: Vec<Scalar> =
        items.iter().flat_map(Scalar::numbers).cloned().map(Scalar::from).collect();
    ring.mul(&ring.normal(&gcd), &ring.gcd(&coefficients))
}

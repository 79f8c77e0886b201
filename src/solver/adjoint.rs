//! `adj`.

use super::clearing::Cleared;
use super::determinant::suits_laplace;
use super::native::{Lift, Native, match_native};
use super::{Method, Problem, ScalarMatrix};
use crate::error::Result;
use crate::linalg::determinant::laplace;
use crate::linalg::{adjoint, echelon, field, integer};
use crate::matrix::Matrix;
use crate::ring::Ring;
use crate::scalar::Scalars;

fn choose(ring: &Scalars, a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if !integer::suits_primes(a) => Method::Block,
        Native::Other if suits_laplace(ring, a) => Method::Laplace,
        Native::Other => Method::Block,
        _ => Method::Modular,
    }
}

pub fn adjoint(ring: &Scalars, a: &ScalarMatrix, method: Method) -> Result<ScalarMatrix> {
    a.require_square("an adjoint")?;
    if method == Method::Auto && !ring.is_field() {
        return adjoint(&Scalars::RATIONAL, a, method)?
            .try_map(|entry| ring.image(&Scalars::RATIONAL, entry));
    }
    let cleared = Cleared::rows(ring, a);
    let (a, native) = (&*cleared.matrix, Native::of(ring, &cleared.matrix));
    let method = method.or(|| choose(ring, a, &native));
    Problem::Adjoint.start(method, ring, a)?;
    let adjoint = match method {
        Method::Bareiss => {
            adjoint::by_elimination(ring, a, |augmented| echelon::bareiss(ring, &augmented))
        }
        Method::Berkowitz => adjoint::berkowitz(ring, a),
        Method::Laplace => laplace::adjoint(ring, a),
        Method::Modular => match_native!(native, {
            Integers(a) => integer::modular::adjoint(&a).into_map(|entry| ring.integer(entry)),
            Field(field, a) => field::adjoint(&field, &a).map(|entry| field.scalar(entry)),
            Other => return Err(method.refusal(ring, a, "integers, rationals or residues")),
        }),
        _ => adjoint::block(ring, a),
    };
    if cleared.is_unchanged() {
        return Ok(adjoint);
    }
    // adj(D·A) = adj A · det D · D⁻¹.
    let scaled = Matrix::from_fn(a.rows(), a.rows(), |i, j| {
        ring.mul(&adjoint[(i, j)], &cleared.multipliers[j])
    });
    Ok(Matrix::from_entries(
        a.rows(),
        a.rows(),
        ring.quotients(scaled.into_entries(), &cleared.growth(ring)),
    ))
}

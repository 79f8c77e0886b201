//! `det`.

use super::clearing::Cleared;
use super::native::{Lift, Native, match_native};
use super::{Method, Problem, ScalarMatrix, elimination};
use crate::cutoffs::{LAPLACE_ORDER, LIFTED_DETERMINANT_ORDER};
use crate::error::Result;
use crate::linalg::determinant::laplace;
use crate::linalg::field::Elimination;
use crate::linalg::{echelon, integer};
use crate::ring::Integer;
use crate::scalar::{RingName, Scalar, Scalars};

/// Whether minors have so many terms that multiplying two of them, as elimination does, is too dear.
pub(super) fn suits_laplace(ring: &Scalars, a: &ScalarMatrix) -> bool {
    let variables = RingName::of(ring, a.entries()).variables.len();
    variables >= a.rows().max(2) || variables >= 2 && a.rows() <= LAPLACE_ORDER
}

fn choose(ring: &Scalars, a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if !integer::suits_primes(a) => Method::ForwardBack,
        Native::Integers(a) if a.rows() >= LIFTED_DETERMINANT_ORDER * integer::words(a) => {
            Method::Dixon
        }
        Native::Other if suits_laplace(ring, a) => Method::Laplace,
        Native::Other => Method::ForwardBack,
        _ => Method::Modular,
    }
}

pub fn determinant(ring: &Scalars, a: &ScalarMatrix, method: Method) -> Result<Scalar> {
    a.require_square("a determinant")?;
    if method == Method::Auto && !ring.is_field() {
        return ring.image(&Scalars::RATIONAL, &determinant(&Scalars::RATIONAL, a, method)?);
    }
    let cleared = Cleared::rows(ring, a);
    let (a, native) = (&*cleared.matrix, Native::of(ring, &cleared.matrix));
    let method = method.or(|| choose(ring, a, &native));
    Problem::Determinant.start(method, ring, a)?;
    let determinant = match method {
        Method::Bareiss | Method::ForwardBack => echelon::forward(ring, a).determinant(ring),
        Method::Laplace => laplace::determinant(ring, a),
        Method::Dixon => match native {
            Native::Integers(a) => integer::lifted_determinant(&a).into(),
            _ => return Err(method.refusal(ring, a, "integers or rationals")),
        },
        Method::Modular => match_native!(native, {
            Integers(a) => ring.integer(integer::modular::determinant(&a, &Integer::ONE)),
            Field(field, a) => field.scalar(&Elimination::new(&field, a).determinant()),
            Other => return Err(method.refusal(ring, a, "integers, rationals or residues")),
        }),
        _ => elimination::fraction_free(ring, a, method).determinant(ring),
    };
    ring.quotient(&determinant, &cleared.growth(ring))
}

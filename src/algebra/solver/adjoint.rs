//! `adj`.

use super::clearing::Cleared;
use super::determinant::suits_laplace;
use super::native::{Lift, Native, match_native};
use super::{Method, Plan, Problem, ScalarMatrix, evaluation};
use crate::algebra::scalar::Scalars;
use crate::algorithms::determinant::{kaltofen, laplace};
use crate::algorithms::modular::costs;
use crate::algorithms::{adjoint, echelon};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;

fn choose(ring: &Scalars, a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if !costs::suits_primes(a) => Method::Block,
        Native::Other if evaluation::suits_evaluation(a) => Method::Modular,
        Native::Other if suits_laplace(ring, a) => Method::Laplace,
        Native::Other => Method::Block,
        _ => Method::Modular,
    }
}

pub fn adjoint(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<ScalarMatrix> {
    a.require_square("an adjoint")?;
    if plan.method == Method::Auto && !ring.is_field() {
        return adjoint(&Scalars::RATIONAL, a, plan)?
            .try_map(|entry| ring.image(&Scalars::RATIONAL, entry));
    }
    let cleared = Cleared::unless(plan.expands_by_hand(a), ring, a);
    let (a, native) = (&*cleared.matrix, Native::of(ring, &cleared.matrix));
    let method = plan
        .method
        .or(|| if plan.expands_by_hand(a) { Method::Laplace } else { choose(ring, a, &native) });
    Problem::Adjoint.start(method, ring, a)?;
    let adjoint = match method {
        Method::Bareiss => {
            adjoint::by_elimination(ring, a, |augmented| echelon::bareiss(ring, &augmented))
        }
        Method::Berkowitz => adjoint::berkowitz(ring, a),
        Method::Kaltofen => kaltofen::adjoint(ring, a),
        Method::Laplace => laplace::adjoint(ring, a),
        Method::Modular => match_native!(native, {
            Integers(a) => adjoint::by_remaindering(&a).into_map(|entry| ring.integer(entry)),
            Field(field, a) => adjoint::by_inversion(&field, &a).map(|entry| field.scalar(entry)),
            Other => {
                let adjoint = adjoint::by_evaluation(&evaluation::evaluation(ring, a));
                adjoint.map(|entry| evaluation::image(ring, entry))
            },
        }),
        _ => adjoint::block(ring, a, plan.multiplication),
    };
    if cleared.is_unchanged() {
        return Ok(adjoint);
    }
    // adj(D·A) = adj A · det D · D⁻¹.
    let scaled = Matrix::from_fn(a.rows(), a.rows(), |i, j| {
        uncounted(|| ring.mul(&adjoint[(i, j)], &cleared.multipliers[j]))
    });
    Ok(Matrix::from_entries(
        a.rows(),
        a.rows(),
        ring.quotients(scaled.into_entries(), &cleared.growth(ring)),
    ))
}

/// Four block matrices whose product is the adjoint, for a leading block of this `order`.
pub fn adjoint_factors(
    ring: &Scalars,
    a: &ScalarMatrix,
    order: usize,
) -> Result<[ScalarMatrix; 4]> {
    super::elimination::require_domain(ring, a)?;
    let of_block = |block: &ScalarMatrix| {
        crate::base::steps::quietly(|| adjoint(ring, block, Plan::AUTO))
            .expect("the block is square")
    };
    adjoint::factors(ring, a, order, of_block).ok_or_else(|| {
        Error::undefined(format!(
            "the leading block of order {order} is singular, and the factors divide by its \
             determinant"
        ))
        .with_hint("take another order, or swap rows first")
    })
}

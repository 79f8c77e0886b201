//! `adj`.

use super::determinant::suits_laplace;
use crate::algebra::scalar::{ScalarMatrix, Scalars};
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::routes::native::{Lift, Native, match_native};
use crate::algebra::solver::routes::{by_hand, evaluation, small};
use crate::algebra::solver::{Method, Plan, Problem, require_domain};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::determinant::{kaltofen, laplace};
use crate::algorithms::modular::costs;
use crate::algorithms::{adjoint, echelon};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;
use crate::base::steps::quietly;

fn choose(ring: &Scalars, native: &Native) -> Method {
    match native {
        Native::Integers(a) if !costs::suits_primes(a) => Method::Block,
        Native::Other(a) if evaluation::suits(ring, a) => Method::Modular,
        Native::Other(a) if suits_laplace(ring, a) => Method::Laplace,
        Native::Other(_) => Method::Block,
        _ => Method::Modular,
    }
}

pub fn adjoint(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    a.shape().require_square("an adjoint")?;
    let ring = a.ring();
    // The adjoint is a polynomial in the entries, so zero divisors can be left to the end.
    if plan.method == Method::Auto && !ring.is_field() {
        return adjoint(&a.lifted(), plan)?.within(ring);
    }
    if plan.method == Method::Auto
        && let Some(adjoint) = small::adjoint(a)
    {
        return Ok(adjoint);
    }
    let named = if plan.expands_by_hand(a.shape()) { Method::Cofactor } else { plan.method };
    if matches!(named, Method::Gauss | Method::Cofactor) {
        Problem::Adjoint.start(named, a)?;
        return Ok(by_hand::adjoint(a, named));
    }
    let cleared = Cleared::rows(a);
    let a = &cleared.matrix;
    let native = Native::of(a);
    let method = plan.method.or(|| choose(ring, &native));
    Problem::Adjoint.start(method, a)?;
    let adjoint = match method {
        Method::Bareiss => adjoint::by_elimination(ring, &a.scalars(), |augmented| {
            echelon::bareiss(ring, &augmented)
        }),
        Method::Berkowitz => adjoint::berkowitz(ring, &a.scalars()),
        Method::Kaltofen => kaltofen::adjoint(ring, &a.scalars()),
        Method::Laplace => laplace::adjoint(ring, &a.scalars()),
        Method::Modular => by_primes(ring, native),
        _ => adjoint::block(ring, &a.scalars(), plan.multiplication),
    };
    if cleared.is_unchanged() {
        return Ok(StoredMatrix::new(ring, adjoint));
    }
    // adj(D·A) = adj A · det D · D⁻¹.
    let scaled = |i, j| uncounted(|| ring.mul(&adjoint[(i, j)], &cleared.multipliers[j]));
    let numerators = Matrix::from_fn(a.rows(), a.rows(), scaled).into_entries();
    Ok(StoredMatrix::from_entries(ring, a.shape(), ring.quotients(numerators, &cleared.growth())))
}

fn by_primes(ring: &Scalars, native: Native) -> ScalarMatrix {
    match_native!(Native, native, {
        Integers(a) => adjoint::by_remaindering(&a).into_map(|entry| ring.integer(entry)),
        Field(field, a) => adjoint::by_inversion(&field, &a).map(|entry| field.scalar(entry)),
        Other(a) => {
            let adjoint = adjoint::by_evaluation(&evaluation::prepare(ring, &a));
            adjoint.map(|entry| evaluation::image(ring, entry))
        },
    })
}

/// Four block matrices whose product is the adjoint, for a leading block of this `order`.
pub fn adjoint_factors(a: &StoredMatrix, order: usize) -> Result<[StoredMatrix; 4]> {
    require_domain(a)?;
    let ring = a.ring();
    let of_block = |block: &ScalarMatrix| {
        let block = StoredMatrix::new(ring, block.clone());
        quietly(|| adjoint(&block, Plan::AUTO)).expect("the block is square").into_scalars()
    };
    let Some(factors) = adjoint::factors(ring, &a.scalars(), order, of_block) else {
        let message = format!(
            "the leading block of order {order} is singular, and the factors divide by its \
             determinant"
        );
        return Err(Error::undefined(message).with_hint("take another order, or swap rows first"));
    };
    Ok(factors.map(|factor| StoredMatrix::new(ring, factor)))
}

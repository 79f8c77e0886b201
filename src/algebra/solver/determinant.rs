//! `det`.

use super::clearing::Cleared;
use super::native::{Lift, Native, match_native};
use super::pattern::diagonal_blocks;
use super::{Method, Plan, Problem, ScalarMatrix, elimination, evaluation};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{RingName, Scalar, Scalars, Subring};
use crate::algorithms::determinant::{self, kaltofen, laplace};
use crate::algorithms::echelon::{self, Elimination};
use crate::algorithms::modular::{costs, mean_words};
use crate::base::context::uncounted;
use crate::base::cutoffs::{LAPLACE_ORDER, LONG_LAPLACE_ORDER, SPLITTING_ORDER};
use crate::base::error::Result;
use crate::base::ring::{Integer, product};

/// Whether minors have so many terms that multiplying two of them, as elimination does, is too
/// dear.
pub(super) fn suits_laplace(ring: &Scalars, a: &ScalarMatrix) -> bool {
    let variables = RingName::of(ring, a.entries()).variables.len();
    variables >= a.rows().max(2) || variables >= 2 && a.rows() <= LAPLACE_ORDER
}

fn choose(ring: &Scalars, a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if a.rows() <= LONG_LAPLACE_ORDER && mean_words(a) > a.rows() / 2 => {
            Method::Laplace
        }
        Native::Integers(a) if !costs::suits_primes(a) => Method::ForwardBack,
        Native::Integers(a) if costs::suits_lifted_determinant(a) => Method::Dixon,
        Native::Other if evaluation::suits_evaluation(a) => Method::Modular,
        Native::Other if suits_laplace(ring, a) => Method::Laplace,
        Native::Other => Method::ForwardBack,
        _ => Method::Modular,
    }
}

pub fn determinant(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<Scalar> {
    a.require_square("a determinant")?;
    if plan.method == Method::Auto && !ring.is_field() {
        return ring.image(&Scalars::RATIONAL, &determinant(&Scalars::RATIONAL, a, plan)?);
    }
    let plan = match plan.is_by_hand(a) {
        true if plan.expands_by_hand(a) => {
            Problem::Determinant.start(Method::Laplace, ring, a)?;
            return Ok(laplace::determinant(ring, a));
        }
        true => Plan { method: Method::Bareiss, ..plan },
        false => plan,
    };
    if plan.method == Method::Auto
        && a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        let factors = blocks
            .iter()
            .map(|block| determinant(ring, block, plan))
            .collect::<Result<Vec<_>>>()?;
        return Ok(product(ring, factors));
    }
    let cleared = Cleared::rows(ring, a);
    let (a, native) = (&*cleared.matrix, Native::of(ring, &cleared.matrix));
    let method = plan.method.or(|| choose(ring, a, &native));
    Problem::Determinant.start(method, ring, a)?;
    let determinant = match method {
        Method::Bareiss | Method::ForwardBack => echelon::forward(ring, a).determinant(ring),
        Method::Dodgson => echelon::dodgson::determinant(ring, a),
        Method::Kaltofen => kaltofen::determinant(ring, a),
        Method::Laplace => laplace::determinant(ring, a),
        Method::Dixon => match native {
            Native::Integers(a) => determinant::by_lifting(&a).into(),
            _ => {
                let subring = evaluation::in_one_variable(ring, a)?;
                subring.scalar(&subring.run(a, |ring, a| {
                    determinant::by_polynomial_lifting(ring, &a, irreducibles(ring))
                }))
            }
        },
        Method::Modular => match_native!(native, {
            Integers(a) => ring.integer(determinant::by_remaindering(&a, &Integer::ONE)),
            Field(field, a) => field.scalar(&Elimination::new(&field, a).determinant()),
            Other => evaluation::image(ring, &determinant::by_evaluation(&evaluation::evaluation(ring, a))),
        }),
        _ => elimination::fraction_free(ring, a, Plan { method, ..plan }).determinant(ring),
    };
    uncounted(|| ring.quotient(&determinant, &cleared.growth(ring)))
}

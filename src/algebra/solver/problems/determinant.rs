//! `det`.

use super::elimination::fraction_free;
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{RingName, Scalar, ScalarMatrix, Scalars, Subring};
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::routes::native::{Lift, Native, match_native};
use crate::algebra::solver::routes::{binary, by_hand, evaluation, expansion, small, sparse};
use crate::algebra::solver::{Method, Plan, Problem, announce, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::determinant::{self, kaltofen};
use crate::algorithms::echelon::{self, Elimination};
use crate::algorithms::modular::costs;
use crate::base::context::uncounted;
use crate::base::cutoffs::{LAPLACE_ORDER, LONG_LAPLACE_ORDER, SPLITTING_ORDER};
use crate::base::error::Result;
use crate::base::matrix::IntegerMatrix;
use crate::base::ring::{Integer, negate_if, product};

/// Whether it is a matrix of roots or closed forms that is best done without division. That is dear
/// for all of them, and some closed forms are zero divisors.
pub fn is_dear_to_divide(ring: &Scalars, a: &ScalarMatrix) -> bool {
    if !ring.coefficients.is_closure() {
        return false;
    }
    let are_algebraic = a.entries().iter().all(Scalar::has_algebraic_coefficients);
    a.rows() <= if are_algebraic { LONG_LAPLACE_ORDER } else { LAPLACE_ORDER }
}

/// Whether minors have so many terms that multiplying two of them, as elimination does, is too
/// dear.
pub fn suits_laplace(ring: &Scalars, a: &ScalarMatrix) -> bool {
    if is_dear_to_divide(ring, a) {
        return true;
    }
    let variables = RingName::of(ring, a.entries()).variables.len();
    variables >= a.rows().max(2) || variables >= 2 && a.rows() <= LAPLACE_ORDER
}

fn is_small_with_long_entries(a: &IntegerMatrix) -> bool {
    a.rows() <= LONG_LAPLACE_ORDER && costs::mean_words(a) > a.rows() / 2
}

fn choose(ring: &Scalars, native: &Native) -> Method {
    match native {
        Native::Integers(a) if is_small_with_long_entries(a) => Method::Laplace,
        Native::Integers(a) if !costs::suits_primes(a) => Method::ForwardBack,
        Native::Integers(a) if costs::suits_lifted_determinant(a) => Method::Dixon,
        Native::Other(a) if evaluation::suits(ring, a) => Method::Modular,
        Native::Other(a) if suits_laplace(ring, a) => Method::Laplace,
        Native::Other(_) => Method::ForwardBack,
        _ => Method::Modular,
    }
}

pub fn determinant(a: &StoredMatrix, mut plan: Plan) -> Result<Scalar> {
    a.shape().require_square("a determinant")?;
    let ring = a.ring();
    // The determinant is a polynomial in the entries, so zero divisors can be left to the end.
    if plan.method == Method::Auto && !ring.is_field() {
        return ring.image(&Scalars::RATIONAL, &determinant(&a.lifted(), plan)?);
    }
    if plan.method == Method::Auto
        && let Some(determinant) = small::determinant(a)
    {
        return Ok(determinant);
    }
    if plan.expands_by_hand(a.shape()) {
        plan.method = Method::Cofactor;
    } else if plan.is_by_hand(a.shape()) {
        plan.method =
            if a.ring_name().variables.is_empty() { Method::Gauss } else { Method::Bareiss };
    }
    if matches!(plan.method, Method::Gauss | Method::Cofactor) {
        Problem::Determinant.start(plan.method, a)?;
        return Ok(by_hand::determinant(a, plan.method, "A"));
    }
    if plan.method == Method::Auto
        && a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        let factors: Result<Vec<_>> = blocks.iter().map(|block| determinant(block, plan)).collect();
        return Ok(product(ring, factors?));
    }
    if plan.method == Method::Auto
        && let Some((rows, is_odd)) = expansion::reordered(a)
    {
        announce(ring, || "the rows are put in an order that keeps few minors".into());
        return Ok(negate_if(ring, is_odd, determinant(&rows, Plan::of(Method::Laplace))?));
    }
    if plan.method == Method::Auto && sparse::suits(a) {
        let dense = |rest: &StoredMatrix| after_clearing(rest, |a| without_denominators(a, plan));
        return after_clearing(a, |a| sparse::determinant(a, &dense));
    }
    after_clearing(a, |a| without_denominators(a, plan))
}

/// From a `method` for matrices without denominators.
fn after_clearing(
    a: &StoredMatrix,
    method: impl FnOnce(&StoredMatrix) -> Result<Scalar>,
) -> Result<Scalar> {
    let cleared = Cleared::rows(a);
    let grown = method(&cleared.matrix)?;
    uncounted(|| a.ring().quotient(&grown, &cleared.growth()))
}

fn without_denominators(a: &StoredMatrix, plan: Plan) -> Result<Scalar> {
    if plan.method == Method::Wiedemann {
        Problem::Determinant.start(plan.method, a)?;
        return Ok(sparse::determinant_by_wiedemann(a));
    }
    if plan.method == Method::Auto
        && let Some(rank) = binary::rank(a)
    {
        return Ok(if rank == a.rows() { Scalar::ONE } else { Scalar::ZERO });
    }
    let ring = a.ring();
    let native = Native::of(a);
    let method = plan.method.or(|| choose(ring, &native));
    Problem::Determinant.start(method, a)?;
    Ok(match method {
        Method::Bareiss | Method::ForwardBack => {
            echelon::forward(ring, &a.scalars()).determinant(ring)
        }
        Method::Dodgson => echelon::dodgson::determinant(ring, &a.scalars()),
        Method::Kaltofen => kaltofen::determinant(ring, &a.scalars()),
        Method::Laplace => expansion::determinant(ring, &a.scalars()),
        Method::Dixon => match native {
            Native::Integers(a) => determinant::by_lifting(&a).into(),
            _ => by_polynomial_lifting(a)?,
        },
        Method::Modular => match_native!(Native, native, {
            Integers(a) => ring.integer(determinant::by_remaindering(&a, &Integer::ONE)),
            Field(field, a) => field.scalar(&Elimination::new(&field, a).determinant()),
            Other(a) => {
                evaluation::determinant(ring, &a, |field, a| Elimination::new(&field, a).determinant())
            },
        }),
        _ => fraction_free(a, Plan { method, ..plan }).determinant(ring),
    })
}

fn by_polynomial_lifting(a: &StoredMatrix) -> Result<Scalar> {
    let subring = evaluation::in_one_variable(a)?;
    let determinant = subring.run(&a.scalars(), |ring, a| {
        determinant::by_polynomial_lifting(ring, &a, irreducibles(ring))
    });
    Ok(subring.scalar(&determinant))
}

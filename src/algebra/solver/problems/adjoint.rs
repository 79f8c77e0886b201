//! `adj`.

use crate::algebra::scalar::ScalarMatrix;
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::common::method::AdjointMethod;
use crate::algebra::solver::routes::native::{Entries, elements, scalars};
use crate::algebra::solver::routes::{by_hand, evaluation, expansion, small, units};
use crate::algebra::solver::{Method, Plan, Problem, require_domain};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::determinant::{kaltofen, laplace};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::algorithms::modular::costs;
use crate::algorithms::{adjoint, echelon};
use crate::base::context::uncounted;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;
use crate::base::steps::quietly;

enum Route {
    Method(AdjointMethod),
    /// In words if those are enough, and else as any other dense matrix.
    Small,
    /// Modulo a composite, by elimination on units if there are enough, and else lifted.
    Units(NativeRing),
    /// Modulo a composite, over the integers. The adjoint is a polynomial in the entries.
    Lifted,
    /// The denominators are cleared, and the rest takes a method.
    Cleared(Cleared, AdjointMethod),
}

fn route(a: &StoredMatrix, plan: Plan) -> Route {
    use AdjointMethod::*;
    match AdjointMethod::named(plan.method) {
        Some(method @ (Gauss | Cofactor)) => return Route::Method(method),
        Some(method) => return Route::Cleared(Cleared::rows(a), method),
        None => {}
    }
    if small::suits(a) {
        return Route::Small;
    }
    if a.ring().coefficients.is_composite() {
        return units::ring_of(a, plan).map_or(Route::Lifted, Route::Units);
    }
    if plan.expands_by_hand(a.shape()) {
        return Route::Method(Cofactor);
    }
    dense_route(a)
}

/// The last rungs of the ladder.
fn dense_route(a: &StoredMatrix) -> Route {
    use AdjointMethod::*;
    let cleared = Cleared::rows(a);
    let method = match Entries::of(&cleared.matrix) {
        Entries::Integers(whole) if !costs::suits_primes(&whole) => Block,
        Entries::Integers(_) | Entries::Finite(_) => Modular,
        Entries::General if expansion::takes_few_products(a) => Laplace,
        Entries::General if evaluation::suits(&cleared.matrix) => Modular,
        Entries::General if expansion::suits(&cleared.matrix) => Laplace,
        Entries::General => Block,
    };
    Route::Cleared(cleared, method)
}

fn run(a: &StoredMatrix, plan: Plan, route: Route) -> Result<StoredMatrix> {
    use AdjointMethod::*;
    let ring = a.ring();
    if let Route::Method(method) = route {
        Problem::Adjoint.start(method, a)?;
    }
    let stored = |adjoint| StoredMatrix::new(ring, adjoint);
    Ok(match route {
        Route::Method(Block) => stored(adjoint::block(ring, &a.scalars(), plan.multiplication)),
        Route::Method(Bareiss) => stored(adjoint::by_elimination(ring, &a.scalars(), |both| {
            echelon::bareiss(ring, &both)
        })),
        Route::Method(Modular) => stored(from_images(a)?),
        Route::Method(Berkowitz) => stored(adjoint::berkowitz(ring, &a.scalars())),
        Route::Method(Kaltofen) => stored(kaltofen::adjoint(ring, &a.scalars())),
        Route::Method(Laplace) => stored(laplace::adjoint(ring, &a.scalars())),
        Route::Method(Gauss) => by_hand::adjoint(a, Method::Gauss),
        Route::Method(Cofactor) => by_hand::adjoint(a, Method::Cofactor),
        Route::Small => small::adjoint(a).map_or_else(|| run(a, plan, dense_route(a)), Ok)?,
        Route::Units(native) => {
            by_units(&native, a).map(stored).map_or_else(|| run(a, plan, Route::Lifted), Ok)?
        }
        Route::Lifted => adjoint(&a.over_domain(), plan)?.within(ring)?,
        Route::Cleared(cleared, method) => {
            with_denominators(&cleared, run(&cleared.matrix, plan, Route::Method(method))?)
        }
    })
}

pub fn adjoint(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    a.shape().require_square("an adjoint")?;
    run(a, plan, route(a, plan))
}

/// The adjoint of `A` from that of `D·A`, which is `adj A · det D · D⁻¹`.
fn with_denominators(cleared: &Cleared, adjoint: StoredMatrix) -> StoredMatrix {
    if cleared.is_unchanged() {
        return adjoint;
    }
    let ring = adjoint.ring();
    let n = adjoint.rows();
    let scaled = |i, j| uncounted(|| ring.mul(&adjoint.get(i, j), &cleared.multipliers[j]));
    let numerators = Matrix::from_fn(n, n, scaled).into_entries();
    StoredMatrix::from_entries(ring, adjoint.shape(), ring.quotients(numerators, &cleared.growth()))
}

/// There is none if zero divisors leave too few pivots.
fn by_units(native: &NativeRing, a: &StoredMatrix) -> Option<ScalarMatrix> {
    with_native!(native, |field| Some(scalars(
        field,
        &adjoint::by_units(field, &elements(field, a))?
    )))
}

/// By inversion in finite fields.
fn from_images(a: &StoredMatrix) -> Result<ScalarMatrix> {
    Ok(match Entries::of(a) {
        Entries::Integers(whole) => {
            adjoint::by_remaindering(&whole).into_map(|n| a.ring().integer(n))
        }
        Entries::Finite(native) => by_units(&native, a).expect("a field has no zero divisors"),
        Entries::General => evaluation::prepare(a)?.adjoint(),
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

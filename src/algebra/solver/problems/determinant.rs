//! `det`.

use crate::algebra::coefficients::OfNumbers;
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{Scalar, Subring};
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::common::method::DeterminantMethod;
use crate::algebra::solver::routes::native::{Entries, elements};
use crate::algebra::solver::routes::{
    binary, by_hand, evaluation, expansion, small, sparse, units,
};
use crate::algebra::solver::{Method, Plan, Problem, announce, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::determinant::{self, IntegerRoute, kaltofen};
use crate::algorithms::echelon::{self, Elimination};
use crate::algorithms::extension::{NativeRing, with_native};
use crate::base::context::uncounted;
use crate::base::cutoffs::SPLITTING_ORDER;
use crate::base::error::Result;
use crate::base::ring::{Integer, negate_if, product};

enum Route {
    Method(DeterminantMethod),
    Small,
    /// Modulo a composite, by elimination on units.
    Units(NativeRing),
    /// Modulo a composite, over the integers. The determinant is a polynomial in the entries.
    Lifted,
    /// The product of those of the diagonal blocks.
    Blocks(Vec<StoredMatrix>),
    /// Minor expansion with the rows in another order, and whether that order is odd.
    Reordered(StoredMatrix, bool),
    /// The denominators are cleared, and the rest takes another route.
    Cleared(Cleared, Box<Route>),
    Sparse,
    Bits,
}

fn route(a: &StoredMatrix, plan: Plan) -> Route {
    use DeterminantMethod::*;
    match DeterminantMethod::named(plan.method) {
        Some(method @ (Gauss | Cofactor)) => return Route::Method(method),
        Some(method) => return cleared(a, |_| Route::Method(method)),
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
    if plan.is_by_hand(a.shape()) {
        let has_numbers = a.ring_name().variables.is_empty();
        return if has_numbers {
            Route::Method(Gauss)
        } else {
            cleared(a, |_| Route::Method(Bareiss))
        };
    }
    if a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        return Route::Blocks(blocks);
    }
    if let Some((rows, is_odd)) = expansion::reordered(a) {
        return Route::Reordered(rows, is_odd);
    }
    if sparse::suits(a) {
        return cleared(a, |_| Route::Sparse);
    }
    cleared(a, dense_route)
}

/// The last rungs of the ladder, for a matrix without denominators.
fn dense_route(a: &StoredMatrix) -> Route {
    use DeterminantMethod::*;
    if binary::suits(a) {
        return Route::Bits;
    }
    Route::Method(match Entries::of(a) {
        Entries::Integers(a) => match determinant::integer_route(&a) {
            IntegerRoute::Expansion => Laplace,
            IntegerRoute::Elimination => ForwardBack,
            IntegerRoute::Lifting => Dixon,
            IntegerRoute::Remaindering => Modular,
        },
        Entries::Finite(_) => Modular,
        Entries::General if expansion::takes_few_products(a) => Laplace,
        Entries::General if evaluation::suits(a) => Modular,
        Entries::General if expansion::suits(a) => Laplace,
        Entries::General => ForwardBack,
    })
}

fn cleared(a: &StoredMatrix, rest: impl FnOnce(&StoredMatrix) -> Route) -> Route {
    let cleared = Cleared::rows(a);
    let route = rest(&cleared.matrix);
    Route::Cleared(cleared, Box::new(route))
}

fn run(a: &StoredMatrix, plan: Plan, route: Route) -> Result<Scalar> {
    use DeterminantMethod::*;
    let ring = a.ring();
    if let Route::Method(method) = route {
        Problem::Determinant.start(method, a)?;
    }
    Ok(match route {
        Route::Method(Dodgson) => echelon::dodgson::determinant(ring, &a.scalars()),
        Route::Method(Bareiss | ForwardBack) => {
            echelon::forward(ring, &a.scalars()).determinant(ring)
        }
        Route::Method(OnePass) => echelon::one_pass(ring, &a.scalars()).determinant(ring),
        Route::Method(Combined) => echelon::combined(ring, &a.scalars()).determinant(ring),
        Route::Method(Recursive) => {
            echelon::recursive(ring, &a.scalars(), plan.multiplication).determinant(ring)
        }
        Route::Method(Modular) => from_images(a)?,
        Route::Method(Dixon) => by_lifting(a)?,
        Route::Method(Kaltofen) => kaltofen::determinant(ring, &a.scalars()),
        Route::Method(Laplace) => expansion::determinant(ring, &a.scalars()),
        Route::Method(Wiedemann) => sparse::determinant_by_wiedemann(a),
        Route::Method(Gauss) => by_hand::determinant(a, Method::Gauss, "A"),
        Route::Method(Cofactor) => by_hand::determinant(a, Method::Cofactor, "A"),
        Route::Small => small::determinant(a),
        Route::Units(native) => {
            units::determinant(&native, a, &|rest| run(rest, plan, Route::Lifted))?
        }
        Route::Lifted => {
            let lifted = a.over_domain();
            ring.image(lifted.ring(), &determinant(&lifted, plan)?)?
        }
        Route::Blocks(blocks) => {
            let factors: Result<Vec<_>> =
                blocks.iter().map(|block| determinant(block, plan)).collect();
            product(ring, factors?)
        }
        Route::Reordered(rows, is_odd) => {
            announce(ring, || "the rows are put in an order that keeps few minors".into());
            negate_if(ring, is_odd, determinant(&rows, Plan::of(Method::Laplace))?)
        }
        Route::Cleared(cleared, route) => {
            let grown = run(&cleared.matrix, plan, *route)?;
            uncounted(|| ring.quotient(&grown, &cleared.growth()))?
        }
        Route::Sparse => {
            sparse::determinant(a, &|rest| run(rest, plan, cleared(rest, dense_route)))?
        }
        Route::Bits => ring.integer(usize::from(binary::rank(a) == a.rows())),
    })
}

pub fn determinant(a: &StoredMatrix, plan: Plan) -> Result<Scalar> {
    a.shape().require_square("a determinant")?;
    run(a, plan, route(a, plan))
}

/// By elimination in finite fields.
fn from_images(a: &StoredMatrix) -> Result<Scalar> {
    Ok(match Entries::of(a) {
        Entries::Integers(whole) => {
            a.ring().integer(determinant::by_remaindering(&whole, &Integer::ONE))
        }
        Entries::Finite(native) => with_native!(&native, |field| {
            field.number(&Elimination::new(field, elements(field, a)).determinant()).into()
        }),
        Entries::General => evaluation::prepare(a)?.determinant(None),
    })
}

fn by_lifting(a: &StoredMatrix) -> Result<Scalar> {
    if let Entries::Integers(whole) = Entries::of(a) {
        return Ok(determinant::by_lifting(&whole).into());
    }
    let subring = evaluation::in_one_variable(a)?;
    let determinant = subring.run(&a.scalars(), |ring, a| {
        determinant::by_polynomial_lifting(ring, &a, irreducibles(ring))
    });
    Ok(subring.scalar(&determinant))
}

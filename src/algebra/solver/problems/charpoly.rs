//! `charpoly`.

use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars, native_scalars};
use crate::algebra::solver::common::clearing::{Cleared, without_fractions};
use crate::algebra::solver::common::method::CharpolyMethod;
use crate::algebra::solver::routes::native::{Entries, elements};
use crate::algebra::solver::routes::{by_hand, evaluation, expansion, small, units};
use crate::algebra::solver::{Method, Plan, Problem, announce, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::charpoly;
use crate::algorithms::extension::{NativeRing, with_native};
use crate::algorithms::modular::costs;
use crate::base::cutoffs::{BANDED_ORDER, BANDED_REACH, SPLITTING_ORDER};
use crate::base::error::Result;
use crate::base::ring::{Ring, Univariate, product};
use crate::base::steps::{is_recording, quietly};

enum Route {
    Method(CharpolyMethod),
    /// The method "modular", on the matrix without its denominators.
    Images(Pencil),
    Small,
    /// The textbook's expansion, which names no method.
    ByHand,
    /// The product of those of the diagonal blocks.
    Blocks(Vec<StoredMatrix>),
    /// The recurrence of the leading minors, with the number of diagonals below and above the main one.
    Band([usize; 2]),
    /// Modulo a composite, by Krylov vectors if there are enough units, and else as any dense matrix.
    Units(NativeRing),
}

fn route(a: &StoredMatrix, plan: Plan) -> Route {
    if let Some(method) = CharpolyMethod::named(plan.method) {
        return Route::Method(method);
    }
    if small::suits_charpoly(a) {
        return Route::Small;
    }
    if plan.expands_by_hand(a.shape()) {
        return Route::ByHand;
    }
    if a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        return Route::Blocks(blocks);
    }
    if let Some(diagonals) = narrow_band(a) {
        return Route::Band(diagonals);
    }
    units::ring_of(a, plan).map_or_else(|| dense_route(a), Route::Units)
}

/// The last rungs of the ladder.
fn dense_route(a: &StoredMatrix) -> Route {
    let pencil = quietly(|| Pencil::of(a));
    let has_good_images = match pencil.entries() {
        Entries::Integers(whole) => costs::suits_primes(&whole),
        Entries::Finite(_) => true,
        // Berkowitz's method takes one denominator for all the entries, and has its powers to cancel.
        Entries::General if expansion::takes_few_products(a) && pencil.0.is_unchanged() => false,
        Entries::General => evaluation::suits(&pencil.side_by_side()),
    };
    if !has_good_images {
        return Route::Method(CharpolyMethod::Berkowitz);
    }
    // Steps show the clearing of denominators, after they name the method.
    if is_recording() { Route::Method(CharpolyMethod::Modular) } else { Route::Images(pencil) }
}

fn run(a: &StoredMatrix, plan: Plan, route: Route) -> Result<Vec<Scalar>> {
    use CharpolyMethod::*;
    if let Route::Method(method) = route {
        Problem::Charpoly.start(method, a)?;
    }
    Ok(match route {
        Route::Method(Berkowitz) => generic(a, charpoly::berkowitz),
        Route::Method(Chistov) => generic(a, charpoly::chistov),
        Route::Method(QuasiTriangular) => generic(a, charpoly::quasi_triangular),
        Route::Method(Tridiagonal) => generic(a, charpoly::tridiagonal),
        Route::Method(Hessenberg) => by_hessenberg(a),
        Route::Method(Modular) => Pencil::of(a).by_images()?,
        Route::Images(pencil) => {
            Problem::Charpoly.start(Modular, a)?;
            pencil.by_images()?
        }
        Route::Method(Gauss) => by_definition(a, Method::Gauss),
        Route::Method(Cofactor) | Route::ByHand => by_definition(a, Method::Cofactor),
        Route::Method(ImprovedBerkowitz) => {
            generic(a, |ring, a| charpoly::improved_berkowitz(ring, a, plan.multiplication))
        }
        Route::Small => small::charpoly(a),
        Route::Blocks(blocks) => {
            let factors: Result<Vec<_>> =
                blocks.iter().map(|block| charpoly(block, plan)).collect();
            product(&Univariate(a.ring().clone()), factors?)
        }
        Route::Band(diagonals) => of_band(a, diagonals),
        Route::Units(native) => {
            by_krylov(&native, a).map_or_else(|| run(a, plan, dense_route(a)), Ok)?
        }
    })
}

/// The coefficients of `det(x·I − A)`, constant first.
pub fn charpoly(a: &StoredMatrix, plan: Plan) -> Result<Vec<Scalar>> {
    a.shape().require_square("a characteristic polynomial")?;
    run(a, plan, route(a, plan))
}

/// `x·D − D·A`, where the diagonal `D` clears the denominators of each row. Its determinant is the
/// characteristic polynomial times `det D`.
struct Pencil(Cleared);

impl Pencil {
    fn of(a: &StoredMatrix) -> Pencil {
        Pencil(Cleared::rows(a))
    }

    fn entries(&self) -> Entries<'_> {
        let has_whole_diagonal =
            self.0.multipliers.iter().all(|entry| entry.as_integer().is_some());
        if has_whole_diagonal { Entries::of(&self.0.matrix) } else { Entries::General }
    }

    /// `D·A`, with the diagonal of `D` in one more column unless that is the identity.
    fn side_by_side(&self) -> StoredMatrix {
        let Cleared { matrix, multipliers } = &self.0;
        if self.0.is_unchanged() {
            return matrix.clone();
        }
        matrix.beside(&StoredMatrix::column_of(matrix.ring(), multipliers.clone()))
    }

    /// The characteristic polynomial, from work in finite fields.
    fn by_images(&self) -> Result<Vec<Scalar>> {
        let Cleared { matrix, multipliers } = &self.0;
        let ring = matrix.ring();
        let numerators = match self.entries() {
            Entries::Integers(whole) => {
                let diagonal =
                    Vec::from_iter(multipliers.iter().map(|entry| entry.expect_integer().clone()));
                charpoly::by_remaindering(&whole, &diagonal)
                    .into_iter()
                    .map(|c| ring.integer(c))
                    .collect()
            }
            Entries::Finite(native) => {
                by_krylov(&native, matrix).expect("a field has no zero divisors")
            }
            Entries::General => evaluation::prepare(&self.side_by_side())?.characteristic(),
        };
        Ok(ring.quotients(numerators, &self.0.growth()))
    }
}

/// There is none if zero divisors leave too few pivots.
fn by_krylov(native: &NativeRing, a: &StoredMatrix) -> Option<Vec<Scalar>> {
    with_native!(native, |field| Some(native_scalars(
        field,
        &charpoly::krylov(field, elements(field, a))?
    )))
}

/// The diagonals in use below and above the main one, if one side has one at most, and the other few.
fn narrow_band(a: &StoredMatrix) -> Option<[usize; 2]> {
    if a.rows() < BANDED_ORDER {
        return None;
    }
    let mut below = 0;
    let mut above = 0;
    for (i, j) in a.nonzero_places() {
        below = i.saturating_sub(j).max(below);
        above = j.saturating_sub(i).max(above);
        if below.min(above) > 1 || below.max(above) > BANDED_REACH {
            return None;
        }
    }
    Some([below, above])
}

fn of_band(a: &StoredMatrix, [below, above]: [usize; 2]) -> Vec<Scalar> {
    announce(a.ring(), || {
        "the matrix is banded, so each leading minor comes from the last few".into()
    });
    without_fractions(a, |whole| {
        let entry = |i, j| if below <= 1 { whole.get(i, j) } else { whole.get(j, i) };
        charpoly::banded(whole.ring(), whole.rows(), below.max(above), entry)
    })
}

fn by_hessenberg(a: &StoredMatrix) -> Vec<Scalar> {
    match Entries::of(a) {
        // Steps can show scalars only.
        Entries::Finite(native) if !is_recording() => with_native!(&native, |field| {
            native_scalars(field, &charpoly::hessenberg(field, elements(field, a)))
        }),
        Entries::Finite(_) | Entries::Integers(_) | Entries::General => {
            charpoly::hessenberg(a.ring(), a.clone().into_scalars())
        }
    }
}

fn by_definition(a: &StoredMatrix, method: Method) -> Vec<Scalar> {
    let ring = a.ring();
    let x = a.ring_name().free_variable();
    announce(ring, || format!("the characteristic polynomial is det B, for B = {x}·I − A"));
    let pencil = shifted(a.neg(), &Scalar::variable(x));
    let polynomial = by_hand::determinant(&pencil, method, "B");
    let denominator = polynomial.as_fraction().denominator().clone().into();
    ring.quotients(polynomial.coefficients_in(x), &denominator)
}

/// Runs a generic `method` on the matrix without its fractions.
fn generic(
    a: &StoredMatrix,
    method: impl Fn(&Scalars, &ScalarMatrix) -> Vec<Scalar>,
) -> Vec<Scalar> {
    without_fractions(a, |whole| method(whole.ring(), &whole.scalars()))
}

/// `A + c·I`.
pub fn shifted(mut a: StoredMatrix, c: &Scalar) -> StoredMatrix {
    for i in 0..a.rows() {
        let sum = a.ring().add(&a.get(i, i), c);
        a.set(i, i, sum);
    }
    a
}

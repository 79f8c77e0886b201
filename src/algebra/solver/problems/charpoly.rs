//! `charpoly`.

use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars};
use crate::algebra::solver::common::clearing::{Cleared, without_fractions};
use crate::algebra::solver::routes::native::{Lift, Native, match_native};
use crate::algebra::solver::routes::{by_hand, evaluation, small};
use crate::algebra::solver::{Method, Plan, Problem, announce, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::charpoly;
use crate::algorithms::modular::costs;
use crate::base::cutoffs::{BANDED_ORDER, BANDED_REACH, MODULAR_CHARPOLY_ORDER, SPLITTING_ORDER};
use crate::base::error::Result;
use crate::base::ring::{Integer, Ring, Univariate, product};

fn choose(ring: &Scalars, native: &Native) -> Method {
    match native {
        Native::Integers(a) if a.rows() >= MODULAR_CHARPOLY_ORDER && costs::within_supply(a) => {
            Method::Modular
        }
        Native::Other(a) if evaluation::suits(ring, a) => Method::Modular,
        Native::Integers(_) | Native::Other(_) => Method::Berkowitz,
        Native::SmallField(..) => Method::Modular,
        _ => Method::Hessenberg,
    }
}

/// The coefficients of `det(x·I − A)`, constant first.
pub fn charpoly(a: &StoredMatrix, plan: Plan) -> Result<Vec<Scalar>> {
    let method = plan.method;
    a.shape().require_square("a characteristic polynomial")?;
    let ring = a.ring();
    if method == Method::Auto
        && let Some(coefficients) = small::charpoly(a)
    {
        return Ok(coefficients);
    }
    if plan.expands_by_hand(a.shape()) {
        return Ok(by_definition(a, Method::Cofactor));
    }
    if matches!(method, Method::Gauss | Method::Cofactor) {
        Problem::Charpoly.start(method, a)?;
        return Ok(by_definition(a, method));
    }
    if method == Method::Auto
        && a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        let factors: Result<Vec<_>> = blocks.iter().map(|block| charpoly(block, plan)).collect();
        return Ok(product(&Univariate(ring.clone()), factors?));
    }
    if method == Method::Auto
        && let Some(coefficients) = of_band(a)
    {
        return Ok(coefficients);
    }
    let cleared = Cleared::rows(a);
    // Remaindering can put the denominators of the rows back, if they are integers.
    let denominators: Option<Vec<Integer>> =
        cleared.multipliers.iter().map(|multiplier| multiplier.as_integer().cloned()).collect();
    let native = match denominators {
        Some(_) => Native::of(&cleared.matrix),
        None => Native::Other(cleared.matrix.scalars()),
    };
    let method = method.or(|| choose(a.ring(), &native));
    Problem::Charpoly.start(method, a)?;
    Ok(match (method, native, denominators) {
        (Method::Modular, Native::Integers(whole), Some(denominators)) => {
            let numerators = charpoly::by_remaindering(&whole, &denominators);
            let numerators = numerators.into_iter().map(|c| ring.integer(c)).collect();
            ring.quotients(numerators, &cleared.growth())
        }
        (Method::Modular, Native::SmallField(field, image), _) => {
            charpoly::krylov(field, image).iter().map(|c| field.scalar(c)).collect()
        }
        (Method::Modular, Native::Other(_), _) => generic(a, by_evaluation),
        (Method::Modular | Method::Hessenberg, native, _) => by_hessenberg(a, native),
        (Method::ImprovedBerkowitz, ..) => {
            generic(a, |ring, a| charpoly::improved_berkowitz(ring, a, plan.multiplication))
        }
        (Method::Chistov, ..) => generic(a, charpoly::chistov),
        (Method::QuasiTriangular, ..) => generic(a, charpoly::quasi_triangular),
        (Method::Tridiagonal, ..) => generic(a, charpoly::tridiagonal),
        _ => generic(a, charpoly::berkowitz),
    })
}

/// If the matrix, or its transpose, has one subdiagonal and few superdiagonals.
fn of_band(a: &StoredMatrix) -> Option<Vec<Scalar>> {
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
    announce(a.ring(), || {
        "the matrix is banded, so each leading minor comes from the last few".into()
    });
    Some(without_fractions(a, |whole| {
        let entry = |i, j| if below <= 1 { whole.get(i, j) } else { whole.get(j, i) };
        charpoly::banded(whole.ring(), whole.rows(), below.max(above), entry)
    }))
}

fn by_hessenberg(a: &StoredMatrix, native: Native) -> Vec<Scalar> {
    let in_scalars = || charpoly::hessenberg(a.ring(), a.clone().into_scalars());
    match_native!(Native, native, {
        Integers(_) => in_scalars(),
        Field(field, image) => {
            charpoly::hessenberg(&field, image).iter().map(|c| field.scalar(c)).collect()
        },
        Other(_) => in_scalars(),
    })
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

fn by_evaluation(ring: &Scalars, a: &ScalarMatrix) -> Vec<Scalar> {
    let coefficients = charpoly::by_evaluation(&evaluation::prepare(ring, a));
    coefficients.iter().map(|c| evaluation::image(ring, c)).collect()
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

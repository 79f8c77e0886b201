//! `charpoly`.

use super::clearing::Cleared;
use super::native::{self, Lift, Native, match_native};
use super::pattern::diagonal_blocks;
use super::{Method, Plan, Problem, ScalarMatrix, evaluation};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algorithms::charpoly;
use crate::algorithms::modular::costs;
use crate::base::context::uncounted;
use crate::base::cutoffs::{MODULAR_CHARPOLY_ORDER, SPLITTING_ORDER};
use crate::base::error::Result;
use crate::base::matrix::Matrix;
use crate::base::ring::{Ring, Univariate, exact, product};

fn choose(a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if a.rows() >= MODULAR_CHARPOLY_ORDER && costs::within_supply(a) => {
            Method::Modular
        }
        Native::Other if evaluation::suits_evaluation(a) => Method::Modular,
        Native::Integers(_) | Native::Other => Method::Berkowitz,
        Native::SmallField(..) => Method::Modular,
        _ => Method::Hessenberg,
    }
}

/// The coefficients of `det(x·I − A)`, constant first.
pub fn charpoly(ring: &Scalars, a: &ScalarMatrix, method: Method) -> Result<Vec<Scalar>> {
    a.require_square("a characteristic polynomial")?;
    if (Plan { method, ..Plan::AUTO }).expands_by_hand(a) {
        return by_definition(ring, a);
    }
    if method == Method::Auto
        && a.rows() >= SPLITTING_ORDER
        && let Some(blocks) = diagonal_blocks(a)
    {
        let factors =
            blocks.iter().map(|block| charpoly(ring, block, method)).collect::<Result<Vec<_>>>()?;
        return Ok(product(&Univariate(ring.clone()), factors));
    }
    let cleared = Cleared::rows(ring, a);
    let diagonal = native::integers(&Matrix::row_of(cleared.multipliers.clone()));
    let native = if diagonal.is_some() { Native::of(ring, &cleared.matrix) } else { Native::Other };
    let method = method.or(|| choose(&cleared.matrix, &native));
    Problem::Charpoly.start(method, ring, a)?;
    if let (Method::Modular, Native::SmallField(field, a)) = (method, &native) {
        return Ok(charpoly::krylov(*field, a.clone()).iter().map(|c| field.scalar(c)).collect());
    }
    Ok(match method {
        Method::Modular | Method::Hessenberg => match_native!(native, {
            Integers(whole) => match diagonal.filter(|_| method == Method::Modular) {
                Some(diagonal) => {
                    let coefficients = charpoly::by_remaindering(&whole, diagonal.entries());
                    let coefficients = coefficients.into_iter().map(|c| ring.integer(c));
                    ring.quotients(coefficients.collect(), &cleared.growth(ring))
                }
                None => charpoly::hessenberg(ring, a.clone()),
            },
            Field(field, a) => {
                charpoly::hessenberg(&field, a).iter().map(|c| field.scalar(c)).collect()
            },
            Other => match method {
                Method::Hessenberg => charpoly::hessenberg(ring, a.clone()),
                _ => without_fractions(ring, a, |a| by_evaluation(ring, a)),
            },
        }),
        Method::Chistov => without_fractions(ring, a, |a| charpoly::chistov(ring, a)),
        Method::QuasiTriangular => {
            without_fractions(ring, a, |a| charpoly::quasi_triangular(ring, a))
        }
        Method::Tridiagonal => without_fractions(ring, a, |a| charpoly::tridiagonal(ring, a)),
        _ => without_fractions(ring, a, |a| charpoly::berkowitz(ring, a)),
    })
}

fn by_definition(ring: &Scalars, a: &ScalarMatrix) -> Result<Vec<Scalar>> {
    let x = crate::algebra::scalar::RingName::of(ring, a.entries()).free_variable();
    super::announce(ring, || format!("the characteristic polynomial is det({x}·I − A)"));
    let pencil = shifted(ring, a.map(|entry| ring.neg(entry)), &Scalar::variable(x));
    let polynomial =
        super::determinant(ring, &pencil, Plan { method: Method::Laplace, ..Plan::AUTO })?;
    let denominator = polynomial.as_fraction().denominator().clone().into();
    Ok(ring.quotients(polynomial.coefficients_in(x), &denominator))
}

fn by_evaluation(ring: &Scalars, a: &ScalarMatrix) -> Vec<Scalar> {
    charpoly::by_evaluation(&evaluation::evaluation(ring, a))
        .iter()
        .map(|c| evaluation::image(ring, c))
        .collect()
}

/// The coefficient of xᵏ for `d·A` is dⁿ⁻ᵏ times that for `A`.
fn without_fractions(
    ring: &Scalars,
    a: &ScalarMatrix,
    method: impl FnOnce(&ScalarMatrix) -> Vec<Scalar>,
) -> Vec<Scalar> {
    let (entries, denominator) = ring.cleared(a.entries());
    let mut coefficients = method(&Matrix::from_entries(a.rows(), a.rows(), entries.into_owned()));
    let mut power = Scalar::ONE;
    for coefficient in coefficients.iter_mut().rev().skip(1).filter(|_| !denominator.is_one()) {
        power = uncounted(|| ring.mul(&power, &denominator));
        *coefficient = uncounted(|| exact(ring, coefficient, &power));
    }
    coefficients
}

/// `A + c·I`.
pub fn shifted(ring: &Scalars, mut a: ScalarMatrix, c: &Scalar) -> ScalarMatrix {
    (0..a.rows()).for_each(|i| a[(i, i)] = ring.add(&a[(i, i)], c));
    a
}

//! Echelon forms, and what is read straight from them: `rank`, `rref` and `kernel`.

use std::borrow::Cow;

use super::clearing::Cleared;
use super::congruences::Congruences;
use super::native::{Lift, Native, are_integers, match_native};
use super::pattern::independent_parts;
use super::{Method, Plan, Problem, ScalarMatrix, announce, evaluation, structure};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{RingName, Scalar, Scalars, Subring};
use crate::algorithms::echelon::{self, Echelon, Elimination, Way};
use crate::algorithms::modular::{costs, mean_words};
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::steps::{quietly, with_right_side};

fn choose(a: &ScalarMatrix, native: &Native) -> Method {
    match native {
        Native::Integers(a) if costs::suits_primes(a) => {
            let order = a.rows().min(a.columns());
            let lifts = costs::suits_lifting(order, a.columns() - order, mean_words(a));
            if lifts { Method::Dixon } else { Method::Modular }
        }
        Native::Other if evaluation::suits_evaluation(a) => Method::Modular,
        Native::Integers(_) | Native::Other => Method::ForwardBack,
        _ => Method::Modular,
    }
}

/// By one of the methods that serve every domain.
pub(super) fn fraction_free(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Echelon<Scalar> {
    match plan.method {
        Method::Dodgson => echelon::dodgson::echelon(ring, a),
        Method::OnePass => echelon::one_pass(ring, a),
        Method::Combined => echelon::combined(ring, a),
        Method::Bareiss => echelon::bareiss(ring, a),
        Method::Recursive => echelon::recursive(ring, a, plan.multiplication),
        _ => echelon::forward_back(ring, a),
    }
}

pub fn require_domain(ring: &Scalars, a: &ScalarMatrix) -> Result<()> {
    if ring.is_field() {
        return Ok(());
    }
    let name = RingName::of(ring, a.entries());
    Err(Error::unsupported(format!(
        "elimination needs a field of fractions, but {name} is not a domain"
    )))
}

/// The form of a matrix without denominators.
pub(super) fn echelon(
    ring: &Scalars,
    matrix: Cow<ScalarMatrix>,
    plan: Plan,
) -> Result<Echelon<Scalar>> {
    let a = &*matrix;
    require_domain(ring, a)?;
    if plan.is_by_hand(a) {
        announce(ring, || "Gauss–Jordan elimination".into());
        return Ok(textbook::gauss_jordan(ring, a));
    }
    let native = Native::of(ring, a);
    if plan.method == Method::Auto
        && matches!(native, Native::Other)
        && let Some(form) = structure::with_independent_columns(ring, a)
    {
        return Ok(form);
    }
    let method = plan.method.or(|| choose(a, &native));
    Problem::Solve.start(method, ring, a)?;
    if !matches!(method, Method::Modular | Method::Dixon) {
        return Ok(fraction_free(ring, a, Plan { method, ..plan }));
    }
    if method == Method::Dixon && !matches!(native, Native::Integers(_)) {
        let subring = evaluation::in_one_variable(ring, a)?;
        return Ok(subring
            .run(a, |ring, a| echelon::by_polynomial_lifting(ring, &a, irreducibles(ring)))
            .map(|entry| subring.scalar(entry)));
    }
    match_native!(native, {
        Integers(a) => {
            drop(matrix);
            let way = match plan.method {
                Method::Dixon => Way::Lifting,
                Method::Modular => Way::Remaindering,
                _ => Way::Faster,
            };
            Ok(echelon::certified(&a, way).map(|entry| entry.clone().into()))
        },
        Field(field, image) => {
            Ok(Elimination::new(&field, image).echelon().map(|entry| field.scalar(entry)))
        },
        Other => Ok(evaluation::echelon(ring, a)),
    })
}

/// The form over the field of fractions, with a scale of 1.
pub(super) fn normalised(ring: &Scalars, echelon: Echelon<Scalar>) -> Echelon<Scalar> {
    let (rows, columns) = (echelon.tail.rows(), echelon.tail.columns());
    let tail = Matrix::from_entries(
        rows,
        columns,
        ring.quotients(echelon.tail.into_entries(), &echelon.scale),
    );
    Echelon { scale: Scalar::ONE, tail, ..echelon }
}

/// A basis, as rows, of the kernel of the first `unknowns` columns.
pub(super) fn kernel_rows(
    ring: &Scalars,
    echelon: &Echelon<Scalar>,
    unknowns: usize,
) -> ScalarMatrix {
    let count = echelon.free.partition_point(|&j| j < unknowns);
    crate::base::matrix::reserve_shape::<Scalar>(count, unknowns);
    Matrix::stack(unknowns, (0..count).map(|j| echelon.kernel_vector(ring, j)[..unknowns].to_vec()))
}

pub fn rank(ring: &Scalars, a: &ScalarMatrix) -> Result<usize> {
    require_domain(ring, a)?;
    if Plan::AUTO.is_by_hand(a) {
        return Ok(reduced(ring, a, Plan::AUTO)?.rank());
    }
    let a = &*Cleared::rows(ring, a).matrix;
    Ok(match_native!(Native::of(ring, a), {
        Integers(whole) => match costs::suits_primes(&whole) {
            true => echelon::certified_rank(&whole),
            false => echelon::forward(ring, a).rank(),
        },
        Field(field, a) => Elimination::new(&field, a).rank(),
        Other => symbolic_rank(ring, a),
    }))
}

fn symbolic_rank(ring: &Scalars, a: &ScalarMatrix) -> usize {
    if let Some(rank) = structure::rank_at_a_point(ring, a) {
        return rank;
    }
    let parts = independent_parts(a);
    if parts.len() > 1 {
        parts.iter().map(|part| symbolic_rank(ring, &a.select(&part.rows, &part.columns))).sum()
    } else if evaluation::suits_evaluation(a) {
        evaluation::echelon(ring, a).rank()
    } else {
        echelon::forward(ring, a).rank()
    }
}

fn reduced(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    let by_hand = plan.is_by_hand(a);
    let cleared = Cleared::unless(by_hand, ring, a).matrix;
    let may_split = plan.method == Method::Auto && !by_hand && ring.is_field();
    if may_split
        && !are_integers(&cleared)
        && let Some(form) = structure::by_parts(ring, &cleared, |part| reduced(ring, part, plan))?
    {
        return Ok(form);
    }
    Ok(normalised(ring, echelon(ring, cleared, plan)?))
}

pub fn rref(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<ScalarMatrix> {
    // These two shapes are nearly always a matrix and its right sides.
    let (n, width) = (a.rows(), a.columns());
    let is_augmented = width == n + 1
        || width == 2 * n
            && plan.is_by_hand(a)
            && a.block(0..n, n..width) == Matrix::identity(ring, n);
    let echelon = with_right_side::<Scalar, _>((if is_augmented { n } else { 0 }, width), || {
        reduced(ring, a, plan)
    })?;
    Ok(echelon.full_rows(ring).above(&Matrix::zeros(ring, a.rows() - echelon.rank(), a.columns())))
}

/// A basis as columns, each with 1 in one free unknown and 0 in the others.
pub fn kernel(ring: &Scalars, a: &ScalarMatrix, plan: Plan) -> Result<ScalarMatrix> {
    if let Some(congruences) = Congruences::of(ring, a, plan) {
        return Ok(congruences.kernel().transpose());
    }
    Ok(kernel_rows(ring, &reduced(ring, a, plan)?, a.columns()).transpose())
}

/// The columns that hold the pivots.
pub fn column_space(ring: &Scalars, a: &ScalarMatrix) -> Result<ScalarMatrix> {
    let pivots = reduced(ring, a, Plan::AUTO)?.pivots;
    Ok(a.select(&(0..a.rows()).collect::<Vec<_>>(), &pivots))
}

/// For callers that have made sure of a domain.
pub fn fastest_echelon(ring: &Scalars, a: &ScalarMatrix) -> Echelon<Scalar> {
    let form = quietly(|| echelon(ring, Cleared::rows(ring, a).matrix, Plan::AUTO));
    form.expect("the chosen method serves every domain")
}

/// `[P, L, U]` with `P·A = L·U`.
pub fn lu(ring: &Scalars, a: &ScalarMatrix) -> Result<[ScalarMatrix; 3]> {
    require_domain(ring, a)?;
    announce(ring, || {
        "elimination below the pivots; L holds the multiples that are taken off".into()
    });
    Ok(textbook::lu(ring, a))
}

//! Echelon forms, and what is read straight from them: `rank`, `rref` and `kernel`.

use super::clearing::Cleared;
use super::congruences::Congruences;
use super::native::{Lift, Native, match_native};
use super::pattern::independent_parts;
use super::{Method, Plan, Problem, announce, evaluation, structure};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars, Subring};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{self, Echelon, Elimination, Way};
use crate::algorithms::modular::costs;
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::steps::{quietly, with_right_side};

fn choose(native: &Native) -> Method {
    match native {
        Native::Integers(a) if costs::suits_primes(a) => {
            let order = a.shape().shorter_side();
            let lifts = costs::suits_lifting(order, a.columns() - order, costs::mean_words(a));
            if lifts { Method::Dixon } else { Method::Modular }
        }
        Native::Other(a) if evaluation::suits(a) => Method::Modular,
        Native::Integers(_) | Native::Other(_) => Method::ForwardBack,
        _ => Method::Modular,
    }
}

/// By one of the methods that serve every domain.
pub(super) fn fraction_free(a: &StoredMatrix, plan: Plan) -> Echelon<Scalar> {
    let ring = a.ring();
    let a = &*a.scalars();
    match plan.method {
        Method::Dodgson => echelon::dodgson::echelon(ring, a),
        Method::OnePass => echelon::one_pass(ring, a),
        Method::Combined => echelon::combined(ring, a),
        Method::Bareiss => echelon::bareiss(ring, a),
        Method::Recursive => echelon::recursive(ring, a, plan.multiplication),
        _ => echelon::forward_back(ring, a),
    }
}

pub fn require_domain(a: &StoredMatrix) -> Result<()> {
    if a.ring().is_field() {
        return Ok(());
    }
    let name = a.ring_name();
    Err(Error::unsupported(format!(
        "elimination needs a field of fractions, but {name} is not a domain"
    )))
}

/// The form of a matrix without denominators.
pub(super) fn echelon_form(a: &StoredMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    require_domain(a)?;
    let ring = a.ring();
    if plan.is_by_hand(a.shape()) {
        announce(ring, || "Gauss–Jordan elimination".into());
        return Ok(textbook::gauss_jordan(ring, &a.scalars()));
    }
    let native = Native::of(a);
    if plan.method == Method::Auto
        && let Native::Other(entries) = &native
        && let Some(form) = structure::with_independent_columns(ring, entries)
    {
        return Ok(form);
    }
    let method = plan.method.or(|| choose(&native));
    Problem::Solve.start(method, a)?;
    if !matches!(method, Method::Modular | Method::Dixon) {
        return Ok(fraction_free(a, Plan { method, ..plan }));
    }
    if method == Method::Dixon && !matches!(native, Native::Integers(_)) {
        return by_polynomial_lifting(a);
    }
    let way = match plan.method {
        Method::Dixon => Way::Lifting,
        Method::Modular => Way::Remaindering,
        _ => Way::Faster,
    };
    Ok(match_native!(native, {
        Integers(a) => echelon::certified(&a, way).map(|entry| entry.clone().into()),
        Field(field, a) => Elimination::new(&field, a).echelon().map(|entry| field.scalar(entry)),
        Other(a) => evaluation::echelon_form(ring, &a),
    }))
}

fn by_polynomial_lifting(a: &StoredMatrix) -> Result<Echelon<Scalar>> {
    let subring = evaluation::in_one_variable(a)?;
    let form = subring
        .run(&a.scalars(), |ring, a| echelon::by_polynomial_lifting(ring, &a, irreducibles(ring)));
    Ok(form.map(|entry| subring.scalar(entry)))
}

/// The form over the field of fractions, with a scale of 1.
pub(super) fn normalised(ring: &Scalars, form: Echelon<Scalar>) -> Echelon<Scalar> {
    let Shape { rows, columns } = form.tail.shape();
    let entries = ring.quotients(form.tail.into_entries(), &form.scale);
    Echelon { scale: Scalar::ONE, tail: Matrix::from_entries(rows, columns, entries), ..form }
}

/// A basis, as rows, of the kernel of the first `unknowns` columns.
pub(super) fn kernel_rows(ring: &Scalars, form: &Echelon<Scalar>, unknowns: usize) -> ScalarMatrix {
    let count = form.free.partition_point(|&j| j < unknowns);
    StoredMatrix::reserve(Shape::new(count, unknowns));
    Matrix::stack(unknowns, (0..count).map(|j| form.kernel_vector(ring, j)[..unknowns].to_vec()))
}

pub fn rank(a: &StoredMatrix) -> Result<usize> {
    require_domain(a)?;
    if Plan::AUTO.is_by_hand(a.shape()) {
        return Ok(reduced(a, Plan::AUTO)?.rank());
    }
    let a = &Cleared::rows(a).matrix;
    Ok(match_native!(Native::of(a), {
        Integers(whole) => if costs::suits_primes(&whole) {
            echelon::certified_rank(&whole)
        } else {
            echelon::forward(a.ring(), &a.scalars()).rank()
        },
        Field(field, image) => Elimination::new(&field, image).rank(),
        Other(_) => symbolic_rank(a),
    }))
}

fn symbolic_rank(a: &StoredMatrix) -> usize {
    if let Some(rank) = structure::rank_at_a_point(a) {
        return rank;
    }
    let parts = independent_parts(a);
    if parts.len() > 1 {
        return parts.iter().map(|part| symbolic_rank(&a.select(&part.rows, &part.columns))).sum();
    }
    let entries = a.scalars();
    if evaluation::suits(&entries) {
        evaluation::echelon_form(a.ring(), &entries).rank()
    } else {
        echelon::forward(a.ring(), &entries).rank()
    }
}

/// The reduced form of any matrix, with a scale of 1.
fn reduced(a: &StoredMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    if plan.is_by_hand(a.shape()) {
        return Ok(normalised(a.ring(), echelon_form(a, plan)?));
    }
    let a = &Cleared::rows(a).matrix;
    if plan.method == Method::Auto
        && a.ring().is_field()
        && !a.has_integer_entries()
        && let Some(form) = structure::by_parts(a, |part| reduced(part, plan))?
    {
        return Ok(form);
    }
    Ok(normalised(a.ring(), echelon_form(a, plan)?))
}

/// The column where the steps draw a bar, or 0. These two shapes are nearly always a matrix and
/// its right sides.
fn likely_right_side(a: &StoredMatrix, plan: Plan) -> usize {
    let n = a.rows();
    let ends_in_identity =
        || a.select_columns(&Vec::from_iter(n..2 * n)) == StoredMatrix::identity(a.ring(), n);
    let is_augmented = a.columns() == n + 1
        || a.columns() == 2 * n && plan.is_by_hand(a.shape()) && ends_in_identity();
    if is_augmented { n } else { 0 }
}

pub fn rref(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    let ring = a.ring();
    let bar = likely_right_side(a, plan);
    let form = with_right_side::<Scalar, _>((bar, a.columns()), || reduced(a, plan))?;
    let zeros = StoredMatrix::zeros(ring, Shape::new(a.rows() - form.rank(), a.columns()));
    Ok(StoredMatrix::new(ring, form.full_rows(ring)).above(&zeros))
}

/// A basis as columns, each with 1 in one free unknown and 0 in the others.
pub fn kernel(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    let rows = match Congruences::of(a, plan) {
        Some(congruences) => congruences.kernel(),
        None => kernel_rows(a.ring(), &reduced(a, plan)?, a.columns()),
    };
    Ok(StoredMatrix::new(a.ring(), rows).transpose())
}

/// The columns that hold the pivots.
pub fn column_space(a: &StoredMatrix) -> Result<StoredMatrix> {
    Ok(a.select_columns(&reduced(a, Plan::AUTO)?.pivots))
}

/// For callers that have made sure of a domain.
pub fn fastest_echelon(a: &StoredMatrix) -> Echelon<Scalar> {
    let form = quietly(|| echelon_form(&Cleared::rows(a).matrix, Plan::AUTO));
    form.expect("the chosen method serves every domain")
}

/// `[P, L, U]` with `P·A = L·U`.
pub fn lu(a: &StoredMatrix) -> Result<[StoredMatrix; 3]> {
    require_domain(a)?;
    let ring = a.ring();
    announce(ring, || {
        "elimination below the pivots; L holds the multiples that are taken off".into()
    });
    Ok(textbook::lu(ring, &a.scalars()).map(|factor| StoredMatrix::new(ring, factor)))
}

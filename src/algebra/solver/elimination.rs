//! Echelon forms, and what is read straight from them: `rank`, `rref` and `kernel`.

use super::clearing::Cleared;
use super::congruences::Congruences;
use super::eliminated::Eliminated;
use super::native::{Lift, Native, match_native};
use super::pattern::independent_parts;
use super::{Method, Plan, Problem, announce, binary, evaluation, small, sparse, structure};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{Scalar, Scalars, Subring};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{self, Echelon, Elimination, Way};
use crate::algorithms::modular::costs;
use crate::algorithms::textbook;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::steps::{quietly, with_right_side};

fn choose(ring: &Scalars, native: &Native) -> Method {
    match native {
        Native::Integers(a) if costs::suits_primes(a) => {
            let order = a.shape().shorter_side();
            let lifts = costs::suits_lifting(order, a.columns() - order, costs::mean_words(a));
            if lifts { Method::Dixon } else { Method::Modular }
        }
        Native::Other(a) if evaluation::suits(ring, a) => Method::Modular,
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
fn echelon_form(a: &StoredMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    require_domain(a)?;
    let ring = a.ring();
    if plan.is_by_hand(a.shape()) {
        announce(ring, || "Gauss–Jordan elimination".into());
        return Ok(textbook::gauss_jordan(ring, &a.scalars()));
    }
    if plan.method == Method::Wiedemann {
        Problem::Solve.start(plan.method, a)?;
        return Ok(sparse::echelon_by_wiedemann(a));
    }
    let native = Native::of(a);
    if plan.method == Method::Auto
        && matches!(native, Native::Other(_))
        && let Some(form) = structure::with_independent_columns(a)
    {
        return Ok(form);
    }
    let method = plan.method.or(|| choose(a.ring(), &native));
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
    Ok(match_native!(Native, native, {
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
fn normalised(ring: &Scalars, form: Echelon<Scalar>) -> Echelon<Scalar> {
    let Shape { rows, columns } = form.tail.shape();
    let entries = ring.quotients(form.tail.into_entries(), &form.scale);
    Echelon { scale: Scalar::ONE, tail: Matrix::from_entries(rows, columns, entries), ..form }
}

/// The form of a matrix without denominators, whose right sides start at `unknowns`.
pub(super) fn eliminate(a: &StoredMatrix, unknowns: usize, plan: Plan) -> Result<Eliminated> {
    if plan.method == Method::Auto && sparse::suits(a) {
        let kernel = sparse::kernel(a, unknowns, &|rest| densely_reduced(rest, plan))?;
        return Ok(Eliminated::of_sparse(a.ring(), kernel));
    }
    if let Some(form) = on_bits(a, plan) {
        return Ok(form);
    }
    Ok(Eliminated::of_dense(a.ring(), echelon_form(a, plan)?))
}

fn on_bits(a: &StoredMatrix, plan: Plan) -> Option<Eliminated> {
    if plan.method == Method::Auto { binary::eliminate(a) } else { None }
}

pub fn rank(a: &StoredMatrix) -> Result<usize> {
    require_domain(a)?;
    if let Some(rank) = small::rank(a) {
        return Ok(rank);
    }
    if Plan::AUTO.is_by_hand(a.shape()) {
        return Ok(densely_reduced(a, Plan::AUTO)?.rank());
    }
    if sparse::suits(a) {
        return sparse::rank(&Cleared::rows(a).matrix, &|rest| Ok(dense_rank(rest)));
    }
    Ok(dense_rank(a))
}

fn dense_rank(a: &StoredMatrix) -> usize {
    if let Some(rank) = binary::rank(a) {
        return rank;
    }
    let a = &Cleared::rows(a).matrix;
    match_native!(Native, Native::of(a), {
        Integers(whole) => echelon::integer_rank(&whole),
        Field(field, image) => Elimination::new(&field, image).rank(),
        Other(_) => symbolic_rank(a),
    })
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
    if evaluation::suits(a.ring(), &entries) {
        evaluation::echelon_form(a.ring(), &entries).rank()
    } else {
        echelon::forward(a.ring(), &entries).rank()
    }
}

/// The reduced form of any matrix.
fn reduced(a: &StoredMatrix, plan: Plan) -> Result<Eliminated> {
    if plan.method == Method::Auto && sparse::suits(a) {
        return eliminate(&Cleared::rows(a).matrix, a.columns(), plan);
    }
    if let Some(form) = on_bits(a, plan) {
        return Ok(form);
    }
    Ok(Eliminated::of_dense(a.ring(), densely_reduced(a, plan)?))
}

/// The same by dense methods.
fn densely_reduced(a: &StoredMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    if plan.is_by_hand(a.shape()) {
        return echelon_form(a, plan);
    }
    let a = &Cleared::rows(a).matrix;
    let of_part = |part: &StoredMatrix| Ok(normalised(a.ring(), densely_reduced(part, plan)?));
    if plan.method == Method::Auto
        && a.ring().is_field()
        && !a.has_integer_entries()
        && let Some(form) = structure::by_parts(a, of_part)?
    {
        return Ok(form);
    }
    echelon_form(a, plan)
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
    let bar = likely_right_side(a, plan);
    let form = with_right_side::<Scalar, _>((bar, a.columns()), || reduced(a, plan))?;
    let zeros = StoredMatrix::zeros(a.ring(), Shape::new(a.rows() - form.rank(), a.columns()));
    Ok(form.reduced_rows().above(&zeros))
}

/// A basis as columns, each with 1 in one free unknown and 0 in the others.
pub fn kernel(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    match Congruences::of(a, plan) {
        Some(congruences) => Ok(congruences.kernel().transpose()),
        None => Ok(reduced(a, plan)?.kernel(a.columns())),
    }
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

//! Echelon forms, and what is read straight from them: `rank`, `rref` and `kernel`.

use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{Scalar, Scalars, Subring};
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::common::eliminated::Eliminated;
use crate::algebra::solver::common::pattern::independent_parts;
use crate::algebra::solver::routes::congruences::Congruences;
use crate::algebra::solver::routes::native::{Lift, Native, match_native};
use crate::algebra::solver::routes::{binary, evaluation, small, sparse, structure};
use crate::algebra::solver::{Method, Plan, Problem, announce, show_free_unknowns};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{self, Echelon, Elimination, Way};
use crate::algorithms::modular::costs;
use crate::algorithms::textbook;
use crate::base::error::{Error, Result, numbered};
use crate::base::matrix::{Matrix, Shape};
use crate::base::steps::{note, quietly, with_right_side};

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
pub fn fraction_free(a: &StoredMatrix, plan: Plan) -> Echelon<Scalar> {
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

fn gauss_jordan(a: &StoredMatrix, unknowns: usize) -> Echelon<Scalar> {
    announce(a.ring(), || "Gauss–Jordan elimination".into());
    textbook::gauss_jordan(a.ring(), &a.scalars(), unknowns)
}

/// Runs `work`, whose steps draw the bar that the matrix was written with.
fn with_its_bar<T>(a: &StoredMatrix, work: impl FnOnce() -> T) -> T {
    match a.mark().right_side() {
        Some(bar) => with_right_side::<Scalar, _>((bar, a.columns()), work),
        None => work(),
    }
}

/// The columns of the pivots, if the matrix is worked by hand.
fn pivots_by_hand(a: &StoredMatrix) -> Option<Vec<usize>> {
    if !Plan::AUTO.is_by_hand(a.shape()) {
        return None;
    }
    announce(a.ring(), || "Gaussian elimination".into());
    Some(with_its_bar(a, || textbook::pivot_columns(a.ring(), &a.scalars())))
}

/// The form of a matrix without denominators.
fn echelon_form(a: &StoredMatrix, plan: Plan) -> Result<Echelon<Scalar>> {
    require_domain(a)?;
    let ring = a.ring();
    if plan.is_gaussian(a.shape()) {
        return Ok(gauss_jordan(a, a.columns()));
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
pub fn eliminate(a: &StoredMatrix, unknowns: usize, plan: Plan) -> Result<Eliminated> {
    if plan.is_gaussian(a.shape()) {
        require_domain(a)?;
        return Ok(Eliminated::of_dense(a.ring(), gauss_jordan(a, unknowns)));
    }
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
    if let Some(pivots) = pivots_by_hand(a) {
        return Ok(pivots.len());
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
    if plan.is_gaussian(a.shape()) {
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

pub fn rref(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    let rows = row_space(a, plan)?;
    let zeros = StoredMatrix::zeros(a.ring(), Shape::new(a.rows() - rows.rows(), a.columns()));
    Ok(rows.above(&zeros).marked(a.mark().of_columns()))
}

/// The rows of the reduced form that are not 0.
pub fn row_space(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    Ok(with_its_bar(a, || reduced(a, plan))?.reduced_rows())
}

/// A basis as columns, each with 1 in one free unknown and 0 in the others.
pub fn kernel(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    if let Some(congruences) = Congruences::of(a, plan) {
        return Ok(congruences.kernel().transpose());
    }
    let kernel = reduced(a, plan)?.kernel(a.columns());
    show_free_unknowns(a, plan, None, None, &kernel);
    Ok(kernel)
}

/// The columns that hold the pivots.
pub fn column_space(a: &StoredMatrix) -> Result<StoredMatrix> {
    require_domain(a)?;
    let Some(pivots) = pivots_by_hand(a) else {
        return Ok(a.select_columns(&reduced(a, Plan::AUTO)?.pivots));
    };
    if !pivots.is_empty() {
        let numbers = Vec::from_iter(pivots.iter().map(|j| j + 1));
        note(|| format!("so a basis is {} of the first matrix", numbered("column", &numbers)));
    }
    Ok(a.select_columns(&pivots))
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

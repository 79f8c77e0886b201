//! Linear systems over the field of fractions: `solve`, `\` and `inv`.

use super::adjoint::adjoint;
use super::determinant::is_dear_to_divide;
use super::elimination::{eliminate, kernel};
use super::product::product;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::common::eliminated::Eliminated;
use crate::algebra::solver::common::solutions::{MatrixSolutions, require_sides};
use crate::algebra::solver::routes::congruences::Congruences;
use crate::algebra::solver::routes::small;
use crate::algebra::solver::{Certificate, Method, Plan, Solutions, in_ring, show_inverse};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::diophantine::contradiction;
use crate::algorithms::sparse::diophantine::FIRST_ROWS_CELLS;
use crate::base::context::uncounted;
use crate::base::cutoffs::LAPLACE_ORDER;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Domain, Ring};
use crate::base::steps::{Step, emit, quietly, with_right_side};

/// `A·X = B` without denominators. Those of `B` stay out of `A`, where they would cost more.
struct System {
    augmented: StoredMatrix,
    unknowns: usize,
    /// The factor of each equation.
    multipliers: Vec<Scalar>,
    /// The factor by which the solution grew.
    growth: Scalar,
}

impl System {
    fn new(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<System> {
        require_sides(a, b.rows())?;
        let ring = a.ring();
        let unknowns = a.columns();
        let by_hand = plan.is_gaussian(Shape::new(a.rows(), unknowns + b.columns()));
        if by_hand || a.has_integer_entries() && b.has_integer_entries() {
            let multipliers = vec![Scalar::ONE; a.rows()];
            return Ok(System {
                augmented: a.beside(b),
                unknowns,
                multipliers,
                growth: Scalar::ONE,
            });
        }
        let Cleared { matrix, multipliers } = Cleared::rows(a);
        let b = b.nonzeros();
        let scaled =
            b.entries().map(|(i, _, entry)| uncounted(|| ring.mul(&multipliers[i], entry)));
        let scaled = Vec::from_iter(scaled);
        let (sides, growth) = ring.cleared(&scaled);
        let sides = StoredMatrix::in_places_of(ring, &b, sides.into_owned());
        Ok(System { augmented: matrix.beside(&sides), unknowns, multipliers, growth })
    }

    fn eliminate(&self, plan: Plan) -> Result<Eliminated> {
        let bar = (self.unknowns, self.augmented.columns());
        with_right_side::<Scalar, _>(bar, || eliminate(&self.augmented, self.unknowns, plan))
    }

    /// Multipliers of the original equations, without a common factor, that give 0 = c.
    fn certificate(&self, form: &Eliminated) -> Result<Certificate> {
        let ring = self.augmented.ring();
        let mut rows = Vec::from_iter(0..self.augmented.rows());
        if self.augmented.is_sparse() && self.augmented.shape().count() > FIRST_ROWS_CELLS {
            rows = form.rows.clone();
        }
        // The pivots' columns must sum to 0, but for that of the right side.
        let target = StoredMatrix::column_of(ring, contradiction(ring, form.rank()));
        let transposed = self.augmented.select(&rows, &form.pivots).transpose().beside(&target);
        let solved =
            quietly(|| eliminate(&Cleared::rows(&transposed).matrix, rows.len(), Plan::AUTO))?;
        let mut z = vec![Scalar::ZERO; self.augmented.rows()];
        for (&i, entry) in rows.iter().zip(solved.last_numerators()) {
            z[i] = ring.mul(&entry, &self.multipliers[i]);
        }
        let content = ring.gcd(&z);
        Ok(Certificate::Multipliers(ring.quotients(z, &content)))
    }
}

enum Uniqueness {
    Solution(StoredMatrix),
    /// The pivots of `[A | B]`, which tell why there is not exactly one solution.
    Pivots(Vec<usize>),
}

fn unique_solution(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<Uniqueness> {
    if plan.method == Method::Auto
        && let Some(solution) = small::solution(a, b)
    {
        return Ok(Uniqueness::Solution(solution));
    }
    if let Some(solution) = with_one_division(a, b, plan)? {
        return Ok(Uniqueness::Solution(solution));
    }
    let system = System::new(a, b, plan)?;
    let form = system.eliminate(plan)?;
    if !form.pivots.iter().copied().eq(0..a.columns()) {
        return Ok(Uniqueness::Pivots(form.pivots));
    }
    Ok(Uniqueness::Solution(form.into_tail(&system.growth)))
}

/// By the adjoint, for a small invertible matrix of roots and closed forms. Elimination would divide
/// by minors, which may be zero divisors where the determinant is none.
fn with_one_division(
    a: &StoredMatrix,
    b: &StoredMatrix,
    plan: Plan,
) -> Result<Option<StoredMatrix>> {
    let ring = a.ring();
    let is_small = a.shape().is_square() && (1..=LAPLACE_ORDER).contains(&a.rows());
    let is_free = plan.method == Method::Auto && !plan.is_by_hand(a.shape());
    if !ring.coefficients.is_closure()
        || !is_small
        || !is_free
        || !is_dear_to_divide(ring, &a.scalars())
    {
        return Ok(None);
    }
    require_sides(a, b.rows())?;
    let adjoint = adjoint(a, plan)?;
    let determinant = ring.dot(&a.row(0), &adjoint.column(0));
    if determinant.is_zero() {
        return Ok(None);
    }
    let numerators = product(&adjoint, b, plan)?.into_entries();
    Ok(Some(StoredMatrix::from_entries(ring, b.shape(), ring.quotients(numerators, &determinant))))
}

fn singular_system(a: &StoredMatrix, what: &str) -> Error {
    let cause = if a.shape().is_square() { "the matrix is singular, and the" } else { "the" };
    Error::undefined(format!("{cause} system has {what}"))
}

fn no_solution(a: &StoredMatrix) -> Error {
    singular_system(a, "no solution").with_hint("solve(A, b) shows why")
}

fn many_solutions(a: &StoredMatrix) -> Error {
    singular_system(a, "many solutions").with_hint("solve(A, b) gives them all")
}

pub fn left_divide(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    if !a.ring().is_field() {
        return left_divide_with_zero_divisors(a, b, plan);
    }
    match unique_solution(a, b, plan)? {
        Uniqueness::Solution(x) => Ok(x),
        Uniqueness::Pivots(pivots) if pivots.last() >= Some(&a.columns()) => Err(no_solution(a)),
        Uniqueness::Pivots(_) => Err(many_solutions(a)),
    }
}

fn left_divide_with_zero_divisors(
    a: &StoredMatrix,
    b: &StoredMatrix,
    plan: Plan,
) -> Result<StoredMatrix> {
    require_sides(a, b.rows())?;
    if let Ok(inverse) = inverse(a, plan) {
        return product(&inverse, b, plan);
    }
    let MatrixSolutions { answer, kernel } = solve_matrix(a, b, plan)?;
    let x = answer.map_err(|_| no_solution(a))?;
    if kernel.columns() > 0 {
        return Err(many_solutions(a));
    }
    Ok(x)
}

pub fn inverse(a: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    a.shape().require_square("an inverse")?;
    if plan.method == Method::Auto && !a.ring().is_field() {
        return inverse_by_adjoint(a);
    }
    let n = a.rows();
    match unique_solution(a, &StoredMatrix::identity(a.ring(), n), plan)? {
        Uniqueness::Solution(inverse) => Ok(inverse),
        Uniqueness::Pivots(pivots) => {
            let rank = pivots.partition_point(|&pivot| pivot < n);
            Err(Error::undefined(format!(
                "the matrix is singular, so it has no inverse: its rank is {rank}, not {n}"
            )))
        }
    }
}

/// With zero divisors, a matrix has an inverse just when its determinant has one.
fn inverse_by_adjoint(a: &StoredMatrix) -> Result<StoredMatrix> {
    let ring = a.ring();
    let adjoint = adjoint(a, Plan::AUTO)?;
    let determinant =
        if a.rows() == 0 { Scalar::ONE } else { ring.dot(&a.row(0), &adjoint.column(0)) };
    emit(|| {
        in_ring(
            ring,
            Step::new("the inverse is the adjoint over the determinant, {}").with([&determinant]),
        )
    });
    show_inverse(ring, &determinant);
    if !determinant.is_zero()
        && let Some(inverse) = ring.divide(&Scalar::ONE, &determinant)
    {
        return Ok(adjoint.map(|entry| ring.mul(entry, &inverse)));
    }
    let name = a.ring_name();
    Err(Error::undefined(format!(
        "the matrix is singular: its determinant is not a unit of {name}"
    )))
}

pub fn solve(a: &StoredMatrix, b: &[Scalar], plan: Plan) -> Result<Solutions> {
    require_sides(a, b.len())?;
    if let Some(found) = Congruences::of(a, plan).and_then(|congruences| congruences.solve(b)) {
        return Ok(found);
    }
    let ring = a.ring();
    let system = System::new(a, &StoredMatrix::column_of(ring, b.to_vec()), plan)?;
    let form = system.eliminate(plan)?;
    let answer = if form.pivots.last() == Some(&system.unknowns) {
        Err(system.certificate(&form)?)
    } else {
        Ok(form.particular_solution(&system.growth))
    };
    Ok(Solutions {
        ring: ring.clone(),
        over: None,
        answer,
        kernel: form.kernel(system.unknowns).transpose(),
        denominator: None,
        effort: None,
    })
}

/// All the solutions of `A·X = B`.
pub fn solve_matrix(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<MatrixSolutions> {
    require_sides(a, b.rows())?;
    if !a.ring().is_field() {
        return solve_by_columns(a, b, plan);
    }
    let system = System::new(a, b, plan)?;
    let form = system.eliminate(plan)?;
    let kernel = form.kernel(system.unknowns);
    let answer = match form.pivots.iter().find_map(|pivot| pivot.checked_sub(system.unknowns)) {
        Some(j) => {
            let unsolvable = quietly(|| solve(a, &b.column(j), plan))?;
            Err(unsolvable.answer.expect_err("a column with a pivot is no combination of others"))
        }
        None => Ok(form.particular_solutions(system.unknowns, &system.growth)),
    };
    Ok(MatrixSolutions { answer, kernel })
}

fn solve_by_columns(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<MatrixSolutions> {
    let mut columns = Vec::new();
    for j in 0..b.columns() {
        columns.push(solve(a, &b.column(j), plan)?.answer);
    }
    let columns: Result<Vec<_>, Certificate> = columns.into_iter().collect();
    let matrix =
        |columns| StoredMatrix::new(a.ring(), Matrix::stack(a.columns(), columns).transpose());
    Ok(MatrixSolutions { answer: columns.map(matrix), kernel: kernel(a, plan)? })
}

//! Sparse elimination in the field of fractions, for whatever has no faster way.
//!
//! Numbers are the first pivots, since they bring no denominators with indeterminates. Other
//! entries follow while the rest is sparse.

use crate::algebra::scalar::{ByEvaluation, Scalar, Scalars};
use crate::algebra::solver::routes::{specialisation, structure};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::sparse::pivots::peeled;
use crate::algorithms::sparse::{Kernel, Part, Reduction, Rule, Search, Triangle};
use crate::base::cutoffs::{
    SPARSE_EVALUATION_ORDER, SPARSE_EVALUATION_SHARE, SPARSE_SYMBOLIC_RATIO,
};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, SparseMatrix};
use crate::base::ring::Ring;

/// Code for the dense rest, which may have denominators.
pub type DenseMethod<'a, T> = &'a dyn Fn(&StoredMatrix) -> Result<T>;

/// Whether evaluating it densely beats the gcds that fractions need.
fn suits_evaluation(ring: &Scalars, a: &SparseMatrix<Scalar>) -> bool {
    let order = a.shape().shorter_side();
    a.rows().max(a.columns()) <= SPARSE_EVALUATION_ORDER
        && (order - peeled(&a.map(|_| true)).len()) * SPARSE_EVALUATION_SHARE > order
        && ByEvaluation::suits(ring, &a.to_dense(Scalar::ZERO))
}

/// An echelon form without denominators. Back substitution then needs no gcd of two long polynomials.
fn without_denominators(ring: &Scalars, form: Echelon<Scalar>) -> Echelon<Scalar> {
    let (tail, scale) = ring.cleared(form.tail.entries());
    let tail = Matrix::from_entries(form.tail.rows(), form.tail.columns(), tail.into_owned());
    Echelon { scale: ring.mul(&form.scale, &scale), tail, ..form }
}

fn reduce(
    ring: &Scalars,
    a: SparseMatrix<Scalar>,
    allows_column: &dyn Fn(usize) -> bool,
    search: Search,
) -> (Triangle<Scalar>, Part<StoredMatrix>) {
    let any = Rule { allows_column, search, ratio: SPARSE_SYMBOLIC_RATIO, ..Rule::ANY_PIVOT };
    let mut numbers = Rule { may_pivot: &|entry: &Scalar| entry.as_number().is_some(), ..any };
    if search == Search::Free && suits_evaluation(ring, &a) {
        // A few pivots would only raise the degrees.
        numbers.search = Search::AllOrNothing;
    }
    let (mut triangle, mut rest) = Reduction::new(ring, a, &numbers).finish(ring);
    if !suits_evaluation(ring, &rest.entries) {
        (triangle, rest) = triangle.go_on(ring, rest, &any).finish(ring);
    }
    let Part { rows, columns, entries } = rest;
    (triangle, Part { rows, columns, entries: StoredMatrix::of_sparse(ring, entries) })
}

pub fn determinant(
    ring: &Scalars,
    a: SparseMatrix<Scalar>,
    dense: DenseMethod<Scalar>,
) -> Result<Scalar> {
    let (triangle, rest) = reduce(ring, a, &|_| true, Search::Free);
    let Some(factor) = triangle.determinant(ring, &rest) else { return Ok(Scalar::ZERO) };
    Ok(ring.mul(&factor, &dense(&rest.entries)?))
}

pub fn rank(a: &StoredMatrix, dense: DenseMethod<usize>) -> Result<usize> {
    if !a.has_integer_entries()
        && let Some(rank) = structure::rank_at_a_point(a)
    {
        return Ok(rank);
    }
    let (triangle, rest) = reduce(a.ring(), a.nonzeros().into_owned(), &|_| true, Search::Free);
    Ok(triangle.rank() + dense(&rest.entries)?)
}

/// A point shows which columns have the pivots. If none does, the leftmost pivots need no luck.
pub fn kernel(
    a: &StoredMatrix,
    unknowns: usize,
    dense: DenseMethod<Echelon<Scalar>>,
) -> Result<Kernel<Scalar>> {
    let ring = a.ring();
    let entries = a.nonzeros();
    let by = |allows_column: &dyn Fn(usize) -> bool, search| {
        let (triangle, rest) = reduce(ring, entries.clone().into_owned(), allows_column, search);
        let found = Kernel::of_echelon(ring, without_denominators(ring, dense(&rest.entries)?));
        Ok(triangle.kernel(ring, Part { rows: rest.rows, columns: rest.columns, entries: found }))
    };
    for profile in specialisation::profiles(ring, &entries, unknowns) {
        if profile.pivots.len() == a.columns() {
            return Ok(Kernel::trivial(ring, profile.rows));
        }
        let kernel = by(&|j| profile.pivots.binary_search(&j).is_ok(), Search::Free)?;
        if kernel.is_staircase() {
            return Ok(kernel);
        }
    }
    by(&|_| true, Search::Leftmost)
}

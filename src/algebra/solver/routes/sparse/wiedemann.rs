//! Wiedemann's method over each kind of field, on matrices without denominators.

use super::native::{SparseNative, match_native};
use crate::algebra::coefficients::OfNumbers;
use crate::algebra::scalar::{ByEvaluation, Scalar, ScalarMatrix};
use crate::algebra::solver::routes::specialisation;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Echelon, by_square_systems};
use crate::algorithms::modular::FloatField;
use crate::algorithms::sparse::SparseField;
use crate::algorithms::sparse::wiedemann::{self, Cyclic};
use crate::base::context::{attempt, remark};
use crate::base::error::{ErrorKind, Result};
use crate::base::matrix::{IntegerMatrix, Matrix, SparseMatrix};
use crate::base::ring::Ring;
use crate::base::steps::note;

/// The primes at which a matrix is singular before it is taken to be so. The test mode of bad luck spoils
/// the first four.
const PRIMES_BEFORE_DOUBT: usize = 5;

/// Runs `elimination`. If that needs too much memory for a matrix of numbers, Wiedemann's method
/// takes over, and answers if the matrix is not singular.
pub fn or_without_fill<T>(
    a: &StoredMatrix,
    elimination: impl FnOnce() -> Result<T>,
    wiedemann: impl FnOnce() -> Option<T>,
) -> Result<T> {
    match attempt(elimination) {
        Err(error) if error.kind() == ErrorKind::TooLarge && a.has_integer_entries() => {
            remark(
                "elimination would pass the memory limit, so Wiedemann's method takes over".into(),
            );
            wiedemann().ok_or(error)
        }
        outcome => outcome,
    }
}

/// Polynomials and numbers of one generator are evaluated first. A closure is a field as it is.
fn at_points(a: &StoredMatrix) -> Option<ByEvaluation<'_>> {
    (!a.ring().coefficients.is_closure()).then(|| ByEvaluation::new(a.ring(), &a.scalars()))?
}

fn determinant_at_point(field: &FloatField, image: Matrix<f64>) -> Option<Vec<f64>> {
    Some(vec![wiedemann::determinant(field, SparseMatrix::of_dense(&image, |c| field.is_zero(c)))])
}

pub fn determinant_by_wiedemann(a: &StoredMatrix) -> Scalar {
    match_native!(SparseNative::of(a), {
        Integers(a) => wiedemann::integers::determinant(&a).into(),
        Field(field, a) => field.number(&wiedemann::determinant(&field, a)).into(),
        Other(entries) => match at_points(a) {
            Some(evaluation) => evaluation.determinant(Some(determinant_at_point)),
            None => wiedemann::determinant(a.ring(), entries),
        },
    })
}

/// Its coefficients, constant first.
pub fn minimal_by_wiedemann(a: &StoredMatrix) -> Vec<Scalar> {
    match_native!(SparseNative::of(a), {
        Integers(a) => {
            wiedemann::integers::minimal_polynomial(&a).into_iter().map(Scalar::from).collect()
        },
        Field(field, a) => {
            wiedemann::minimal_polynomial(&field, &a).iter().map(|c| field.number(c).into()).collect()
        },
        Other(entries) => wiedemann::minimal_polynomial(a.ring(), &entries),
    })
}

/// The square matrix on the left of `[A | B]`, and the rest.
fn split<E: Clone>(augmented: &SparseMatrix<E>) -> [SparseMatrix<E>; 2] {
    let n = augmented.rows();
    [0..n, n..augmented.columns()].map(|columns| augmented.select_columns(&Vec::from_iter(columns)))
}

fn over_field<F: SparseField>(
    field: &F,
    augmented: SparseMatrix<F::Element>,
) -> Option<Matrix<F::Element>> {
    let [a, b] = split(&augmented);
    Some(Cyclic::new(field, a)?.solve_each(&b.to_dense(field.zero())))
}

/// For `[A | B]` with a square `A`: `d` and `X` with `A·X = d·B`, unless `A` is singular, or is so
/// modulo this many `primes`.
fn square_system(augmented: &StoredMatrix, primes: usize) -> Option<(Scalar, ScalarMatrix)> {
    match_native!(SparseNative::of(augmented), {
        Integers(both) => {
            let [a, b] = split(&both);
            let found = wiedemann::integers::solve(&a, &IntegerMatrix::of_sparse(&b), primes)?;
            let numerators = Matrix::from_entries(b.rows(), b.columns(), found.numerators);
            Some((found.denominator.into(), numerators.into_map(Scalar::from)))
        },
        Field(field, both) => Some((Scalar::ONE, over_field(&field, both)?.map(|c| field.number(c).into()))),
        Other(both) => {
            let Some(evaluation) = at_points(augmented) else {
                return Some((Scalar::ONE, over_field(augmented.ring(), both)?));
            };
            let found = evaluation.cramer(Some(wiedemann::cramer_minors));
            Some(found).filter(|(determinant, _)| !determinant.is_zero())
        },
    })
}

/// The form, if the first columns make a square matrix that is not singular.
pub fn regular_echelon(a: &StoredMatrix) -> Option<Echelon<Scalar>> {
    let n = a.rows();
    if n > a.columns() {
        return None;
    }
    let (scale, tail) = square_system(a, PRIMES_BEFORE_DOUBT)?;
    let pivots = Vec::from_iter(0..n);
    Some(Echelon { rows: pivots.clone(), pivots, free: (n..a.columns()).collect(), scale, tail })
}

/// The method solves square systems. Where the first columns make none, a point shows which do.
pub fn echelon_by_wiedemann(a: &StoredMatrix) -> Echelon<Scalar> {
    let ring = a.ring();
    if let Some(form) = regular_echelon(a) {
        return form;
    }
    note(|| "hand-over: elimination in a finite field picks independent rows and columns".into());
    let entries = a.scalars();
    let nonzeros = a.nonzeros();
    let guesses = specialisation::profiles(ring, &nonzeros, a.columns());
    by_square_systems(ring, &entries, guesses, |block, sides| {
        let found = square_system(&StoredMatrix::new(ring, block.beside(sides)), usize::MAX);
        found.unwrap_or_else(|| (ring.zero(), sides.clone()))
    })
}

//! Clearing denominators row by row, so that the methods see polynomials with whole coefficients.

use std::borrow::Cow;

use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::announce;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::uncounted;
use crate::base::matrix::{Matrix, SparseMatrix};
use crate::base::ring::{Ring, exact, product};
use crate::base::steps::{Step, emit};

/// `matrix = diag(multipliers) · A`.
pub struct Cleared {
    pub matrix: StoredMatrix,
    pub multipliers: Vec<Scalar>,
}

impl Cleared {
    pub fn rows(a: &StoredMatrix) -> Cleared {
        if a.has_integer_entries() {
            return Cleared::unchanged(a);
        }
        if let Some(entries) = a.sparse() {
            return Cleared::sparse_rows(a.ring(), &entries);
        }
        let ring = a.ring();
        let entries = a.scalars();
        let (rows, multipliers): (Vec<_>, Vec<_>) =
            entries.each_row().map(|row| ring.cleared(row)).unzip();
        if multipliers.iter().all(Scalar::is_one) {
            return Cleared::unchanged(a);
        }
        let matrix = Matrix::stack(a.columns(), rows.into_iter().map(Cow::into_owned));
        announce(ring, || "denominators are cleared first, and put back at the end".into());
        emit(|| Step::new("each row times its common denominator").showing(&matrix));
        Cleared { matrix: StoredMatrix::new(ring, matrix), multipliers }
    }

    fn sparse_rows(ring: &Scalars, a: &SparseMatrix<Scalar>) -> Cleared {
        let mut entries = Vec::with_capacity(a.count_nonzero());
        let mut multipliers = Vec::with_capacity(a.rows());
        for row in a.each_row() {
            let row = Vec::from_iter(row.iter().map(|(_, entry)| entry.clone()));
            let (whole, multiplier) = ring.cleared(&row);
            entries.extend_from_slice(&whole);
            multipliers.push(multiplier);
        }
        Cleared { matrix: StoredMatrix::in_places_of(ring, a, entries), multipliers }
    }

    fn unchanged(a: &StoredMatrix) -> Cleared {
        Cleared { matrix: a.clone(), multipliers: vec![Scalar::ONE; a.rows()] }
    }

    pub fn is_unchanged(&self) -> bool {
        self.multipliers.iter().all(Scalar::is_one)
    }

    /// The factor by which the determinant grew.
    pub fn growth(&self) -> Scalar {
        uncounted(|| product(self.matrix.ring(), self.multipliers.iter().cloned()))
    }
}

/// The monic polynomial of `A`, constant first, that `method` gives for a multiple `d·A` without
/// fractions. There the coefficient that is k places from the top is dᵏ times as large.
pub fn without_fractions(
    a: &StoredMatrix,
    method: impl FnOnce(&StoredMatrix) -> Vec<Scalar>,
) -> Vec<Scalar> {
    let ring = a.ring();
    let denominator = uncounted(|| ring.denominator(a.non_integers()));
    if denominator.is_one() {
        return method(a);
    }
    let mut coefficients =
        method(&a.map_nonzeros(|entry| ring.times_multiple(entry, &denominator)));
    let mut power = Scalar::ONE;
    for coefficient in coefficients.iter_mut().rev().skip(1) {
        power = uncounted(|| ring.mul(&power, &denominator));
        *coefficient = uncounted(|| exact(ring, coefficient, &power));
    }
    coefficients
}

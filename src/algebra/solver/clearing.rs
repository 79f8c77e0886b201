//! Clearing denominators row by row, so that the methods see polynomials with whole coefficients.

use std::borrow::Cow;

use super::announce;
use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::base::context::uncounted;
use crate::base::matrix::Matrix;
use crate::base::ring::product;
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

    /// For work by hand, which keeps its fractions.
    pub fn unchanged(a: &StoredMatrix) -> Cleared {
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

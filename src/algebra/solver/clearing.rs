//! Clearing denominators row by row, so that the methods see polynomials with whole coefficients.

use std::borrow::Cow;

use super::ScalarMatrix;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::uncounted;
use crate::base::matrix::Matrix;
use crate::base::ring::product;
use crate::base::steps::{Step, emit};

/// `matrix = diag(multipliers) · A`.
pub struct Cleared<'a> {
    pub matrix: Cow<'a, ScalarMatrix>,
    pub multipliers: Vec<Scalar>,
}

impl<'a> Cleared<'a> {
    pub fn rows(ring: &Scalars, a: &'a ScalarMatrix) -> Cleared<'a> {
        Cleared::unless(false, ring, a)
    }

    /// Work `by_hand` keeps its fractions.
    pub fn unless(by_hand: bool, ring: &Scalars, a: &'a ScalarMatrix) -> Cleared<'a> {
        if by_hand || super::native::are_integers(a) {
            return Cleared { matrix: Cow::Borrowed(a), multipliers: vec![Scalar::ONE; a.rows()] };
        }
        let (rows, multipliers): (Vec<_>, Vec<_>) =
            a.each_row().map(|row| ring.cleared(row)).unzip();
        let matrix = match multipliers.iter().all(Scalar::is_one) {
            true => Cow::Borrowed(a),
            false => Cow::Owned(Matrix::stack(a.columns(), rows.into_iter().map(Cow::into_owned))),
        };
        if let Cow::Owned(matrix) = &matrix {
            super::announce(ring, || {
                "denominators are cleared first, and put back at the end".into()
            });
            emit(|| Step::new("each row times its common denominator").showing(matrix));
        }
        Cleared { matrix, multipliers }
    }

    pub fn is_unchanged(&self) -> bool {
        matches!(self.matrix, Cow::Borrowed(_))
    }

    /// The factor by which the determinant grew.
    pub fn growth(&self, ring: &Scalars) -> Scalar {
        uncounted(|| product(ring, self.multipliers.iter().cloned()))
    }
}

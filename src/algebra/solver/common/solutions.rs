//! What solving a system gives.

use crate::algebra::scalar::{RingName, Scalar, ScalarMatrix, Scalars};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::diophantine::Effort;
use crate::algorithms::echelon::basis_set;
use crate::base::error::{Error, Result, quantity};
use crate::base::matrix::Matrix;
use crate::base::ring::Ring;

/// All the solutions of a system, or the proof that there is none.
#[derive(Clone, Debug)]
pub struct Solutions {
    pub ring: Scalars,
    /// Where the unknowns were sought, unless that is the field of fractions.
    pub over: Option<RingName>,
    pub answer: Result<Vec<Scalar>, Certificate>,
    /// Generators of the differences of solutions, as rows.
    pub kernel: StoredMatrix,
    /// The least denominator of a solution in fractions, or 0 if there is none.
    pub denominator: Option<Scalar>,
    pub effort: Option<Effort>,
}

/// All the solutions of a system with several right sides.
pub struct MatrixSolutions {
    /// One solution, or the proof that some column has none.
    pub answer: Result<StoredMatrix, Certificate>,
    /// Generators of the kernel, as columns. Any combination may be added to any column.
    pub kernel: StoredMatrix,
}

/// The proof that a system has no solution.
#[derive(Clone, Debug)]
pub enum Certificate {
    /// A combination of the equations that cannot hold.
    Multipliers(Vec<Scalar>),
    /// What is left of the right side modulo a Gröbner basis of the columns.
    Remainder(Vec<Scalar>),
    /// The equations have solutions, and a complete search found none within the inequalities.
    Search,
}

impl Solutions {
    /// The basis set of solutions, as rows.
    pub fn basis(&self) -> ScalarMatrix {
        let ring = &self.ring;
        let unknowns = self.kernel.columns();
        let Ok(x) = &self.answer else { return Matrix::zeros(ring, 0, unknowns) };
        if self.over.as_ref().is_none_or(RingName::is_field) || x.iter().all(Scalar::is_zero) {
            return basis_set(ring, x, &self.kernel.scalars());
        }
        // Without division, the solution and its sum with each generator.
        let shifted = |i, j| ring.add(&x[j], &self.kernel.get(i, j));
        Matrix::row_of(x.clone()).above(&Matrix::from_fn(self.kernel.rows(), unknowns, shifted))
    }
}

/// An error unless the right side of a system has as many `rows` as its matrix.
pub fn require_sides(a: &StoredMatrix, rows: usize) -> Result<()> {
    if a.rows() == rows {
        return Ok(());
    }
    let left = quantity(a.rows(), "row");
    let right = quantity(rows, "row");
    Err(Error::invalid(format!("the matrix has {left}, but the right side has {right}")))
}

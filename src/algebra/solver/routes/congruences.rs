//! Systems modulo a composite number, where elimination cannot divide.

use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{Certificate, Method, Plan, Solutions};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::normal::residues;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Residues};

pub struct Congruences<'a> {
    ring: &'a Scalars,
    residues: &'a Residues,
    matrix: Matrix<Integer>,
}

impl<'a> Congruences<'a> {
    /// If the matrix holds numbers modulo a composite, and no method of elimination was asked for.
    pub fn of(a: &'a StoredMatrix, plan: Plan) -> Option<Congruences<'a>> {
        let ring = a.ring();
        if plan.method != Method::Auto || ring.coefficients.composite_modulus().is_none() {
            return None;
        }
        let residues = ring.coefficients.prime_residues()?;
        Some(Congruences { ring, residues, matrix: a.integers()?.into_owned().into_integers() })
    }

    /// Generators, as rows.
    pub fn kernel(&self) -> StoredMatrix {
        StoredMatrix::of_integers(self.ring, residues::kernel(self.residues, &self.matrix).into())
    }

    /// If the right side holds numbers too.
    pub fn solve(&self, b: &[Scalar]) -> Option<Solutions> {
        let side = b.iter().map(|entry| entry.as_integer().cloned()).collect::<Option<_>>()?;
        let augmented = self.matrix.beside(&Matrix::column_of(side));
        let scalars = |v: Vec<Integer>| v.into_iter().map(|n| self.ring.integer(n)).collect();
        let answer = match residues::solve(self.residues, &augmented) {
            Ok(x) => Ok(scalars(x)),
            Err(z) => Err(Certificate::Multipliers(scalars(z))),
        };
        Some(Solutions {
            ring: self.ring.clone(),
            over: Some(RingName::of(self.ring, [])),
            answer,
            kernel: self.kernel(),
            denominator: None,
            effort: None,
        })
    }
}

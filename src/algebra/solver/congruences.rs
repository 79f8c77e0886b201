//! Systems modulo a composite number, where elimination cannot divide.

use super::native::integers;
use super::systems::Certificate;
use super::{Method, Plan, ScalarMatrix, Solutions};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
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
    pub fn of(ring: &'a Scalars, a: &ScalarMatrix, plan: Plan) -> Option<Congruences<'a>> {
        let residues = ring
            .coefficients
            .prime_residues()
            .filter(|_| plan.method == Method::Auto && !ring.is_field())?;
        Some(Congruences { ring, residues, matrix: integers(a)? })
    }

    /// Generators, as rows.
    pub fn kernel(&self) -> ScalarMatrix {
        residues::kernel(self.residues, &self.matrix).into_map(Scalar::from)
    }

    pub fn solve(&self, b: &[Scalar]) -> Option<Solutions> {
        let augmented = self.matrix.beside(&integers(&Matrix::column_of(b.to_vec()))?);
        let scalars = |v: Vec<Integer>| v.into_iter().map(|n| self.ring.integer(n)).collect();
        let answer = residues::solve(self.residues, &augmented)
            .map(scalars)
            .map_err(|z| Certificate::Multipliers(scalars(z)));
        let (ring, over) = (self.ring.clone(), Some(RingName::of(self.ring, [])));
        Some(Solutions {
            ring,
            over,
            answer,
            kernel: self.kernel(),
            denominator: None,
            effort: None,
        })
    }
}

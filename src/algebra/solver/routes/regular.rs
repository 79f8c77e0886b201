//! Systems modulo a reducible polynomial, as systems over the field of its coefficients.
//!
//! Each unknown becomes its coefficients, and each entry the matrix by which it multiplies those.

use crate::algebra::coefficients::{Number, PolynomialResidues};
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::{Method, Plan};
use crate::algebra::stored::StoredMatrix;
use crate::base::matrix::{Matrix, Shape};

pub struct Regular<'a> {
    ring: &'a Scalars,
    residues: &'a PolynomialResidues,
    degree: usize,
    /// The system over the field.
    pub matrix: StoredMatrix,
}

impl<'a> Regular<'a> {
    /// If the matrix holds such residues, and no method of elimination was asked for.
    pub fn of(a: &'a StoredMatrix, plan: Plan) -> Option<Regular<'a>> {
        let ring = a.ring();
        let residues = ring.coefficients.as_polynomial_residues().filter(|_| !ring.is_field())?;
        if plan.method != Method::Auto || a.non_integers().any(|entry| entry.as_number().is_none())
        {
            return None;
        }
        let degree = residues.modulus.len() - 1;
        StoredMatrix::reserve(Shape::new(
            a.rows().saturating_mul(degree),
            a.columns().saturating_mul(degree),
        ));
        let times_x = |f: &Vec<Number>| {
            Some(residues.lift(&residues.residue(&[&[Number::ZERO], &f[..]].concat())))
        };
        let multiples = a.scalars().map(|entry| {
            let first = residues.lift(entry.as_number().expect("the entries are numbers"));
            Vec::from_iter(std::iter::successors(Some(first), times_x).take(degree))
        });
        let shape = Shape::new(a.rows() * degree, a.columns() * degree);
        let matrix = StoredMatrix::from_fn(&Scalars::over(residues.base.clone()), shape, |i, j| {
            let multiple = &multiples[(i / degree, j / degree)][j % degree];
            multiple.get(i % degree).cloned().map_or(Scalar::ZERO, Scalar::from)
        });
        Some(Regular { ring, residues, degree, matrix })
    }

    /// The coefficients of a vector of numbers.
    pub fn expanded(&self, vector: &[Scalar]) -> Option<Vec<Scalar>> {
        let mut all = Vec::new();
        for (k, entry) in vector.iter().enumerate() {
            all.extend(self.residues.lift(entry.as_number()?).into_iter().map(Scalar::from));
            all.resize((k + 1) * self.degree, Scalar::ZERO);
        }
        Some(all)
    }

    /// The vector that has these coefficients.
    pub fn contracted(&self, coefficients: &[Scalar]) -> Vec<Scalar> {
        let number = |c: &Scalar| c.as_number().expect("the system has numbers alone").clone();
        let entry =
            |run: &[Scalar]| self.residues.residue(&Vec::from_iter(run.iter().map(number))).into();
        coefficients.chunks(self.degree).map(entry).collect()
    }

    /// Generators of the kernel as columns, from the reduced basis over the field. Of the vectors that end in one
    /// unknown, the first generates the others.
    pub fn generators(&self, kernel: &StoredMatrix) -> StoredMatrix {
        let mut vectors =
            Vec::from_iter((0..kernel.columns()).map(|j| self.contracted(&kernel.column(j))));
        vectors.dedup_by_key(|vector| vector.iter().rposition(|entry| !entry.is_zero()));
        StoredMatrix::new(
            self.ring,
            Matrix::stack(kernel.rows() / self.degree, vectors).transpose(),
        )
    }
}

/// The matrix over the field of coefficients, if this one holds residues modulo a reducible polynomial.
pub fn over_coefficients(a: &StoredMatrix) -> Option<StoredMatrix> {
    Regular::of(a, Plan::AUTO).map(|regular| regular.matrix)
}

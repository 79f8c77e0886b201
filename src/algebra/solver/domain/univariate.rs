//! What the methods over a Euclidean ring need for polynomials in one indeterminate. Elimination
//! and determinants go back to the choosers, which know the fastest way.

use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::factoring::finite::irreducibles;
use crate::algebra::scalar::{InVariable, Scalars, Subring};
use crate::algebra::solver::determinant;
use crate::algebra::solver::fastest_product;
use crate::algebra::solver::{Plan, fastest_echelon};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{self, Echelon};
use crate::algorithms::normal::Eliminate;
use crate::base::context::Random;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Univariate};
use crate::base::symbol::Symbol;

/// Its coefficients, constant first.
type Polynomial = Vec<Number>;

/// A prime of fewer bits has too few constants to draw from.
const TINY_PRIME_BITS: u64 = 4;

/// The name of the indeterminate does not matter.
fn as_scalars(
    ring: &Univariate<Coefficients>,
    a: &Matrix<Polynomial>,
) -> (InVariable, StoredMatrix) {
    let subring = InVariable::new(&ring.0, Symbol::new("x"));
    let entries = a.map(|entry| subring.scalar(entry));
    (subring, StoredMatrix::new(&Scalars::over(ring.0.clone()), entries))
}

impl Eliminate for Univariate<Coefficients> {
    fn echelon(&self, a: &Matrix<Polynomial>) -> Echelon<Polynomial> {
        let (subring, a) = as_scalars(self, a);
        fastest_echelon(&a).map(|entry| subring.element(entry))
    }

    fn lifted_echelon(&self, a: &Matrix<Polynomial>) -> Echelon<Polynomial> {
        echelon::by_polynomial_lifting(self, a, irreducibles(self))
    }

    fn product(&self, a: &Matrix<Polynomial>, b: &Matrix<Polynomial>) -> Matrix<Polynomial> {
        let [(subring, a), (_, b)] = [a, b].map(|side| as_scalars(self, side));
        fastest_product(&a, &b).scalars().map(|entry| subring.element(entry))
    }

    fn small(&self, random: &mut Random, size: usize) -> Polynomial {
        let is_tiny = self.0.modulus().is_some_and(|p| p.bits() < TINY_PRIME_BITS);
        let length = if is_tiny { size } else { 1 };
        let draw = |_| self.0.image_of_integer(Integer::random(random, size as u64 + 1));
        self.trimmed((0..length).map(draw).collect())
    }

    fn determinant(&self, a: &Matrix<Polynomial>) -> Polynomial {
        let (subring, a) = as_scalars(self, a);
        subring.element(&determinant(&a, Plan::AUTO).expect("the matrix is square"))
    }
}

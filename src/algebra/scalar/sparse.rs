//! Scalars as the entries of blocks and of sparse matrices.

use super::{Scalar, ScalarMatrix, Scalars};
use crate::algebra::coefficients::Number;
use crate::algorithms::modular::Columns;
use crate::algorithms::product::{BlockRing, of_the_ring, subtract_whole_product};
use crate::algorithms::sparse::{SparseField, SparseRing};
use crate::base::context::Random;
use crate::base::ring::Integer;
use crate::base::symbol::Symbol;

/// After this many attempts, a small prime field is taken to have too few elements.
const ATTEMPTS_WITH_NUMBERS: usize = 32;

impl BlockRing for Scalars {
    fn subtract_product(
        &self,
        target: &mut [Scalar],
        factors: ScalarMatrix,
        source: &[Scalar],
        columns: Columns,
    ) {
        subtract_whole_product(self, target, &factors, source, columns);
    }

    fn product(&self, a: &ScalarMatrix, b: &ScalarMatrix) -> ScalarMatrix {
        of_the_ring(self, a, b)
    }
}

impl SparseRing for Scalars {
    /// The degrees, and the bits in the longest coefficient.
    fn length(&self, a: &Scalar) -> u64 {
        let monomials = a.polynomials().map(|part| part.terms().iter().map(|term| &term.0));
        let degrees = monomials.map(|all| all.map(|monomial| monomial.degree()).max().unwrap_or(0));
        degrees.sum::<u64>() + a.numbers().map(Number::bits).max().unwrap_or(0)
    }
}

impl SparseField for Scalars {
    /// Small integers, and at last polynomials in a name that no program can write.
    fn random(&self, random: &mut Random, attempt: usize) -> Scalar {
        let mut number = || self.integer(Integer::random(random, 3 + attempt as u64));
        let Some(excess) = attempt.checked_sub(ATTEMPTS_WITH_NUMBERS) else { return number() };
        let coefficients = Vec::from_iter((0..excess + 2).map(|_| number()));
        self.polynomial(Symbol::new("(pick)"), &coefficients)
    }
}

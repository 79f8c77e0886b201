//! Scalars as the entries of sparse matrices.

use super::{Scalar, Scalars};
use crate::algebra::coefficients::Number;
use crate::algorithms::sparse::SparseRing;

impl SparseRing for Scalars {
    /// The degrees, and the bits in the longest coefficient.
    fn length(&self, a: &Scalar) -> u64 {
        let monomials = a.polynomials().map(|part| part.terms().iter().map(|term| &term.0));
        let degrees = monomials.map(|all| all.map(|monomial| monomial.degree()).max().unwrap_or(0));
        degrees.sum::<u64>() + a.numbers().map(Number::bits).max().unwrap_or(0)
    }
}

//! The choice of a product that the block methods leave to their caller.

use super::classical::of_the_ring;
use super::strassen::strassen;
use crate::algorithms::Over;
use crate::base::ring::Ring;

/// How a method multiplies matrices.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Multiplication {
    /// Rows times columns, with every product of two entries.
    #[default]
    Classical,
    /// Seven half-size products, until a side is no longer than the given cut-off.
    Strassen(usize),
}

impl Multiplication {
    pub(crate) fn apply<R: Ring>(self, ring: &R, a: &Over<R>, b: &Over<R>) -> Over<R> {
        match self {
            Multiplication::Classical => of_the_ring(ring, a, b),
            Multiplication::Strassen(cutoff) => strassen(ring, a, b, cutoff),
        }
    }
}

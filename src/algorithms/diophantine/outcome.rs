//! What a method finds: a solution or a certificate, the kernel, and the effort that it took.

use crate::base::matrix::Matrix;
use crate::base::ring::{Euclidean, exact};

/// A vector over the field of fractions.
#[derive(Clone, Debug)]
pub struct Scaled<E> {
    pub numerators: Vec<E>,
    pub denominator: E,
}

impl<E: Clone> Scaled<E> {
    pub(super) fn in_lowest_terms<R: Euclidean<Element = E>>(
        ring: &R,
        numerators: &[E],
        denominator: &E,
    ) -> Scaled<E> {
        let gcd = ring.gcd_of([denominator].into_iter().chain(numerators));
        // With the unit divided out as well, the denominator is normal.
        let common = ring.mul(&gcd, &ring.unit(&exact(ring, denominator, &gcd)));
        let numerators =
            numerators.iter().map(|numerator| exact(ring, numerator, &common)).collect();
        Scaled { numerators, denominator: exact(ring, denominator, &common) }
    }
}

/// What is known of `A·x = c` over a principal ideal domain.
#[derive(Clone, Debug)]
pub struct Outcome<E, Kernel = Matrix<E>> {
    /// The least denominator of a solution in fractions: 1 if the ring has one, and 0 if there is
    /// none at all.
    pub denominator: E,
    /// A solution in the ring, or else `z` with `z·A` in the ring and `z·c` not.
    pub answer: Result<Vec<E>, Scaled<E>>,
    /// A basis of the solutions of `A·x = 0`, as rows.
    pub kernel: Kernel,
    pub effort: Option<Effort>,
}

/// What a randomised method spent on its search.
#[derive(Clone, Copy, Debug, Default)]
pub struct Effort {
    pub rounds: usize,
    pub inversions: usize,
}

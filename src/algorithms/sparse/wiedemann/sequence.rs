//! The numbers u·Aᵏ·v: the products and the vectors that they are made of.

use crate::algorithms::sparse::{SparseField, SparseOver, SparseRing};
use crate::base::context::{Random, parallel};

const ROWS_PER_JOB: usize = 1 << 10;

/// `A · v`.
pub fn times<R: SparseRing>(ring: &R, a: &SparseOver<R>, v: &[R::Element]) -> Vec<R::Element> {
    let mut product = vec![ring.zero(); a.rows()];
    let cost = ROWS_PER_JOB * (1 + a.count_nonzero() / a.rows().max(1));
    parallel::for_chunks(&mut product, ROWS_PER_JOB, cost, |job, sums| {
        for (i, sum) in (job * ROWS_PER_JOB..).zip(sums) {
            *sum = ring.row_times(a.row(i), v);
        }
    });
    product
}

pub fn random_vector<F: SparseField>(
    field: &F,
    random: &mut Random,
    length: usize,
    attempt: usize,
) -> Vec<F::Element> {
    (0..length).map(|_| field.random(random, attempt)).collect()
}

//! The numbers u·Aᵏ·v, and the shortest recurrence that they obey (Berlekamp, 1968; Massey, 1969).

use crate::algorithms::sparse::{SparseField, SparseOver, SparseRing};
use crate::base::context::{Random, checkpoint, parallel};
use crate::base::ring::{Field, exact};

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

/// Takes the terms of a sequence one at a time, and keeps the shortest recurrence so far.
pub struct Recurrence<E> {
    /// The terms fill its end, the latest first.
    terms: Vec<E>,
    count: usize,
    /// The coefficients of the latest term, which is 1, and of those before it.
    current: Vec<E>,
    /// The recurrence before the last that was longer, its error then, and the terms since.
    earlier: Vec<E>,
    earlier_error: E,
    gap: usize,
}

impl<E: Clone> Recurrence<E> {
    /// For at most `most` terms.
    pub fn new<F: Field<Element = E>>(field: &F, most: usize) -> Self {
        Recurrence {
            terms: vec![field.zero(); most],
            count: 0,
            current: vec![field.one()],
            earlier: vec![field.one()],
            earlier_error: field.one(),
            gap: 0,
        }
    }

    pub fn degree(&self) -> usize {
        self.current.len() - 1
    }

    pub fn push<F: Field<Element = E>>(&mut self, field: &F, term: E) {
        checkpoint();
        self.count += 1;
        self.gap += 1;
        let latest = self.terms.len() - self.count;
        self.terms[latest] = term;
        let error = field.dot(&self.current, &self.terms[latest..][..self.current.len()]);
        if field.is_zero(&error) {
            return;
        }
        let before = (2 * self.degree() < self.count).then(|| self.current.clone());
        if before.is_some() {
            self.current.resize(self.count - self.degree() + 1, field.zero());
        }
        let factor = exact(field, &error, &self.earlier_error);
        field.sub_scaled(
            &mut self.current[self.gap..][..self.earlier.len()],
            &factor,
            &self.earlier,
        );
        if let Some(before) = before {
            self.earlier = before;
            self.earlier_error = error;
            self.gap = 0;
        }
    }

    /// It is monic, with its constant first.
    pub fn into_polynomial(mut self) -> Vec<E> {
        self.current.reverse();
        self.current
    }
}

pub fn random_vector<F: SparseField>(
    field: &F,
    random: &mut Random,
    length: usize,
    attempt: usize,
) -> Vec<F::Element> {
    (0..length).map(|_| field.random(random, attempt)).collect()
}

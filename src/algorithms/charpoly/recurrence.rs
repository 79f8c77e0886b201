//! The shortest recurrence that one sequence obeys (Berlekamp, 1968; Massey, 1969), or several at
//! once (Feng and Tzeng, 1991).

use crate::base::context::checkpoint;
use crate::base::ring::Field;

/// One sequence, and the recurrence before the last that it made longer.
struct Sequence<E> {
    /// The terms fill its end, the latest first.
    terms: Vec<E>,
    earlier: Vec<E>,
    /// The inverse of its error then, and the terms up to that error.
    inverse_error: E,
    count: usize,
}

/// Takes the terms one at a time, and keeps the shortest recurrence so far.
pub struct Recurrence<E> {
    sequences: Vec<Sequence<E>>,
    count: usize,
    /// The coefficients of the latest term, which is 1, and of those before it.
    current: Vec<E>,
}

impl<E: Clone> Recurrence<E> {
    /// For one sequence of at most `most` terms.
    pub fn new<F: Field<Element = E>>(field: &F, most: usize) -> Self {
        Recurrence::of_several(field, 1, most)
    }

    pub fn of_several<F: Field<Element = E>>(field: &F, sequences: usize, most: usize) -> Self {
        let sequence = |_| Sequence {
            terms: vec![field.zero(); most],
            earlier: vec![field.one()],
            inverse_error: field.one(),
            count: 0,
        };
        let sequences = (0..sequences).map(sequence).collect();
        Recurrence { sequences, count: 0, current: vec![field.one()] }
    }

    pub fn degree(&self) -> usize {
        self.current.len() - 1
    }

    /// The next term of each sequence.
    pub fn push<F: Field<Element = E>>(&mut self, field: &F, terms: impl IntoIterator<Item = E>) {
        checkpoint();
        self.count += 1;
        for (sequence, term) in self.sequences.iter_mut().zip(terms) {
            let latest = sequence.terms.len() - self.count;
            sequence.terms[latest] = term;
            let Some(recent) = sequence.terms[latest..].get(..self.current.len()) else { continue };
            let error = field.dot(&self.current, recent);
            if field.is_zero(&error) {
                continue;
            }
            let gap = self.count - sequence.count;
            let length = gap + sequence.earlier.len();
            let before = (length > self.current.len()).then(|| self.current.clone());
            if before.is_some() {
                self.current.resize(length, field.zero());
            }
            let factor = field.mul(&error, &sequence.inverse_error);
            field.sub_scaled(&mut self.current[gap..length], &factor, &sequence.earlier);
            if let Some(before) = before {
                sequence.earlier = before;
                sequence.inverse_error = field.inverse(&error);
                sequence.count = self.count;
            }
        }
    }

    /// It is monic, with its constant first.
    pub fn into_polynomial(mut self) -> Vec<E> {
        self.current.reverse();
        self.current
    }
}

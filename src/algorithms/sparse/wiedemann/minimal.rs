//! The minimal polynomial, as the recurrence of a random sequence (Wiedemann, 1986).
//!
//! No recurrence of the sequence is longer than the minimal polynomial. So one that the matrix
//! itself obeys is that polynomial, and so is one of full degree.

use super::sequence::{Recurrence, random_vector, times};
use crate::algorithms::sparse::accumulator::rows_in_parallel;
use crate::algorithms::sparse::{SparseField, SparseOver};
use crate::base::context::{Picks, Task};
use crate::base::steps::note;

/// A recurrence that holds for this many more terms is worth a test.
const CALM_TERMS: usize = 16;

/// Whether `f(A)·v` is 0, for a monic `f`. It is a quick way to refute `f`.
fn annihilates<F: SparseField>(
    field: &F,
    f: &[F::Element],
    a: &SparseOver<F>,
    v: &[F::Element],
) -> bool {
    let mut sum = v.to_vec();
    for coefficient in f.iter().rev().skip(1) {
        sum = times(field, a, &sum);
        field.sub_scaled(&mut sum, &field.neg(coefficient), v);
    }
    sum.iter().all(|entry| field.is_zero(entry))
}

/// Whether `f(A)` is 0, by Horner's rule on each of its rows.
fn is_root<F: SparseField>(field: &F, f: &[F::Element], a: &SparseOver<F>) -> bool {
    let n = a.rows();
    let task = Task::start("rows", n);
    let work = a.count_nonzero() as f64 * (f.len() as f64).powi(2);
    let mut rows = rows_in_parallel(field, 0..n, n, work, |sum, i| {
        let mut row = vec![(i, field.one())];
        for coefficient in f.iter().rev().skip(1) {
            sum.load(&[(i, coefficient.clone())]);
            for (k, entry) in &row {
                sum.subtract(&field.neg(entry), a.row(*k));
            }
            row = sum.take_all();
        }
        task.advance();
        // One entry is enough to tell.
        row.into_iter().take(1).collect()
    });
    rows.all(|row| row.is_empty())
}

/// It is monic, with its constant first.
pub fn minimal_polynomial<F: SparseField>(field: &F, a: &SparseOver<F>) -> Vec<F::Element> {
    let n = a.rows();
    let mut picks = Picks::new();
    let mut guesses = (0..).map(|attempt| {
        let random = picks.pick();
        let [u, mut v, probe] = [(); 3].map(|()| random_vector(field, random, n, attempt));
        let mut recurrence = Recurrence::new(field, 2 * n);
        let task = Task::start("products", 2 * n);
        for count in 0..2 * n {
            if count >= 2 * recurrence.degree() + CALM_TERMS + attempt {
                break;
            }
            recurrence.push(field, field.dot(&u, &v));
            v = times(field, a, &v);
            task.advance();
        }
        note(|| {
            format!("products with vectors obey a recurrence of degree {}", recurrence.degree())
        });
        (recurrence.into_polynomial(), probe)
    });
    let holds = |(f, probe): &(Vec<_>, Vec<_>)| {
        f.len() == n + 1 || annihilates(field, f, a, probe) && is_root(field, f, a)
    };
    guesses.find(holds).expect("the guesses never end").0
}

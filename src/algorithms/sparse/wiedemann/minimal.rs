//! The minimal polynomial, as the recurrence of a random sequence (Wiedemann, 1986).
//!
//! No recurrence of the sequence is longer than the minimal polynomial. So one that the matrix
//! itself obeys is that polynomial, and so is one of full degree.

use std::cell::OnceCell;

use super::generators::{Generators, annihilates};
use super::sequence::{random_vector, times};
use crate::algorithms::charpoly::Recurrence;
use crate::algorithms::product::BlockField;
use crate::algorithms::sparse::{SparseField, SparseOver};
use crate::base::context::{Picks, Task};
use crate::base::steps::note;

/// A recurrence that holds for this many more terms is worth a test.
const CALM_TERMS: usize = 16;

/// The first recurrence that has full degree, or that passes a random vector and then the `test`.
pub fn recurrence_that<F: SparseField>(
    field: &F,
    a: &SparseOver<F>,
    test: impl Fn(&[F::Element]) -> bool,
) -> Vec<F::Element> {
    let n = a.rows();
    let mut picks = Picks::new();
    let mut attempt = 0;
    loop {
        let random = picks.pick();
        let [u, mut v, probe] = [(); 3].map(|()| random_vector(field, random, n, attempt));
        let mut recurrence = Recurrence::new(field, 2 * n);
        let task = Task::start("products", 2 * n);
        for count in 0..2 * n {
            if count >= 2 * recurrence.degree() + CALM_TERMS + attempt {
                break;
            }
            recurrence.push(field, [field.dot(&u, &v)]);
            v = times(field, a, &v);
            task.advance();
        }
        drop(task);
        let degree = recurrence.degree();
        note(|| format!("products with vectors obey a recurrence of degree {degree}"));
        let f = recurrence.into_polynomial();
        if degree == n || annihilates(field, &f, a, &probe) && test(&f) {
            return f;
        }
        attempt += 1;
    }
}

/// It is monic, with its constant first.
pub fn minimal_polynomial<F: SparseField + BlockField>(
    field: &F,
    a: &SparseOver<F>,
) -> Vec<F::Element> {
    let generators = OnceCell::new();
    recurrence_that(field, a, |f| {
        generators
            .get_or_init(|| Generators::new(field, a, f.len() - 1))
            .are_annihilated(field, f, a)
    })
}

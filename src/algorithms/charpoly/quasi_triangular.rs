//! The quasi-triangular method (Abdeljaoued and Malaschonok), in (5/3)n³ operations of any domain.
//!
//! Fraction-free elimination of the Krylov vectors e₁, A·e₁, … gives a lower triangular L, and W is
//! A under the same row operations. Then P = W·L is 0 below its subdiagonal, and for a diagonal D,
//! det(x·D − P) = det D · det(x·I − A). The entries are minors of the Krylov matrix, so they are
//! long.

use super::hessenberg::hessenberg_recurrence;
use crate::algorithms::{Over, echelon::divided};
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, exact};
use crate::base::steps::{Step, emit, note};

pub fn quasi_triangular<R: Domain>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let n = a.rows();
    let task = Task::start("columns", n);
    let mut w = a.clone();
    let mut p = Matrix::zeros(ring, n, n);
    let mut diagonal = Vec::new();
    // Column k of L from its diagonal down, and the pivot before it.
    let mut l: Vec<_> = (0..n).map(|i| if i == 0 { ring.one() } else { ring.zero() }).collect();
    let mut previous: Option<R::Element> = None;
    for k in 0..n {
        let pivot = l[0].clone();
        let mut column = Vec::with_capacity(n);
        for row in w.each_row() {
            checkpoint();
            column.push(ring.dot(&row[k..], &l));
        }
        diagonal.push(match &previous {
            Some(previous) => ring.mul(previous, &pivot),
            None => pivot.clone(),
        });
        let found = (k + 1..n).find(|&i| !ring.is_zero(&column[i]));
        if let Some(i) = found
            && i > k + 1
        {
            note(|| {
                format!("the pivot is 0: rows and columns {} and {} change places", k + 2, i + 1)
            });
            w.swap_rows(k + 1, i);
            w.swap_columns(k + 1, i);
            column.swap(k + 1, i);
        }
        for i in 0..n.min(k + 2) {
            p[(i, k)] = column[i].clone();
        }
        l = column.drain(k + 1..).map(|entry| divided(ring, entry, previous.as_ref())).collect();
        if found.is_some() {
            eliminate_below(ring, &mut w, k + 1, &l, &pivot);
        } else if let Some(first) = l.first_mut() {
            // The Krylov vectors span an invariant subspace. They start again from a unit vector.
            note(|| format!("a block of order {} splits off", k + 1));
            *first = pivot.clone();
        }
        previous = Some(pivot);
        task.advance();
    }
    emit(|| Step::new("the quasi-triangular matrix P").showing(&p));
    emit(|| {
        Step::new("the diagonal of D; the answer is det(x·D − P) / det D")
            .drawing(1, n, |_, j| diagonal[j].clone())
    });
    let multiple = hessenberg_recurrence(ring, &p, Some(&diagonal));
    multiple.iter().map(|coefficient| exact(ring, coefficient, &multiple[n])).collect()
}

/// The row operations on `w` that would clear the column `l` below its first entry, which is in
/// row `k`. `previous` is the pivot before that one.
fn eliminate_below<R: Domain>(
    ring: &R,
    w: &mut Over<R>,
    k: usize,
    l: &[R::Element],
    previous: &R::Element,
) {
    let n = w.rows();
    for i in k + 1..n {
        let (row, pivot_row) = w.target_and_source(i..i + 1, k..k + 1);
        for j in k..n {
            checkpoint();
            let cross = ring.sub(&ring.mul(&l[0], &row[j]), &ring.mul(&l[i - k], &pivot_row[j]));
            row[j] = exact(ring, &cross, previous);
        }
    }
}

//! Malaschonok's quasi-triangular method, in (5/3)n³ operations of any domain.
//!
//! Fraction-free elimination of the Krylov vectors e₁, A·e₁, … gives a lower triangular L, and W is
//! A under the same row operations. Then P = W·L is 0 below its subdiagonal, and for a diagonal D,
//! det(x·D − P) = det D · det(x·I − A). The entries are minors of the Krylov matrix, so they are
//! long.

use super::hessenberg::recurrence;
use crate::algorithms::{Over, echelon::divided};
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, exact};
use crate::base::steps::{Step, emit, note};

pub fn quasi_triangular<R: Domain>(ring: &R, a: &Over<R>) -> Vec<R::Element> {
    let (n, task) = (a.rows(), Task::start("columns", a.rows()));
    let (mut w, mut p, mut diagonal) = (a.clone(), Matrix::zeros(ring, n, n), Vec::new());
    // Column k of L from its diagonal down, and the pivot before it.
    let mut l: Vec<_> = (0..n).map(|i| if i == 0 { ring.one() } else { ring.zero() }).collect();
    let mut previous: Option<R::Element> = None;
    for k in 0..n {
        let pivot = l[0].clone();
        let mut column: Vec<_> =
            w.each_row().inspect(|_| checkpoint()).map(|row| ring.dot(&row[k..], &l)).collect();
        diagonal.push(previous.as_ref().map_or_else(|| pivot.clone(), |d| ring.mul(d, &pivot)));
        let found = (k + 1..n).find(|&i| !ring.is_zero(&column[i]));
        if let Some(i) = found.filter(|&i| i > k + 1) {
            note(|| {
                format!("the pivot is 0: rows and columns {} and {} change places", k + 2, i + 1)
            });
            w.swap_rows(k + 1, i);
            w.swap_columns(k + 1, i);
            column.swap(k + 1, i);
        }
        (0..n.min(k + 2)).for_each(|i| p[(i, k)] = column[i].clone());
        l = column.drain(k + 1..).map(|entry| divided(ring, entry, previous.as_ref())).collect();
        if let (None, Some(first)) = (found, l.first_mut()) {
            note(|| format!("a block of order {} splits off", k + 1));
            *first = pivot.clone();
        }
        for i in (k + 2..n).filter(|_| found.is_some()) {
            let (row, pivot_row) = w.target_and_source(i..i + 1, k + 1..k + 2);
            for j in k + 1..n {
                checkpoint();
                let cross =
                    ring.sub(&ring.mul(&l[0], &row[j]), &ring.mul(&l[i - k - 1], &pivot_row[j]));
                row[j] = exact(ring, &cross, &pivot);
            }
        }
        previous = Some(pivot);
        task.advance();
    }
    emit(|| Step::new("the quasi-triangular matrix P").showing(&p));
    emit(|| {
        Step::new("the diagonal of D; the answer is det(x·D − P) / det D")
            .drawing(1, n, |_, j| diagonal[j].clone())
    });
    let multiple = recurrence(ring, &p, Some(&diagonal));
    multiple.iter().map(|coefficient| exact(ring, coefficient, &multiple[n])).collect()
}

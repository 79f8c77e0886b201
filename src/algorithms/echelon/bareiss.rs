//! Fraction-free elimination (Bareiss, 1968).
//!
//! After step k each remaining entry is a minor of order k + 1, so the update
//! `(δₖ·entry − lead·pivot row entry) / δₖ₋₁` divides exactly. Clearing above the pivot as well
//! costs 1.5n³ for a system; clearing below it only, and substituting back, costs n³. That is
//! the method of forward and back-up procedures (Malaschonok, 1983).

use super::{Echelon, Profile, divided};
use crate::algorithms::Over;
use crate::base::context::{Task, checkpoint};
use crate::base::matrix::{Matrix, complement, is_odd_order};
use crate::base::ring::{Domain, Ring, exact, negate_if};
use crate::base::steps::{Step, emit};

/// The state after the last pivot. Entries left of a row's pivot are stale, and stand for 0.
pub struct Triangular<E> {
    work: Matrix<E>,
    rows: Vec<usize>,
    pivots: Vec<usize>,
    minor: E,
}

/// The rows from which each pivot's column is cleared.
#[derive(Clone, Copy, PartialEq)]
enum Clearing {
    Below,
    AboveAndBelow,
}

/// `previous` is the minor that the entries of `a` border.
fn eliminate<R: Domain>(
    ring: &R,
    a: &Over<R>,
    previous: Option<&R::Element>,
    clearing: Clearing,
) -> Triangular<R::Element> {
    let mut work = a.clone();
    let mut previous = previous.cloned();
    let mut rows: Vec<_> = (0..a.rows()).collect();
    let mut pivots = Vec::new();
    let mut free = Vec::new();
    let task = Task::start("pivots", a.rows().min(a.columns()));
    for column in 0..a.columns() {
        let k = pivots.len();
        let Some(found) = (k..a.rows()).find(|&i| !ring.is_zero(&work[(i, column)])) else {
            free.push(column);
            continue;
        };
        work.swap_rows(k, found);
        rows.swap(k, found);
        let first_row = if clearing == Clearing::Below { k } else { 0 };
        for i in (first_row..a.rows()).filter(|&i| i != k) {
            let (row, pivot_row) = work.target_and_source(i..i + 1, k..k + 1);
            let weights = [pivot_row[column].clone(), ring.neg(&row[column])];
            // Only the rows above the pivot have anything in the free columns left of it.
            let earlier = if i < k { &free[..] } else { &[] };
            for j in earlier.iter().copied().chain(column + 1..a.columns()) {
                checkpoint();
                let cross = ring.dot(&weights, &[row[j].clone(), pivot_row[j].clone()]);
                row[j] = divided(ring, cross, previous.as_ref());
            }
        }
        pivots.push(column);
        emit(|| pivot_step(ring, &work, &pivots, found, previous.as_ref(), clearing));
        previous = Some(work[(k, column)].clone());
        task.advance();
    }
    rows.truncate(pivots.len());
    Triangular { work, rows, pivots, minor: previous.unwrap_or_else(|| ring.one()) }
}

/// Shows `work` after the last of the `pivots`, which came from row `found`.
fn pivot_step<R: Ring>(
    ring: &R,
    work: &Over<R>,
    pivots: &[usize],
    found: usize,
    previous: Option<&R::Element>,
    clearing: Clearing,
) -> Step<R::Element> {
    let k = pivots.len() - 1;
    let pivot = &work[(k, pivots[k])];
    let above = clearing == Clearing::AboveAndBelow;
    let swap =
        if found == k { String::new() } else { format!("R{} ↔ R{}, then ", k + 1, found + 1) };
    let rows = if above { "each other row" } else { "each row below" };
    let divisor = if previous.is_some_and(|d| !ring.is_one(d)) { " / {}" } else { "" };
    let text = if !above && k + 1 == work.rows() {
        "the last pivot is {}".into()
    } else {
        format!("{swap}{rows} ← ({{}} × row − its entry × R{}){divisor}", k + 1)
    };
    // The pivot columns are never updated, so what they stand for is drawn in their place.
    let entry = |i: usize, j: usize| match pivots.binary_search(&j) {
        Ok(row) if above && row == i => pivot.clone(),
        Ok(row) if above || row < i => ring.zero(),
        _ => work[(i, j)].clone(),
    };
    let step = Step::new(text).with([pivot]).with(previous);
    step.drawing(work.rows(), work.columns(), entry).marking(k, pivots[k])
}

impl<E: Clone + 'static> Triangular<E> {
    pub fn profile(self) -> Profile {
        Profile { rows: self.rows, pivots: self.pivots }
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub fn determinant<R: Ring<Element = E>>(self, ring: &R) -> E {
        if self.rank() < self.work.rows() {
            return ring.zero();
        }
        negate_if(ring, is_odd_order(&self.rows), self.minor)
    }

    fn into_echelon(self) -> Echelon<E> {
        let free = complement(&self.pivots, self.work.columns());
        let tail = self.work.select(&(0..self.rank()).collect::<Vec<_>>(), &free);
        Echelon { rows: self.rows, pivots: self.pivots, free, scale: self.minor, tail }
    }

    /// Solves for δ·x from the last row up. Each δ·xₖ is a minor, so the divisions are exact.
    fn substitute_back<R: Domain<Element = E>>(mut self, ring: &R) -> Echelon<E> {
        let rank = self.rank();
        let upper = self.work.select(&(0..rank).collect::<Vec<_>>(), &self.pivots);
        for j in complement(&self.pivots, self.work.columns()) {
            let mut column = self.work.column(j);
            // Rows whose pivots lie right of this column have 0 in it.
            let reach = self.pivots.partition_point(|&pivot| pivot < j);
            for k in (0..reach.min(rank.saturating_sub(1))).rev() {
                checkpoint();
                let known = ring.dot(&upper.row(k)[k + 1..reach], &column[k + 1..reach]);
                let rest = ring.sub(&ring.mul(&self.minor, &column[k]), &known);
                column[k] = exact(ring, &rest, &upper[(k, k)]);
                self.work[(k, j)] = column[k].clone();
            }
        }
        let form = self.into_echelon();
        form.report(ring, || "back substitution".into());
        form
    }
}

/// The forward half alone, which is enough for the rank and the determinant.
pub fn forward<R: Domain>(ring: &R, a: &Over<R>) -> Triangular<R::Element> {
    eliminate(ring, a, None, Clearing::Below)
}

/// Gauss–Jordan elimination without fractions.
pub fn bareiss<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    eliminate(ring, a, None, Clearing::AboveAndBelow).into_echelon()
}

/// Forward elimination, then back substitution.
pub fn forward_back<R: Domain>(ring: &R, a: &Over<R>) -> Echelon<R::Element> {
    forward_back_after(ring, a, None)
}

/// Forward elimination and back substitution, on minors that border `previous`.
pub(super) fn forward_back_after<R: Domain>(
    ring: &R,
    a: &Over<R>,
    previous: Option<&R::Element>,
) -> Echelon<R::Element> {
    eliminate(ring, a, previous, Clearing::Below).substitute_back(ring)
}

//! The Hermite form, from solving systems, so that no entry outgrows the minors.
//!
//! The rows of an invertible B span the v for which v·B⁻¹ is in the ring: a lattice given by
//! congruences. A few random combinations of those usually give it, and the determinant proves it.
//! Further rows are merged in modulo the determinant, and further columns follow from the echelon
//! form.

use super::rows::{merge_rows, reduce_above};
use super::{Eliminate, solution_lattice};
use crate::algorithms::Over;
use crate::base::context::{Picks, Task};
use crate::base::cutoffs::HERMITE_SIDES;
use crate::base::matrix::{Matrix, complement, sorting_order};
use crate::base::ring::{exact, product};
use crate::base::steps::quietly;

fn diagonal_product<R: Eliminate>(ring: &R, h: &Over<R>) -> R::Element {
    product(ring, (0..h.rows()).map(|i| h[(i, i)].clone()))
}

/// The form of the v with v·B⁻¹·`sides` in the ring.
fn dual<R: Eliminate>(ring: &R, b: &Over<R>, sides: &Over<R>) -> Over<R> {
    let (solved, reversed) = (ring.echelon(&b.beside(sides)), Vec::from_iter((0..b.rows()).rev()));
    solution_lattice(ring, &solved.tail.select_rows(&reversed).transpose(), &solved.scale)
        .select(&reversed, &reversed)
}

fn of_invertible<R: Eliminate>(ring: &R, b: &Over<R>) -> Over<R> {
    let n = b.rows();
    if n > 4 * HERMITE_SIDES {
        let mut picks = Picks::new();
        let random = picks.pick();
        let guess = dual(ring, b, &Matrix::from_fn(n, HERMITE_SIDES, |_, _| ring.small(random, 4)));
        if ring.is_zero(
            &ring.sub(
                &ring.normal(&ring.determinant(b)),
                &ring.normal(&diagonal_product(ring, &guess)),
            ),
        ) {
            return guess;
        }
    }
    dual(ring, b, &Matrix::identity(ring, n))
}

/// Adds a row to the lattice of a square form.
fn insert<R: Eliminate>(ring: &R, h: &mut Over<R>, mut row: Vec<R::Element>) {
    let (n, modulus, mut changed) = (h.rows(), diagonal_product(ring, h), false);
    for j in 0..n {
        row[j] = ring.rem(&row[j], &modulus);
        if !ring.is_zero(&row[j]) {
            changed |= ring.divide(&row[j], &h[(j, j)]).is_none();
            merge_rows(ring, &mut h.row_mut(j)[j..], &mut row[j..], 0);
            row[j..]
                .iter_mut()
                .filter(|entry| !ring.is_zero(entry))
                .for_each(|entry| *entry = ring.rem(entry, &modulus));
        }
    }
    for i in (0..n).rev().filter(|_| changed) {
        (i + 1..n).for_each(|j| reduce_above(ring, h, i, (j, j)));
    }
}

/// The nonzero rows of the form.
pub fn hermite<R: Eliminate>(ring: &R, a: &Over<R>) -> Over<R> {
    quietly(|| {
        let echelon = ring.echelon(a);
        let mut h = of_invertible(ring, &a.select(&echelon.rows, &echelon.pivots));
        let others = a.select(&complement(&echelon.rows, a.rows()), &echelon.pivots);
        let task = Task::start("rows", others.rows());
        for row in others.each_row() {
            insert(ring, &mut h, row.to_vec());
            task.advance();
        }
        let free = ring.product(&h, &echelon.tail).map(|entry| exact(ring, entry, &echelon.scale));
        h.beside(&free).select_columns(&sorting_order(&[echelon.pivots, echelon.free].concat()))
    })
}

/// `[H, U]` with `U·A = H`: the two parts of the form of `[A | I]`.
pub fn hermite_with_transform<R: Eliminate>(ring: &R, a: &Over<R>) -> [Over<R>; 2] {
    let both = hermite(ring, &a.beside(&Matrix::identity(ring, a.rows())));
    let [h, u, ..] = both.quarters(a.rows(), a.columns());
    [h, u]
}

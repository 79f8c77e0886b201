//! The Hermite form, from solving systems, so that no entry outgrows the minors.
//!
//! The rows of an invertible B span the v for which v·B⁻¹ is in the ring: a lattice given by
//! congruences. A few random combinations of those usually give it, and the determinant proves it.
//! Further rows are merged in modulo the determinant (Domich, Kannan and Trotter, 1987), and
//! further columns follow from the echelon form.

use super::rows::{merge_rows, reduce_above};
use super::{Eliminate, solution_lattice};
use crate::algorithms::Over;
use crate::base::context::{Picks, Task, checkpoint};
use crate::base::cutoffs::HERMITE_SIDES;
use crate::base::matrix::{Matrix, complement, sorting_order};
use crate::base::ring::{exact, product};
use crate::base::steps::quietly;

/// Up to this order, random sides save too little.
const GUESSING_ORDER: usize = 4 * HERMITE_SIDES;

fn diagonal_product<R: Eliminate>(ring: &R, h: &Over<R>) -> R::Element {
    product(ring, (0..h.rows()).map(|i| h[(i, i)].clone()))
}

/// The form of the v with v·B⁻¹·`sides` in the ring.
fn from_congruences<R: Eliminate>(ring: &R, b: &Over<R>, sides: &Over<R>) -> Over<R> {
    let solved = ring.echelon(&b.beside(sides));
    // The basis of the solutions is lower triangular. With the unknowns in reverse, it is upper.
    let reversed: Vec<_> = (0..b.rows()).rev().collect();
    let congruences = solved.tail.select_rows(&reversed).transpose();
    let (congruences, modulus) = if b.rows() > GUESSING_ORDER {
        shortened(ring, &congruences, &solved.scale)
    } else {
        (congruences, solved.scale)
    };
    solution_lattice(ring, &congruences, &modulus).select(&reversed, &reversed)
}

/// The same congruences, with the least modulus and with entries below it.
fn shortened<R: Eliminate>(ring: &R, w: &Over<R>, modulus: &R::Element) -> (Over<R>, R::Element) {
    let common = ring.gcd_of([modulus].into_iter().chain(w.entries()));
    let modulus = exact(ring, modulus, &common);
    (w.map(|entry| ring.rem(&exact(ring, entry, &common), &modulus)), modulus)
}

/// The coordinates of the rows of `b` in a triangular `basis` of a lattice that holds them.
fn in_basis<R: Eliminate>(ring: &R, b: &Over<R>, basis: &Over<R>) -> Over<R> {
    let mut coordinates = b.clone();
    for i in 0..b.rows() {
        let row = coordinates.row_mut(i);
        for (j, vector) in basis.each_row().enumerate() {
            checkpoint();
            let coordinate = exact(ring, &row[j], &vector[j]);
            ring.sub_scaled(&mut row[j + 1..], &coordinate, &vector[j + 1..]);
            row[j] = coordinate;
        }
    }
    coordinates
}

/// Reduces the entries above the diagonal of a triangular matrix.
fn reduce_all<R: Eliminate>(ring: &R, h: &mut Over<R>) {
    for i in (0..h.rows()).rev() {
        for j in i + 1..h.rows() {
            reduce_above(ring, h, i, (j, j));
        }
    }
}

fn of_invertible<R: Eliminate>(ring: &R, b: &Over<R>) -> Over<R> {
    let n = b.rows();
    if n > GUESSING_ORDER {
        let mut picks = Picks::new();
        let random = picks.pick();
        let sides = Matrix::from_fn(n, HERMITE_SIDES, |_, _| ring.small(random, 4));
        let guess = from_congruences(ring, b, &sides);
        // The guess holds the true lattice, so with the same determinant it is that lattice.
        let wanted = ring.normal(&ring.determinant(b));
        let found = ring.normal(&diagonal_product(ring, &guess));
        if ring.is_zero(&ring.sub(&wanted, &found)) {
            return guess;
        }
        // What is missing are the invariant factors before the last few, which are far shorter.
        let rest = from_congruences(ring, &in_basis(ring, b, &guess), &Matrix::identity(ring, n));
        let mut h = ring.product(&rest, &guess);
        for i in 0..n {
            // A product of normal Gaussian integers need not be normal.
            let unit = ring.unit(&h[(i, i)]);
            ring.scale(h.row_mut(i), &exact(ring, &ring.one(), &unit));
        }
        reduce_all(ring, &mut h);
        return h;
    }
    from_congruences(ring, b, &Matrix::identity(ring, n))
}

/// Adds a row to the lattice of a square form.
fn insert_row<R: Eliminate>(ring: &R, h: &mut Over<R>, mut row: Vec<R::Element>) {
    let n = h.rows();
    // The lattice holds this multiple of every unit vector, so entries matter only modulo it.
    let modulus = diagonal_product(ring, h);
    let mut changed = false;
    for j in 0..n {
        row[j] = ring.rem(&row[j], &modulus);
        if ring.is_zero(&row[j]) {
            continue;
        }
        changed |= ring.divide(&row[j], &h[(j, j)]).is_none();
        merge_rows(ring, &mut h.row_mut(j)[j..], &mut row[j..], 0);
        for entry in &mut row[j..] {
            if !ring.is_zero(entry) {
                *entry = ring.rem(entry, &modulus);
            }
        }
    }
    if changed {
        reduce_all(ring, h);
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
            insert_row(ring, &mut h, row.to_vec());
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

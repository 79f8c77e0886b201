//! Problem 2: elimination. Every method ends in the same form, from which ranks, determinants,
//! kernels and solutions are read.

mod bareiss;
mod recursive;

pub use bareiss::{bareiss, forward, forward_back};
pub use recursive::recursive;

use super::{Over, product};
use crate::matrix::{Matrix, complement, is_odd_order, sorting_order};
use crate::ring::{Domain, Ring, exact, negate_if};

/// The reduced row echelon form, without its zero rows and times `scale`.
///
/// Row `k` has `scale` in column `pivots[k]`, and `tail[(k, j)]` in column `free[j]`.
#[derive(Clone, Debug)]
pub struct Echelon<E> {
    /// Independent rows of the matrix, one per pivot.
    pub rows: Vec<usize>,
    /// Ascending, like `free`.
    pub pivots: Vec<usize>,
    pub free: Vec<usize>,
    /// From the fraction-free methods, the minor on `rows` and `pivots`.
    pub scale: E,
    pub tail: Matrix<E>,
}

impl<E: Clone> Echelon<E> {
    /// The form of a matrix with no pivots.
    pub fn empty(columns: usize, scale: E) -> Echelon<E> {
        let tail = Matrix::from_entries(0, columns, Vec::new());
        Echelon { rows: Vec::new(), pivots: Vec::new(), free: (0..columns).collect(), scale, tail }
    }

    /// From pivots in any order. Moving rows and pivots together keeps the minor.
    pub fn sorted(rows: &[usize], pivots: &[usize], scale: E, tail: &Matrix<E>) -> Echelon<E> {
        let order = sorting_order(pivots);
        Echelon {
            rows: pick(rows, &order),
            pivots: pick(pivots, &order),
            free: complement(pivots, pivots.len() + tail.columns()),
            scale,
            tail: tail.select_rows(&order),
        }
    }

    pub fn rank(&self) -> usize {
        self.pivots.len()
    }

    pub fn columns(&self) -> usize {
        self.pivots.len() + self.free.len()
    }

    pub fn map<U>(&self, image: impl Fn(&E) -> U) -> Echelon<U> {
        let (rows, pivots, free) = (self.rows.clone(), self.pivots.clone(), self.free.clone());
        Echelon { rows, pivots, free, scale: image(&self.scale), tail: self.tail.map(image) }
    }

    /// The determinant of a square matrix, from a fraction-free form.
    pub fn determinant<R: Ring<Element = E>>(&self, ring: &R) -> E {
        match self.free.is_empty() {
            true => negate_if(ring, is_odd_order(&self.rows), self.scale.clone()),
            false => ring.zero(),
        }
    }

    /// The vector that the matrix sends to 0, with `scale` in column `free[j]` and 0 in the other free ones.
    pub fn kernel_vector<R: Ring<Element = E>>(&self, ring: &R, j: usize) -> Vec<E> {
        let mut vector = vec![ring.zero(); self.columns()];
        vector[self.free[j]] = self.scale.clone();
        for (&pivot, row) in self.pivots.iter().zip(self.tail.each_row()) {
            vector[pivot] = ring.neg(&row[j]);
        }
        vector
    }

    /// Row `k` at its full width.
    pub fn row<R: Ring<Element = E>>(&self, ring: &R, k: usize) -> Vec<E> {
        let mut row = vec![ring.zero(); self.columns()];
        row[self.pivots[k]] = self.scale.clone();
        self.free.iter().zip(self.tail.row(k)).for_each(|(&j, entry)| row[j] = entry.clone());
        row
    }

    /// Clears the pivot columns of `rows`, which are minors bordering the minor `divisor`.
    /// By Sylvester's identity, what is left are the minors that border `scale`.
    fn eliminate<R: Domain<Element = E>>(
        &self,
        ring: &R,
        rows: &Matrix<E>,
        divisor: Option<&E>,
    ) -> Matrix<E> {
        if self.rank() == 0 {
            return rows.clone();
        }
        let cleared = product::classical(ring, &rows.select_columns(&self.pivots), &self.tail);
        Matrix::from_fn(rows.rows(), self.free.len(), |i, j| {
            let entry =
                ring.sub(&ring.mul(&self.scale, &rows[(i, self.free[j])]), &cleared[(i, j)]);
            divided(ring, entry, divisor)
        })
    }

    /// Joins the form `below` of the rows from `first_row` on, after [`Echelon::eliminate`].
    fn join<R: Domain<Element = E>>(
        self,
        ring: &R,
        below: Echelon<E>,
        first_row: usize,
    ) -> Echelon<E> {
        if below.rank() == 0 {
            return self;
        }
        let tail = below.eliminate(ring, &self.tail, Some(&self.scale)).above(&below.tail);
        let rows = [self.rows, below.rows.iter().map(|row| row + first_row).collect()].concat();
        let pivots = [self.pivots, pick(&self.free, &below.pivots)].concat();
        Echelon::sorted(&rows, &pivots, below.scale, &tail)
    }

    /// The minor that the next rows border, given that the first ones bordered `previous`.
    fn divisor_after<'a>(&'a self, previous: Option<&'a E>) -> Option<&'a E> {
        if self.rank() == 0 { previous } else { Some(&self.scale) }
    }
}

/// The form of one row, which borders the minor `previous`.
fn single_row<R: Ring>(
    ring: &R,
    row: &Over<R>,
    previous: Option<&R::Element>,
) -> Echelon<R::Element> {
    let mut entries = row.entries().to_vec();
    match entries.iter().position(|entry| !ring.is_zero(entry)) {
        Some(pivot) => {
            Echelon::sorted(&[0], &[pivot], entries.remove(pivot), &Matrix::row_of(entries))
        }
        None => Echelon::empty(row.columns(), previous.cloned().unwrap_or_else(|| ring.one())),
    }
}

/// `a / divisor`, where no divisor stands for the empty minor, 1.
pub fn divided<R: Domain>(ring: &R, a: R::Element, divisor: Option<&R::Element>) -> R::Element {
    match divisor {
        Some(divisor) => exact(ring, &a, divisor),
        None => a,
    }
}

pub fn pick<T: Clone>(items: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().map(|&index| items[index].clone()).collect()
}

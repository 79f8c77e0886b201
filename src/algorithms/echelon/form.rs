//! The form in which every elimination ends, and what is read from it.

use crate::base::matrix::{Matrix, complement, is_odd_order, sorting_order};
use crate::base::ring::{Domain, Ring, exact, negate_if};
use crate::base::steps::{Step, emit};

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

impl<E: Clone + 'static> Echelon<E> {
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
        Echelon {
            rows: self.rows.clone(),
            pivots: self.pivots.clone(),
            free: self.free.clone(),
            scale: image(&self.scale),
            tail: self.tail.map(image),
        }
    }

    /// The determinant of a square matrix, from a fraction-free form.
    pub fn determinant<R: Ring<Element = E>>(&self, ring: &R) -> E {
        if !self.free.is_empty() {
            return ring.zero();
        }
        negate_if(ring, is_odd_order(&self.rows), self.scale.clone())
    }

    /// The vector that the matrix sends to 0, with `scale` in column `free[j]` and 0 in the other
    /// free ones.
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
        for (&j, entry) in self.free.iter().zip(self.tail.row(k)) {
            row[j] = entry.clone();
        }
        row
    }

    /// The form without its last column, which has no pivot.
    pub fn without_last_column(mut self) -> Echelon<E> {
        self.free.pop();
        Echelon { tail: self.tail.block(0..self.pivots.len(), 0..self.free.len()), ..self }
    }

    pub fn full_rows<R: Ring<Element = E>>(&self, ring: &R) -> Matrix<E> {
        Matrix::stack(self.columns(), (0..self.rank()).map(|k| self.row(ring, k)))
    }

    /// Whether each row starts at its pivot, as it must in a form that was only guessed.
    pub fn is_staircase<R: Ring<Element = E>>(&self, ring: &R) -> bool {
        self.tail.each_row().zip(&self.pivots).all(|(row, &pivot)| {
            row.iter().zip(&self.free).all(|(entry, &j)| j > pivot || ring.is_zero(entry))
        })
    }

    /// Whether the rows of `a` that it was not made from are combinations of its own.
    pub fn fits_other_rows<R: Ring<Element = E>>(
        &self,
        ring: &R,
        a: &Matrix<E>,
        product: impl FnOnce(&Matrix<E>, &Matrix<E>) -> Matrix<E>,
    ) -> bool {
        let others = a.select_rows(&complement(&self.rows, a.rows()));
        self.fits_rows(ring, &others, product)
    }

    /// Whether these `rows` are combinations of those of the form.
    pub fn fits_rows<R: Ring<Element = E>>(
        &self,
        ring: &R,
        rows: &Matrix<E>,
        product: impl FnOnce(&Matrix<E>, &Matrix<E>) -> Matrix<E>,
    ) -> bool {
        let combined = product(&rows.select_columns(&self.pivots), &self.tail);
        let expected = rows.select_columns(&self.free);
        let agrees = |(found, entry)| ring.is_zero(&ring.sub(found, &ring.mul(entry, &self.scale)));
        combined.entries().iter().zip(expected.entries()).all(agrees)
    }

    /// Shows the form as a step, after the words of `event`.
    pub fn report<R: Ring<Element = E>>(&self, ring: &R, event: impl FnOnce() -> String) {
        emit(|| {
            let step = Step::new(event() + "; the minor is {}").with([&self.scale]);
            step.drawing(self.rank(), self.columns(), |i, j| self.row(ring, i).swap_remove(j))
        });
    }
}

/// Rows and as many ascending columns, which may be those of the pivots.
pub struct Profile {
    pub rows: Vec<usize>,
    pub pivots: Vec<usize>,
}

/// `a / divisor`, where no divisor stands for the empty minor, 1.
pub fn divided<R: Domain>(ring: &R, a: R::Element, divisor: Option<&R::Element>) -> R::Element {
    match divisor {
        Some(divisor) => exact(ring, &a, divisor),
        None => a,
    }
}

/// The items at these indices, in their order.
pub fn pick<T: Clone>(items: &[T], indices: &[usize]) -> Vec<T> {
    indices.iter().map(|&index| items[index].clone()).collect()
}

//! The form in which every sparse elimination ends.

use crate::algorithms::echelon::Echelon;
use crate::base::context::paced;
use crate::base::matrix::{Shape, SparseMatrix};
use crate::base::ring::Ring;

/// A basis of the kernel, times `scale`. It says all that an [`Echelon`] does, without the zeros.
pub struct Kernel<E> {
    /// Independent rows of the matrix, as many as there are pivots.
    pub rows: Vec<usize>,
    /// Ascending, like `free`.
    pub pivots: Vec<usize>,
    pub free: Vec<usize>,
    pub scale: E,
    /// Column `k` has `scale` in row `free[k]`, and 0 in the other free rows.
    pub vectors: SparseMatrix<E>,
}

impl<E: Clone + 'static> Kernel<E> {
    /// That of a matrix whose columns are independent on these `rows`.
    pub fn trivial<R: Ring<Element = E>>(ring: &R, rows: Vec<usize>) -> Kernel<E> {
        let vectors = SparseMatrix::zeros(Shape::new(rows.len(), 0));
        Kernel {
            pivots: (0..rows.len()).collect(),
            rows,
            free: Vec::new(),
            scale: ring.one(),
            vectors,
        }
    }

    pub fn of_echelon<R: Ring<Element = E>>(ring: &R, form: Echelon<E>) -> Kernel<E> {
        let mut vectors = SparseMatrix::zeros(Shape::new(form.columns(), form.free.len()));
        for (k, &j) in form.free.iter().enumerate() {
            vectors.set(j, k, Some(form.scale.clone()));
        }
        for (&j, row) in paced(&form.pivots).zip(form.tail.each_row()) {
            let nonzero = paced(row).enumerate().filter(|(_, entry)| !ring.is_zero(entry));
            vectors.set_row(j, nonzero.map(|(k, entry)| (k, ring.neg(entry))).collect());
        }
        let Echelon { rows, pivots, free, scale, .. } = form;
        Kernel { rows, pivots, free, scale, vectors }
    }

    pub fn into_echelon<R: Ring<Element = E>>(self, ring: &R) -> Echelon<E> {
        let at_pivots = self.vectors.select_rows(&self.pivots);
        let tail = at_pivots.map(|entry| ring.neg(entry)).to_dense(ring.zero());
        Echelon { rows: self.rows, pivots: self.pivots, free: self.free, scale: self.scale, tail }
    }

    pub fn map<U>(self, image: impl Fn(&E) -> U) -> Kernel<U> {
        let Kernel { rows, pivots, free, scale, vectors } = self;
        Kernel { rows, pivots, free, scale: image(&scale), vectors: vectors.map(image) }
    }

    /// Whether each free column depends on earlier pivots only. Then the pivots are those of the
    /// echelon form, and the basis is the one that every method gives.
    pub fn is_staircase(&self) -> bool {
        let starts_later =
            |&j: &usize| self.vectors.row(j).first().is_none_or(|entry| self.free[entry.0] > j);
        self.pivots.iter().all(starts_later)
    }
}

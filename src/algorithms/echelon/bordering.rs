//! The steps from which the block methods are built: clear the pivots of some rows from the others
//! by one product, and join the forms of the two parts.

use super::{Echelon, divided, pick};
use crate::algorithms::Over;
use crate::algorithms::product::Multiplication;
use crate::base::matrix::Matrix;
use crate::base::ring::{Domain, Ring};
use crate::base::steps::{Step, emit};

impl<E: Clone + 'static> Echelon<E> {
    /// Clears the pivot columns of `rows`, which are minors bordering the minor `divisor`.
    /// By Sylvester's identity, what is left are the minors that border `scale`.
    pub(super) fn clear_from<R: Domain<Element = E>>(
        &self,
        ring: &R,
        rows: &Matrix<E>,
        divisor: Option<&E>,
        times: Multiplication,
    ) -> Matrix<E> {
        if self.rank() == 0 {
            return rows.clone();
        }
        let cleared = times.apply(ring, &rows.select_columns(&self.pivots), &self.tail);
        Matrix::from_fn(rows.rows(), self.free.len(), |i, j| {
            let entry =
                ring.sub(&ring.mul(&self.scale, &rows[(i, self.free[j])]), &cleared[(i, j)]);
            divided(ring, entry, divisor)
        })
    }

    /// Joins the form `below` of the rows from `first_row` on, after [`Echelon::clear_from`].
    pub(super) fn join<R: Domain<Element = E>>(
        self,
        ring: &R,
        below: Echelon<E>,
        first_row: usize,
        times: Multiplication,
    ) -> Echelon<E> {
        if below.rank() == 0 {
            return self;
        }
        let tail = below.clear_from(ring, &self.tail, Some(&self.scale), times).above(&below.tail);
        let rows = [self.rows, below.rows.iter().map(|row| row + first_row).collect()].concat();
        let pivots = [self.pivots, pick(&self.free, &below.pivots)].concat();
        Echelon::sorted(&rows, &pivots, below.scale, &tail)
    }

    /// The minor that the next rows border, given that the first ones bordered `previous`.
    pub(super) fn divisor_after<'a>(&'a self, previous: Option<&'a E>) -> Option<&'a E> {
        if self.rank() == 0 { previous } else { Some(&self.scale) }
    }
}

pub(super) fn report_cleared_rows<E: Clone + 'static>(rest: &Matrix<E>) {
    emit(|| Step::new("one product clears those pivots from the rows below").showing(rest));
}

/// The form of one row, which borders the minor `previous`.
pub(super) fn single_row<R: Ring>(
    ring: &R,
    row: &Over<R>,
    previous: Option<&R::Element>,
) -> Echelon<R::Element> {
    let mut entries = row.entries().to_vec();
    match entries.iter().position(|entry| !ring.is_zero(entry)) {
        Some(pivot) => {
            let scale = entries.remove(pivot);
            Echelon::sorted(&[0], &[pivot], scale, &Matrix::row_of(entries))
        }
        None => Echelon::empty(row.columns(), previous.cloned().unwrap_or_else(|| ring.one())),
    }
}

//! Gauss–Jordan elimination and the LU factors, with fractions.

use super::sheet::Sheet;
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::base::matrix::{Matrix, complement};
use crate::base::ring::{Field, exact};
use crate::base::steps::Operation;

impl<F: Field> Sheet<'_, F> {
    /// Brings the first nonzero entry of a column, from row `k` down, into row `k`. Returns where
    /// it was.
    fn take_pivot(&mut self, k: usize, column: usize) -> Option<usize> {
        let found = (k..self.a.rows()).find(|&i| !self.ring.is_zero(&self.a[(i, column)]))?;
        self.pivot = (k, column);
        self.apply(Operation::Swap(k, found));
        Some(found)
    }

    /// Clears the entry of row `i` in the pivot's column, and returns the multiple that it took
    /// off.
    fn clear(&mut self, i: usize) -> F::Element {
        let multiple = exact(self.ring, &self.a[(i, self.pivot.1)], &self.a[self.pivot]);
        self.apply(Operation::Add(i, self.pivot.0, self.ring.neg(&multiple)));
        multiple
    }
}

/// Gauss–Jordan elimination, with fractions.
pub fn gauss_jordan<F: Field>(field: &F, a: &Over<F>) -> Echelon<F::Element> {
    let mut sheet = Sheet::new(field, a);
    let mut rows: Vec<_> = (0..a.rows()).collect();
    let mut pivots = Vec::new();
    for column in 0..a.columns() {
        let k = pivots.len();
        let Some(found) = sheet.take_pivot(k, column) else { continue };
        sheet.apply(Operation::Scale(k, field.inverse(&sheet.a[(k, column)])));
        for i in (0..a.rows()).filter(|&i| i != k) {
            sheet.clear(i);
        }
        rows.swap(k, found);
        pivots.push(column);
    }
    rows.truncate(pivots.len());
    let free = complement(&pivots, a.columns());
    let tail = sheet.a.select(&Vec::from_iter(0..pivots.len()), &free);
    Echelon { rows, pivots, free, scale: field.one(), tail }
}

/// `[P, L, U]` with `P·A = L·U`. L is square with ones on its diagonal, and U is in echelon form.
pub fn lu<F: Field>(field: &F, a: &Over<F>) -> [Over<F>; 3] {
    let n = a.rows();
    let mut sheet = Sheet::new(field, a);
    let mut p = Matrix::identity(field, n);
    // The ones of L come last, so that swapping its rows moves only the multiples.
    let mut l = Matrix::zeros(field, n, n);
    let mut k = 0;
    for column in 0..a.columns() {
        let Some(found) = sheet.take_pivot(k, column) else { continue };
        p.swap_rows(k, found);
        l.swap_rows(k, found);
        for i in k + 1..n {
            l[(i, k)] = sheet.clear(i);
        }
        k += 1;
    }
    for i in 0..n {
        l[(i, i)] = field.one();
    }
    [p, l, sheet.a]
}

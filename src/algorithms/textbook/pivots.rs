//! Pivots as a teacher picks them: a 1 if swaps and subtractions can make one, and no needless
//! fraction.

use super::sheet::Sheet;
use crate::base::ring::{Field, exact};
use crate::base::steps::{Operation, is_recording};

/// A field that can tell which of its elements are easy to work with by hand.
pub trait Legible: Field {
    /// The element as an integer, if it is one that people divide with remainder in their heads.
    fn small_integer(&self, a: &Self::Element) -> Option<i64>;
    fn of_integer(&self, n: i64) -> Self::Element;
    /// Whether it is written without a denominator.
    fn is_whole(&self, a: &Self::Element) -> bool;
    /// Whether it has no indeterminate.
    fn is_constant(&self, a: &Self::Element) -> bool;
}

impl<F: Legible> Sheet<'_, F> {
    /// The rows from `k` down that could give a pivot in this column.
    fn candidates(&self, k: usize, column: usize) -> Vec<usize> {
        (k..self.a.rows()).filter(|&i| !self.ring.is_zero(&self.a[(i, column)])).collect()
    }

    fn divides(&self, divisor: &F::Element, a: &F::Element) -> bool {
        self.ring.is_whole(&exact(self.ring, a, divisor))
    }

    /// Whether the entry of row `i` divides the rest of its row.
    pub(super) fn divides_its_row(&self, i: usize, column: usize) -> bool {
        self.a.row(i).iter().all(|entry| self.divides(&self.a[(i, column)], entry))
    }

    /// Whether the entry of row `i` divides those of its column from row `k` down.
    pub(super) fn divides_its_column(&self, i: usize, k: usize, column: usize) -> bool {
        (k..self.a.rows()).all(|other| self.divides(&self.a[(i, column)], &self.a[(other, column)]))
    }

    /// Brings a pivot into row `k`, if the column has one. Unwatched, the first serves.
    pub(super) fn take_pivot(&mut self, k: usize, column: usize, may_scale: bool) -> bool {
        loop {
            let rows = self.candidates(k, column);
            let Some(&first) = rows.first() else { return false };
            let chosen = if is_recording() {
                self.pleasant_row(&rows, k, column, may_scale)
            } else {
                Some(first)
            };
            if chosen.is_none()
                && let Some((i, j, multiple)) = self.best_subtraction(&rows, column)
            {
                self.pivot = (i, column);
                self.has_mixed_rows = true;
                self.apply(Operation::Add(i, j, self.ring.of_integer(-multiple)));
                continue;
            }
            let constant =
                rows.iter().copied().find(|&i| self.ring.is_constant(&self.a[(i, column)]));
            self.pivot = (k, column);
            self.apply(Operation::Swap(k, chosen.or(constant).unwrap_or(first)));
            return true;
        }
    }

    /// A row whose pivot brings in no fraction.
    fn pleasant_row(
        &self,
        rows: &[usize],
        k: usize,
        column: usize,
        may_scale: bool,
    ) -> Option<usize> {
        let entry = |i: usize| &self.a[(i, column)];
        let constants = || rows.iter().copied().filter(|&i| self.ring.is_constant(entry(i)));
        let mut dividing = constants().filter(|&i| self.divides_its_column(i, k, column));
        if !may_scale {
            return dividing.next();
        }
        constants()
            .find(|&i| self.ring.is_one(entry(i)))
            .or_else(|| constants().find(|&i| self.divides_its_row(i, column)))
            .or_else(|| dividing.next())
    }

    /// Row i less a multiple of row j, such that the least remainder that is not 0 is left in the
    /// column. It is one step of Euclid's algorithm, so there is an end to them.
    fn best_subtraction(&self, rows: &[usize], column: usize) -> Option<(usize, usize, i64)> {
        let entry = |&i: &usize| Some((i, self.ring.small_integer(&self.a[(i, column)])?));
        let entries: Vec<_> = rows.iter().filter_map(entry).collect();
        let least = entries.iter().map(|(_, n)| n.abs()).min()?;
        let mut choices = Vec::new();
        for &(i, a) in &entries {
            for &(j, b) in entries.iter().filter(|other| other.0 != i) {
                for multiple in [a.div_euclid(b), a.div_euclid(b) + b.signum()] {
                    let left = a - multiple * b;
                    if left != 0 && left.abs() < least {
                        choices.push(((left.abs(), left < 0, multiple.abs()), (i, j, multiple)));
                    }
                }
            }
        }
        choices.into_iter().min().map(|(_, choice)| choice)
    }
}

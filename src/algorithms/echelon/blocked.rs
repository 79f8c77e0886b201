//! Recursive Gauss–Jordan elimination in place over a field, in which nearly all the work is
//! matrix products (compare Jeannerod, Pernet and Storjohann, 2013).
//!
//! Reduce the top half of the rows, clear its pivot columns from the bottom half, reduce that, and
//! clear its pivot columns from the top: n³/3 multiplications. Pivot columns are swapped to the
//! front. Once cleared they are free to hold the row operations, which gives the inverse in n³.
//!
//! Only units are pivots, so the ring may have zero divisors. A row without a unit is then passed over.

use std::ops::Range;

use smallvec::SmallVec;

use super::{Echelon, pick};
use crate::algorithms::Over;
use crate::algorithms::modular::Columns;
use crate::algorithms::product::BlockField;
use crate::base::context::{Task, checkpoint};
use crate::base::cutoffs::TILED_PRODUCT_SIDE;
use crate::base::matrix::{Matrix, is_odd_order, sorting_order};
use crate::base::ring::negate_if;

/// The rows in a tile of the product kernel.
const TILE_ROWS: usize = 8;

/// A matrix after elimination, from which its rank, determinant, form and inverse are read.
pub struct Elimination<'a, F: BlockField> {
    field: &'a F,
    work: Over<F>,
    /// Where each row and column of `work` came from. Those with pivots are first.
    rows: Vec<usize>,
    columns: Vec<usize>,
    /// Whether the columns have left their order.
    has_swapped: bool,
    rank: usize,
    /// The product of the pivots.
    minor: F::Element,
    /// Whether the cleared columns keep the row operations.
    inverting: bool,
    /// The columns from this one on have no pivots.
    unknowns: usize,
    /// Whether an entry that is neither 0 nor a unit stood where a field would have had its pivot.
    has_met_zero_divisor: bool,
}

impl<'a, F: BlockField> Elimination<'a, F> {
    pub fn new(field: &'a F, a: Over<F>) -> Self {
        Elimination::run(field, a, false, usize::MAX)
    }

    /// Takes pivots in the first `unknowns` columns only.
    pub fn of_system(field: &'a F, augmented: Over<F>, unknowns: usize) -> Self {
        Elimination::run(field, augmented, false, unknowns)
    }

    /// Also keeps what [`Elimination::inverse_of_pivot_block`] needs.
    pub fn inverting(field: &'a F, a: Over<F>) -> Self {
        Elimination::run(field, a, true, usize::MAX)
    }

    fn run(field: &'a F, work: Over<F>, inverting: bool, unknowns: usize) -> Self {
        let count = work.rows();
        let rows = (0..count).collect();
        let columns = (0..work.columns()).collect();
        let mut elimination = Elimination {
            field,
            work,
            rows,
            columns,
            has_swapped: false,
            rank: 0,
            minor: field.one(),
            inverting,
            unknowns,
            has_met_zero_divisor: false,
        };
        elimination.reduce(0..count, &Task::start_from(100, "pivots", count));
        elimination
    }

    /// Reduces rows that are already clear of the earlier pivots, and moves those with a pivot to
    /// the start of the range.
    fn reduce(&mut self, rows: Range<usize>, task: &Task) {
        if rows.is_empty() || self.rank == self.work.columns() {
            return;
        }
        if rows.len() == 1 {
            self.take_pivot(rows.start);
            return task.advance();
        }
        // Whole tiles on top leave short ones for the last rows only.
        let half = rows.len() / 2;
        let top_rows = if half > TILE_ROWS { half.next_multiple_of(TILE_ROWS) } else { half };
        let middle = rows.start + top_rows;

        let rank_before = self.rank;
        self.reduce(rows.start..middle, task);
        let top_pivots = rank_before..self.rank;
        let top = rows.start..rows.start + top_pivots.len();
        self.clear(middle..rows.end, top.clone(), top_pivots.clone());

        self.reduce(middle..rows.end, task);
        let bottom_pivots = top_pivots.end..self.rank;
        let bottom = middle..middle + bottom_pivots.len();
        self.clear(top.clone(), bottom.clone(), bottom_pivots);

        // Rows of the top half that had no pivot give way to those of the bottom half that have.
        for (to, from) in (top.end..).zip(bottom) {
            if to != from {
                self.work.swap_rows(to, from);
                self.rows.swap(to, from);
            }
        }
    }

    /// The column of a row's pivot, and its inverse. Over a field that is the first nonzero entry in
    /// the original order, as in the echelon form.
    fn find_pivot(&mut self, i: usize) -> Option<(usize, F::Element)> {
        let field = self.field;
        let row = self.work.row(i);
        let is_candidate = |&j: &usize| !field.is_zero(&row[j]) && self.columns[j] < self.unknowns;
        let mut candidates = (self.rank..row.len()).filter(is_candidate);
        let first = if self.has_swapped {
            candidates.clone().min_by_key(|&j| self.columns[j])
        } else {
            candidates.next()
        };
        let with_inverse = |j: usize| Some((j, field.divide(&field.one(), &row[j])?));
        with_inverse(first?).or_else(|| {
            self.has_met_zero_divisor = true;
            candidates.inspect(|_| checkpoint()).find_map(with_inverse)
        })
    }

    fn take_pivot(&mut self, i: usize) {
        let field = self.field;
        let k = self.rank;
        let Some((j, inverse)) = self.find_pivot(i) else { return };
        if j != k {
            self.work.swap_columns(k, j);
            self.columns.swap(k, j);
            self.has_swapped = true;
        }
        let row = self.work.row_mut(i);
        let pivot = std::mem::replace(&mut row[k], field.one());
        let first = if self.inverting { 0 } else { k + 1 };
        field.scale(&mut row[first..], &inverse);
        self.minor = field.mul(&self.minor, &pivot);
        self.rank += 1;
    }

    /// Clears the columns `pivots` of the rows `target`, with the rows `source` that hold those
    /// pivots.
    fn clear(&mut self, target: Range<usize>, source: Range<usize>, pivots: Range<usize>) {
        let columns = Columns {
            width: self.work.columns(),
            first: if self.inverting { 0 } else { pivots.end },
        };
        if columns.first == columns.width {
            return;
        }
        if pivots.len() < F::BLOCK_PIVOTS {
            return self.clear_by_rows(target, source.start, pivots, columns.first);
        }
        let factors = self.work.block(target.clone(), pivots.clone());
        if factors.entries().iter().all(|factor| self.field.is_zero(factor)) {
            return;
        }
        if self.inverting {
            // These places now start as the zeros of the identity matrix beside the rows.
            for i in target.clone() {
                self.work.row_mut(i)[pivots.clone()].fill(self.field.zero());
            }
        }
        let (target, source) = self.work.target_and_source(target, source);
        self.field.subtract_product(target, factors, source, columns);
    }

    /// Clears a few pivots by row operations, with nothing allocated.
    fn clear_by_rows(
        &mut self,
        target: Range<usize>,
        first_source: usize,
        pivots: Range<usize>,
        first: usize,
    ) {
        for i in target {
            let taken = |j: usize| std::mem::replace(&mut self.work[(i, j)], self.field.zero());
            let factors: SmallVec<[_; TILED_PRODUCT_SIDE]> = pivots.clone().map(taken).collect();
            for (k, factor) in (first_source..).zip(&factors) {
                if !self.field.is_zero(factor) {
                    let (row, source) = self.work.target_and_source(i..i + 1, k..k + 1);
                    self.field.sub_scaled(&mut row[first..], factor, &source[first..]);
                }
            }
        }
    }

    /// The elimination, if it went as it would over a field. Only then is a row without a pivot 0.
    pub fn without_zero_divisors(self) -> Option<Self> {
        (!self.has_met_zero_divisor).then_some(self)
    }

    /// The determinant of the submatrix on the rows and pivots of [`Elimination::echelon`].
    pub fn minor(&self) -> &F::Element {
        &self.minor
    }

    pub fn rank(&self) -> usize {
        self.rank
    }

    pub fn determinant(&self) -> F::Element {
        if self.rank < self.rows.len() {
            return self.field.zero();
        }
        let odd = is_odd_order(&self.rows) != is_odd_order(&self.columns);
        negate_if(self.field, odd, self.minor.clone())
    }

    /// The determinant over a ring that may have zero divisors, unless they leave too few pivots.
    pub fn determinant_by_units(&self) -> Option<F::Element> {
        (self.rank == self.rows.len() || !self.has_met_zero_divisor).then(|| self.determinant())
    }

    /// The reduced row echelon form, with a scale of 1.
    pub fn echelon(&self) -> Echelon<F::Element> {
        let free: Vec<_> =
            sorting_order(&self.columns[self.rank..]).iter().map(|j| j + self.rank).collect();
        let tail = self.work.select(&(0..self.rank).collect::<Vec<_>>(), &free);
        let rows = &self.rows[..self.rank];
        let pivots = &self.columns[..self.rank];
        Echelon::sorted(rows, pivots, self.field.one(), &tail)
    }

    /// The form that a fraction-free method would give.
    pub fn fraction_free(&self) -> Echelon<F::Element> {
        let mut echelon = Echelon { scale: self.minor.clone(), ..self.echelon() };
        self.field.scale(echelon.tail.entries_mut(), &self.minor);
        echelon
    }

    /// The inverse of the submatrix on the pivot columns, ascending, and the pivot rows in the
    /// order given.
    pub fn inverse_of_pivot_block(&self, rows: &[usize]) -> Matrix<F::Element> {
        assert!(self.inverting, "the row operations were kept");
        self.work.select(
            &sorting_order(&self.columns[..self.rank]),
            &pick(&sorting_order(&self.rows), rows),
        )
    }
}

/// For `[A | B]` with a square `A`: the entries of `adj A · B` and then `det A`, if that is a unit.
pub fn cramer_minors<F: BlockField>(field: &F, augmented: Over<F>) -> Option<Vec<F::Element>> {
    let n = augmented.rows();
    let elimination = Elimination::of_system(field, augmented, n);
    if elimination.rank() < n {
        return None;
    }
    let echelon = elimination.fraction_free();
    let odd = is_odd_order(&echelon.rows);
    let minors = echelon.tail.into_entries().into_iter().chain([echelon.scale]);
    Some(minors.map(|minor| negate_if(field, odd, minor)).collect())
}

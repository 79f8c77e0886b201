//! Sums of multiples of sparse rows, in time that goes with their entries (Gilbert, Moler and
//! Schreiber, 1992).

use std::ops::Range;
use std::sync::atomic::{AtomicUsize, Ordering};

use super::SparseRing;
use super::marks::Marks;
use crate::base::context::{checkpoint, parallel, reserve};
use crate::base::matrix::SparseRow;

/// Enough jobs to keep many cores busy when rows differ in cost.
const MOST_JOBS: usize = 64;

/// One row, with a place for every column. It is 0 when new, and again when all is taken.
pub struct Accumulator<'a, R: SparseRing> {
    ring: &'a R,
    sums: Vec<R::Element>,
    touched: Marks,
    /// The products that it has taken so far.
    pub work: usize,
}

impl<'a, R: SparseRing> Accumulator<'a, R> {
    pub fn new(ring: &'a R, columns: usize) -> Self {
        reserve(columns as f64 * size_of::<R::Element>() as f64);
        Accumulator {
            ring,
            sums: vec![ring.zero(); columns],
            touched: Marks::new(columns),
            work: 0,
        }
    }

    /// For when it is 0.
    pub fn load(&mut self, row: &[(usize, R::Element)]) {
        for (j, entry) in row {
            self.sums[*j] = entry.clone();
            self.touched.insert(*j);
        }
    }

    #[inline]
    pub fn subtract(&mut self, factor: &R::Element, row: &[(usize, R::Element)]) {
        const PACE: usize = 1 << 10;
        self.ring.subtract_row(&mut self.sums, factor, row);
        for &(j, _) in row {
            self.touched.insert(j);
        }
        if self.work % PACE + row.len() >= PACE {
            checkpoint();
        }
        self.work += row.len();
    }

    /// Removes the first entry that is not 0.
    #[inline]
    pub fn take_first(&mut self) -> Option<(usize, R::Element)> {
        loop {
            let j = self.touched.pop_first()?;
            if !self.ring.is_zero(&self.sums[j]) {
                return Some((j, std::mem::replace(&mut self.sums[j], self.ring.zero())));
            }
        }
    }

    pub fn take_all(&mut self) -> SparseRow<R::Element> {
        let mut row = Vec::from_iter(std::iter::from_fn(|| self.take_first()));
        row.shrink_to_fit();
        row
    }
}

/// The row that `make` gives for each index, on every core. Together they take about `work`
/// products.
pub fn rows_in_parallel<R: SparseRing>(
    ring: &R,
    indices: Range<usize>,
    columns: usize,
    work: f64,
    make: impl Fn(&mut Accumulator<R>, usize) -> SparseRow<R::Element> + Sync,
) -> impl Iterator<Item = SparseRow<R::Element>> {
    // Each job must repay the clearing of its accumulator.
    let jobs = (work as usize / (columns + 4096)).clamp(1, MOST_JOBS);
    let rows_per_job = indices.len().div_ceil(jobs).max(1);
    let entries = AtomicUsize::new(0);
    let job = |index: usize| {
        let mut accumulator = Accumulator::new(ring, columns);
        let made = |i| {
            let row = make(&mut accumulator, i);
            let total = entries.fetch_add(row.len(), Ordering::Relaxed);
            reserve(total as f64 * size_of::<(usize, R::Element)>() as f64);
            row
        };
        Vec::from_iter(indices.clone().skip(index * rows_per_job).take(rows_per_job).map(made))
    };
    let cost = 4 * (work as usize / jobs).max(1);
    parallel::map(indices.len().div_ceil(rows_per_job), cost, job).into_iter().flatten()
}

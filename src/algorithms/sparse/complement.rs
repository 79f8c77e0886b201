//! The Schur complement of triangular pivots. Each of its rows is one sparse triangular solve
//! (Gilbert and Peierls, 1988), so they are found in parallel (Bouillaguet and Delaplace, 2016).

use std::ops::Range;

use super::SparseRing;
use super::accumulator::{Accumulator, rows_in_parallel};
use super::part::{Part, SparsePart};
use super::pivots::Place;
use super::stage::{Pivot, Stage};
use crate::base::context::{Task, has_room, paced, parallel};
use crate::base::matrix::{Matrix, Shape, SparseRow, complement};
use crate::base::ring::exact;

/// The rows from which the others are foreseen.
const SAMPLE_ROWS: usize = 16;

/// What some rows, evenly spaced, say of them all.
pub struct Forecast {
    /// Without the rows that will be 0.
    pub shape: Shape,
    pub entries: f64,
    /// The products of entries that it takes.
    pub work: f64,
    /// As [`minor_length`] gives it.
    pub minor_length: f64,
}

/// About the length of a largest minor, by Hadamard's bound, from some `rows` of a matrix.
pub fn minor_length<'a, R: SparseRing>(
    ring: &R,
    shape: Shape,
    rows: impl Iterator<Item = &'a [(usize, R::Element)]>,
) -> f64 {
    let mut count = 0;
    let mut total = 0.0;
    for row in rows.filter(|row| !row.is_empty()) {
        let longest = row.iter().map(|(_, entry)| ring.length(entry)).max().unwrap_or(0);
        if longest > 0 {
            total += longest as f64 + f64::from(row.len().ilog2()) / 2.0;
        }
        count += 1;
    }
    total / f64::from(count.max(1)) * shape.shorter_side() as f64
}

/// Its rows are found when they are asked for.
pub struct Complement<E> {
    /// In the whole matrix: the rows without a pivot, and the columns with one and then without.
    rows: Vec<usize>,
    columns: Vec<usize>,
    /// Here the columns are numbered in that order.
    pivots: Vec<Pivot<E>>,
    others: Vec<SparseRow<E>>,
    /// Every so many rows are known already.
    stride: usize,
    sample: Vec<SparseRow<E>>,
    work_per_row: f64,
}

impl<E: Clone + Send + Sync> Complement<E> {
    pub fn new<R: SparseRing<Element = E>>(ring: &R, a: &SparsePart<E>, places: &[Place]) -> Self {
        let (pivot_rows, mut order): (Vec<_>, Vec<_>) = places.iter().copied().unzip();
        order.extend(complement(&order, a.columns.len()));
        let mut numbers = vec![0; order.len()];
        for (number, &j) in order.iter().enumerate() {
            numbers[j] = number;
        }
        let renumbered = |i: usize| -> SparseRow<E> {
            a.entries.row(i).iter().map(|(j, entry)| (numbers[*j], entry.clone())).collect()
        };
        let pivot = |(number, &(i, j)): (usize, &Place)| {
            let mut others = renumbered(i);
            let place = others.iter().position(|entry| entry.0 == number);
            let (_, value) = others.swap_remove(place.expect("a pivot is an entry"));
            let inverse = exact(ring, &ring.one(), &value);
            for (_, entry) in paced(&mut others) {
                *entry = ring.mul(entry, &inverse);
            }
            Pivot { row: a.rows[i], column: a.columns[j], value, inverse, others }
        };
        let other_rows = complement(&pivot_rows, a.rows.len());
        let mut found = Complement {
            rows: other_rows.iter().map(|&i| a.rows[i]).collect(),
            columns: order.iter().map(|&j| a.columns[j]).collect(),
            pivots: paced(places).enumerate().map(pivot).collect(),
            others: paced(&other_rows).map(|&i| renumbered(i)).collect(),
            stride: other_rows.len().div_ceil(SAMPLE_ROWS).max(1),
            sample: Vec::new(),
            work_per_row: 0.0,
        };
        let mut sum = Accumulator::new(ring, order.len());
        let sampled = (0..other_rows.len()).step_by(found.stride);
        found.sample = sampled.map(|i| found.solved_row(&mut sum, i)).collect();
        found.work_per_row = 1.0 + sum.work as f64 / found.sample.len().max(1) as f64;
        found
    }

    /// Clears the pivots' columns from a row. The order is triangular, so each is visited once.
    fn solved_row<R: SparseRing<Element = E>>(
        &self,
        sum: &mut Accumulator<R>,
        i: usize,
    ) -> SparseRow<E> {
        sum.load(&self.others[i]);
        let mut row = Vec::new();
        while let Some((j, entry)) = sum.take_first() {
            match self.pivots.get(j) {
                Some(pivot) => sum.subtract(&entry, &pivot.others),
                None => row.push((j - self.pivots.len(), entry)),
            }
        }
        row.shrink_to_fit();
        row
    }

    /// Clears the pivots' columns from several rows, in the lanes of the ring's row operations. `sums`
    /// has a row of lanes for each column, and is 0 before and after.
    fn solved_rows<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        sums: &mut Matrix<E>,
        rows: Range<usize>,
    ) -> Vec<SparseRow<E>> {
        let mut is_touched = vec![false; self.columns.len()];
        for (lane, i) in rows.clone().enumerate() {
            for (j, entry) in &self.others[i] {
                sums[(*j, lane)] = entry.clone();
                is_touched[*j] = true;
            }
        }
        let mut found = vec![Vec::new(); rows.len()];
        for j in paced(0..self.columns.len()) {
            if !is_touched[j] {
                continue;
            }
            if let Some(pivot) = self.pivots.get(j) {
                for (k, entry) in &pivot.others {
                    let (target, factors) = sums.target_and_source(*k..k + 1, j..j + 1);
                    ring.sub_scaled(target, entry, factors);
                    is_touched[*k] = true;
                }
            } else {
                for (row, entry) in found.iter_mut().zip(sums.row(j)) {
                    if !ring.is_zero(entry) {
                        row.push((j - self.pivots.len(), entry.clone()));
                    }
                }
            }
            sums.row_mut(j).fill(ring.zero());
        }
        found.iter_mut().for_each(Vec::shrink_to_fit);
        found
    }

    /// Whether neighbouring rows meet so many of the same pivots that lanes pay.
    fn suits_lanes<R: SparseRing<Element = E>>(&self) -> bool {
        let entries: usize = self.pivots.iter().map(|pivot| 1 + pivot.others.len()).sum();
        let shares_pivots = self.work_per_row * R::LANES as f64 >= entries as f64;
        let bytes = (self.columns.len() * R::LANES * size_of::<E>()) as f64;
        R::LANES > 1 && self.stride > 1 && shares_pivots && has_room(8.0 * bytes)
    }

    fn band_in_lanes<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        rows: Range<usize>,
    ) -> Vec<SparseRow<E>> {
        let task = Task::start("rows", rows.len());
        let firsts = Vec::from_iter(rows.clone().step_by(R::LANES));
        let jobs = Vec::from_iter(firsts.chunks(firsts.len().div_ceil(parallel::threads()).max(1)));
        let job = |index: usize| {
            let mut sums = Matrix::zeros(ring, self.columns.len(), R::LANES);
            let mut found = Vec::new();
            for &first in jobs[index] {
                let group = first..rows.end.min(first + R::LANES);
                found.extend(self.solved_rows(ring, &mut sums, group.clone()));
                group.for_each(|_| task.advance());
            }
            found
        };
        let cost = 1 + self.work_per_row as usize * rows.len() / jobs.len().max(1);
        parallel::map(jobs.len(), cost, job).into_iter().flatten().collect()
    }

    /// Its rows in the whole matrix.
    pub fn rows(&self) -> &[usize] {
        &self.rows
    }

    /// Its columns in the whole matrix.
    pub fn columns(&self) -> &[usize] {
        &self.columns[self.pivots.len()..]
    }

    pub fn forecast<R: SparseRing<Element = E>>(&self, ring: &R) -> Forecast {
        let scale = self.rows.len() as f64 / self.sample.len().max(1) as f64;
        let nonzero_rows = self.sample.iter().filter(|row| !row.is_empty()).count();
        let shape = Shape::new((nonzero_rows as f64 * scale) as usize, self.columns().len());
        Forecast {
            shape,
            entries: self.sample.iter().map(Vec::len).sum::<usize>() as f64 * scale,
            work: self.work_per_row * self.rows.len() as f64,
            minor_length: minor_length(ring, shape, self.sample.iter().map(Vec::as_slice)),
        }
    }

    /// Some of its rows.
    pub fn band<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        rows: Range<usize>,
    ) -> Vec<SparseRow<E>> {
        if self.suits_lanes::<R>() {
            return self.band_in_lanes(ring, rows);
        }
        let task = Task::start("rows", rows.len());
        let work = self.work_per_row * rows.len() as f64;
        let row = |sum: &mut Accumulator<R>, i: usize| {
            task.advance();
            if i.is_multiple_of(self.stride) {
                return self.sample[i / self.stride].clone();
            }
            self.solved_row(sum, i)
        };
        rows_in_parallel(ring, rows, self.columns.len(), work, row).collect()
    }

    pub fn in_full<R: SparseRing<Element = E>>(&self, ring: &R) -> SparsePart<E> {
        Part::trimmed(&self.rows, self.columns(), self.band(ring, 0..self.rows.len()))
    }

    /// What solving needs of the pivots, once the complement itself is not needed any more.
    pub fn into_stage(self) -> Stage<E> {
        let Complement { rows, columns, mut pivots, others, .. } = self;
        let count = pivots.len();
        let renumber = |row: &mut SparseRow<E>| {
            for (j, _) in row {
                *j = columns[*j];
            }
        };
        for pivot in paced(&mut pivots) {
            renumber(&mut pivot.others);
        }
        let mut below = Vec::new();
        for (i, mut row) in paced(rows).zip(others) {
            row.retain(|entry| entry.0 < count);
            if !row.is_empty() {
                row.shrink_to_fit();
                renumber(&mut row);
                below.push((i, row));
            }
        }
        Stage { operations: Vec::new(), pivots, below }
    }
}

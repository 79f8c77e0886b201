//! All the pivots of a sparse elimination, and how an answer for what they left becomes one for the
//! whole matrix.

use super::SparseRing;
use super::accumulator::Accumulator;
use super::kernel::Kernel;
use super::part::Part;
use super::stage::{Pivot, Stage};
use crate::algorithms::echelon::pick;
use crate::base::matrix::{Shape, SparseMatrix, complement, is_odd_order};
use crate::base::ring::{negate_if, product};

pub struct Triangle<E> {
    /// That of the whole matrix.
    pub(super) shape: Shape,
    pub(super) stages: Vec<Stage<E>>,
}

impl<E: Clone> Triangle<E> {
    fn pivots(&self) -> impl Iterator<Item = &Pivot<E>> {
        self.stages.iter().flat_map(|stage| &stage.pivots)
    }

    pub fn rank(&self) -> usize {
        self.stages.iter().map(|stage| stage.pivots.len()).sum()
    }

    pub fn pivot_rows(&self) -> impl Iterator<Item = usize> {
        self.pivots().map(|pivot| pivot.row)
    }

    pub fn pivot_columns(&self) -> impl Iterator<Item = usize> {
        self.pivots().map(|pivot| pivot.column)
    }

    /// The determinant of a square matrix over that of the `rest`, unless a line of it was all 0.
    pub fn determinant<R: SparseRing<Element = E>, T>(
        &self,
        ring: &R,
        rest: &Part<T>,
    ) -> Option<E> {
        let rows = Vec::from_iter(self.pivot_rows().chain(rest.rows.iter().copied()));
        let columns = Vec::from_iter(self.pivot_columns().chain(rest.columns.iter().copied()));
        if Shape::new(rows.len(), columns.len()) != self.shape {
            return None;
        }
        let minor = product(ring, self.pivots().map(|pivot| pivot.value.clone()));
        Some(negate_if(ring, is_odd_order(&rows) != is_odd_order(&columns), minor))
    }

    /// The solution for the right side `b`, where `solve_rest` gives that of a square `rest`.
    pub fn solve<R: SparseRing<Element = E>, T>(
        &self,
        ring: &R,
        mut b: Vec<E>,
        rest: &Part<T>,
        solve_rest: impl FnOnce(Vec<E>) -> Vec<E>,
    ) -> Vec<E> {
        let mut x = vec![ring.zero(); self.shape.columns];
        for stage in &self.stages {
            stage.eliminate_from(ring, &mut b, &mut x);
        }
        for (&j, entry) in rest.columns.iter().zip(solve_rest(pick(&b, &rest.rows))) {
            x[j] = entry;
        }
        for stage in self.stages.iter().rev() {
            stage.substitute(ring, &b, &mut x);
        }
        x
    }

    /// Fills in the pivots' rows of `vectors`, whose columns the rest takes to 0, so that the whole
    /// matrix does.
    pub fn complete_columns<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        vectors: &mut SparseMatrix<E>,
    ) {
        let mut sum = Accumulator::new(ring, vectors.columns());
        for stage in self.stages.iter().rev() {
            stage.complete_columns(&mut sum, vectors);
        }
    }

    /// The multipliers of all the rows that give the same sum as those of the `rest` do.
    pub fn complete_multipliers<R: SparseRing<Element = E>>(
        &self,
        ring: &R,
        rest: Part<Vec<E>>,
    ) -> Vec<E> {
        let mut multipliers = vec![ring.zero(); self.shape.rows];
        for (&i, multiplier) in rest.rows.iter().zip(rest.entries) {
            multipliers[i] = multiplier;
        }
        let mut sums = vec![ring.zero(); self.shape.columns];
        for stage in self.stages.iter().rev() {
            stage.complete_multipliers(ring, &mut multipliers, &mut sums);
        }
        multipliers
    }

    /// The kernel of the whole matrix, from that of the `rest`.
    pub fn kernel<R: SparseRing<Element = E>>(&self, ring: &R, rest: Part<Kernel<E>>) -> Kernel<E> {
        let Part { rows, columns, entries: inner } = rest;
        let rows = self.pivot_rows().chain(pick(&rows, &inner.rows)).collect();
        let pivots = Vec::from_iter(self.pivot_columns().chain(pick(&columns, &inner.pivots)));
        let free = complement(&pivots, self.shape.columns);

        let mut vectors = SparseMatrix::zeros(Shape::new(self.shape.columns, free.len()));
        for (k, &j) in free.iter().enumerate() {
            vectors.set(j, k, Some(inner.scale.clone()));
        }
        let number = |&j: &usize| free.partition_point(|&other| other < columns[j]);
        let numbers = Vec::from_iter(inner.free.iter().map(number));
        for &j in &inner.pivots {
            let row = inner.vectors.row(j).iter().map(|(k, entry)| (numbers[*k], entry.clone()));
            vectors.set_row(columns[j], row.collect());
        }
        self.complete_columns(ring, &mut vectors);
        let pivots = complement(&free, self.shape.columns);
        Kernel { rows, pivots, free, scale: inner.scale, vectors }
    }
}

//! Changing entries, in a form that widens when it must.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use super::StoredMatrix;
use super::storage::Storage;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::paced;
use crate::base::error::Result;
use crate::base::matrix::{Shape, SparseMatrix};

impl Storage {
    fn make_room_for(&mut self, entry: &Scalar) {
        match (self.cell_for(entry), &mut *self) {
            (_, Storage::General(_) | Storage::Sparse(_)) => {}
            (Some(cell), Storage::Integers(cells) | Storage::Residues(cells, _)) => {
                cells.make_room_for(&cell)
            }
            (None, _) => *self = Storage::General(self.scalars().into_owned()),
        }
    }

    fn set(&mut self, i: usize, j: usize, entry: Scalar) {
        match (self.cell_for(&entry), &mut *self) {
            (_, Storage::General(a)) => a[(i, j)] = entry,
            (_, Storage::Sparse(a)) => a.set(i, j, entry.nonzero()),
            (Some(cell), Storage::Integers(cells) | Storage::Residues(cells, _)) => {
                cells.set(i, j, cell)
            }
            (None, _) => {
                self.make_room_for(&entry);
                self.set(i, j, entry);
            }
        }
    }
}

impl StoredMatrix {
    /// The matrix with these `entries` at the start of its diagonal, and else zeros.
    pub fn diagonal(
        ring: &Scalars,
        shape: Shape,
        entries: impl IntoIterator<Item = Scalar>,
    ) -> StoredMatrix {
        let mut matrix = StoredMatrix::zeros(ring, shape);
        for (i, entry) in paced(entries).take(shape.shorter_side()).enumerate() {
            matrix.set(i, i, entry);
        }
        matrix
    }

    /// `c·I`.
    pub fn scalar(ring: &Scalars, order: usize, c: &Scalar) -> StoredMatrix {
        StoredMatrix::diagonal(ring, Shape::new(order, order), std::iter::repeat(c.clone()))
    }

    pub fn identity(ring: &Scalars, order: usize) -> StoredMatrix {
        StoredMatrix::scalar(ring, order, &Scalar::ONE)
    }

    /// For an entry of the same ring.
    pub fn set(&mut self, i: usize, j: usize, entry: Scalar) {
        self.make_room_for_more(1);
        Arc::make_mut(&mut self.form).set(i, j, entry);
    }

    /// Makes a sparse form dense if `count` more entries would fill it too far.
    fn make_room_for_more(&mut self, count: usize) {
        let Storage::Sparse(entries) = &*self.form else { return };
        let total = entries.count_nonzero().saturating_add(count);
        if StoredMatrix::suits_sparse(self.shape(), total) {
            SparseMatrix::<Scalar>::reserve(self.shape(), total as f64);
        } else {
            *self = self.dense();
        }
    }

    /// Puts `block` in these rows and columns, and leaves the matrix in the smallest ring that
    /// holds it. After an error or a stop, the matrix is equal to what it was.
    pub fn assign(
        &mut self,
        rows: &[usize],
        columns: &[usize],
        block: &StoredMatrix,
    ) -> Result<()> {
        let ring = self.ring.common_ring(&block.ring)?;
        let may_narrow = ring != block.ring && self.generator_among(rows, columns).is_some();
        if !ring.coefficients.is_closure()
            || !may_narrow
            || self.needs_elsewhere(&ring, rows, columns)
        {
            return self.assign_within(ring, rows, columns, block);
        }
        // Leaving a closure changes every entry, and can be stopped.
        let mut changed = self.clone();
        changed.assign_within(ring, rows, columns, block)?;
        *self = changed.in_smallest_ring();
        Ok(())
    }

    /// Whether entries outside these rows and columns need all of a closure. The nearest are asked first.
    fn needs_elsewhere(&self, ring: &Scalars, rows: &[usize], columns: &[usize]) -> bool {
        let Some((&i, &j)) = rows.first().zip(columns.first()) else { return false };
        let is_replaced = |i: usize, j: usize| rows.contains(&i) && columns.contains(&j);
        let mut witnesses = Vec::new();
        let mut is_enough = |entry: Scalar| {
            witnesses.push(entry);
            witnesses.len().is_power_of_two() && ring.narrowing(&witnesses).target() == ring
        };
        if self.is_sparse() {
            let kept = self.nonzero_places().filter(|&(i, j)| !is_replaced(i, j));
            return paced(kept)
                .map(|(i, j)| self.get(i, j))
                .filter(Scalar::uses_generator)
                .any(is_enough);
        }
        let places = outwards(self.shape().count(), i * self.columns() + j);
        let kept = places
            .map(|k| (k / self.columns(), k % self.columns()))
            .filter(|&(i, j)| !is_replaced(i, j));
        paced(kept).map(|(i, j)| self.get(i, j)).filter(Scalar::uses_generator).any(&mut is_enough)
    }

    fn assign_within(
        &mut self,
        ring: Scalars,
        rows: &[usize],
        columns: &[usize],
        block: &StoredMatrix,
    ) -> Result<()> {
        let had_generator = self.ring.coefficients.extends_rationals();
        let block = block.within(&ring)?;

        // All that can fail or stop comes before the first entry changes.
        let mut moved = None;
        if ring != self.ring {
            moved = Some(self.within(&ring)?);
        }
        let target = moved.as_mut().unwrap_or(self);
        target.make_room_for_more(block.count_nonzero());
        let lost_at = target.generator_among(rows, columns);
        let ring_of_block = ring.smallest_for(block.non_integers());
        match Arc::make_mut(&mut target.form) {
            Storage::Sparse(entries) => put_sparse(entries, rows, columns, &block),
            dense => put_dense(dense, rows, columns, &block),
        }

        // The generator can only go out of use where an entry that had it is replaced.
        target.ring = match (lost_at, &*target.form) {
            (Some((i, j)), Storage::General(a)) => ring.smallest_for(
                outwards(a.entries().len(), i * a.columns() + j).map(|k| &a.entries()[k]),
            ),
            (Some((i, _)), Storage::Sparse(a)) => {
                let rows = (i..a.rows()).chain(0..i).flat_map(|i| a.row(i));
                ring.smallest_for(rows.map(|(_, entry)| entry))
            }
            _ if had_generator => ring,
            _ => ring_of_block,
        };
        if let Some(moved) = moved {
            *self = moved;
        }
        Ok(())
    }

    /// A place in these rows and columns, or for a sparse form in these rows, whose entry has the
    /// generator.
    fn generator_among(&self, rows: &[usize], columns: &[usize]) -> Option<(usize, usize)> {
        if !self.ring.coefficients.extends_rationals() {
            return None;
        }
        let in_row = |i: usize| match &*self.form {
            Storage::Sparse(a) => {
                a.row(i).iter().find(|entry| entry.1.uses_generator()).map(|e| e.0)
            }
            _ => columns.iter().copied().find(|&j| self.get(i, j).uses_generator()),
        };
        paced(rows).find_map(|&i| Some((i, in_row(i)?)))
    }
}

fn put_dense(form: &mut Storage, rows: &[usize], columns: &[usize], block: &StoredMatrix) {
    let entries = block.scalars();
    for entry in entries.entries() {
        form.make_room_for(entry);
    }
    for (&i, row) in rows.iter().zip(entries.each_row()) {
        for (&j, entry) in columns.iter().zip(row) {
            form.set(i, j, entry.clone());
        }
    }
}

fn put_sparse(
    a: &mut SparseMatrix<Scalar>,
    rows: &[usize],
    columns: &[usize],
    block: &StoredMatrix,
) {
    if let (&[i], &[j]) = (rows, columns) {
        return a.set(i, j, block.get(0, 0).nonzero());
    }
    // Of a column that is named twice, the last counts.
    let sources: FxHashMap<usize, usize> = columns.iter().copied().zip(0..).collect();
    let block = block.nonzeros();
    let merged = |(&i, given): (&usize, &[(usize, Scalar)])| {
        let kept = a.row(i).iter().filter(|(j, _)| !sources.contains_key(j)).cloned();
        let given = given.iter().filter(|(k, _)| sources[&columns[*k]] == *k);
        let mut row = Vec::from_iter(kept);
        row.extend(given.map(|(k, entry)| (columns[*k], entry.clone())));
        row.sort_unstable_by_key(|entry| entry.0);
        row
    };
    let new_rows: Vec<_> = rows.iter().zip(block.each_row()).map(merged).collect();
    for (&i, row) in rows.iter().zip(new_rows) {
        a.set_row(i, row);
    }
}

/// The places of so many entries, the nearest to `index` first. A loop that replaces them in turn has the next
/// one close by.
fn outwards(count: usize, index: usize) -> impl Iterator<Item = usize> {
    let either_side =
        move |k: usize| [Some(index + k).filter(|&after| after < count), index.checked_sub(k + 1)];
    (0..index.max(count - index)).flat_map(either_side).flatten()
}

//! Changing entries, in a form that widens when it must.

use std::sync::Arc;

use super::StoredMatrix;
use super::form::Form;
use crate::algebra::scalar::Scalar;
use crate::base::error::Result;

impl Form {
    fn make_room_for(&mut self, entry: &Scalar) {
        match (self.cell_for(entry), &mut *self) {
            (_, Form::General(_)) => {}
            (Some(cell), Form::Integers(cells) | Form::Residues(cells, _)) => {
                cells.make_room_for(&cell)
            }
            (None, _) => *self = Form::General(self.scalars().into_owned()),
        }
    }

    fn set(&mut self, i: usize, j: usize, entry: Scalar) {
        match (self.cell_for(&entry), &mut *self) {
            (_, Form::General(a)) => a[(i, j)] = entry,
            (Some(cell), Form::Integers(cells) | Form::Residues(cells, _)) => cells.set(i, j, cell),
            (None, _) => {
                self.make_room_for(&entry);
                self.set(i, j, entry);
            }
        }
    }
}

impl StoredMatrix {
    /// For an entry of the same ring.
    pub fn set(&mut self, i: usize, j: usize, entry: Scalar) {
        Arc::make_mut(&mut self.form).set(i, j, entry);
    }

    /// Puts `block` in these rows and columns, and leaves the matrix in the smallest ring that
    /// holds it. After an error or a stop, the matrix is equal to what it was.
    pub fn assign(
        &mut self,
        rows: &[usize],
        columns: &[usize],
        block: &StoredMatrix,
    ) -> Result<()> {
        let had_generator = self.ring.coefficients.extends_rationals();
        let ring = self.ring.common_ring(&block.ring)?;
        let block = block.within(&ring)?;
        let entries = block.scalars();

        // All that can fail or stop comes before the first entry changes.
        let mut moved = None;
        if ring != self.ring {
            moved = Some(self.within(&ring)?);
        }
        let target = moved.as_mut().unwrap_or(self);
        let form = Arc::make_mut(&mut target.form);
        for entry in entries.entries() {
            form.make_room_for(entry);
        }

        // The generator can only go out of use where an entry that had it is replaced.
        let mut lost_at = None;
        for (&i, row) in rows.iter().zip(entries.each_row()) {
            for (&j, entry) in columns.iter().zip(row) {
                if ring.coefficients.extends_rationals() && form.get(i, j).uses_generator() {
                    lost_at = Some(i * form.shape().columns + j);
                }
                form.set(i, j, entry.clone());
            }
        }
        target.ring = match (lost_at, &*form) {
            (Some(index), Form::General(a)) => ring.smallest_for(outwards(a.entries(), index)),
            _ if had_generator => ring,
            _ => ring.smallest_for(entries.entries()),
        };
        if let Some(moved) = moved {
            *self = moved;
        }
        Ok(())
    }
}

/// All the entries, the nearest to `index` first. A loop that replaces them in turn has the next one
/// close by.
fn outwards<T>(entries: &[T], index: usize) -> impl Iterator<Item = &T> {
    let (before, after) = entries.split_at(index);
    let distances = 0..before.len().max(after.len());
    distances.flat_map(|k| [after.get(k), before.iter().nth_back(k)]).flatten()
}

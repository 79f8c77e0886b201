//! Transposes, parts and blocks of stored matrices. Two that are put together have one ring.

use std::sync::Arc;

use super::StoredMatrix;
use super::storage::Storage;
use crate::base::matrix::{IntegerMatrix, Shape};

impl StoredMatrix {
    fn with_cells(&self, cells: IntegerMatrix) -> StoredMatrix {
        StoredMatrix::in_form(&self.ring, self.form.with_cells(cells))
    }

    pub fn transpose(&self) -> StoredMatrix {
        match &*self.form {
            Storage::General(a) => {
                StoredMatrix::in_form(&self.ring, Storage::General(a.transpose()))
            }
            Storage::Integers(cells) | Storage::Residues(cells, _) => {
                self.with_cells(cells.transpose())
            }
            Storage::Sparse(a) => StoredMatrix::of_sparse(&self.ring, a.transpose()),
        }
    }

    pub fn select(&self, rows: &[usize], columns: &[usize]) -> StoredMatrix {
        if let Storage::Sparse(a) = &*self.form {
            return StoredMatrix::of_sparse(&self.ring, a.select(rows, columns));
        }
        let shape = Shape::new(rows.len(), columns.len());
        StoredMatrix::reserve(shape);
        match self.form.cells() {
            Some(cells) if Storage::pays_to_narrow(shape) => {
                self.with_cells(cells.select(rows, columns))
            }
            _ => StoredMatrix::from_fn(&self.ring, shape, |i, j| self.get(rows[i], columns[j])),
        }
    }

    pub fn select_columns(&self, columns: &[usize]) -> StoredMatrix {
        self.select(&Vec::from_iter(0..self.rows()), columns)
    }

    pub fn beside(&self, right: &StoredMatrix) -> StoredMatrix {
        let shape = Shape::new(self.rows(), self.columns() + right.columns());
        if self.stays_sparse_with(right, shape) {
            return StoredMatrix::of_sparse(&self.ring, self.nonzeros().beside(&right.nonzeros()));
        }
        self.dense().dense_beside(&right.dense())
    }

    fn dense_beside(&self, right: &StoredMatrix) -> StoredMatrix {
        if self.is_compact_with(right)
            && let Some(left) = self.form.to_compact(&self.ring)
            && let Some(right) = right.form.to_compact(&self.ring)
            && let (Some(a), Some(b)) = (left.cells(), right.cells())
        {
            return StoredMatrix::in_form(&self.ring, left.with_cells(a.beside(b)));
        }
        StoredMatrix::new(&self.ring, self.scalars().beside(&right.scalars()))
    }

    /// Reuses the storage of the upper one, unless that is shared.
    pub fn above(self, below: &StoredMatrix) -> StoredMatrix {
        let shape = Shape::new(self.rows() + below.rows(), self.columns());
        if !self.stays_sparse_with(below, shape) {
            let upper = if self.has_sparse_form() { self.dense() } else { self };
            return upper.dense_above(&below.dense());
        }
        let ring = self.ring.clone();
        let mut entries = self.into_nonzeros();
        entries.extend(below.nonzeros().each_row().map(<[_]>::to_vec));
        StoredMatrix::of_sparse(&ring, entries)
    }

    fn dense_above(self, below: &StoredMatrix) -> StoredMatrix {
        let ring = self.ring.clone();
        let shape = Shape::new(self.rows() + below.rows(), self.columns());
        // A large general matrix stays so: looking through it for each new row would take n² steps.
        let stays_general = self.form.cells().is_none() && Storage::pays_to_narrow(self.shape());
        if !stays_general
            && Storage::pays_to_narrow(shape)
            && let Some(lower) = below.form.to_compact(&ring)
            && let Some(b) = lower.cells()
        {
            let upper = match Arc::unwrap_or_clone(self.form) {
                Storage::General(a) => Storage::compact(&ring, &a).unwrap_or(Storage::General(a)),
                compact => compact,
            };
            let form = match upper {
                Storage::Integers(a) | Storage::Residues(a, _) => lower.with_cells(a.above(b)),
                other => Storage::General(other.into_scalars().above(&below.scalars())),
            };
            return StoredMatrix::in_form(&ring, form);
        }
        StoredMatrix::in_form(&ring, Storage::General(self.into_scalars().above(&below.scalars())))
    }

    /// Whether one of the two is in the sparse form, and that suits both together in this `shape`.
    fn stays_sparse_with(&self, other: &StoredMatrix, shape: Shape) -> bool {
        (self.has_sparse_form() || other.has_sparse_form())
            && StoredMatrix::suits_sparse(shape, self.count_nonzero() + other.count_nonzero())
    }

    fn is_compact_with(&self, other: &StoredMatrix) -> bool {
        self.form.cells().is_some() || other.form.cells().is_some()
    }
}

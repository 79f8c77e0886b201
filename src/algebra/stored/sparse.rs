//! Which matrices are sparse, and the passage between their entries and the dense forms.

use std::borrow::Cow;
use std::sync::Arc;

use super::StoredMatrix;
use super::storage::Storage;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::base::context::has_room;
use crate::base::cutoffs::{SPARSE_CELLS, SPARSE_RATIO};
use crate::base::matrix::{Shape, SparseMatrix, is_sparse};
use crate::base::ring::sum;

impl StoredMatrix {
    /// Whether a matrix of this shape passes the memory limit with every entry in place.
    pub fn fits_dense(shape: Shape) -> bool {
        has_room(shape.rows as f64 * shape.columns as f64 * size_of::<Scalar>() as f64)
    }

    /// Whether `count` entries are few for the shape, or can be held in no other way.
    pub fn suits_sparse(shape: Shape, count: usize) -> bool {
        is_sparse(shape, count) || !StoredMatrix::fits_dense(shape)
    }

    /// In the form that suits the entries.
    pub fn of_sparse(ring: &Scalars, entries: SparseMatrix<Scalar>) -> StoredMatrix {
        if StoredMatrix::suits_sparse(entries.shape(), entries.count_nonzero()) {
            return StoredMatrix::in_form(ring, Storage::Sparse(entries));
        }
        StoredMatrix::in_form(ring, Storage::dense(ring, &entries))
    }

    /// From rows and columns with entries, in any order. Those in one place add up.
    pub fn of_terms(
        ring: &Scalars,
        shape: Shape,
        mut terms: Vec<((usize, usize), Scalar)>,
    ) -> StoredMatrix {
        terms.sort_unstable_by_key(|term| term.0);
        let entries = terms.chunk_by(|a, b| a.0 == b.0).filter_map(|run| {
            let (i, j) = run[0].0;
            Some((i, j, sum(ring, run.iter().map(|term| term.1.clone())).nonzero()?))
        });
        StoredMatrix::of_sparse(ring, SparseMatrix::from_entries(shape, entries))
    }

    pub(super) fn has_sparse_form(&self) -> bool {
        matches!(*self.form, Storage::Sparse(_))
    }

    /// Whether the entries are few, whatever form they are in.
    pub fn is_sparse(&self) -> bool {
        let shape = self.shape();
        if let Storage::Sparse(entries) = &*self.form {
            return StoredMatrix::suits_sparse(shape, entries.count_nonzero());
        }
        // A dense matrix shows it after a small share of its entries.
        let enough = shape.count() / SPARSE_RATIO + 1;
        let count = || match self.form.cells() {
            Some(cells) => cells.count_nonzero_up_to(enough),
            None => self.nonzero_places().take(enough).count(),
        };
        shape.count() >= SPARSE_CELLS && is_sparse(shape, count())
    }

    /// The entries that are not 0, however many they are.
    pub fn nonzeros(&self) -> Cow<'_, SparseMatrix<Scalar>> {
        if let Storage::Sparse(entries) = &*self.form {
            return Cow::Borrowed(entries);
        }
        SparseMatrix::<Scalar>::reserve(self.shape(), self.count_nonzero() as f64);
        let entries = self.nonzero_places().map(|(i, j)| (i, j, self.get(i, j)));
        Cow::Owned(SparseMatrix::from_entries(self.shape(), entries))
    }

    pub(super) fn into_nonzeros(mut self) -> SparseMatrix<Scalar> {
        if let Some(Storage::Sparse(entries)) = Arc::get_mut(&mut self.form) {
            return std::mem::replace(entries, SparseMatrix::stack(0, []));
        }
        self.nonzeros().into_owned()
    }

    /// The entries that are not 0, if they are few.
    pub fn sparse(&self) -> Option<Cow<'_, SparseMatrix<Scalar>>> {
        self.is_sparse().then(|| self.nonzeros())
    }

    /// The entries, row after row, but only one of the zeros of a sparse matrix.
    pub fn entries_without_repeated_zeros(&self) -> Vec<Scalar> {
        let Some(a) = self.sparse() else { return self.clone().into_entries() };
        let has_zero = a.count_nonzero() < a.shape().count();
        a.values().cloned().chain(has_zero.then_some(Scalar::ZERO)).collect()
    }

    /// A rough measure of the memory that the entries take as scalars.
    pub fn scalar_bytes(&self) -> f64 {
        match self.sparse() {
            Some(a) => a.values().map(Scalar::bytes).sum(),
            None => self.runs().map(|run| run.iter().map(Scalar::bytes).sum::<f64>()).sum(),
        }
    }

    /// The same matrix in a form that has a place for every entry.
    pub(super) fn dense(&self) -> StoredMatrix {
        match &*self.form {
            Storage::Sparse(entries) => {
                StoredMatrix::in_form(&self.ring, Storage::dense(&self.ring, entries))
            }
            _ => self.clone(),
        }
    }

    /// The matrix with these `entries` in the places of `pattern`, row after row. They may be 0.
    pub fn in_places_of(
        ring: &Scalars,
        pattern: &SparseMatrix<Scalar>,
        entries: impl IntoIterator<Item = Scalar>,
    ) -> StoredMatrix {
        StoredMatrix::of_sparse(ring, pattern.refilled(entries.into_iter().map(Scalar::nonzero)))
    }

    /// The `image` of each entry, for a map that takes 0 to 0.
    pub fn map_nonzeros(&self, mut image: impl FnMut(&Scalar) -> Scalar) -> StoredMatrix {
        match self.sparse() {
            Some(a) => {
                StoredMatrix::of_sparse(&self.ring, a.filter_map(|entry| image(entry).nonzero()))
            }
            None => self.map(image),
        }
    }
}

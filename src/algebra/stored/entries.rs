//! Reading the entries of a stored matrix.

use std::borrow::Cow;
use std::sync::Arc;

use super::StoredMatrix;
use super::storage::{Storage, integers_of, integers_of_sparse, word_modulus};
use crate::algebra::scalar::{RingName, Scalar, ScalarMatrix};
use crate::base::context::{checkpoint, paced};
use crate::base::matrix::{IntegerMatrix, Matrix, SparseMatrix};
use crate::base::ring::Integer;

/// The entries that a walk over a compact form turns into scalars at a time.
const RUN: usize = 1 << 12;

impl StoredMatrix {
    #[inline]
    pub fn get(&self, i: usize, j: usize) -> Scalar {
        self.form.get(i, j)
    }

    #[inline]
    pub fn is_zero_at(&self, i: usize, j: usize) -> bool {
        match &*self.form {
            Storage::General(a) => a[(i, j)].is_zero(),
            Storage::Sparse(a) => a.get(i, j).is_none(),
            Storage::Integers(cells) | Storage::Residues(cells, _) => cells.is_zero_at(i, j),
        }
    }

    pub fn row(&self, i: usize) -> Cow<'_, [Scalar]> {
        self.form.run(i * self.columns(), self.columns())
    }

    pub fn column(&self, j: usize) -> Vec<Scalar> {
        (0..self.rows()).map(|i| self.get(i, j)).collect()
    }

    pub fn each_row(&self) -> impl DoubleEndedIterator<Item = Cow<'_, [Scalar]>> {
        (0..self.rows()).map(|i| {
            checkpoint();
            self.row(i)
        })
    }

    /// All the entries, row after row, a few thousand at a time.
    pub fn runs(&self) -> impl Iterator<Item = Cow<'_, [Scalar]>> {
        self.form.reserve_walk();
        let count = self.shape().count();
        (0..count).step_by(RUN).map(move |start| {
            checkpoint();
            self.form.run(start, RUN.min(count - start))
        })
    }

    /// In the form that the generic methods take, which for a compact matrix is a wide copy.
    pub fn scalars(&self) -> Cow<'_, ScalarMatrix> {
        self.form.scalars()
    }

    pub fn into_scalars(self) -> ScalarMatrix {
        match Arc::try_unwrap(self.form) {
            Ok(form) => form.into_scalars(),
            Err(shared) => shared.scalars().into_owned(),
        }
    }

    /// Row after row.
    pub fn into_entries(self) -> Vec<Scalar> {
        self.into_scalars().into_entries()
    }

    /// Every entry that is not an integer or a residue. A compact form has none to look through.
    pub fn non_integers(&self) -> impl Iterator<Item = &Scalar> {
        let (dense, sparse) = match &*self.form {
            Storage::General(a) => (a.entries(), None),
            Storage::Sparse(a) => (&[][..], Some(a)),
            _ => (&[][..], None),
        };
        let candidates = paced(dense).chain(sparse.into_iter().flat_map(SparseMatrix::values));
        candidates.filter(|entry| entry.as_integer().is_none())
    }

    /// Residues count as integers.
    pub fn has_integer_entries(&self) -> bool {
        self.non_integers().next().is_none()
    }

    /// The smallest ring that holds the entries.
    pub fn ring_name(&self) -> RingName {
        RingName::of(&self.ring, self.non_integers())
    }

    /// The entries as integers, if they all are. Residues modulo n are those from 0 to n − 1.
    pub fn integers(&self) -> Option<Cow<'_, IntegerMatrix>> {
        match &*self.form {
            Storage::Integers(cells) => Some(Cow::Borrowed(cells)),
            Storage::Residues(cells, modulus) => Some(Cow::Owned(modulus.lift(cells))),
            Storage::General(a) => integers_of(a).map(Cow::Owned),
            Storage::Sparse(a) => integers_of_sparse(a).map(Cow::Owned),
        }
    }

    /// Integers that the entries are the images of, as they lie. Residues are smaller in size than
    /// their modulus, but of either sign.
    pub fn representatives(&self) -> Option<Cow<'_, IntegerMatrix>> {
        match self.form.cells() {
            Some(cells) => Some(Cow::Borrowed(cells)),
            None => self.integers(),
        }
    }

    /// The entries as the residues of least size, if they all are residues modulo a word.
    pub fn least_residues(&self) -> Option<Cow<'_, IntegerMatrix>> {
        let modulus = word_modulus(&self.ring)?;
        match self.form.cells() {
            Some(cells) => Some(Cow::Borrowed(cells)),
            None => Some(Cow::Owned(modulus.reduce(&*self.integers()?))),
        }
    }

    pub fn count_nonzero(&self) -> usize {
        match &*self.form {
            Storage::General(a) => a.entries().iter().filter(|entry| !entry.is_zero()).count(),
            Storage::Sparse(a) => a.count_nonzero(),
            Storage::Integers(cells) | Storage::Residues(cells, _) => cells.count_nonzero(),
        }
    }

    /// The row and the column of each entry that is not 0, row after row.
    pub fn nonzero_places(&self) -> impl Iterator<Item = (usize, usize)> {
        let (cells, sparse) = match &*self.form {
            Storage::Sparse(a) => (0, Some(a)),
            _ => (self.shape().count(), None),
        };
        let in_run = move |start| self.nonzero_places_in(start, RUN.min(cells - start));
        let listed = sparse.into_iter().flat_map(SparseMatrix::entries).map(|(i, j, _)| (i, j));
        (0..cells).step_by(RUN).flat_map(in_run).chain(listed)
    }

    /// Among `length` entries from the one at `start` on, row after row.
    fn nonzero_places_in(&self, start: usize, length: usize) -> Vec<(usize, usize)> {
        checkpoint();
        let mut are_zero = vec![true; length];
        if let Some(cells) = self.form.cells() {
            cells.read(start, &mut are_zero, |word| word == 0, Integer::is_zero);
        } else {
            for (is_zero, entry) in are_zero.iter_mut().zip(self.form.run(start, length).iter()) {
                *is_zero = entry.is_zero();
            }
        }
        let columns = self.columns();
        let mut i = start / columns;
        let mut j = start % columns;
        let mut places = Vec::with_capacity(length);
        for is_zero in are_zero {
            if !is_zero {
                places.push((i, j));
            }
            j += 1;
            if j == columns {
                i += 1;
                j = 0;
            }
        }
        places
    }

    /// The `image` of each entry, row after row, in the same ring.
    pub fn map(&self, mut image: impl FnMut(&Scalar) -> Scalar) -> StoredMatrix {
        let columns = self.columns();
        StoredMatrix::from_bands(&self.ring, self.shape(), &mut |first, rows| {
            let run = self.form.run(first * columns, rows * columns);
            checkpoint();
            Matrix::from_entries(rows, columns, paced(run.iter()).map(&mut image).collect())
        })
    }

    /// The image of each pair of entries, of two matrices with one shape and one ring.
    pub fn zip_with(
        &self,
        other: &StoredMatrix,
        mut combine: impl FnMut(&Scalar, &Scalar) -> Scalar,
    ) -> StoredMatrix {
        let columns = self.columns();
        StoredMatrix::from_bands(&self.ring, self.shape(), &mut |first, rows| {
            let [left, right] = [self, other].map(|a| a.form.run(first * columns, rows * columns));
            Matrix::from_fn(rows, columns, |i, j| {
                combine(&left[i * columns + j], &right[i * columns + j])
            })
        })
    }
}

/// For matrices of one ring.
impl PartialEq for StoredMatrix {
    fn eq(&self, other: &StoredMatrix) -> bool {
        match (&*self.form, &*other.form) {
            _ if self.shape() != other.shape() => false,
            (Storage::Sparse(a), Storage::Sparse(b)) => a == b,
            (a, b) if let Some((a, b)) = a.cells().zip(b.cells()) => a == b,
            _ => self.runs().eq(other.runs()),
        }
    }
}

//! Reading the entries of a stored matrix.

use std::borrow::Cow;
use std::sync::Arc;

use super::StoredMatrix;
use super::form::{Form, integers_of, word_modulus};
use crate::algebra::scalar::{RingName, Scalar, ScalarMatrix};
use crate::base::context::{checkpoint, paced};
use crate::base::matrix::{IntegerMatrix, Matrix};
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
            Form::General(a) => a[(i, j)].is_zero(),
            Form::Integers(cells) | Form::Residues(cells, _) => cells.is_zero_at(i, j),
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
        let candidates = match &*self.form {
            Form::General(a) => a.entries(),
            _ => &[],
        };
        paced(candidates).filter(|entry| entry.as_integer().is_none())
    }

    /// Residues count as integers.
    pub fn has_integer_entries(&self) -> bool {
        match &*self.form {
            Form::General(a) => a.entries().iter().all(|entry| entry.as_integer().is_some()),
            _ => true,
        }
    }

    /// The smallest ring that holds the entries.
    pub fn ring_name(&self) -> RingName {
        RingName::of(&self.ring, self.non_integers())
    }

    /// The entries as integers, if they all are. Residues modulo n are those from 0 to n − 1.
    pub fn integers(&self) -> Option<Cow<'_, IntegerMatrix>> {
        match &*self.form {
            Form::Integers(cells) => Some(Cow::Borrowed(cells)),
            Form::Residues(cells, modulus) => Some(Cow::Owned(modulus.lift(cells))),
            Form::General(a) => integers_of(a).map(Cow::Owned),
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
        match &*self.form {
            Form::General(a) => Some(Cow::Owned(modulus.reduce(&integers_of(a)?))),
            compact => compact.cells().map(Cow::Borrowed),
        }
    }

    pub fn count_nonzero(&self) -> usize {
        match &*self.form {
            Form::General(a) => a.entries().iter().filter(|entry| !entry.is_zero()).count(),
            Form::Integers(cells) | Form::Residues(cells, _) => cells.count_nonzero(),
        }
    }

    /// The row and the column of each entry that is not 0, row after row.
    pub fn nonzero_places(&self) -> impl Iterator<Item = (usize, usize)> {
        let count = self.shape().count();
        (0..count)
            .step_by(RUN)
            .flat_map(move |start| self.nonzero_places_in(start, RUN.min(count - start)))
    }

    /// Among `length` entries from the one at `start` on, row after row.
    fn nonzero_places_in(&self, start: usize, length: usize) -> Vec<(usize, usize)> {
        checkpoint();
        let mut are_zero = vec![true; length];
        match &*self.form {
            Form::General(a) => {
                for (is_zero, entry) in are_zero.iter_mut().zip(&a.entries()[start..]) {
                    *is_zero = entry.is_zero();
                }
            }
            Form::Integers(cells) | Form::Residues(cells, _) => {
                cells.read(start, &mut are_zero, |word| word == 0, Integer::is_zero)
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

    /// A rough measure of the memory that the entries take as scalars.
    pub fn scalar_bytes(&self) -> f64 {
        self.runs().map(|run| run.iter().map(Scalar::bytes).sum::<f64>()).sum()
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

    /// The same for pairs of entries, of two matrices with one shape and one ring.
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
        match (self.form.cells(), other.form.cells()) {
            (Some(a), Some(b)) => a == b,
            _ => self.shape() == other.shape() && self.runs().eq(other.runs()),
        }
    }
}

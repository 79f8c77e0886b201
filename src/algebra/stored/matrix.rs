//! A matrix with its ring, and the ways to make one.

use std::sync::Arc;

use super::Mark;
use super::storage::{Storage, word_modulus};
use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars};
use crate::base::matrix::{IntegerMatrix, Matrix, Shape, SparseMatrix, is_sparse, reserve_shape};

/// A large matrix is built from about this many scalars at a time.
const BAND_ENTRIES: usize = 1 << 15;

/// Cloning is cheap, and a shared one is copied before it changes.
#[derive(Clone, Debug)]
pub struct StoredMatrix {
    pub(super) ring: Scalars,
    pub(super) form: Arc<Storage>,
    pub(super) mark: Mark,
}

impl StoredMatrix {
    pub(super) fn in_form(ring: &Scalars, form: Storage) -> StoredMatrix {
        StoredMatrix { ring: ring.clone(), form: Arc::new(form), mark: Mark::None }
    }

    /// Stops unless a dense matrix of this shape fits the memory limit in the general form. One
    /// assignment may bring it there, and so the limit does not depend on the form.
    pub fn reserve(shape: Shape) {
        reserve_shape::<Scalar>(shape.rows, shape.columns);
    }

    pub fn new(ring: &Scalars, entries: ScalarMatrix) -> StoredMatrix {
        if Storage::pays_to_narrow(entries.shape())
            && let Some(form) = Storage::compact(ring, &entries)
        {
            return StoredMatrix::in_form(ring, form);
        }
        StoredMatrix::in_form(ring, Storage::General(entries))
    }

    pub fn from_entries(ring: &Scalars, shape: Shape, entries: Vec<Scalar>) -> StoredMatrix {
        StoredMatrix::new(ring, Matrix::from_entries(shape.rows, shape.columns, entries))
    }

    pub fn column_of(ring: &Scalars, entries: Vec<Scalar>) -> StoredMatrix {
        StoredMatrix::new(ring, Matrix::column_of(entries))
    }

    pub fn row_of(ring: &Scalars, entries: Vec<Scalar>) -> StoredMatrix {
        StoredMatrix::new(ring, Matrix::row_of(entries))
    }

    /// The matrix with `entry(i, j)` in row `i` and column `j`, which is asked for row after row.
    pub fn from_fn(
        ring: &Scalars,
        shape: Shape,
        mut entry: impl FnMut(usize, usize) -> Scalar,
    ) -> StoredMatrix {
        StoredMatrix::from_bands(ring, shape, &mut |first, rows| {
            Matrix::from_fn(rows, shape.columns, |i, j| entry(first + i, j))
        })
    }

    /// `band(first, count)` gives that many rows. So a matrix that will be compact is never all in
    /// the general form.
    pub(super) fn from_bands(
        ring: &Scalars,
        shape: Shape,
        band: &mut dyn FnMut(usize, usize) -> ScalarMatrix,
    ) -> StoredMatrix {
        StoredMatrix::reserve(shape);
        let height = BAND_ENTRIES.div_ceil(shape.columns.max(1));
        let mut whole = StoredMatrix::new(ring, band(0, height.min(shape.rows)));
        for first in (height..shape.rows).step_by(height) {
            let next = band(first, height.min(shape.rows - first));
            match Arc::make_mut(&mut whole.form) {
                Storage::General(entries) => entries.append(next),
                _ => whole = whole.above(&StoredMatrix::new(ring, next)),
            }
        }
        whole
    }

    /// The image of a matrix of integers.
    pub fn of_integers(ring: &Scalars, integers: IntegerMatrix) -> StoredMatrix {
        if ring.coefficients.has_characteristic_zero() {
            return StoredMatrix::in_form(ring, Storage::Integers(integers));
        }
        StoredMatrix::of_reduced(ring, &integers)
    }

    /// The image of a matrix of integers, in a ring with a modulus.
    pub(super) fn of_reduced(ring: &Scalars, integers: &IntegerMatrix) -> StoredMatrix {
        let form = match word_modulus(ring) {
            Some(modulus) => Storage::Residues(modulus.reduce(integers), modulus),
            None => Storage::General(integers.to_integers().map(|n| ring.integer(n.clone()))),
        };
        StoredMatrix::in_form(ring, form)
    }

    /// From the residues of least size modulo a word, a half being positive.
    pub fn of_least_residues(ring: &Scalars, residues: IntegerMatrix) -> StoredMatrix {
        let modulus = word_modulus(ring).expect("the modulus is a word");
        StoredMatrix::in_form(ring, Storage::Residues(residues, modulus))
    }

    pub fn zeros(ring: &Scalars, shape: Shape) -> StoredMatrix {
        if is_sparse(shape, 0) {
            return StoredMatrix::in_form(ring, Storage::Sparse(SparseMatrix::zeros(shape)));
        }
        StoredMatrix::reserve(shape);
        let form = match word_modulus(ring) {
            Some(modulus) if Storage::pays_to_narrow(shape) => {
                Storage::Residues(IntegerMatrix::zeros(shape), modulus)
            }
            None if Storage::pays_to_narrow(shape)
                && ring.coefficients.has_characteristic_zero() =>
            {
                Storage::Integers(IntegerMatrix::zeros(shape))
            }
            _ => Storage::General(Matrix::zeros(ring, shape.rows, shape.columns)),
        };
        StoredMatrix::in_form(ring, form)
    }

    pub fn marked(self, mark: Mark) -> StoredMatrix {
        StoredMatrix { mark, ..self }
    }

    pub fn mark(&self) -> Mark {
        self.mark
    }

    /// The first `count` columns, and the others.
    pub fn split_columns(&self, count: usize) -> [StoredMatrix; 2] {
        [0..count, count..self.columns()].map(|side| self.select_columns(&Vec::from_iter(side)))
    }

    /// The two sides of `[A | B]`.
    pub fn split_at_bar(&self) -> Option<[StoredMatrix; 2]> {
        Some(self.split_columns(self.mark.bar()?))
    }

    pub fn ring(&self) -> &Scalars {
        &self.ring
    }

    pub fn shape(&self) -> Shape {
        self.form.shape()
    }

    pub fn rows(&self) -> usize {
        self.shape().rows
    }

    pub fn columns(&self) -> usize {
        self.shape().columns
    }
}

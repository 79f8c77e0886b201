//! The minors that a problem needs, at one point or at many.

use std::array::from_fn;
use std::sync::atomic::{AtomicUsize, Ordering};

use crate::algorithms::Over;
use crate::algorithms::adjoint::by_units;
use crate::algorithms::charpoly::of_pencil;
use crate::algorithms::echelon::{Elimination, cramer_minors};
use crate::algorithms::kernel::{BATCH, Batch};
use crate::algorithms::modular::{BatchField, FloatField};
use crate::algorithms::product::BlockField;
use crate::base::context::{checkpoint, is_counting};
use crate::base::cutoffs::BATCH_CELLS;
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::Characteristic;

/// Another method than elimination for one point. It gives no answer for a singular system.
pub type AtPoint = fn(&FloatField, Matrix<f64>) -> Option<Vec<f64>>;

#[derive(Clone, Copy)]
pub enum Minors<'a> {
    Determinant,
    /// The entries of the adjoint.
    Adjoint,
    /// For `[A | B]` with a square `A`: the entries of `adj A · B`, and then `det A`.
    Cramer,
    /// The coefficients of `det(x·D − A)`. The diagonal of `D` is in one more column, unless it is `I`.
    Characteristic,
    /// None, but each image raises the `greatest` rank. Unless that reaches the `order`, the points and
    /// primes are enough to prove that every minor of that order is 0.
    Rank {
        order: usize,
        greatest: &'a AtomicUsize,
    },
}

impl Minors<'_> {
    /// How many there are.
    pub(super) fn count(self, Shape { rows, columns }: Shape) -> usize {
        match self {
            Minors::Determinant => 1,
            Minors::Adjoint => rows * rows,
            Minors::Cramer => rows * (columns - rows) + 1,
            Minors::Characteristic => rows + 1,
            Minors::Rank { .. } => 0,
        }
    }

    /// The greatest order of one.
    pub(super) fn order(self, shape: Shape) -> usize {
        match self {
            Minors::Rank { order, .. } => order,
            _ => shape.rows,
        }
    }

    /// The order of each, if they all have the same.
    pub(super) fn common_order(self, shape: Shape) -> Option<usize> {
        match self {
            Minors::Determinant | Minors::Cramer => Some(shape.rows),
            Minors::Adjoint => Some(shape.rows - 1),
            Minors::Characteristic | Minors::Rank { .. } => None,
        }
    }

    /// The values for the matrix that `image` makes, unless zero divisors are in the way.
    fn at<F: BlockField + Characteristic + Clone>(
        self,
        field: &F,
        image: &dyn Fn() -> Over<F>,
    ) -> Option<Vec<F::Element>> {
        checkpoint();
        match self {
            Minors::Determinant => {
                Some(vec![Elimination::new(field, image()).determinant_by_units()?])
            }
            Minors::Adjoint => Some(by_units(field, &image())?.into_entries()),
            Minors::Cramer => {
                cramer_minors(field, image()).or_else(|| singular_cramer(field, &image()))
            }
            Minors::Characteristic => {
                let pencil = image();
                let [a, diagonal, ..] = pencil.quarters(pencil.rows(), pencil.rows());
                of_pencil(field, a, diagonal.entries())
            }
            Minors::Rank { greatest, .. } => {
                let rank = Elimination::new(field, image()).without_zero_divisors()?.rank();
                greatest.fetch_max(rank, Ordering::Relaxed);
                Some(Vec::new())
            }
        }
    }

    /// The values for one matrix after another. Each is a row of `images`.
    pub(super) fn at_each<F: BlockField + Characteristic + Clone>(
        self,
        field: &F,
        shape: Shape,
        images: &Over<F>,
    ) -> Option<Vec<F::Element>> {
        let mut values = Vec::with_capacity(images.rows() * self.count(shape));
        for entries in images.each_row() {
            values.extend(self.at(field, &|| as_matrix(shape, entries.to_vec()))?);
        }
        Some(values)
    }

    /// The values of [`Minors::at_each`], for eight small matrices at a time.
    pub(super) fn in_batches(
        self,
        field: FloatField,
        shape: Shape,
        images: &Matrix<f64>,
    ) -> Option<Vec<f64>> {
        if shape.count() > BATCH_CELLS || images.rows() < 3 || is_counting() {
            return self.at_each(&field, shape, images);
        }
        let batches = BatchField::new([field; BATCH]);
        let mut values = Vec::with_capacity(images.rows() * self.count(shape));
        for first in (0..images.rows()).step_by(BATCH) {
            let end = images.rows().min(first + BATCH);
            // A short last batch repeats its last matrix.
            let rows: [_; BATCH] = from_fn(|lane| images.row((first + lane).min(end - 1)));
            let entry = |k: usize| Batch(rows.map(|row| row[k]));
            match self.at(&batches, &|| as_matrix(shape, (0..shape.count()).map(entry).collect())) {
                Some(found) => {
                    for lane in 0..end - first {
                        values.extend(found.iter().map(|batch| batch.0[lane]));
                    }
                }
                None => {
                    let alone = images.block(first..end, 0..images.columns());
                    values.extend(self.at_each(&field, shape, &alone)?);
                }
            }
        }
        Some(values)
    }

    /// The values of [`Minors::at_each`], by another `method`.
    pub(super) fn by_method(
        self,
        method: AtPoint,
        field: FloatField,
        shape: Shape,
        images: &Matrix<f64>,
    ) -> Option<Vec<f64>> {
        let mut values = Vec::new();
        for entries in images.each_row() {
            let image = || as_matrix(shape, entries.to_vec());
            values.extend(method(&field, image()).or_else(|| self.at(&field, &image))?);
        }
        Some(values)
    }
}

fn as_matrix<E>(shape: Shape, entries: Vec<E>) -> Matrix<E> {
    Matrix::from_entries(shape.rows, shape.columns, entries)
}

/// Cramer's minors where `A` is singular. Interpolation needs the values at every point.
fn singular_cramer<F: BlockField>(field: &F, augmented: &Over<F>) -> Option<Vec<F::Element>> {
    let Shape { rows, columns } = augmented.shape();
    let a = augmented.block(0..rows, 0..rows);
    let adjoint = by_units(field, &a)?;
    let mut minors =
        field.product(&adjoint, &augmented.block(0..rows, rows..columns)).into_entries();
    minors.push(field.dot(a.row(0), &adjoint.column(0)));
    Some(minors)
}

//! Dense matrices of any entries.

use std::ops::{Index, IndexMut, Range};

use super::Shape;
use crate::base::context::{checkpoint, paced, parallel, reserve};
use crate::base::error::{Error, Result};
use crate::base::ring::Ring;

/// A dense matrix, stored by rows and indexed by `(row, column)` from 0. Either side may be empty.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Matrix<T> {
    rows: usize,
    columns: usize,
    entries: Vec<T>,
}

/// Stops unless a matrix of this shape fits the memory limit. An empty side counts as one line,
/// because loops still run along the other.
pub fn reserve_shape<T>(rows: usize, columns: usize) {
    reserve(rows.max(1) as f64 * columns.max(1) as f64 * size_of::<T>() as f64);
}

impl<T> Matrix<T> {
    pub(crate) fn from_entries(rows: usize, columns: usize, entries: Vec<T>) -> Matrix<T> {
        assert_eq!(entries.len(), rows * columns, "the entries must fill the matrix");
        Matrix { rows, columns, entries }
    }

    /// The matrix with these rows.
    ///
    /// # Errors
    ///
    /// If the rows differ in length.
    pub fn from_rows(
        rows: impl IntoIterator<Item = impl IntoIterator<Item = T>>,
    ) -> Result<Matrix<T>> {
        let rows: Vec<Vec<T>> = rows.into_iter().map(Vec::from_iter).collect();
        let columns = rows.first().map_or(0, Vec::len);
        match rows.iter().position(|row| row.len() != columns) {
            Some(i) => Err(Error::invalid(format!("row {} is not as long as row 1", i + 1))),
            None => Ok(Matrix::stack(columns, rows)),
        }
    }

    /// The matrix with `entry(i, j)` in row `i` and column `j`.
    pub fn from_fn(
        rows: usize,
        columns: usize,
        mut entry: impl FnMut(usize, usize) -> T,
    ) -> Matrix<T> {
        reserve_shape::<T>(rows, columns);
        let mut entries = Vec::with_capacity(rows * columns);
        for i in 0..rows {
            checkpoint();
            entries.extend(paced(0..columns).map(|j| entry(i, j)));
        }
        Matrix { rows, columns, entries }
    }

    pub(crate) fn column_of(entries: Vec<T>) -> Matrix<T> {
        Matrix::from_entries(entries.len(), 1, entries)
    }

    pub(crate) fn row_of(entries: Vec<T>) -> Matrix<T> {
        Matrix::from_entries(1, entries.len(), entries)
    }

    /// Stacks rows that are all `columns` long.
    pub(crate) fn stack(columns: usize, rows: impl IntoIterator<Item = Vec<T>>) -> Matrix<T> {
        let mut count = 0;
        let mut entries = Vec::new();
        for row in rows {
            count += 1;
            entries.extend(row);
        }
        Matrix::from_entries(count, columns, entries)
    }

    /// The number of rows.
    pub fn rows(&self) -> usize {
        self.rows
    }

    /// The number of columns.
    pub fn columns(&self) -> usize {
        self.columns
    }

    pub(crate) fn shape(&self) -> Shape {
        Shape::new(self.rows, self.columns)
    }

    pub(crate) fn entries(&self) -> &[T] {
        &self.entries
    }

    pub(crate) fn entries_mut(&mut self) -> &mut [T] {
        &mut self.entries
    }

    pub(crate) fn into_entries(self) -> Vec<T> {
        self.entries
    }

    /// The entries of row `i`.
    pub fn row(&self, i: usize) -> &[T] {
        &self.entries[i * self.columns..(i + 1) * self.columns]
    }

    pub(crate) fn row_mut(&mut self, i: usize) -> &mut [T] {
        &mut self.entries[i * self.columns..(i + 1) * self.columns]
    }

    pub(crate) fn each_row(&self) -> impl DoubleEndedIterator<Item = &[T]> + ExactSizeIterator {
        (0..self.rows).map(|i| self.row(i))
    }

    /// Two runs of whole rows that do not overlap: one to change and one to read.
    pub(crate) fn target_and_source(
        &mut self,
        target: Range<usize>,
        source: Range<usize>,
    ) -> (&mut [T], &[T]) {
        let runs = [target, source].map(|rows| rows.start * self.columns..rows.end * self.columns);
        let [target, source] = self.entries.get_disjoint_mut(runs).expect("the rows are distinct");
        (target, source)
    }

    /// Moves the rows of `below` to the end.
    pub(crate) fn append(&mut self, mut below: Matrix<T>) {
        assert_eq!(self.columns, below.columns, "stacked blocks are equally wide");
        self.entries.append(&mut below.entries);
        self.rows += below.rows;
    }

    pub(crate) fn swap_rows(&mut self, a: usize, b: usize) {
        for j in 0..self.columns {
            self.entries.swap(a * self.columns + j, b * self.columns + j);
        }
    }

    pub(crate) fn swap_columns(&mut self, a: usize, b: usize) {
        for i in 0..self.rows {
            self.row_mut(i).swap(a, b);
        }
    }

    pub(crate) fn map<U>(&self, mut image: impl FnMut(&T) -> U) -> Matrix<U> {
        reserve_shape::<U>(self.rows, self.columns);
        let mut entries = Vec::with_capacity(self.entries.len());
        for run in self.entries.chunks(self.columns.clamp(1, 4096)) {
            checkpoint();
            entries.extend(run.iter().map(&mut image));
        }
        Matrix::from_entries(self.rows, self.columns, entries)
    }

    /// On every core, for an `image` that is cheap and cannot stop.
    pub(crate) fn par_map<U: Send>(&self, image: impl Fn(&T) -> U + Sync + Send) -> Matrix<U>
    where
        T: Sync,
    {
        reserve_shape::<U>(self.rows, self.columns);
        Matrix::from_entries(self.rows, self.columns, parallel::convert(&self.entries, image))
    }

    pub(crate) fn par_max(&self, size: impl Fn(&T) -> u64 + Sync) -> u64
    where
        T: Sync,
    {
        parallel::max(&self.entries, size)
    }

    /// Reuses the storage when `U` is as large as `T`.
    pub(crate) fn into_map<U>(self, image: impl FnMut(T) -> U) -> Matrix<U> {
        Matrix::from_entries(self.rows, self.columns, self.entries.into_iter().map(image).collect())
    }

    pub(crate) fn try_map<U, E>(
        &self,
        mut image: impl FnMut(&T) -> Result<U, E>,
    ) -> Result<Matrix<U>, E> {
        let mut entries = Vec::with_capacity(self.entries.len());
        for row in self.each_row() {
            checkpoint();
            for entry in paced(row) {
                entries.push(image(entry)?);
            }
        }
        Ok(Matrix::from_entries(self.rows, self.columns, entries))
    }

    pub(crate) fn zip_with<U>(
        &self,
        other: &Matrix<T>,
        mut combine: impl FnMut(&T, &T) -> U,
    ) -> Matrix<U> {
        Matrix::from_fn(self.rows, self.columns, |i, j| combine(&self[(i, j)], &other[(i, j)]))
    }
}

impl<T: Clone> Matrix<T> {
    pub(crate) fn filled(rows: usize, columns: usize, entry: T) -> Matrix<T> {
        reserve_shape::<T>(rows, columns);
        Matrix::from_entries(rows, columns, vec![entry; rows * columns])
    }

    /// The matrix that `fill(start, run)` writes on every core, where `start` counts the entries
    /// row after row.
    pub(crate) fn from_runs(
        shape: Shape,
        blank: T,
        fill: &(dyn Fn(usize, &mut [T]) + Sync),
    ) -> Matrix<T>
    where
        T: Send + Sync,
    {
        const RUN: usize = 1 << 13;
        if shape.count() <= RUN {
            let mut entries = vec![blank; shape.count()];
            fill(0, &mut entries);
            return Matrix::from_entries(shape.rows, shape.columns, entries);
        }
        // Most of the time goes to first touching the memory, so that is shared too.
        let mut matrix = Matrix::filled(shape.rows, shape.columns, ()).par_map(|()| blank.clone());
        parallel::for_chunks(&mut matrix.entries, RUN, RUN, |job, run| fill(job * RUN, run));
        matrix
    }

    pub(crate) fn zeros<R: Ring<Element = T>>(ring: &R, rows: usize, columns: usize) -> Matrix<T> {
        Matrix::filled(rows, columns, ring.zero())
    }

    /// `c·I`.
    pub(crate) fn scalar<R: Ring<Element = T>>(ring: &R, order: usize, c: &T) -> Matrix<T> {
        let mut matrix = Matrix::zeros(ring, order, order);
        for i in 0..order {
            matrix[(i, i)] = c.clone();
        }
        matrix
    }

    pub(crate) fn identity<R: Ring<Element = T>>(ring: &R, order: usize) -> Matrix<T> {
        Matrix::scalar(ring, order, &ring.one())
    }

    pub(crate) fn column(&self, j: usize) -> Vec<T> {
        (0..self.rows).map(|i| self[(i, j)].clone()).collect()
    }

    pub(crate) fn transpose(&self) -> Matrix<T> {
        Matrix::from_fn(self.columns, self.rows, |i, j| self[(j, i)].clone())
    }

    pub(crate) fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Matrix<T> {
        let mut entries = Vec::with_capacity(rows.len() * columns.len());
        for i in rows.clone() {
            entries.extend_from_slice(&self.row(i)[columns.clone()]);
        }
        Matrix::from_entries(rows.len(), columns.len(), entries)
    }

    /// The blocks `[top left, top right, bottom left, bottom right]` around the given cuts.
    pub(crate) fn quarters(&self, row: usize, column: usize) -> [Matrix<T>; 4] {
        [
            self.block(0..row, 0..column),
            self.block(0..row, column..self.columns),
            self.block(row..self.rows, 0..column),
            self.block(row..self.rows, column..self.columns),
        ]
    }

    pub(crate) fn from_quarters([a, b, c, d]: [&Matrix<T>; 4]) -> Matrix<T> {
        a.beside(b).above(&c.beside(d))
    }

    pub(crate) fn select(&self, rows: &[usize], columns: &[usize]) -> Matrix<T> {
        reserve_shape::<T>(rows.len(), columns.len());
        let mut entries = Vec::with_capacity(rows.len() * columns.len());
        for row in rows.iter().map(|&i| self.row(i)) {
            entries.extend(columns.iter().map(|&j| row[j].clone()));
        }
        Matrix::from_entries(rows.len(), columns.len(), entries)
    }

    pub(crate) fn select_rows(&self, rows: &[usize]) -> Matrix<T> {
        Matrix::from_fn(rows.len(), self.columns, |i, j| self[(rows[i], j)].clone())
    }

    pub(crate) fn select_columns(&self, columns: &[usize]) -> Matrix<T> {
        Matrix::from_fn(self.rows, columns.len(), |i, j| self[(i, columns[j])].clone())
    }

    pub(crate) fn beside(&self, right: &Matrix<T>) -> Matrix<T> {
        assert_eq!(self.rows, right.rows, "blocks side by side are equally tall");
        let mut entries = Vec::with_capacity(self.entries.len() + right.entries.len());
        for i in 0..self.rows {
            entries.extend_from_slice(self.row(i));
            entries.extend_from_slice(right.row(i));
        }
        Matrix::from_entries(self.rows, self.columns + right.columns, entries)
    }

    pub(crate) fn above(mut self, below: &Matrix<T>) -> Matrix<T> {
        assert_eq!(self.columns, below.columns, "stacked blocks are equally wide");
        self.entries.extend_from_slice(&below.entries);
        self.rows += below.rows;
        self
    }
}

impl<T> Index<(usize, usize)> for Matrix<T> {
    type Output = T;

    #[inline]
    fn index(&self, (i, j): (usize, usize)) -> &T {
        assert!(j < self.columns, "the column is out of range");
        &self.entries[i * self.columns + j]
    }
}

impl<T> IndexMut<(usize, usize)> for Matrix<T> {
    #[inline]
    fn index_mut(&mut self, (i, j): (usize, usize)) -> &mut T {
        assert!(j < self.columns, "the column is out of range");
        &mut self.entries[i * self.columns + j]
    }
}

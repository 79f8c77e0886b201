//! Matrices that hold only their entries that are not 0.

use super::{Matrix, Shape};
use crate::base::context::{paced, reserve};
use crate::base::cutoffs::{SPARSE_CELLS, SPARSE_RATIO};

/// Columns, ascending, each with an entry that is not 0.
pub type SparseRow<T> = Vec<(usize, T)>;

/// Memory and rearrangements go with the number of rows and entries.
#[derive(Clone, Debug, PartialEq)]
pub struct SparseMatrix<T> {
    columns: usize,
    rows: Vec<SparseRow<T>>,
    /// The entries in all the rows.
    count: usize,
}

/// Whether a matrix of this shape, with `count` entries that are not 0, is best treated as a list
/// of them. A row costs about as much as an entry.
pub fn is_sparse(shape: Shape, count: usize) -> bool {
    shape.count() >= SPARSE_CELLS
        && count.saturating_add(shape.rows) <= shape.count() / SPARSE_RATIO
}

impl<T> SparseMatrix<T> {
    /// The memory for `count` entries, and for one whole row to work in.
    pub fn bytes(shape: Shape, count: f64) -> f64 {
        let rows = shape.rows as f64 * size_of::<SparseRow<T>>() as f64;
        let whole_row = shape.columns as f64 * size_of::<T>() as f64;
        rows + whole_row + count * size_of::<(usize, T)>() as f64
    }

    /// Stops unless `count` entries fit the memory limit.
    pub fn reserve(shape: Shape, count: f64) {
        reserve(SparseMatrix::<T>::bytes(shape, count));
    }

    pub fn zeros(shape: Shape) -> SparseMatrix<T> {
        SparseMatrix::<T>::reserve(shape, 0.0);
        SparseMatrix::stack(shape.columns, (0..shape.rows).map(|_| Vec::new()))
    }

    pub fn stack(columns: usize, rows: impl IntoIterator<Item = SparseRow<T>>) -> SparseMatrix<T> {
        let mut matrix = SparseMatrix { columns, rows: Vec::new(), count: 0 };
        matrix.extend(rows);
        matrix
    }

    /// Adds rows at the bottom.
    pub fn extend(&mut self, rows: impl IntoIterator<Item = SparseRow<T>>) {
        const STEP: usize = 1 << 16;
        let mut unreserved = 0;
        let rows = rows.into_iter();
        self.rows.reserve(rows.size_hint().0);
        for row in paced(rows) {
            debug_assert!(row.is_sorted_by(|a, b| a.0 < b.0), "the columns ascend");
            self.count += row.len();
            unreserved += row.len() + 1;
            self.rows.push(row);
            if unreserved >= STEP {
                SparseMatrix::<T>::reserve(self.shape(), self.count as f64);
                unreserved = 0;
            }
        }
    }

    /// From rows, columns and entries, in order along each row.
    pub fn from_entries(
        shape: Shape,
        entries: impl IntoIterator<Item = (usize, usize, T)>,
    ) -> SparseMatrix<T> {
        let mut matrix = SparseMatrix::zeros(shape);
        for (i, j, entry) in paced(entries) {
            matrix.set(i, j, Some(entry));
        }
        matrix
    }

    pub fn rows(&self) -> usize {
        self.rows.len()
    }

    pub fn columns(&self) -> usize {
        self.columns
    }

    pub fn shape(&self) -> Shape {
        Shape::new(self.rows.len(), self.columns)
    }

    pub fn count_nonzero(&self) -> usize {
        self.count
    }

    pub fn row(&self, i: usize) -> &[(usize, T)] {
        &self.rows[i]
    }

    pub fn each_row(&self) -> impl Iterator<Item = &[(usize, T)]> {
        paced(&self.rows).map(Vec::as_slice)
    }

    pub fn into_rows(self) -> Vec<SparseRow<T>> {
        self.rows
    }

    /// For distinct rows.
    pub fn into_selected_rows(mut self, rows: &[usize]) -> SparseMatrix<T> {
        SparseMatrix::stack(self.columns, rows.iter().map(|&i| std::mem::take(&mut self.rows[i])))
    }

    /// Each entry with its row and its column, row after row.
    pub fn entries(&self) -> impl Iterator<Item = (usize, usize, &T)> {
        let rows = self.each_row().enumerate();
        rows.flat_map(|(i, row)| row.iter().map(move |(j, entry)| (i, *j, entry)))
    }

    pub fn values(&self) -> impl Iterator<Item = &T> {
        self.each_row().flatten().map(|(_, entry)| entry)
    }

    /// The number of entries in each column.
    pub fn column_counts(&self) -> Vec<usize> {
        let mut counts = vec![0; self.columns];
        for row in self.each_row() {
            for &(j, _) in row {
                counts[j] += 1;
            }
        }
        counts
    }

    /// `None` stands for 0, here and below.
    pub fn get(&self, i: usize, j: usize) -> Option<&T> {
        assert!(j < self.columns, "the column is out of range");
        let row = &self.rows[i];
        row.binary_search_by_key(&j, |entry| entry.0).ok().map(|place| &row[place].1)
    }

    /// Writes the `image` of each entry into `target`, which stands for the cells from the one at
    /// `start` on, row after row. The places of zeros are left as they are.
    pub fn read<U>(&self, start: usize, target: &mut [U], image: impl Fn(&T) -> U) {
        if target.is_empty() {
            return;
        }
        let end = start + target.len();
        for i in start / self.columns..end.div_ceil(self.columns) {
            let offset = i * self.columns;
            let row = self.row(i);
            let first = row.partition_point(|entry| offset + entry.0 < start);
            for (j, entry) in row[first..].iter().take_while(|entry| offset + entry.0 < end) {
                target[offset + j - start] = image(entry);
            }
        }
    }

    pub fn set(&mut self, i: usize, j: usize, entry: Option<T>) {
        assert!(j < self.columns, "the column is out of range");
        let row = &mut self.rows[i];
        self.count -= row.len();
        match (row.binary_search_by_key(&j, |entry| entry.0), entry) {
            (Ok(place), Some(entry)) => row[place].1 = entry,
            (Ok(place), None) => drop(row.remove(place)),
            (Err(place), Some(entry)) => {
                // A vector would start with room for four, which most rows never need.
                row.reserve_exact(usize::from(row.len() < 4));
                row.insert(place, (j, entry));
            }
            (Err(_), None) => {}
        }
        self.count += row.len();
    }

    pub fn set_row(&mut self, i: usize, row: SparseRow<T>) {
        self.count = self.count + row.len() - self.rows[i].len();
        self.rows[i] = row;
    }

    pub fn map<U>(&self, mut image: impl FnMut(&T) -> U) -> SparseMatrix<U> {
        self.filter_map(|entry| Some(image(entry)))
    }

    pub fn filter_map<U>(&self, mut image: impl FnMut(&T) -> Option<U>) -> SparseMatrix<U> {
        let row_image = |row: &[(usize, T)]| {
            let mut images = Vec::with_capacity(row.len());
            images.extend(paced(row).filter_map(|(j, entry)| Some((*j, image(entry)?))));
            images
        };
        SparseMatrix::stack(self.columns, self.each_row().map(row_image))
    }

    /// The same places with these `entries` in them, row after row.
    pub fn refilled<U>(&self, entries: impl IntoIterator<Item = Option<U>>) -> SparseMatrix<U> {
        let mut entries = entries.into_iter();
        self.filter_map(|_| entries.next().expect("there is an entry for each place"))
    }
}

impl<T: Clone> SparseMatrix<T> {
    pub fn of_dense(a: &Matrix<T>, is_zero: impl Fn(&T) -> bool) -> SparseMatrix<T> {
        let nonzeros = |row: &[T]| {
            let places = paced(row).enumerate().filter(|(_, entry)| !is_zero(entry));
            places.map(|(j, entry)| (j, entry.clone())).collect()
        };
        SparseMatrix::stack(a.columns(), a.each_row().map(nonzeros))
    }

    pub fn to_dense(&self, zero: T) -> Matrix<T> {
        let mut dense = Matrix::filled(self.rows(), self.columns, zero);
        for (i, j, entry) in self.entries() {
            dense[(i, j)] = entry.clone();
        }
        dense
    }

    pub fn transpose(&self) -> SparseMatrix<T> {
        SparseMatrix::<T>::reserve(Shape::new(self.columns, self.rows()), self.count as f64);
        let counts = self.column_counts();
        let mut rows: Vec<SparseRow<T>> = paced(counts).map(Vec::with_capacity).collect();
        for (i, j, entry) in self.entries() {
            rows[j].push((i, entry.clone()));
        }
        SparseMatrix { columns: self.rows(), rows, count: self.count }
    }

    /// The lines may come in any order, and more than once.
    pub fn select(&self, rows: &[usize], columns: &[usize]) -> SparseMatrix<T> {
        // Each column with a place that it goes to. This is no longer than the selection.
        let mut places: Vec<(usize, usize)> = columns.iter().copied().zip(0..).collect();
        places.sort_unstable();
        let selected = |&i: &usize| {
            let mut row = Vec::new();
            for (j, entry) in self.row(i) {
                let first = places.partition_point(|place| place.0 < *j);
                let copies = places[first..].iter().take_while(|place| place.0 == *j);
                row.extend(copies.map(|place| (place.1, entry.clone())));
            }
            row.sort_unstable_by_key(|entry| entry.0);
            row
        };
        SparseMatrix::stack(columns.len(), rows.iter().map(selected))
    }

    pub fn select_rows(&self, rows: &[usize]) -> SparseMatrix<T> {
        SparseMatrix::stack(self.columns, rows.iter().map(|&i| self.rows[i].clone()))
    }

    pub fn select_columns(&self, columns: &[usize]) -> SparseMatrix<T> {
        self.select(&Vec::from_iter(0..self.rows()), columns)
    }

    pub fn beside(&self, right: &SparseMatrix<T>) -> SparseMatrix<T> {
        assert_eq!(self.rows(), right.rows(), "blocks side by side are equally tall");
        let joined = |i: usize| {
            let shifted = right.row(i).iter().map(|(j, entry)| (self.columns + j, entry.clone()));
            self.row(i).iter().cloned().chain(shifted).collect()
        };
        SparseMatrix::stack(self.columns + right.columns, (0..self.rows()).map(joined))
    }
}

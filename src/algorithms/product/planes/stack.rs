//! A matrix as a stack of coefficient planes.

use std::ops::Range;

use crate::base::context::{paced, reserve};
use crate::base::matrix::{Matrix, Shape};

#[derive(Clone, Debug)]
pub struct Planes<E> {
    /// That of the matrix, and so of each plane.
    pub shape: Shape,
    /// The number of monomials in the basis of the generators.
    pub degree: usize,
    /// The monomials in the indeterminates, in any order. Their product has the sum of their keys.
    pub keys: Vec<u64>,
    /// For each key in turn, the plane of each monomial of the basis.
    pub cells: Vec<E>,
}

impl<E: Clone> Planes<E> {
    pub fn filled(shape: Shape, degree: usize, keys: Vec<u64>, cell: E) -> Planes<E> {
        let planes = keys.len() * degree;
        reserve(planes as f64 * shape.count() as f64 * size_of::<E>() as f64);
        Planes { shape, degree, keys, cells: vec![cell; planes * shape.count()] }
    }

    /// The planes of a matrix without indeterminates, from its rows. An entry is its coordinates.
    pub fn of_coordinates<'a, T: AsRef<[E]> + 'a>(
        shape: Shape,
        degree: usize,
        entries: impl Iterator<Item = &'a T>,
        blank: E,
    ) -> Planes<E> {
        let mut planes = Planes::filled(shape, degree, vec![0], blank);
        for (index, entry) in paced(entries).enumerate() {
            for (place, coordinate) in entry.as_ref().iter().enumerate() {
                planes.cells[place * shape.count() + index] = coordinate.clone();
            }
        }
        planes
    }

    /// The number of cells in the planes of one key.
    pub fn cells_per_key(&self) -> usize {
        self.degree * self.shape.count()
    }

    /// The planes of the key with this index.
    pub fn of_key(&self, index: usize) -> &[E] {
        &self.cells[index * self.cells_per_key()..][..self.cells_per_key()]
    }

    /// The planes of the key with this index, one above the other.
    pub fn stacked(&self, index: usize) -> Matrix<E> {
        let rows = self.degree * self.shape.rows;
        Matrix::from_entries(rows, self.shape.columns, self.of_key(index).to_vec())
    }

    /// The coordinates of one coefficient of one entry.
    pub fn coordinates(&self, key_index: usize, entry: usize) -> impl Iterator<Item = &E> {
        self.of_key(key_index)[entry..].iter().step_by(self.shape.count())
    }

    /// One more than the greatest key.
    pub fn span(&self) -> u64 {
        self.keys.iter().max().map_or(0, |key| key + 1)
    }

    pub fn map<U>(&self, image: impl Fn(&E) -> U) -> Planes<U> {
        reserve(self.cells.len() as f64 * size_of::<U>() as f64);
        let mut cells = Vec::with_capacity(self.cells.len());
        for run in paced(self.cells.chunks(16)) {
            cells.extend(run.iter().map(&image));
        }
        Planes { shape: self.shape, degree: self.degree, keys: self.keys.clone(), cells }
    }

    /// The planes of some rows of the matrix.
    pub fn band(&self, rows: Range<usize>) -> Planes<E> {
        let width = self.shape.columns;
        let mut cells = Vec::new();
        for plane in self.cells.chunks(self.shape.count()) {
            cells.extend_from_slice(&plane[rows.start * width..rows.end * width]);
        }
        let shape = Shape::new(rows.len(), width);
        Planes { shape, degree: self.degree, keys: self.keys.clone(), cells }
    }

    /// The matrix that has these `bands` one above the other. They all have the same keys.
    pub fn of_bands(bands: &[Planes<E>]) -> Planes<E> {
        let Planes { shape, degree, keys, .. } = &bands[0];
        reserve(bands.iter().map(|band| size_of_val(&band.cells[..]) as f64).sum());
        let mut cells = Vec::new();
        for plane in paced(0..keys.len() * degree) {
            for band in bands {
                let count = band.shape.count();
                cells.extend_from_slice(&band.cells[plane * count..][..count]);
            }
        }
        let rows = bands.iter().map(|band| band.shape.rows).sum();
        Planes {
            shape: Shape::new(rows, shape.columns),
            degree: *degree,
            keys: keys.clone(),
            cells,
        }
    }
}

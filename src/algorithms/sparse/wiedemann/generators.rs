//! Vectors whose images under the powers of a matrix span the whole space (Krylov, 1931). A
//! polynomial in the matrix is 0 if it takes each of them to 0.

use super::sequence::{random_vector, times};
use crate::algorithms::echelon::Elimination;
use crate::algorithms::product::BlockField;
use crate::algorithms::sparse::accumulator::rows_in_parallel;
use crate::algorithms::sparse::{SparseField, SparseOver, SparseRing};
use crate::base::context::{Picks, Task, checkpoint, has_room};
use crate::base::matrix::Matrix;

/// With less work than this, in products, testing every unit vector is quick enough.
const LITTLE_WORK: f64 = 1e6;
/// A random vector must add one in this many of the dimensions, to repay an elimination.
const LEAST_SHARE: usize = 256;

/// Whether `f(A)·v` is 0, for a monic `f`.
pub fn annihilates<R: SparseRing>(
    ring: &R,
    f: &[R::Element],
    a: &SparseOver<R>,
    v: &[R::Element],
) -> bool {
    let mut sum = v.to_vec();
    for coefficient in f.iter().rev().skip(1) {
        sum = times(ring, a, &sum);
        ring.sub_scaled(&mut sum, &ring.neg(coefficient), v);
    }
    sum.iter().all(|entry| ring.is_zero(entry))
}

pub struct Generators<E> {
    pub vectors: Vec<Vec<E>>,
    /// The places of the 1 in those that are unit vectors.
    pub units: Vec<usize>,
}

impl<E: Clone + Send + Sync + 'static> Generators<E> {
    /// For a minimal polynomial of about this `degree`. Where a dense matrix fits, a few random
    /// vectors take the place of most unit vectors.
    pub fn new<F>(field: &F, a: &SparseOver<F>, degree: usize) -> Self
    where
        F: SparseField<Element = E> + BlockField,
    {
        let n = a.rows();
        let mut found = Generators { vectors: Vec::new(), units: (0..n).collect() };
        let work = n as f64 * degree as f64 * a.count_nonzero() as f64;
        let dense_bytes = 6.0 * n as f64 * n as f64 * size_of::<E>() as f64;
        if work < LITTLE_WORK || degree * LEAST_SHARE < n || !has_room(dense_bytes) {
            return found;
        }
        let mut span = Matrix::stack(n, []);
        let mut picks = Picks::new();
        while found.units.len() > 1 {
            let v = random_vector(field, picks.pick(), n, 0);
            let next = |v: &Vec<E>| {
                checkpoint();
                Some(times(field, a, v))
            };
            let images = std::iter::successors(Some(v.clone()), next);
            span.append(Matrix::stack(n, images.take(degree.min(found.units.len()))));
            let form = Elimination::new(field, span).echelon();
            span = form.full_rows(field);
            let gain = found.units.len() - form.free.len();
            found.vectors.push(v);
            found.units = form.free;
            if gain * LEAST_SHARE < n {
                break;
            }
        }
        found
    }

    /// Whether `f(A)` takes them all to 0, for a monic `f`.
    pub fn are_annihilated<R>(&self, ring: &R, f: &[E], a: &SparseOver<R>) -> bool
    where
        R: SparseRing<Element = E>,
    {
        if !self.vectors.iter().all(|v| annihilates(ring, f, a, v)) {
            return false;
        }
        // The images of a unit vector may stay sparse for long.
        let columns = a.transpose();
        let task = Task::start("columns", self.units.len());
        let work = a.count_nonzero() as f64 * (f.len() as f64).powi(2);
        let mut images = rows_in_parallel(ring, 0..self.units.len(), a.rows(), work, |sum, k| {
            let mut image = vec![(self.units[k], ring.one())];
            for coefficient in f.iter().rev().skip(1) {
                sum.load(&[(self.units[k], coefficient.clone())]);
                for (j, entry) in &image {
                    sum.subtract(&ring.neg(entry), columns.row(*j));
                }
                image = sum.take_all();
            }
            task.advance();
            // One entry is enough to tell.
            image.into_iter().take(1).collect()
        });
        images.all(|image| image.is_empty())
    }

    pub fn map<U>(&self, image: impl Fn(&E) -> U) -> Generators<U> {
        let vectors = self.vectors.iter().map(|v| v.iter().map(&image).collect()).collect();
        Generators { vectors, units: self.units.clone() }
    }
}

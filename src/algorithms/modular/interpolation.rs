//! Polynomials in several indeterminates from their values at whole points.
//!
//! The points are the exponent vectors themselves. Since they are closed under lowering an
//! exponent, Newton's interpolation can run along one axis at a time.

use rustc_hash::FxHashMap;

use super::{FloatField, float_product};
use crate::base::context::{checkpoint, reserve};
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Ring};

/// Bounds on the degree in each indeterminate, and in all together.
pub struct Degrees {
    pub each: Vec<u64>,
    pub total: u64,
}

impl Degrees {
    /// At least the number of monomials within the bounds.
    pub fn count(&self) -> f64 {
        let in_box: f64 = self.each.iter().map(|&degree| degree as f64 + 1.0).product();
        // The binomial coefficient that counts the monomials up to the total degree.
        let factors = (1..=self.each.len()).map(|k| (self.total as f64 + k as f64) / k as f64);
        in_box.min(factors.product())
    }

    /// The greatest exponent that any indeterminate can have.
    pub fn greatest(&self) -> u64 {
        self.each.iter().copied().max().unwrap_or(0).min(self.total)
    }
}

/// A point for each monomial within the bounds.
pub struct Grid {
    pub points: Vec<Vec<u32>>,
    /// The points that differ in one coordinate only, in its order; those of one axis stay
    /// together.
    lines: Vec<Vec<usize>>,
    /// The most points on a line.
    longest: usize,
}

impl Grid {
    pub fn new(degrees: &Degrees) -> Grid {
        let longest = degrees.greatest() as usize + 1;
        reserve(
            degrees.count() * (degrees.each.len() as f64 * 40.0 + 24.0)
                + 16.0 * (longest as f64).powi(2),
        );
        let mut points = vec![Vec::new()];
        for &most in &degrees.each {
            let extended = |point: Vec<u32>| {
                checkpoint();
                let left = degrees.total - point.iter().map(|&e| u64::from(e)).sum::<u64>();
                (0..=most.min(left) as u32).map(move |exponent| [&point[..], &[exponent]].concat())
            };
            points = points.into_iter().flat_map(extended).collect();
        }
        let lines_along = |axis: usize| {
            let mut lines = FxHashMap::<_, Vec<usize>>::default();
            for (index, point) in points.iter().enumerate() {
                checkpoint();
                lines.entry((&point[..axis], &point[axis + 1..])).or_default().push(index);
            }
            lines.into_values().filter(|line| line.len() > 1)
        };
        Grid { lines: (0..degrees.each.len()).flat_map(lines_along).collect(), points, longest }
    }

    /// Turns rows of values at the points into rows of coefficients. The prime passes every degree.
    pub fn interpolate(&self, field: FloatField, values: &mut Matrix<f64>) {
        for transform in [to_newton(field, self.longest), from_newton(field, self.longest)] {
            for line in &self.lines {
                checkpoint();
                let length = line.len();
                let known = values.select_rows(line);
                // One column does not repay the packing of a matrix product.
                let found = if known.columns() == 1 {
                    Matrix::from_fn(length, 1, |i, _| {
                        field.dot(&transform.row(i)[..length], known.entries())
                    })
                } else {
                    let block = transform.block(0..length, 0..length);
                    float_product(&block, &known, Some(field.modulus()))
                };
                for (&i, row) in line.iter().zip(found.each_row()) {
                    values.row_mut(i).copy_from_slice(row);
                }
            }
        }
    }
}

/// Divided differences at 0, 1, 2, …: entry (k, j) is (−1)^(k−j) / (j!·(k − j)!).
fn to_newton(field: FloatField, length: usize) -> Matrix<f64> {
    let node = |k: usize| field.modulus().reduce(k as f64);
    let factorial = (1..length).fold(1.0, |product, k| field.mul(&product, &node(k)));
    let mut inverses = vec![field.inverse(&factorial); length];
    for k in (1..length).rev() {
        inverses[k - 1] = field.mul(&inverses[k], &node(k));
    }
    Matrix::from_fn(length, length, |k, j| {
        if j > k {
            return 0.0;
        }
        let size = field.mul(&inverses[j], &inverses[k - j]);
        if (k - j) % 2 == 0 { size } else { -size }
    })
}

/// Column k holds the coefficients of x·(x − 1)⋯(x − k + 1).
fn from_newton(field: FloatField, length: usize) -> Matrix<f64> {
    let mut falling = Matrix::identity(&field, length);
    for k in 1..length {
        let (row, before) = falling.target_and_source(k..k + 1, k - 1..k);
        row[1..=k].copy_from_slice(&before[..k]);
        field.sub_scaled(&mut row[..k], &field.modulus().reduce((k - 1) as f64), &before[..k]);
    }
    falling.transpose()
}

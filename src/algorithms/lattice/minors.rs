//! The exact Gram–Schmidt data of a basis, by Cholesky's method modulo primes.

use crate::algorithms::modular::{FloatField, Images, from_images};
use crate::algorithms::product::over_integers;
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Field, Integer, Ring};
use crate::base::steps::quietly;

/// For each row i of an independent basis, the minors of its Gram matrix on the first j rows and
/// row i, and on the first j + 1 columns, for j up to i.
pub fn gram_minors(basis: &Matrix<Integer>) -> Vec<Vec<Integer>> {
    let n = basis.rows();
    let gram = over_integers(basis, &basis.transpose());
    // Hadamard's bound, for vectors none of which is shorter than 1.
    let bits = (0..n).map(|i| gram[(i, i)].log2()).sum::<f64>() + 1.0;
    let images = Images::new(&gram.into());
    let image = |field| modulo(field, &images.modulo(field));
    let minors = quietly(|| from_images(n * (n + 1) / 2, bits, n * n * (n / 24 + 15), image));
    let mut minors = minors.into_iter();
    (1..=n).map(|count| minors.by_ref().take(count).collect()).collect()
}

/// The [`gram_minors`] modulo a prime, row after row, unless it divides a leading minor.
fn modulo(field: FloatField, gram: &Matrix<f64>) -> Option<Vec<f64>> {
    let mut minors = Vec::new();
    let mut leading = vec![1.0];
    let mut inverse_squares = Vec::new();
    let mut coefficients: Vec<Vec<f64>> = Vec::new();
    for (i, products) in gram.each_row().enumerate() {
        checkpoint();
        // The inner products of vector i with the orthogonal vectors.
        let mut overlaps = Vec::with_capacity(i + 1);
        for (product, earlier) in products.iter().zip(&coefficients) {
            overlaps.push(field.sub(product, &field.dot(earlier, &overlaps)));
        }
        let own =
            Vec::from_iter(overlaps.iter().zip(&inverse_squares).map(|(a, b)| field.mul(a, b)));
        let square = field.sub(&products[i], &field.dot(&own, &overlaps));
        if field.is_zero(&square) {
            return None;
        }
        overlaps.push(square);
        minors.extend(overlaps.iter().zip(&leading).map(|(a, b)| field.mul(a, b)));
        leading.push(field.mul(&leading[i], &square));
        inverse_squares.push(field.inverse(&square));
        coefficients.push(own);
    }
    Some(minors)
}

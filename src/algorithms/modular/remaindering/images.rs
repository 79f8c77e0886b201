//! Reduction of one matrix of integers modulo many primes.

use std::iter::successors;

use crate::algorithms::kernel::{self, MODULUS_BITS};
use crate::algorithms::modular::FloatField;
use crate::base::context::checkpoint;
use crate::base::matrix::{IntegerMatrix, Matrix, Shape};
use crate::base::ring::{Integer, Ring};

/// Digits of this width are no larger than the residues of a 24-bit prime.
const DIGIT_BITS: u32 = MODULUS_BITS - 1;
/// An entry with more than this many times the average number of digits is an outlier.
const OUTLIER_RATIO: usize = 8;

/// A matrix cut into planes of digits, so that an image is a weighted sum of the planes.
pub struct Images {
    shape: Shape,
    planes: Vec<Vec<f32>>,
    /// Entries so far above the average size that planes for them would be mostly empty.
    outliers: Vec<(usize, Integer)>,
}

fn digit_count(n: &Integer) -> usize {
    (n.bits() / u64::from(DIGIT_BITS)) as usize + 1
}

impl Images {
    pub fn new(a: &IntegerMatrix) -> Images {
        let shape = a.shape();
        if a.max_bits() < DIGIT_BITS.into() {
            let mut plane = vec![0.0; shape.count()];
            a.read(0, &mut plane, |word| word as f32, |entry| entry.to_f64() as f32);
            return Images { shape, planes: vec![plane], outliers: Vec::new() };
        }
        let a = a.to_integers();
        let counts = a.entries().iter().map(digit_count);
        let usual = OUTLIER_RATIO * counts.clone().sum::<usize>() / shape.count();
        let depth = counts.filter(|&count| count <= usual).max().unwrap_or(1);
        let mut planes = vec![vec![0.0; shape.count()]; depth];
        let mut outliers = Vec::new();
        for (index, entry) in a.entries().iter().enumerate() {
            match digit_count(entry) {
                1 => planes[0][index] = entry.to_f64() as f32,
                count if count > depth => outliers.push((index, entry.clone())),
                _ => {
                    checkpoint();
                    for (plane, digit) in planes.iter_mut().zip(entry.centred_digits(DIGIT_BITS)) {
                        plane[index] = digit as f32;
                    }
                }
            }
        }
        Images { shape, planes, outliers }
    }

    /// The image modulo a prime.
    pub fn modulo(&self, field: FloatField) -> Matrix<f64> {
        let base = field.modulus().reduce(f64::from(1 << DIGIT_BITS));
        let weights = successors(Some(1.0), |weight| Some(field.mul(weight, &base)));
        let weights: Vec<_> = weights.take(self.planes.len()).collect();
        let mut entries = kernel::weighted_sum(field.modulus(), &weights, &self.planes);
        for (index, entry) in &self.outliers {
            entries[*index] = field.image(entry);
        }
        Matrix::from_entries(self.shape.rows, self.shape.columns, entries)
    }
}

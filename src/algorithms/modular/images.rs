//! Reduction of one list of integers modulo many primes.

use std::iter::successors;

use super::FloatField;
use crate::algorithms::kernel::{self, MODULUS_BITS};
use crate::base::context::checkpoint;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Ring};

/// Digits of this width are no larger than the residues of a 24-bit prime.
const DIGIT_BITS: u32 = MODULUS_BITS - 1;

/// A matrix cut into planes of digits, so that an image is a weighted sum of the planes.
pub struct Images {
    shape: (usize, usize),
    planes: Vec<Vec<f32>>,
    /// Entries so far above the average size that planes for them would be mostly empty.
    outliers: Vec<(usize, Integer)>,
}

impl Images {
    pub fn new(a: &Matrix<Integer>) -> Images {
        let entries = a.entries();
        let digits = |n: &Integer| (n.bits() / u64::from(DIGIT_BITS)) as usize + 1;
        let usual = 8 * entries.iter().map(digits).sum::<usize>() / entries.len().max(1);
        let depth = entries.iter().map(digits).filter(|&count| count <= usual).max().unwrap_or(1);
        let (mut planes, mut outliers) = (vec![vec![0.0; entries.len()]; depth], Vec::new());
        for (index, entry) in entries.iter().enumerate() {
            match digits(entry) {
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
        Images { shape: (a.rows(), a.columns()), planes, outliers }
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
        Matrix::from_entries(self.shape.0, self.shape.1, entries)
    }
}

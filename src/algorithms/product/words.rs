//! Rows times columns on machine integers, for a product too thin for the tiles of the kernel.

use crate::algorithms::modular::product_bits;
use crate::base::context::checkpoint;
use crate::base::matrix::{IntegerMatrix, Shape};

/// The entries of the left factor that one job takes.
const JOB_ENTRIES: usize = 1 << 14;

/// `A · B`, if its [`product_bits`] fit a word and the inner side is not empty.
pub fn over_words(a: &IntegerMatrix, b: &IntegerMatrix) -> IntegerMatrix {
    let shape = Shape::new(a.rows(), b.columns());
    let inner = a.columns();
    let right = b.transpose();
    let band = |start: usize, sums: &mut [i64]| {
        let mut rows = vec![0; sums.len() / shape.columns * inner];
        a.read_words(start / shape.columns * inner, &mut rows);
        let mut column = vec![0; inner];
        for j in 0..shape.columns {
            checkpoint();
            right.read_words(j * inner, &mut column);
            for (i, row) in rows.chunks(inner).enumerate() {
                sums[i * shape.columns + j] = row.iter().zip(&column).map(|(x, y)| x * y).sum();
            }
        }
    };
    let rows = JOB_ENTRIES.div_ceil(inner.max(shape.columns));
    IntegerMatrix::from_bands(shape, product_bits(a, b), rows, rows * b.shape().count(), &band)
}

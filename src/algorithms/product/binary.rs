//! The product over GF(2), on packed bits.

use crate::algorithms::kernel::Panels;
use crate::base::context::Task;
use crate::base::matrix::{BitMatrix, Shape};

pub fn over_bits(a: &BitMatrix, b: &BitMatrix) -> BitMatrix {
    let shape = Shape::new(a.shape().rows, b.shape().columns);
    let inner = b.shape().rows;
    let right = Panels::new(b);
    let mut product = Panels::zeros(shape);
    let task = Task::start_from(16, "blocks of rows", inner.div_ceil(64));
    for first in (0..inner).step_by(64) {
        let selectors = Vec::from_iter((0..shape.rows).map(|i| a.row(i)[first / 64]));
        let sources = right.select_rows(&Vec::from_iter(first..inner.min(first + 64)));
        product.add_sums(0, &selectors, &sources, 0);
        task.advance();
    }
    BitMatrix::from_words(shape, |i, index| product.word(i, index))
}

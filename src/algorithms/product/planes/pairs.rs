//! The product of each plane with each, which suits few planes.

use super::stack::Planes;
use crate::algorithms::product::BlockRing;
use crate::base::context::Task;
use crate::base::matrix::{Matrix, Shape};

/// `A · B`, given the regular representation of `A`. Each key of `B` takes one product over the ring.
pub fn product<R: BlockRing>(
    ring: &R,
    regular: Planes<R::Element>,
    b: &Planes<R::Element>,
) -> Planes<R::Element> {
    let Planes { shape: left_shape, keys: left_keys, cells, .. } = regular;
    let shape = Shape::new(left_shape.rows / b.degree, b.shape.columns);
    let left = Matrix::from_entries(left_keys.len() * left_shape.rows, left_shape.columns, cells);
    if let [only] = b.keys[..] {
        let keys = left_keys.iter().map(|key| key + only).collect();
        let cells = ring.product(&left, &b.stacked(0)).into_entries();
        return Planes { shape, degree: b.degree, keys, cells };
    }
    let mut keys = Vec::from_iter(b.keys.iter().flat_map(|y| left_keys.iter().map(move |x| x + y)));
    keys.sort_unstable();
    keys.dedup();
    let mut sum = Planes::filled(shape, b.degree, keys, ring.zero());
    let size = sum.cells_per_key();
    let minus_one = ring.neg(&ring.one());
    let task = Task::start_from(8, "planes", b.keys.len());
    for (index, right_key) in b.keys.iter().enumerate() {
        let terms = ring.product(&left, &b.stacked(index));
        for (left_key, term) in left_keys.iter().zip(terms.entries().chunks(size)) {
            let place = sum.keys.partition_point(|&key| key < left_key + right_key);
            ring.sub_scaled(&mut sum.cells[place * size..][..size], &minus_one, term);
        }
        task.advance();
    }
    sum
}

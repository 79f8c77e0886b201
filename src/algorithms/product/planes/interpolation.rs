//! The product of a few dozen planes of small integers, from its values at as many points, modulo one
//! or two primes. Evaluation and interpolation are matrix products too.

use super::stack::Planes;
use crate::algorithms::Over;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{FloatField, Primes};
use crate::algorithms::product::BlockRing;
use crate::base::context::{parallel, reserve};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Field, Integer, Progression, Ring, Toeplitz};

/// How many primes determine cells of this many bits, with their signs, if floats can combine those.
pub fn primes_for(bits: u64) -> Option<usize> {
    (1..=2).find(|&count| bits < u64::from(MODULUS_BITS) * count as u64)
}

/// The leading block of `map` times each of the `columns`.
pub fn toeplitz_product<R: BlockRing>(
    ring: &R,
    map: &Toeplitz<R::Element>,
    mut columns: Over<R>,
) -> Over<R> {
    let length = columns.rows();
    let entry = |i, j| map.inner_entry(i, j).cloned().unwrap_or_else(|| ring.zero());
    for (i, factor) in map.before[..length].iter().enumerate() {
        ring.scale(columns.row_mut(i), factor);
    }
    let mut images = ring.product(&Matrix::from_fn(length, length, entry), &columns);
    for (i, factor) in map.after[..length].iter().enumerate() {
        ring.scale(images.row_mut(i), factor);
    }
    images
}

/// `A · B` modulo this many `primes`, given the regular representation of `A`. It has every key up to the
/// greatest.
pub fn product(regular: &Planes<Integer>, b: &Planes<Integer>, primes: usize) -> Planes<Integer> {
    let span = (regular.span() + b.span() - 1) as usize;
    let shape = Shape::new(regular.shape.rows / b.degree, b.shape.columns);
    let cells_per_point =
        regular.cells_per_key() + b.cells_per_key() + 4 * b.degree * shape.count();
    reserve((span * cells_per_point * size_of::<f64>()) as f64);

    let mut fields = Primes::with_bits(MODULUS_BITS);
    let first = fields.draw();
    let mut cells = modulo(first, regular, b, span);
    if primes == 2 {
        let second = fields.draw();
        let mut digits = modulo(second, regular, b, span);
        second.sub_scaled(&mut digits, &1.0, &cells);
        second.scale(&mut digits, &second.inverse(&second.image(&first.prime())));
        let base = first.prime().to_f64();
        cells.iter_mut().zip(digits).for_each(|(cell, digit)| *cell += base * digit);
    }
    let cells = parallel::convert(&cells, |&cell| Integer::from(cell as i64));
    Planes { shape, degree: b.degree, keys: Vec::from_iter(0..span as u64), cells }
}

/// The cells of the product modulo a prime.
fn modulo(
    field: FloatField,
    regular: &Planes<Integer>,
    b: &Planes<Integer>,
    span: usize,
) -> Vec<f64> {
    let with_ratio = |ratio: u32| Progression::new(field, 1.0, ratio.into(), span);
    let nodes = (2..).find_map(with_ratio).expect("the field has a primitive root");
    let [left, right] = [regular, b].map(|side| values(field, &nodes, span, side));
    let Shape { rows, columns: inner } = regular.shape;
    let columns = b.shape.columns;
    let products = parallel::map(span, rows * inner * columns / 16 + 300, |k| {
        let left = Matrix::from_entries(rows, inner, left.row(k).to_vec());
        let right = Matrix::from_entries(inner, columns, right.row(k).to_vec());
        parallel::serially(|| field.product(&left, &right)).into_entries()
    });
    let interpolated = |values| {
        nodes.interpolation.iter().fold(values, |rows, map| toeplitz_product(&field, map, rows))
    };
    let products = Matrix::stack(rows * columns, products);
    if rows * columns < 2 * span {
        return interpolated(products).into_entries();
    }
    field.product(&interpolated(Matrix::identity(&field, span)), &products).into_entries()
}

/// The cells of a matrix at each of the first `count` nodes, as a row.
fn values(
    field: FloatField,
    nodes: &Progression<FloatField>,
    count: usize,
    a: &Planes<Integer>,
) -> Matrix<f64> {
    let steps = Vec::from_iter(a.keys.iter().map(|&key| nodes.point(key as usize)));
    let mut powers = Matrix::filled(count, steps.len(), 1.0);
    for i in 1..count {
        let (row, previous) = powers.target_and_source(i..i + 1, i - 1..i);
        row.copy_from_slice(previous);
        field.multiply_pairwise(row, &steps);
    }
    let cells = parallel::convert(&a.cells, |cell| field.image(cell));
    field.product(&powers, &Matrix::from_entries(steps.len(), a.cells_per_key(), cells))
}

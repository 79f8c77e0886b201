//! The product of many planes as one product of integer matrices: each entry becomes its value at a
//! power of two (Kronecker, 1882). Long integers are then multiplied by transforms or modulo primes.

use super::stack::Planes;
use crate::algorithms::product::over_integers;
use crate::base::context::{parallel, reserve};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::Integer;
use crate::base::ring::integer::kronecker::{packed, unpacked};

/// `A · B`, given the regular representation of `A`. It has every key up to the greatest.
pub fn product(regular: &Planes<Integer>, b: &Planes<Integer>) -> Planes<Integer> {
    let bits = |a: &Planes<Integer>| parallel::max(&a.cells, Integer::bits);
    let terms = regular.shape.columns * regular.keys.len().min(b.keys.len());
    let slot = bits(regular) + bits(b) + Integer::from(terms).bits() + 1;
    let span = regular.span() + b.span() - 1;
    let shape = Shape::new(regular.shape.rows / b.degree, b.shape.columns);
    let mut planes = Planes::filled(shape, b.degree, Vec::from_iter(0..span), Integer::ZERO);
    reserve(planes.cells.len() as f64 * slot as f64 / 4.0);

    let values = over_integers(&at_power_of_two(regular, slot), &at_power_of_two(b, slot));
    let size = planes.cells_per_key();
    let digits = parallel::map(size, 20 * span as usize, |k| {
        unpacked(&values.entries()[k], slot, span as usize)
    });
    for (k, digits) in digits.into_iter().enumerate() {
        for (cell, digit) in planes.cells[k..].iter_mut().step_by(size).zip(digits) {
            *cell = digit;
        }
    }
    planes
}

/// The stacked planes, with 2^(`slot`·key) in the place of each monomial.
fn at_power_of_two(a: &Planes<Integer>, slot: u64) -> Matrix<Integer> {
    let span = a.span() as usize;
    let size = a.cells_per_key();
    let values = parallel::map(size, 20 * span, |k| {
        let mut coefficients = vec![Integer::ZERO; span];
        for (&key, cell) in a.keys.iter().zip(a.cells[k..].iter().step_by(size)) {
            coefficients[key as usize] = cell.clone();
        }
        packed(&coefficients, slot)
    });
    Matrix::from_entries(a.degree * a.shape.rows, a.shape.columns, values)
}

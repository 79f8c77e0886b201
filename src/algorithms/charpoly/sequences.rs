//! The characteristic polynomial as the one recurrence of a few coordinates of v, A·v, A²·v, …
//! (Wiedemann, 1986). With m coordinates, n + n/m terms are enough.
//!
//! For small entries those terms are found once, over the integers. That is a matrix product with
//! their digits, where each prime would need its own products with a vector.

use super::Recurrence;
use crate::algorithms::kernel::{self, EXACT_BITS, Packed};
use crate::algorithms::modular::FloatField;
use crate::base::context::{Picks, Task, checkpoint, reserve};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Ring};

/// Narrower digits would need too many products.
const LEAST_WIDTH: u64 = 16;

/// The coordinates and the terms that a matrix of this order needs.
fn plan(order: usize) -> (usize, usize) {
    let coordinates = (order / 48).clamp(2, 16);
    (coordinates, order + order.div_ceil(coordinates) + 2)
}

/// The first vector, and the weights of its entries in each coordinate. No run changes them.
fn start(order: usize) -> (Vec<f64>, Matrix<f64>) {
    let mut picks = Picks::new();
    let random = picks.pick();
    let vector = (0..order).map(|_| random.within(255) as f64).collect();
    let weights = (0..plan(order).0 * order).map(|_| random.within(1) as f64).collect();
    (vector, Matrix::from_entries(plan(order).0, order, weights))
}

/// The polynomial of this degree that the `terms` obey, if they obey no other.
///
/// Another would differ from it by one of a lower degree e, which the first terms obey: all but
/// `order` − e of them.
pub fn only_recurrence(field: FloatField, order: usize, terms: &Matrix<f64>) -> Option<Vec<f64>> {
    let count = terms.rows();
    let mut recurrence = Recurrence::of_several(&field, terms.columns(), count);
    for (taken, terms) in (1..).zip(terms.each_row()) {
        recurrence.push(&field, terms.iter().copied());
        if taken < count && recurrence.degree() + count <= taken + order {
            return None;
        }
    }
    (recurrence.degree() == order).then(|| recurrence.into_polynomial())
}

/// The terms modulo a prime, as rows, for a matrix that is known by its product with a vector.
pub fn modular_terms(
    field: FloatField,
    order: usize,
    times: impl Fn(&[f64]) -> Vec<f64>,
) -> Matrix<f64> {
    let (mut vector, weights) = start(order);
    kernel::reduce_all(field.modulus(), &mut vector);
    let terms = |_| {
        checkpoint();
        let terms = weights.each_row().map(|weights| field.dot(weights, &vector)).collect();
        vector = times(&vector);
        terms
    };
    Matrix::stack(weights.rows(), (0..plan(order).1).map(terms))
}

/// The terms over the integers, as rows, if the entries are small enough.
pub fn exact_terms(a: &IntegerMatrix) -> Option<Matrix<Integer>> {
    let n = a.rows();
    let growth = a.max_bits() + Integer::from(n).bits();
    let width = (EXACT_BITS - 1).checked_sub(growth).filter(|&width| width >= LEAST_WIDTH)?;
    // With a coordinate's weights in further columns, one product gives it too.
    let (mut digits, weights) = start(n);
    let columns = n + weights.rows();
    let transposed = a.to_floats().above(&weights).transpose();
    let right = Packed::new(transposed.entries(), columns, n, columns);
    drop(transposed);

    let count = plan(n).1;
    let task = Task::start("powers", count);
    let mut terms = Vec::new();
    for _ in 0..count {
        reserve(3.0 * size_of_val(&digits[..]) as f64);
        let mut sums = vec![0.0; digits.len() / n * columns];
        kernel::multiply_add(&mut sums, (columns, 0), &digits, &right, None);
        let places = |j: usize| sums.chunks(columns).map(move |place| place[j] as i64);
        terms.extend((n..columns).map(|j| Integer::from_places(places(j), width)));
        kernel::vectorised(
            #[inline(always)]
            || carry(&sums, (columns, n), width, &mut digits),
        );
        task.advance();
    }
    Some(Matrix::from_entries(count, weights.rows(), terms))
}

/// Makes centred `digits` of the first `n` columns of `sums`. Each row holds one place, lowest first.
#[inline(always)]
fn carry(sums: &[f64], (columns, n): (usize, usize), width: u64, digits: &mut Vec<f64>) {
    let base = (width as f64).exp2();
    let inverse = 1.0 / base;
    let mut carries = vec![0.0; n];
    let zeros = vec![0.0; n];
    let mut places = sums.chunks(columns);
    digits.clear();
    while let Some(place) = places.next().or_else(|| (carries != zeros).then_some(&zeros[..])) {
        let start = digits.len();
        digits.resize(start + n, 0.0);
        for ((digit, carry), sum) in digits[start..].iter_mut().zip(&mut carries).zip(place) {
            let total = sum + *carry;
            *carry = (total * inverse).round_ties_even();
            *digit = total - *carry * base;
        }
    }
}

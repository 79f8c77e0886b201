//! Minor expansion for matrices of polynomials: with packed monomials, on all cores, and with the
//! rows in an order that keeps few minors.

use super::evaluation;
use crate::algebra::coefficients::Number;
use crate::algebra::scalar::{Scalar, ScalarMatrix, Scalars, line_degrees};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::determinant::{Ordering, best_ordering, laplace};
use crate::base::cutoffs::{
    EXPANSION_ORDER, LAPLACE_ORDER, LONG_LAPLACE_ORDER, ORDERED_MINORS, ORDERED_ROWS,
};
use crate::base::matrix::{Matrix, is_odd_order};
use crate::base::ring::Characteristic;
use crate::base::ring::polynomial::{Packed, PackedPolynomials, Packing};
use crate::base::steps::is_recording;

/// Rough nanoseconds to add a multiple of a minor to a sum.
fn cost(minor: &Packed) -> usize {
    10 * minor.len()
}

/// If the coefficients are integers or residues, and a word has room for the minors' monomials.
fn packed(a: &ScalarMatrix) -> Option<(Packing, Matrix<Packed>)> {
    let is_whole = |entry: &Scalar| entry.numbers().all(|c| c.as_integer().is_some());
    if is_recording() || !a.entries().iter().all(is_whole) {
        return None;
    }
    let (names, degrees) = line_degrees(a);
    let packing = Packing::new(&names.into_iter().zip(degrees.of_minors(a.rows()).each).collect())?;
    let entries = a.map(|entry| {
        let polynomial = entry.as_polynomial().expect("there are no denominators");
        packing.pack(&polynomial, polynomial.coefficients().filter_map(Number::as_integer).cloned())
    });
    Some((packing, entries))
}

fn unpacked(ring: &Scalars, packing: &Packing, terms: Packed) -> Scalar {
    let images = terms.into_iter().map(|(key, c)| (key, ring.coefficients.integer(&c)));
    packing.unpack(images.filter(|(_, c)| c.as_integer().is_none_or(|c| !c.is_zero()))).into()
}

/// Modulo a tiny prime, the terms that vanish save more than packing does.
fn suits_packing(ring: &Scalars, a: &ScalarMatrix) -> bool {
    let is_symbolic = a.entries().iter().any(|entry| entry.as_number().is_none());
    is_symbolic && a.rows() > 4 && ring.coefficients.modulus().is_none_or(|n| n.bits() > 3)
}

/// For a matrix without denominators.
pub fn determinant(ring: &Scalars, a: &ScalarMatrix) -> Scalar {
    match suits_packing(ring, a).then(|| packed(a)).flatten() {
        Some((packing, entries)) => {
            let terms = laplace::shared_determinant(&PackedPolynomials, &entries, &cost);
            unpacked(ring, &packing, terms)
        }
        None => laplace::determinant(ring, a),
    }
}

/// Whether it is a small matrix of roots or closed forms. Division is slow for all of those, and some closed
/// forms are zero divisors.
pub fn avoids_division(a: &StoredMatrix) -> bool {
    if !a.ring().coefficients.is_closure() {
        return false;
    }
    let are_algebraic = a.non_integers().all(Scalar::has_algebraic_coefficients);
    a.rows() <= if are_algebraic { LONG_LAPLACE_ORDER } else { LAPLACE_ORDER }
}

/// Whether the order is so small that a few products beat every other method. Products of the closure's
/// numbers are too slow for that.
pub fn takes_few_products(a: &StoredMatrix) -> bool {
    a.rows() <= EXPANSION_ORDER && !a.ring().coefficients.is_closure()
}

/// Whether expansion beats elimination, which multiplies and divides two long minors at each step.
pub fn suits(a: &StoredMatrix) -> bool {
    if avoids_division(a) {
        return true;
    }
    let variables = a.ring_name().variables.len();
    variables >= a.rows().max(2) || variables >= 2 && a.rows() <= LAPLACE_ORDER
}

/// The rows in another order, and whether that is odd, if expanding so beats every other method.
pub fn reordered(a: &StoredMatrix) -> Option<(StoredMatrix, bool)> {
    let n = a.rows();
    let is_whole = |entry: &Scalar| entry.as_polynomial().is_some() && !entry.uses_generator();
    if !ORDERED_ROWS.contains(&n)
        || a.has_integer_entries()
        || !a.non_integers().all(is_whole)
        || a.ring_name().variables.len() < 2
        || n > LAPLACE_ORDER && 2 * a.count_nonzero() > n * n
    {
        return None;
    }
    let row = |i| (0..n).filter(|&j| !a.is_zero_at(i, j)).collect();
    let ordering = best_ordering(&Vec::from_iter((0..n).map(row)));
    let is_best = ordering.total() <= ORDERED_MINORS
        && (!evaluation::suits(a) || beats_evaluation(a, &ordering));
    is_best.then(|| (a.select(&ordering.rows, &Vec::from_iter(0..n)), is_odd_order(&ordering.rows)))
}

/// Compares rough nanoseconds for each term that the determinant may have. A minor of the share s
/// of the order has about sᵛ of those terms, in v indeterminates.
fn beats_evaluation(a: &StoredMatrix, ordering: &Ordering) -> bool {
    let n = a.rows() as f64;
    let names = a.ring_name().variables.len() as i32;
    let terms: usize = a.non_integers().map(|entry| entry.numbers().count() - 1).sum();
    let terms_in_row = (terms + a.count_nonzero()) as f64 / n;
    let share = |order: i32| (f64::from(order) / n).powi(names + 1);
    let minors: f64 = (1..).zip(&ordering.minors).map(|(order, count)| count * share(order)).sum();
    6.0 * minors * terms_in_row < 16.0 * n * n + 1000.0
}

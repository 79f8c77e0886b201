//! Dixon's method over F\[x\]: invert modulo one irreducible p, find the solution digit by digit in
//! base p as far as the degrees of Cramer's rule require, and read fractions from it.
//!
//! A p that divides a minor that matters is replaced. A tiny field soon runs out of linear ones,
//! and goes on to higher degrees.

use super::{Echelon, Elimination};
use crate::algorithms::product::classical;
use crate::base::context::Task;
use crate::base::matrix::Matrix;
use crate::base::ring::Characteristic;
use crate::base::ring::{Euclidean, Field, Quotient, Ring, Univariate, exact};
use crate::base::steps::{Step, emit, note};

type Poly<F> = Vec<<F as Ring>::Element>;
type Residues<'a, F> = Quotient<'a, Univariate<F>>;

/// Bounds the degrees of the minors.
pub fn minor_degree_bound<E>(a: &Matrix<Vec<E>>) -> usize {
    a.each_row().filter_map(|row| row.iter().map(|entry| entry.len().saturating_sub(1)).max()).sum()
}

/// `A⁻¹·B` as a denominator and numerators, given `A⁻¹` modulo a prime.
fn lift<F: Field>(
    field: &Residues<F>,
    (a, b): (&Matrix<Poly<F>>, &Matrix<Poly<F>>),
    inverse: &Matrix<Poly<F>>,
) -> (Poly<F>, Matrix<Poly<F>>) {
    let (ring, numerator_degree) = (field.ring, minor_degree_bound(&a.beside(b)));
    let places = (numerator_degree + minor_degree_bound(a) + 1).div_ceil(field.modulus.len() - 1);
    let (mut residual, mut modulus) = (b.clone(), ring.one());
    let (mut sum, task) =
        (Matrix::zeros(ring, b.rows(), b.columns()), Task::start("digits", places));
    for place in (0..places).take_while(|_| !b.entries().is_empty()) {
        let digit = classical(field, inverse, &residual.map(|entry| field.reduce(entry)));
        emit(|| Step::new(format!("digit {place}")).showing(&digit.transpose()));
        let lower = |r: &Poly<F>, taken: &Poly<F>| exact(ring, &ring.sub(r, taken), &field.modulus);
        residual = residual.zip_with(&classical(ring, a, &digit), lower);
        sum = sum.zip_with(&digit, |sum, digit| ring.add(sum, &ring.mul(digit, &modulus)));
        modulus = ring.mul(&modulus, &field.modulus);
        task.advance();
    }
    let mut denominator = ring.one();
    for entry in sum.entries() {
        let residue = ring.rem(&ring.mul(entry, &denominator), &modulus);
        denominator = ring
            .mul(&denominator, &ring.rational_denominator(&residue, &modulus, numerator_degree));
    }
    emit(|| Step::new("reconstruction finds the denominator {}").with([&denominator]));
    let numerators = sum.map(|entry| ring.rem(&ring.mul(entry, &denominator), &modulus));
    (denominator, numerators)
}

/// The scale is the least common denominator, and monic. `primes` are distinct monic irreducible
/// polynomials, without end.
pub fn by_polynomial_lifting<F: Characteristic>(
    ring: &Univariate<F>,
    a: &Matrix<Poly<F>>,
    mut primes: impl Iterator<Item = Poly<F>>,
) -> Echelon<Poly<F>> {
    // Pivots that were wrong once cost no second lifting.
    let mut refuted = Vec::new();
    let by_prime = |modulus| {
        emit(|| Step::new("one inverse modulo {}").with([&modulus]));
        let field = Quotient { ring, modulus };
        let elimination = Elimination::inverting(&field, a.map(|entry| field.reduce(entry)));
        let Echelon { rows, pivots, free, .. } = elimination.echelon();
        if refuted.contains(&pivots) {
            return None;
        }
        let system = (&a.select(&rows, &pivots), &a.select(&rows, &free));
        let (scale, tail) = lift(&field, system, &elimination.inverse_of_pivot_block(&rows));
        let form = Echelon { rows, pivots, free, scale, tail };
        let is_right =
            form.is_staircase(ring) && form.fits_other_rows(ring, a, |x, y| classical(ring, x, y));
        if is_right {
            return Some(form);
        }
        note(|| "that prime divides a minor, and is replaced".into());
        refuted.push(form.pivots);
        None
    };
    primes.find_map(by_prime).expect("a minor has finitely many prime divisors")
}

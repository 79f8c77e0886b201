//! Dixon's method over F\[x\] (Moenck and Carter, 1979): invert modulo one irreducible p, find the
//! solution digit by digit in base p as far as the degrees of Cramer's rule require, and read
//! fractions from it.
//!
//! A p that divides a minor that matters is replaced. A tiny field soon runs out of linear ones,
//! and goes on to higher degrees.

use super::{Echelon, Elimination};
use crate::algorithms::product::classical;
use crate::base::context::Task;
use crate::base::matrix::Matrix;
use crate::base::ring::Characteristic;
use crate::base::ring::{Dense, Euclidean, Field, Quotient, Ring, Univariate, exact};
use crate::base::steps::{Step, emit, note};

type ResidueField<'a, F> = Quotient<'a, Univariate<F>>;

/// No minor has a degree above the sum of those of the rows.
pub fn minor_degree_bound<E>(a: &Matrix<Vec<E>>) -> usize {
    let degree = |entry: &Vec<E>| entry.len().saturating_sub(1);
    a.each_row().filter_map(|row| row.iter().map(degree).max()).sum()
}

/// `A⁻¹·B` as a denominator and numerators, given `A⁻¹` modulo a prime.
fn lift<F: Field>(
    field: &ResidueField<F>,
    a: &Matrix<Dense<F>>,
    b: &Matrix<Dense<F>>,
    inverse: &Matrix<Dense<F>>,
) -> (Dense<F>, Matrix<Dense<F>>) {
    let ring = field.ring;
    let prime = &field.modulus;
    let numerator_degree = minor_degree_bound(&a.beside(b));
    // A fraction is determined modulo anything of a degree above those of its two parts together.
    let places = (numerator_degree + minor_degree_bound(a) + 1).div_ceil(prime.len() - 1);

    // Throughout, A·sum + modulus·residual = B.
    let mut residual = b.clone();
    let mut modulus = ring.one();
    let mut sum = Matrix::zeros(ring, b.rows(), b.columns());
    let task = Task::start("digits", places);
    for place in 0..places {
        if b.entries().is_empty() {
            break;
        }
        let digit = classical(field, inverse, &residual.map(|entry| field.reduce(entry)));
        emit(|| Step::new(format!("digit {place}")).showing(&digit.transpose()));
        let taken = classical(ring, a, &digit);
        residual = residual.zip_with(&taken, |r, taken| exact(ring, &ring.sub(r, taken), prime));
        sum = sum.zip_with(&digit, |sum, digit| ring.add(sum, &ring.mul(digit, &modulus)));
        modulus = ring.mul(&modulus, prime);
        task.advance();
    }

    // Each entry adds only the part of its denominator that the earlier ones lack.
    let mut denominator = ring.one();
    for entry in sum.entries() {
        let residue = ring.rem(&ring.mul(entry, &denominator), &modulus);
        let missing = ring.rational_denominator(&residue, &modulus, numerator_degree);
        denominator = ring.mul(&denominator, &missing);
    }
    emit(|| Step::new("reconstruction finds the denominator {}").with([&denominator]));
    let numerators = sum.map(|entry| ring.rem(&ring.mul(entry, &denominator), &modulus));
    (denominator, numerators)
}

/// The scale is the least common denominator, and monic. `primes` are distinct monic irreducible
/// polynomials, without end.
pub fn by_polynomial_lifting<F: Characteristic>(
    ring: &Univariate<F>,
    a: &Matrix<Dense<F>>,
    primes: impl Iterator<Item = Dense<F>>,
) -> Echelon<Dense<F>> {
    // Pivots that were wrong once cost no second lifting.
    let mut refuted = Vec::new();
    for modulus in primes {
        emit(|| Step::new("one inverse modulo {}").with([&modulus]));
        let field = Quotient { ring, modulus };
        let elimination = Elimination::inverting(&field, a.map(|entry| field.reduce(entry)));
        let Echelon { rows, pivots, free, .. } = elimination.echelon();
        if refuted.contains(&pivots) {
            continue;
        }
        let block = a.select(&rows, &pivots);
        let sides = a.select(&rows, &free);
        let inverse = elimination.inverse_of_pivot_block(&rows);
        let (scale, tail) = lift(&field, &block, &sides, &inverse);
        let form = Echelon { rows, pivots, free, scale, tail };
        if form.is_staircase(ring) && form.fits_other_rows(ring, a, |x, y| classical(ring, x, y)) {
            return form;
        }
        note(|| "that prime divides a minor, and is replaced".into());
        refuted.push(form.pivots);
    }
    unreachable!("a minor has finitely many prime divisors")
}

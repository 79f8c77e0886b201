//! Integers and fractions on their way to the primes and back.

use super::*;
use crate::base::context::Random;
use crate::base::cutoffs::PRIMES_PER_TABLE;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers, RATIONALS, Ring, laws};

fn random_matrix(rows: usize, columns: usize, bits: u64) -> Matrix<Integer> {
    let random = &mut Random::from_seed(bits + rows as u64);
    Matrix::from_fn(rows, columns, |_, _| Integer::random(random, bits))
}

#[test]
fn float_fields_obey_the_laws() {
    for field in [FloatField::new(2), FloatField::new(3), Primes::largest().draw()] {
        let half = field.prime() >> 1;
        let samples = [0.into(), 1.into(), (-1).into(), 12345.into(), &half + Integer::ONE, half];
        laws::domain(&field, &samples.map(|n| field.image(&n)));
    }
}

#[test]
fn integers_come_back_from_their_images() {
    let one_table = 23 * PRIMES_PER_TABLE as u64;
    for bits in [0, 1, 22, 23, 24, 64, 500, one_table, one_table + 2000] {
        let mut a = random_matrix(7, 10, bits.min(30));
        let extreme = (Integer::ONE << bits) - Integer::ONE;
        a.row_mut(3)[..2].clone_from_slice(&[-&extreme, extreme]);
        for a in [a, random_matrix(7, 10, bits)] {
            let images = Images::new(&(&a).into());
            let skip_some = |field: FloatField| {
                (field.modulus().get() % 5 != 3).then(|| images.modulo(field).into_entries())
            };
            assert_eq!(from_images(70, bits as f64, 1, skip_some), a.entries(), "{bits} bits");
        }
    }
}

#[test]
fn every_kind_of_integer_product_matches_dot_products() {
    for (a_bits, b_bits) in [(8, 8), (24, 24), (24, 25), (32, 900), (33, 900), (900, 3), (200, 200)]
    {
        let largest = |bits: u64| Matrix::filled(31, 31, (Integer::ONE << bits) - Integer::ONE);
        let random = (random_matrix(70, 31, a_bits), random_matrix(31, 9, b_bits));
        for (a, b) in [random, (largest(a_bits), largest(b_bits))] {
            let expected =
                Matrix::from_fn(a.rows(), b.columns(), |i, j| Integers.dot(a.row(i), &b.column(j)));
            assert_eq!(
                integer_product(&a.into(), &b.into()).into_integers(),
                expected,
                "{a_bits} by {b_bits} bits"
            );
        }
    }
}

#[test]
fn hadamard_bounds_hold_where_they_are_sharp() {
    let signs = Matrix::from_fn(16, 16, |i, j| {
        Integer::from(if (i & j).count_ones() % 2 == 0 { 1 } else { -1 })
    });
    assert!(
        (32.0..=33.1).contains(&bounds::minors(&crate::base::matrix::IntegerMatrix::from(&signs)))
    );
    assert!((3232.0..=3233.1).contains(&bounds::minors(
        &crate::base::matrix::IntegerMatrix::from(signs.map(|sign| sign << 200))
    )));
}

#[test]
fn fractions_come_back_over_their_least_denominator() {
    let modulus = Integer::from(101).pow(20);
    let residue =
        |(n, d): (i64, i64)| Integer::from(n) * Integer::from(d).inverse_modulo(&modulus).unwrap();
    let residues = [(5, 1), (-3, 4), (0, 1), (7, 6)].map(residue).to_vec();
    let found =
        Quotients::reconstruct(residues.clone(), &Integer::ONE, &modulus, (60, 60)).unwrap();
    assert_eq!(
        (found.numerators, found.denominator),
        ([60, -9, 0, 14].map(Integer::from).into(), 12.into())
    );
    assert!(Quotients::reconstruct(residues, &Integer::ONE, &modulus, (60, 3)).is_none());
}

#[test]
fn shared_gcds_give_lowest_terms() {
    let numerators: Vec<_> = (-40..40).map(Integer::from).collect();
    let denominator = Integer::from(-360);
    let expected: Vec<_> = numerators.iter().map(|n| RATIONALS.fraction(n, &denominator)).collect();
    assert_eq!(lowest_terms(&numerators, &denominator), expected);
}

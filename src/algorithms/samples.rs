//! Seeded matrices of the kinds that break careless methods.

use super::product::classical;
use crate::base::context::Random;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Integers};

pub fn dense(random: &mut Random, rows: usize, columns: usize, bits: u64) -> Matrix<Integer> {
    Matrix::from_fn(rows, columns, |_, _| Integer::random(random, bits))
}

pub fn of_rank(
    random: &mut Random,
    rows: usize,
    columns: usize,
    rank: usize,
    bits: u64,
) -> Matrix<Integer> {
    classical(&Integers, &dense(random, rows, rank, 3), &dense(random, rank, columns, bits))
}

pub fn shuffled(random: &mut Random, count: usize) -> Vec<usize> {
    let mut order: Vec<_> = (0..count).collect();
    for i in 1..count {
        order.swap(i, random.below(i as u64 + 1) as usize);
    }
    order
}

/// A dense matrix whose determinant is the product of `diagonal`.
pub fn with_diagonal(random: &mut Random, diagonal: &[Integer], bits: u64) -> Matrix<Integer> {
    let n = diagonal.len();
    let mut triangle = |diagonal: &[Integer]| {
        Matrix::from_fn(n, n, |i, j| match i.cmp(&j) {
            std::cmp::Ordering::Less => Integer::random(random, bits),
            std::cmp::Ordering::Equal => diagonal[i].clone(),
            std::cmp::Ordering::Greater => Integer::ZERO,
        })
    };
    classical(&Integers, &triangle(&vec![Integer::ONE; n]).transpose(), &triangle(diagonal))
}

/// Dense, deficient, sparse, permutation, zero-block, nilpotent and zero matrices of one shape.
pub fn awkward(
    random: &mut Random,
    rows: usize,
    columns: usize,
    bits: u64,
) -> Vec<Matrix<Integer>> {
    let order = rows.min(columns);
    let permutation = shuffled(random, rows.max(columns));
    let mut matrices: Vec<_> = (0..3)
        .map(|lack| of_rank(random, rows, columns, order.saturating_sub(lack), bits))
        .collect();
    let masks: [&dyn Fn(usize, usize, u64) -> bool; 7] = [
        &|_, _, _| true,
        &|_, _, die| die < 2,
        &|_, _, die| die < 3,
        &|i, j, _| permutation[i] == j,
        &|i, j, _| i >= rows / 2 || j >= columns / 2,
        &|i, j, _| i < j,
        &|_, _, _| false,
    ];
    for keep in masks {
        let entry = |i, j| {
            if keep(i, j, random.below(6)) { Integer::random(random, bits) } else { Integer::ZERO }
        };
        matrices.push(Matrix::from_fn(rows, columns, entry));
    }
    matrices
}

/// The cases of a long sweep: all if `WHOLE_SWEEPS` is set, and else one in each run of `thinning`.
/// The `seed` decides which, so that sweeps over the same cases cover different ones.
pub fn swept<T>(cases: Vec<T>, thinning: usize, seed: &str) -> Vec<T> {
    if std::env::var_os("WHOLE_SWEEPS").is_some() {
        return cases;
    }
    let seed =
        seed.bytes().fold(0u64, |hash, byte| hash.wrapping_mul(31).wrapping_add(byte.into()));
    let mut random = Random::from_seed(seed);
    let mut kept = 0;
    let is_kept = |(k, _): &(usize, T)| {
        if k % thinning == 0 {
            kept = random.below(thinning as u64) as usize;
        }
        k % thinning == kept
    };
    cases.into_iter().enumerate().filter(is_kept).map(|(_, case)| case).collect()
}

//! What the methods over a Euclidean ring ask of it, and the answers of the two rings of integers.

use crate::algorithms::echelon::{self, Echelon, Way, forward, forward_back};
use crate::algorithms::modular::costs;
use crate::algorithms::{Over, determinant, product};
use crate::base::context::Random;
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Euclidean, Gaussian, Gaussians, Integer, Integers};
use crate::base::steps::quietly;

/// A Euclidean ring that knows its fastest elimination and product.
pub trait Eliminate: Euclidean + Sized {
    fn echelon(&self, a: &Over<Self>) -> Echelon<Self::Element>;
    /// By p-adic lifting from one inverse.
    fn lifted_echelon(&self, a: &Over<Self>) -> Echelon<Self::Element>;
    fn product(&self, a: &Over<Self>, b: &Over<Self>) -> Over<Self>;
    /// One of at least 2^size elements near 0.
    fn small(&self, random: &mut Random, size: usize) -> Self::Element;

    fn determinant(&self, a: &Over<Self>) -> Self::Element {
        forward(self, a).determinant(self)
    }
}

impl Eliminate for Integers {
    fn echelon(&self, a: &Matrix<Integer>) -> Echelon<Integer> {
        echelon::integer_echelon(&a.into())
    }

    fn lifted_echelon(&self, a: &Matrix<Integer>) -> Echelon<Integer> {
        echelon::certified(&a.into(), Way::Lifting)
    }

    fn product(&self, a: &Matrix<Integer>, b: &Matrix<Integer>) -> Matrix<Integer> {
        product::over_integers(a, b)
    }

    fn small(&self, random: &mut Random, size: usize) -> Integer {
        Integer::random(random, size as u64)
    }

    fn determinant(&self, a: &Matrix<Integer>) -> Integer {
        determinant::of_integers(&a.into())
    }
}

/// Each a + b·i as the block [a −b; b a].
fn to_real_blocks(a: &Matrix<Gaussian>) -> Matrix<Integer> {
    Matrix::from_fn(2 * a.rows(), 2 * a.columns(), |i, j| {
        let [real, imaginary] = &a[(i / 2, j / 2)];
        match (i % 2, j % 2) {
            (0, 1) => -imaginary,
            (1, 0) => imaginary.clone(),
            _ => real.clone(),
        }
    })
}

fn from_real_blocks(a: &Matrix<Integer>) -> Matrix<Gaussian> {
    Matrix::from_fn(a.rows() / 2, a.columns() / 2, |i, j| {
        [0, 1].map(|part| a[(2 * i + part, 2 * j)].clone())
    })
}

/// The complex index of each pair of real ones.
fn complex_indices(indices: &[usize]) -> Vec<usize> {
    indices.iter().filter(|&k| k % 2 == 0).map(|k| k / 2).collect()
}

/// The form of the complex matrix whose real one is `a`.
///
/// The pivots are proved to be the first independent columns, and so come in pairs. The rows are
/// those that are independent modulo some prime. If that prime splits, they need not.
fn complex_form(a: &IntegerMatrix, way: Way) -> Echelon<Gaussian> {
    let form = echelon::certified(a, way);
    let mut rows = form.rows;
    let are_paired = rows.iter().all(|i| rows.contains(&(i ^ 1)));
    if !are_paired {
        let transposed = a.select(&Vec::from_iter(0..a.rows()), &form.pivots).transpose();
        rows = quietly(|| echelon::certified(&transposed, way)).pivots;
    }
    Echelon {
        rows: complex_indices(&rows),
        pivots: complex_indices(&form.pivots),
        free: complex_indices(&form.free),
        scale: [form.scale, Integer::ZERO],
        tail: from_real_blocks(&form.tail),
    }
}

impl Eliminate for Gaussians {
    fn echelon(&self, a: &Matrix<Gaussian>) -> Echelon<Gaussian> {
        let real = to_real_blocks(a).into();
        if !costs::suits_primes(&real) {
            return forward_back(self, a);
        }
        complex_form(&real, Way::Faster)
    }

    fn lifted_echelon(&self, a: &Matrix<Gaussian>) -> Echelon<Gaussian> {
        complex_form(&to_real_blocks(a).into(), Way::Lifting)
    }

    fn product(&self, a: &Matrix<Gaussian>, b: &Matrix<Gaussian>) -> Matrix<Gaussian> {
        from_real_blocks(&product::over_integers(&to_real_blocks(a), &to_real_blocks(b)))
    }

    fn small(&self, random: &mut Random, size: usize) -> Gaussian {
        [Integers.small(random, size), Integers.small(random, size)]
    }
}

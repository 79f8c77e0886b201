//! Square systems of integers by Dixon's lifting (1982), with anything that solves modulo the prime
//! in place of a dense inverse.

use super::field::square_rest;
use crate::algorithms::echelon::{self, Elimination, Sizes};
use crate::algorithms::kernel::Compact;
use crate::algorithms::modular::bounds::Measured;
use crate::algorithms::modular::{FloatField, Lifting, Quotients, Solver, lifting_primes_for};
use crate::base::context::Picks;
use crate::base::matrix::{IntegerMatrix, Matrix, SparseMatrix};
use crate::base::ring::{Integer, Ring};

pub fn images(field: FloatField, a: &SparseMatrix<Integer>) -> SparseMatrix<f64> {
    a.filter_map(|entry| Some(field.image(entry)).filter(|image| !field.is_zero(image)))
}

/// Some of the largest primes that can lift a system with this matrix.
pub fn lifting_primes(a: &SparseMatrix<Integer>) -> impl Iterator<Item = FloatField> + use<> {
    let longest_row = a.each_row().map(<[_]>::len).max().unwrap_or(0);
    lifting_primes_for(a.max_bits(), longest_row)
}

/// A sparse factorisation of a square matrix, with the inverse of the dense rest, unless it is
/// singular.
pub fn factorised(field: FloatField, a: SparseMatrix<f64>) -> Option<Solver> {
    let (triangle, mut rest) = square_rest(&field, a)?;
    let order = rest.rows.len();
    let dense = std::mem::replace(&mut rest.entries, Matrix::stack(0, []));
    let elimination = Elimination::inverting(&field, dense);
    if elimination.rank() < order {
        return None;
    }
    let inverse = elimination.inverse_of_pivot_block(&Vec::from_iter(0..order));
    let inverse = Compact::new(inverse.entries(), order, order);
    Some(Box::new(move |b| {
        triangle.solve(&field, b.to_vec(), &rest, |b| inverse.apply(&b, Some(field.modulus())))
    }))
}

/// `A⁻¹·B` by rows, given a `solver` modulo one of the lifting primes of `A`.
pub fn solve(
    a: &SparseMatrix<Integer>,
    b: &IntegerMatrix,
    field: FloatField,
    solver: Solver,
) -> Quotients {
    if b.shape().is_empty() {
        return Quotients { numerators: Vec::new(), denominator: Integer::ONE };
    }
    echelon::solution_from(Lifting::of_sparse(a, b, field, solver), &Sizes::of(a, b))
}

/// A divisor of the determinant, and usually most of it: the denominator of a random system
/// (Abbott, Bronstein and Mulders, 1999).
pub fn large_divisor(a: &SparseMatrix<Integer>, field: FloatField, solver: Solver) -> Integer {
    let mut picks = Picks::new();
    let random = picks.pick();
    // A small side keeps the bound on the numerators near that on the determinant.
    let b = Matrix::from_fn(a.rows(), 1, |_, _| Integer::from(random.within(255))).into();
    echelon::denominator_from(Lifting::of_sparse(a, &b, field, solver), &Sizes::of(a, &b))
}

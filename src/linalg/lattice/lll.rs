//! Lenstra–Lenstra–Lovász reduction in integers alone (de Weger, 1987), with δ = 99/100.
//!
//! dₖ is the Gram determinant of the first k vectors, and λᵢⱼ = dⱼ₊₁·μᵢⱼ. Both are minors of the Gram
//! matrix, so every division is exact.

use crate::context::{Task, checkpoint};
use crate::matrix::Matrix;
use crate::ring::{Integer, Integers, Ring, exact};

/// A reduced basis, with its Gram–Schmidt data.
pub struct Reduced {
    basis: Matrix<Integer>,
    d: Vec<Integer>,
    lambda: Vec<Vec<Integer>>,
}

impl Reduced {
    /// Reduces independent rows.
    pub fn new(basis: Matrix<Integer>) -> Reduced {
        let task = Task::start("lattice vectors", basis.rows());
        let mut lattice = Reduced { basis, d: vec![Integer::ONE], lambda: Vec::new() };
        let mut k = 0;
        while k < lattice.basis.rows() {
            if k == lattice.lambda.len() {
                let vector = lattice.basis.row(k);
                let lambda = lattice.coefficients(vector);
                lattice.d.push(lattice.projected(Integers.dot(vector, vector), &lambda, &lambda));
                lattice.lambda.push(lambda);
                task.advance();
            }
            if k > 0 {
                lattice.shorten(k, k - 1);
                if lattice.swap_if_shorter(k) {
                    k -= 1;
                    continue;
                }
                (0..k - 1).rev().for_each(|j| lattice.shorten(k, j));
            }
            k += 1;
        }
        lattice
    }

    /// The inner product of two vectors, after projecting out the first `u.len()` basis vectors, times their d.
    fn projected(&self, mut product: Integer, u: &[Integer], v: &[Integer]) -> Integer {
        checkpoint();
        for (i, (u, v)) in u.iter().zip(v).enumerate() {
            product = exact(&Integers, &(&self.d[i + 1] * product - u * v), &self.d[i]);
        }
        product
    }

    /// The λ of any vector against the basis vectors that are known so far.
    fn coefficients(&self, vector: &[Integer]) -> Vec<Integer> {
        let mut lambda = Vec::new();
        for (row, known) in self.basis.each_row().zip(&self.lambda) {
            lambda.push(self.projected(Integers.dot(vector, row), &lambda, known));
        }
        lambda
    }

    /// The nearest multiple of basis vector `j` to a vector with this `lambda`, which it takes off.
    fn take_multiple(&self, lambda: &mut [Integer], j: usize) -> Option<Integer> {
        checkpoint();
        let multiple =
            Some(lambda[j].div_nearest(&self.d[j + 1])).filter(|multiple| !multiple.is_zero())?;
        lambda[j] = &lambda[j] - &multiple * &self.d[j + 1];
        Integers.sub_scaled(&mut lambda[..j], &multiple, &self.lambda[j]);
        Some(multiple)
    }

    fn shorten(&mut self, k: usize, j: usize) {
        let mut lambda = std::mem::take(&mut self.lambda[k]);
        if let Some(multiple) = self.take_multiple(&mut lambda, j) {
            let (vector, earlier) = self.basis.target_and_source(k..k + 1, j..j + 1);
            Integers.sub_scaled(vector, &multiple, earlier);
        }
        self.lambda[k] = lambda;
    }

    /// Swaps vectors `k − 1` and `k` if they fail Lovász's condition.
    fn swap_if_shorter(&mut self, k: usize) -> bool {
        let (d, between) = (&self.d, self.lambda[k][k - 1].clone());
        let numerator = &d[k - 1] * &d[k + 1] + &between * &between;
        if &numerator * Integer::from(100) >= &d[k] * &d[k] * Integer::from(99) {
            return false;
        }
        let shorter = exact(&Integers, &numerator, &d[k]);
        self.basis.swap_rows(k - 1, k);
        self.lambda[k].pop();
        self.lambda.swap(k - 1, k);
        self.lambda[k].push(between.clone());
        for lambda in &mut self.lambda[k + 1..] {
            let old = lambda[k].clone();
            lambda[k] = exact(&Integers, &(&d[k + 1] * &lambda[k - 1] - &between * &old), &d[k]);
            lambda[k - 1] = exact(&Integers, &(&shorter * old + &between * &lambda[k]), &d[k + 1]);
        }
        self.d[k] = shorter;
        true
    }

    /// Subtracts a lattice vector close to `vector`, by Babai's nearest planes.
    pub fn shorten_vector(&self, vector: &mut [Integer]) {
        let mut lambda = self.coefficients(vector);
        for j in (0..self.basis.rows()).rev() {
            if let Some(multiple) = self.take_multiple(&mut lambda, j) {
                Integers.sub_scaled(vector, &multiple, self.basis.row(j));
            }
        }
    }

    /// The first vectors, whose span holds every lattice vector with a squared length up to `bound`.
    pub fn spanning_short_vectors(self, bound: &Integer) -> Matrix<Integer> {
        let is_needed = |&k: &usize| self.d[k + 1] <= bound * &self.d[k];
        let count = (0..self.basis.rows()).rfind(is_needed).map_or(0, |last| last + 1);
        self.basis.block(0..count, 0..self.basis.columns())
    }

    /// The basis, each vector with its first nonzero entry positive.
    pub fn into_basis(mut self) -> Matrix<Integer> {
        for i in 0..self.basis.rows() {
            let row = self.basis.row_mut(i);
            if row.iter().find(|entry| !entry.is_zero()).is_some_and(Integer::is_negative) {
                Integers.scale(row, &(-1).into());
            }
        }
        self.basis
    }
}

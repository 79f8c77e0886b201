//! Wiedemann's method on integers: modulo primes, under remaindering or lifting (Kaltofen and
//! Saunders, 1991).

use std::sync::atomic::{AtomicUsize, Ordering};

use super::cyclic::{self, Cyclic};
use super::generators::Generators;
use super::minimal::recurrence_that;
use crate::algorithms::kernel::MODULUS_BITS;
use crate::algorithms::modular::{Primes, Quotients, bounds, from_images};
use crate::algorithms::sparse::integers::by_remaindering;
use crate::algorithms::sparse::lifting::{self, images, lifting_primes};
use crate::base::matrix::{IntegerMatrix, SparseMatrix};
use crate::base::ring::{Integer, Integers, sum};
use crate::base::steps::quietly;

type Sparse = SparseMatrix<Integer>;

pub fn determinant(a: &Sparse) -> Integer {
    let image = |field, image| cyclic::determinant(&field, image);
    by_remaindering(a, &Integer::ONE, bounds::minors(a), image)
}

/// `A⁻¹·B` by rows, unless `A` is singular modulo each of this many `primes`.
pub fn solve(a: &Sparse, b: &IntegerMatrix, primes: usize) -> Option<Quotients> {
    lifting_primes(a).take(primes).find_map(|field| {
        let cyclic = Cyclic::new(&field, images(field, a))?;
        Some(lifting::solve(a, b, field, Box::new(move |b| cyclic.solve(b))))
    })
}

/// It is monic, with its constant first.
///
/// No prime gives a higher degree than the true one, and vectors that generate the space modulo one
/// prime do so over the rationals. With ρ the greatest sum of sizes in a row, no entry of f(A)·v
/// passes Σ|fₖ|·ρᵏ times the largest of v. So if the primes pass that too, f(A) is 0.
pub fn minimal_polynomial(a: &Sparse) -> Vec<Integer> {
    let row_sum = |row: &[(usize, Integer)]| sum(&Integers, row.iter().map(|entry| entry.1.abs()));
    let radius = a.each_row().map(row_sum).fold(Integer::ONE, Integer::max);
    let field = Primes::largest().draw();
    let image = images(field, a);
    let mut degree = recurrence_that(&field, &image, |_| true).len() - 1;
    let generators = Generators::new(&field, &image, degree).map(|entry| field.lift(*entry));
    loop {
        // The true polynomial has no root larger than ρ, so its sum is at most (2ρ)^degree.
        let bits = degree as f64 * (radius.log2() + 1.0) + 1.0;
        let highest = AtomicUsize::new(degree);
        let cost = a.count_nonzero() * (degree + 1);
        let f = from_images(degree + 1, bits + f64::from(MODULUS_BITS), cost, |field| {
            // Once a prime has shown a higher degree, this round only needs to end.
            if highest.load(Ordering::Relaxed) > degree {
                return Some(vec![0.0; degree + 1]);
            }
            let image = images(field, a);
            let generators = generators.map(|entry| field.image(entry));
            let test = |f: &[f64]| generators.are_annihilated(&field, f, &image);
            let f = quietly(|| recurrence_that(&field, &image, test));
            highest.fetch_max(f.len() - 1, Ordering::Relaxed);
            (f.len() == degree + 1).then_some(f)
        });
        let size = f.iter().rev().fold(Integer::ZERO, |size, c| size * &radius + c.abs());
        let highest = highest.into_inner();
        if highest == degree && size.log2() <= bits {
            return f;
        }
        degree = highest.max(degree + 1);
    }
}

//! The minimal polynomial of a dense matrix of integers, from its images modulo primes.
//!
//! No sequence u·Aᵏ·v has a longer recurrence modulo a prime than the true polynomial. So a monic f
//! of that degree is the answer if f(A) = 0, and that is checked exactly on vectors whose images
//! span the space. The primes so stop as soon as f shows.

use std::sync::atomic::{AtomicBool, Ordering};

use super::Recurrence;
use crate::algorithms::echelon::Elimination;
use crate::algorithms::kernel::Compact;
use crate::algorithms::modular::Imaging;
use crate::algorithms::modular::{
    FloatField, Images, Primes, Remaindering, costs, float_product, integer_product,
};
use crate::base::context::{Picks, Random, Task};
use crate::base::matrix::{IntegerMatrix, Matrix};
use crate::base::ring::{Integer, Integers, Ring};

/// A recurrence that holds for this many more terms is taken as found.
const CALM_TERMS: usize = 4;
/// Coefficients that are this much shorter than the product of the primes are worth a check.
const MARGIN: u64 = 16;

fn small_vectors(random: &mut Random, count: usize, length: usize) -> Matrix<Integer> {
    Matrix::from_entries(
        count,
        length,
        (0..count * length).map(|_| random.within(4095).into()).collect(),
    )
}

/// That of u·Aᵏ·v, for the two rows u and v of `ends`.
fn recurrence(field: FloatField, a: &Matrix<f64>, ends: &Matrix<Integer>) -> Vec<f64> {
    let n = a.rows();
    let operator = Compact::new(a.entries(), n, n);
    let ends = ends.map(|entry| field.image(entry));
    let mut vector = ends.row(1).to_vec();
    let mut recurrence = Recurrence::new(&field, 2 * n);
    for count in 0..2 * n {
        if count >= 2 * recurrence.degree() + CALM_TERMS {
            break;
        }
        recurrence.push(&field, [field.dot(ends.row(0), &vector)]);
        vector = operator.apply(&vector, Some(field.modulus()));
    }
    recurrence.into_polynomial()
}

/// As columns: the rows of `vectors`, and unit vectors for what their first images do not span.
fn generators(
    field: FloatField,
    a: &Matrix<f64>,
    vectors: Matrix<Integer>,
    degree: usize,
) -> Matrix<Integer> {
    let transposed = a.transpose();
    let mut images = vectors.map(|entry| field.image(entry));
    let mut span = images.clone();
    for _ in 1..degree {
        images = float_product(&images, &transposed, Some(field.modulus()));
        span.append(images.clone());
    }
    let free = Elimination::new(&field, span).echelon().free;
    vectors.above(&Matrix::identity(&Integers, a.rows()).select_rows(&free)).transpose()
}

/// Whether `f(A)·V` is 0, by Horner's rule.
fn annihilates(f: &[Integer], a: &IntegerMatrix, vectors: &Matrix<Integer>) -> bool {
    let task = Task::start("products", f.len() - 1);
    let mut sum = vectors.clone();
    for coefficient in f.iter().rev().skip(1) {
        sum = integer_product(a, &sum.into()).into_integers();
        Integers.sub_scaled(sum.entries_mut(), &-coefficient, vectors.entries());
        task.advance();
    }
    sum.entries().iter().all(Integer::is_zero)
}

/// It is monic, with its constant first. There is none if it is the characteristic polynomial.
pub fn short_minimal(a: &IntegerMatrix) -> Option<Vec<Integer>> {
    let n = a.rows();
    let images = Images::new(a);
    let mut picks = Picks::new();
    let mut primes = Primes::largest();
    loop {
        let field = primes.draw();
        let image = images.modulo(field);
        let random = picks.pick();
        let ends = small_vectors(random, 2, n);
        let degree = recurrence(field, &image, &ends).len() - 1;
        if degree == n {
            return None;
        }
        let vectors = small_vectors(random, n.div_ceil(degree.max(1)), n);
        let generators = generators(field, &image, vectors, degree);
        let test = |f: &[Integer]| annihilates(f, a, &generators);
        if let Some(f) = of_degree(a, &images, &ends, degree, test) {
            return Some(f);
        }
    }
}

/// The recurrence of a sequence over the integers, if it has this degree and passes the `test`.
fn of_degree(
    a: &IntegerMatrix,
    images: &Images,
    ends: &Matrix<Integer>,
    degree: usize,
    test: impl Fn(&[Integer]) -> bool,
) -> Option<Vec<Integer>> {
    let is_too_low = AtomicBool::new(false);
    let image = |field| {
        let mut f = recurrence(field, &images.modulo(field), ends);
        is_too_low.fetch_or(f.len() > degree + 1, Ordering::Relaxed);
        // Once the degree is known to be wrong, the round only needs to end.
        if is_too_low.load(Ordering::Relaxed) {
            f.resize(degree + 1, 0.0);
        }
        (f.len() == degree + 1).then_some(f)
    };
    let imaging = Imaging { cost: 2 * costs::per_prime(a), one: &image, batched: None };
    // No root is larger than the order times the largest entry.
    let bound = degree as u64 * (a.max_bits() + Integer::from(a.rows()).bits() + 1);
    let mut remaindering = Remaindering::new(degree + 1);
    let mut bits = 4 * MARGIN;
    loop {
        remaindering.gather(bits as f64, imaging);
        if is_too_low.load(Ordering::Relaxed) {
            return None;
        }
        let (f, modulus) = remaindering.values(0..degree + 1, |_, _| Some(1.0))?;
        if f.iter().all(|c| c.bits() + MARGIN <= modulus.bits()) && test(&f) {
            return Some(f);
        }
        if bits > bound + MARGIN {
            return None;
        }
        bits += bits / 3;
    }
}

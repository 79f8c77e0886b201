//! Small matrices of integers, for which choosing a method would take longer than the method.

use smallvec::smallvec;

use crate::algebra::scalar::Scalar;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::{Elimination, Words};
use crate::algorithms::modular::costs::modular_order;
use crate::algorithms::modular::{Primes, lowest_terms};
use crate::algorithms::{charpoly, determinant, echelon};
use crate::base::context::is_counting;
use crate::base::cutoffs::{
    LONG_LAPLACE_ORDER, MODULAR_ORDER, NARROW_STORAGE_ENTRIES, WORD_MINORS_ORDER,
};
use crate::base::matrix::{Matrix, Shape, WORD_BITS};
use crate::base::ring::integer::dots;
use crate::base::ring::{Integer, Integers, RATIONALS};
use crate::base::steps::is_recording;

/// Whether it is such a matrix. The other functions take only those. `steps` and `count` follow the methods
/// that serve every ring.
pub fn suits(a: &StoredMatrix) -> bool {
    a.rows().max(a.columns()) <= WORD_MINORS_ORDER
        && !a.shape().is_empty()
        && a.ring().coefficients.is_rationals()
        && !is_recording()
        && !is_counting()
        && a.has_integer_entries()
}

fn integers(a: &StoredMatrix) -> Matrix<Integer> {
    let entries =
        a.scalars().entries().iter().map(|entry| entry.expect_integer().clone()).collect();
    Matrix::from_entries(a.rows(), a.columns(), entries)
}

fn words(a: &StoredMatrix) -> Option<Words> {
    let mut entries = smallvec![0; a.shape().count()];
    if entries.len() < NARROW_STORAGE_ENTRIES {
        for (word, entry) in entries.iter_mut().zip(a.scalars().entries()) {
            *word = entry.as_integer()?.to_i64()?;
        }
    } else {
        a.integers().filter(|a| a.max_bits() <= WORD_BITS)?.read_words(0, &mut entries);
    }
    Some(Words { entries, rows: a.rows(), columns: a.columns() })
}

/// For a square matrix.
pub fn determinant(a: &StoredMatrix) -> Scalar {
    match words(a).and_then(Words::determinant) {
        Some(determinant) => Integer::from(determinant).into(),
        None if a.rows() <= LONG_LAPLACE_ORDER => determinant::of_long_entries(&integers(a)).into(),
        None => determinant::of_integers(&integers(a).into()).into(),
    }
}

pub fn rank(a: &StoredMatrix) -> usize {
    if let Some(rank) = words(a).and_then(Words::rank) {
        return rank;
    }
    let a = integers(a);
    if a.shape().shorter_side() >= MODULAR_ORDER {
        return echelon::integer_rank(&a.into());
    }
    // A full rank modulo a prime is a proof.
    let field = Primes::largest().draw();
    let rank = Elimination::new(&field, a.map(|entry| field.image(entry))).rank();
    if rank == a.shape().shorter_side() { rank } else { echelon::forward(&Integers, &a).rank() }
}

/// Whether Berkowitz's method beats primes: the order is low, or the minors fit words.
pub fn suits_charpoly(a: &StoredMatrix) -> bool {
    suits(a) && {
        let bits = integers(a).par_max(Integer::bits);
        a.rows() < modular_order(bits) || a.rows() as u64 * (bits + 1) <= WORD_BITS
    }
}

pub fn charpoly(a: &StoredMatrix) -> Vec<Scalar> {
    charpoly::berkowitz(&Integers, &integers(a)).into_iter().map(Scalar::from).collect()
}

pub fn product(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    let in_words = words(a).zip(words(b)).and_then(|(a, b)| product_of_words(&a, &b));
    let entries = in_words.unwrap_or_else(|| {
        let sums = dots(integers(a).entries(), integers(b).transpose().entries(), a.columns());
        sums.into_iter().map(Scalar::from).collect()
    });
    StoredMatrix::from_entries(a.ring(), Shape::new(a.rows(), b.columns()), entries)
}

/// If every sum is sure to fit a word.
fn product_of_words(a: &Words, b: &Words) -> Option<Vec<Scalar>> {
    let largest = |m: &Words| m.entries.iter().fold(0, |bits, entry| bits | entry.unsigned_abs());
    let bound = largest(a).checked_mul(largest(b))?.checked_mul(a.columns as u64)?;
    i64::try_from(bound).ok()?;
    let mut entries = Vec::with_capacity(a.rows * b.columns);
    for row in a.entries.chunks_exact(a.columns) {
        let mut sums = [0; WORD_MINORS_ORDER];
        for (factor, source) in row.iter().zip(b.entries.chunks_exact(b.columns)) {
            sums.iter_mut().zip(source).for_each(|(sum, entry)| *sum += factor * entry);
        }
        entries.extend(sums[..b.columns].iter().map(|&sum| Scalar::from(Integer::from(sum))));
    }
    Some(entries)
}

/// The `X` with `A·X = B`, if the square `A` is invertible, and primes would not be faster.
pub fn solution(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    solution_in_words(a, b).or_else(|| {
        let augmented = integers(a).beside(&integers(b));
        if a.rows() >= modular_order(augmented.par_max(Integer::bits)) {
            return None;
        }
        let form = echelon::forward_back(&Integers, &augmented);
        let is_regular = form.pivots.iter().copied().eq(0..a.rows());
        let fractions = is_regular.then(|| lowest_terms(form.tail.entries(), &form.scale))?;
        Some(StoredMatrix::from_entries(
            a.ring(),
            b.shape(),
            fractions.into_iter().map(Scalar::from).collect(),
        ))
    })
}

fn solution_in_words(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let left = words(a)?;
    let right = words(b)?;
    let rows = left.entries.chunks(left.columns).zip(right.entries.chunks(right.columns));
    let entries = rows.flat_map(|(left, right)| left.iter().chain(right)).copied().collect();
    let system = Words { entries, rows: left.rows, columns: left.columns + right.columns };
    let (numerators, denominator) = system.solution()?;
    let fraction =
        |numerator: i64| RATIONALS.fraction(&numerator.into(), &denominator.into()).into();
    Some(StoredMatrix::from_entries(
        a.ring(),
        b.shape(),
        numerators.into_iter().map(fraction).collect(),
    ))
}

/// For a square matrix, if it is invertible and its minors fit words.
pub fn adjoint(a: &StoredMatrix) -> Option<StoredMatrix> {
    let n = a.rows();
    let square = words(a)?;
    let unit_row = |i: usize| (0..n).map(move |j| i64::from(i == j));
    let rows = square.entries.chunks(n).enumerate();
    let entries = rows.flat_map(|(i, row)| row.iter().copied().chain(unit_row(i))).collect();
    let (numerators, _) = Words { entries, rows: n, columns: 2 * n }.solution()?;
    let entries = numerators.into_iter().map(|numerator| Integer::from(numerator).into());
    Some(StoredMatrix::from_entries(a.ring(), a.shape(), entries.collect()))
}

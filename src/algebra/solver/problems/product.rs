//! Products of matrices.

use crate::algebra::solver::common::clearing::Cleared;
use crate::algebra::solver::routes::native::{Lift, logarithms};
use crate::algebra::solver::routes::{binary, small};
use crate::algebra::solver::{Method, Plan, Problem, announce};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::modular::{FloatField, WordField, product_bits, residue_product};
use crate::algorithms::{product, sparse, textbook};
use crate::base::context::Tally;
use crate::base::cutoffs::{
    KERNEL_PRODUCT_SIDE, NARROW_STORAGE_ENTRIES, SPARSE_PRODUCT_RATIO, WORD_STRASSEN_SIDE,
};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, Shape, WORD_BITS};
use crate::base::ring::{Ring, exact};

/// The steps of a larger product do not spell out its entries.
const MOST_SHOWN_ENTRIES: usize = 36;

pub fn product(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    a.shape().require_factor(b.shape())?;
    if plan.is_by_hand(a.shape()) && (1..=MOST_SHOWN_ENTRIES).contains(&(a.rows() * b.columns())) {
        announce(a.ring(), || "each entry of the product is a row times a column".into());
        return Ok(StoredMatrix::new(
            a.ring(),
            textbook::rows_times_columns(a.ring(), &a.scalars(), &b.scalars()),
        ));
    }
    if plan.method == Method::Auto {
        return Ok(fastest_product(a, b));
    }
    Problem::Product.start(plan.method, a)?;
    let ring = a.ring();
    Ok(StoredMatrix::new(ring, plan.multiplication.apply(ring, &a.scalars(), &b.scalars())))
}

/// Fractions are cleared from the rows of `a` and the columns of `b`: one gcd per entry, not per
/// term.
pub fn fastest_product(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    let ring = a.ring();
    if let Some(product) = small::product(a, b).or_else(|| by_entries(a, b)) {
        return product;
    }
    let is_whole =
        |m: &StoredMatrix| m.non_integers().all(|entry| ring.denominator([entry]).is_one());
    if is_whole(a) && is_whole(b) {
        return without_denominators(a, b);
    }
    let left = Cleared::rows(a);
    let right = Cleared::rows(&b.transpose());
    let whole = without_denominators(&left.matrix, &right.matrix.transpose());
    StoredMatrix::from_fn(ring, whole.shape(), |i, j| {
        exact(ring, &whole.get(i, j), &ring.mul(&left.multipliers[i], &right.multipliers[j]))
    })
}

/// If so many of the terms are 0 that it pays to visit the others one by one.
fn by_entries(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let shape = Shape::new(a.rows(), b.columns());
    if !a.is_sparse() && !b.is_sparse() {
        return None;
    }
    let fits_dense = [a.shape(), b.shape(), shape].into_iter().all(StoredMatrix::fits_dense);
    let is_thin = a.shape().shorter_side().min(b.columns()) < KERNEL_PRODUCT_SIDE;
    let suits_kernel = !is_thin && a.has_integer_entries() && b.has_integer_entries();
    let ratio = if suits_kernel { SPARSE_PRODUCT_RATIO } else { 1 };
    let mut columns = vec![0; a.columns()];
    let mut rows = vec![0; b.rows()];
    a.nonzero_places().for_each(|(_, j)| columns[j] += 1);
    b.nonzero_places().for_each(|(i, _)| rows[i] += 1);
    let work = sparse::product_work(&columns, rows);
    if fits_dense && work * ratio as f64 > shape.count() as f64 * a.columns() as f64 {
        return None;
    }
    let product = sparse::product(a.ring(), &a.nonzeros(), &b.nonzeros());
    Some(StoredMatrix::of_sparse(a.ring(), product))
}

fn without_denominators(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    StoredMatrix::reserve(Shape::new(a.rows(), b.columns()));
    let is_thin = a.shape().shorter_side().min(b.columns()) < KERNEL_PRODUCT_SIDE;
    let of_numbers = if is_thin {
        on_words(a, b).or_else(|| on_long_integers(a, b))
    } else {
        on_the_kernel(a, b)
    };
    of_numbers.unwrap_or_else(|| {
        StoredMatrix::new(a.ring(), product::classical(a.ring(), &a.scalars(), &b.scalars()))
    })
}

/// If both hold small integers or residues, and one is large enough to be stored as such.
fn on_words(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let shape = Shape::new(a.rows(), b.columns());
    if shape.is_empty() || a.shape().count().max(b.shape().count()) < NARROW_STORAGE_ENTRIES {
        return None;
    }
    let left = a.representatives()?;
    let right = b.representatives()?;
    if product_bits(&left, &right) > WORD_BITS {
        return None;
    }

    let dots = Tally::dot(a.columns()).times(shape.count());
    Some(a.computed_on_integers(dots, || product::over_words(&left, &right)))
}

/// If both hold integers or residues that are long.
fn on_long_integers(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let is_long = |m: &StoredMatrix| m.scalar_bytes() >= (m.shape().count() * 128).max(1) as f64;
    if !is_long(a) || !is_long(b) {
        return None;
    }
    let product = product::over_stored_integers(&*a.integers()?, &*b.integers()?);
    Some(StoredMatrix::of_integers(a.ring(), product))
}

/// If both hold numbers of a small finite field.
fn in_tables(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let tables = a.ring().coefficients.tables(a.shape().count().saturating_mul(b.columns()))?;
    let product = product::over_field(&tables, &logarithms(tables, a)?, &logarithms(tables, b)?);
    Some(StoredMatrix::new(a.ring(), product.map(|entry| tables.scalar(entry))))
}

/// If both hold integers or residues.
fn on_the_kernel(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    if !a.has_integer_entries() || !b.has_integer_entries() {
        return in_tables(a, b);
    }
    if let Some(product) = binary::product(a, b) {
        return Some(product);
    }
    let ring = a.ring();

    let modulus = ring.coefficients.modulus();
    // A product divides by nothing, so this modulus need not be prime.
    if let Some(field) = modulus.and_then(FloatField::fitting) {
        let product =
            residue_product(&*a.least_residues()?, &*b.least_residues()?, field.modulus());
        return Some(StoredMatrix::of_least_residues(ring, product));
    }
    if ring.is_field()
        && let Some(field) = modulus.and_then(WordField::fitting)
    {
        let left = field.images(&*a.representatives()?);
        let right = field.images(&*b.representatives()?);
        let small = |a: &Matrix<u64>, b: &Matrix<u64>| product::over_field(&field, a, b);
        let product = product::strassen_over(&field, [&left, &right], WORD_STRASSEN_SIDE, &small);
        return Some(StoredMatrix::of_least_residues(ring, field.least_residues(&product)));
    }
    let product = product::over_stored_integers(&*a.integers()?, &*b.integers()?);
    Some(StoredMatrix::of_integers(ring, product))
}

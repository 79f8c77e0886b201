//! Products of matrices.

use crate::algebra::scalar::ScalarMatrix;
use crate::algebra::solver::common::method::ProductMethod;
use crate::algebra::solver::routes::{binary, small};
use crate::algebra::solver::{Plan, Problem, announce};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::modular::{FloatField, WordField, product_bits, residue_product};
use crate::algorithms::product::{self, BlockRing};
use crate::algorithms::{sparse, textbook};
use crate::base::context::Tally;
use crate::base::cutoffs::{
    KERNEL_PRODUCT_SIDE, NARROW_STORAGE_ENTRIES, SHOWN_PRODUCT_ENTRIES, SPARSE_PRODUCT_RATIO,
    WORD_STRASSEN_SIDE,
};
use crate::base::error::Result;
use crate::base::matrix::{Matrix, Shape, WORD_BITS};

enum Route {
    Method(ProductMethod),
    /// With every sum spelt out.
    ByHand,
    Small,
    /// Only the terms that are not 0.
    Sparse,
    /// A thin product of integers or residues, whose sums fit words.
    Words,
    Integers,
    Bits,
    /// Residues as they lie. A product divides by nothing, so these moduli need not be prime.
    SmallModulus(FloatField),
    WordModulus(WordField),
    /// The product of the scalars, which takes every other ring down to the kernel.
    Scalars,
}

fn route(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Route {
    if let Some(method) = ProductMethod::named(plan.method) {
        return Route::Method(method);
    }
    if plan.is_by_hand(a.shape()) && (1..=SHOWN_PRODUCT_ENTRIES).contains(&(a.rows() * b.columns()))
    {
        return Route::ByHand;
    }
    fastest_route(a, b)
}

fn fastest_route(a: &StoredMatrix, b: &StoredMatrix) -> Route {
    if small::suits(a) && small::suits(b) {
        return Route::Small;
    }
    let is_thin = a.shape().shorter_side().min(b.columns()) < KERNEL_PRODUCT_SIDE;
    let are_integers = a.has_integer_entries() && b.has_integer_entries();
    if has_few_terms(a, b, if are_integers && !is_thin { SPARSE_PRODUCT_RATIO } else { 1 }) {
        return Route::Sparse;
    }
    StoredMatrix::reserve(Shape::new(a.rows(), b.columns()));
    if !are_integers {
        return Route::Scalars;
    }
    if is_thin && sums_fit_words(a, b) {
        return Route::Words;
    }
    let Some(modulus) = a.ring().coefficients.modulus() else { return Route::Integers };
    if is_thin {
        return Route::Scalars;
    }
    if binary::suits(a) && binary::suits(b) {
        return Route::Bits;
    }
    if let Some(field) = FloatField::fitting(modulus) {
        return Route::SmallModulus(field);
    }
    WordField::new(modulus).map_or(Route::Scalars, Route::WordModulus)
}

fn run(a: &StoredMatrix, b: &StoredMatrix, plan: Plan, route: Route) -> StoredMatrix {
    let ring = a.ring();
    let on_scalars = |product: &dyn Fn(&ScalarMatrix, &ScalarMatrix) -> ScalarMatrix| {
        StoredMatrix::new(ring, product(&a.scalars(), &b.scalars()))
    };
    let representatives =
        || [a, b].map(|side| side.representatives().expect("the entries are integers"));
    match route {
        Route::Method(ProductMethod::Classical) => {
            on_scalars(&|a, b| product::classical(ring, a, b))
        }
        Route::Method(ProductMethod::Strassen) => {
            on_scalars(&|a, b| plan.multiplication.apply(ring, a, b))
        }
        Route::ByHand => {
            announce(ring, || "each entry of the product is a row times a column".into());
            on_scalars(&|a, b| textbook::rows_times_columns(ring, a, b))
        }
        Route::Small => small::product(a, b),
        Route::Sparse => {
            StoredMatrix::of_sparse(ring, sparse::product(ring, &a.nonzeros(), &b.nonzeros()))
        }
        Route::Words => {
            let [left, right] = representatives();
            let dots = Tally::dot(a.columns()).times(a.rows() * b.columns());
            a.computed_on_integers(dots, || product::over_words(&left, &right))
        }
        Route::Integers => {
            let [left, right] = representatives();
            StoredMatrix::of_integers(ring, product::over_stored_integers(&left, &right))
        }
        Route::Bits => binary::product(a, b),
        Route::SmallModulus(field) => {
            let [left, right] =
                [a, b].map(|side| side.least_residues().expect("the entries are residues"));
            StoredMatrix::of_least_residues(ring, residue_product(&left, &right, field.modulus()))
        }
        Route::WordModulus(field) => {
            let [left, right] = representatives().map(|side| field.images(&side));
            let blocks = |a: &Matrix<u64>, b: &Matrix<u64>| field.product(a, b);
            let product =
                product::strassen_over(&field, [&left, &right], WORD_STRASSEN_SIDE, &blocks);
            StoredMatrix::of_least_residues(ring, field.least_residues(&product))
        }
        Route::Scalars => on_scalars(&|a, b| product::of_the_ring(ring, a, b)),
    }
}

pub fn product(a: &StoredMatrix, b: &StoredMatrix, plan: Plan) -> Result<StoredMatrix> {
    a.shape().require_factor(b.shape())?;
    let route = route(a, b, plan);
    if let Route::Method(method) = route {
        Problem::Product.start(method, a)?;
    }
    Ok(run(a, b, plan, route))
}

/// For factors whose shapes fit. It shows no steps.
pub fn fastest_product(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    run(a, b, Plan::AUTO, fastest_route(a, b))
}

/// Whether so many terms are 0 that it pays to visit the others, if each takes as long as `ratio` terms of
/// a dense product.
fn has_few_terms(a: &StoredMatrix, b: &StoredMatrix, ratio: usize) -> bool {
    if !a.is_sparse() && !b.is_sparse() {
        return false;
    }
    let shape = Shape::new(a.rows(), b.columns());
    if ![a.shape(), b.shape(), shape].into_iter().all(StoredMatrix::fits_dense) {
        return true;
    }
    let mut columns = vec![0; a.columns()];
    let mut rows = vec![0; b.rows()];
    a.nonzero_places().for_each(|(_, j)| columns[j] += 1);
    b.nonzero_places().for_each(|(i, _)| rows[i] += 1);
    sparse::product_work(&columns, rows) * ratio as f64 <= shape.count() as f64 * a.columns() as f64
}

/// Whether they do, and one factor is large enough to be stored in words.
fn sums_fit_words(a: &StoredMatrix, b: &StoredMatrix) -> bool {
    let is_stored = a.shape().count().max(b.shape().count()) >= NARROW_STORAGE_ENTRIES;
    if !is_stored || a.rows() == 0 || b.columns() == 0 {
        return false;
    }
    let sides = a.representatives().zip(b.representatives());
    sides.is_some_and(|(left, right)| product_bits(&left, &right) <= WORD_BITS)
}

//! Sparse elimination, on matrices without denominators. Each function takes the `dense` code that
//! finishes a symbolic one.

use super::native::{SparseNative, match_native};
use super::symbolic::{self, DenseMethod};
use super::wiedemann::{determinant_by_wiedemann, or_without_fill, regular_echelon};
use crate::algebra::coefficients::OfNumbers;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::announce;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::sparse::pivots::lone_entries;
use crate::algorithms::sparse::{Kernel, field, integers};
use crate::base::cutoffs::{SPARSE_SIDES, SPARSE_SYMBOLIC_ORDER, SPARSE_SYMBOLIC_RATIO};
use crate::base::error::Result;
use crate::base::matrix::{complement, is_odd_order};
use crate::base::ring::{Ring, negate_if, product};
use crate::base::steps::note;

/// Whether sparse elimination beats dense. Symbolic entries repay it much sooner than numbers.
pub fn suits(a: &StoredMatrix) -> bool {
    let is_symbolic = || a.non_integers().any(|entry| entry.as_number().is_none());
    let has_many_zeros = || a.count_nonzero() * SPARSE_SYMBOLIC_RATIO <= a.shape().count();
    let is_large = a.shape().shorter_side() >= SPARSE_SYMBOLIC_ORDER;
    a.ring().is_field() && (a.is_sparse() || is_large && is_symbolic() && has_many_zeros())
}

fn start(a: &StoredMatrix) -> SparseNative {
    announce(a.ring(), || "sparse elimination".into());
    SparseNative::of(a)
}

/// Takes out the entries that are alone in a line. It gives their share of the determinant, and the
/// matrix without them.
fn without_lone_entries(a: &StoredMatrix) -> (Scalar, StoredMatrix) {
    let places = lone_entries(&a.nonzeros());
    if places.is_empty() {
        return (Scalar::ONE, a.clone());
    }
    note(|| format!("{} entries are alone in their row or column, and are factors", places.len()));
    let factor = product(a.ring(), places.iter().map(|&(i, j)| a.get(i, j)));
    let (rows, columns): (Vec<_>, Vec<_>) = places.into_iter().unzip();
    let [other_rows, other_columns] = [&rows, &columns].map(|lines| complement(lines, a.rows()));
    let rest = a.select(&other_rows, &other_columns);
    let is_odd = is_odd_order(&[rows, other_rows].concat())
        != is_odd_order(&[columns, other_columns].concat());
    (negate_if(a.ring(), is_odd, factor), rest)
}

pub fn determinant(a: &StoredMatrix, dense: DenseMethod<Scalar>) -> Result<Scalar> {
    let ring = a.ring();
    let (factor, rest) = without_lone_entries(a);
    let eliminate = || {
        match_native!(start(&rest), {
            Integers(a) => Ok(Scalar::from(integers::determinant(a))),
            Field(field, a) => Ok(field.number(&field::determinant(&field, a)).into()),
            Other(a) => symbolic::determinant(ring, a, dense),
        })
    };
    let of_rest = or_without_fill(&rest, eliminate, || Some(determinant_by_wiedemann(&rest)))?;
    Ok(ring.mul(&factor, &of_rest))
}

pub fn rank(a: &StoredMatrix, dense: DenseMethod<usize>) -> Result<usize> {
    let eliminate = || {
        let of_numbers = match_native!(start(a), {
            Integers(a) => integers::rank(a),
            Field(field, a) => Some(field::rank(&field, a)),
            Other(_) => None,
        });
        of_numbers.map_or_else(|| symbolic::rank(a, dense), Ok)
    };
    if !a.shape().is_square() {
        return eliminate();
    }
    or_without_fill(a, eliminate, || regular_echelon(a).map(|form| form.rank()))
}

/// The kernel that the echelon form gives. Right sides start at `unknowns`.
pub fn kernel(
    a: &StoredMatrix,
    unknowns: usize,
    dense: DenseMethod<Echelon<Scalar>>,
) -> Result<Kernel<Scalar>> {
    let eliminate = || {
        let of_numbers = match_native!(start(a), {
            Integers(a) => integers::kernel(&a, unknowns).map(|found| found.map(|n| n.clone().into())),
            Field(field, a) => Some(field::kernel(&field, &a, unknowns).map(|c| field.number(c).into())),
            Other(_) => None,
        });
        of_numbers.map_or_else(|| symbolic::kernel(a, unknowns, dense), Ok)
    };
    if a.rows() != unknowns || a.columns() - unknowns > SPARSE_SIDES {
        return eliminate();
    }
    or_without_fill(a, eliminate, || Some(Kernel::of_echelon(a.ring(), regular_echelon(a)?)))
}

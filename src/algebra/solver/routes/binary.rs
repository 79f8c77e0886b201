//! Dense matrices over GF(2), as packed bits.

use crate::algebra::solver::announce;
use crate::algebra::solver::common::eliminated::Eliminated;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::echelon::BinaryElimination;
use crate::algorithms::product::over_bits;
use crate::base::context::{Tally, counted};
use crate::base::cutoffs::BINARY_SIDE;
use crate::base::matrix::{BitMatrix, Shape, complement};
use crate::base::ring::Integer;

fn bits(a: &StoredMatrix) -> Option<BitMatrix> {
    let is_binary = a.ring().coefficients.modulus() == Some(&Integer::from(2));
    if !is_binary || a.shape().shorter_side() < BINARY_SIDE {
        return None;
    }
    Some(a.least_residues()?.to_bits())
}

/// Counts the products of the same work on single entries, to its leading term.
fn counted_as<T>(products: usize, work: impl FnOnce() -> T) -> T {
    counted(Tally::fused(products), |_| 1, work)
}

fn elimination_products(shape: Shape) -> usize {
    let order = shape.shorter_side();
    (shape.count() / 2 - order * order / 6).saturating_mul(order)
}

pub fn rank(a: &StoredMatrix) -> Option<usize> {
    let bits = bits(a)?;
    announce(a.ring(), || "elimination on packed bits".into());
    Some(counted_as(elimination_products(a.shape()), || BinaryElimination::rank(&bits)))
}

pub fn eliminate(a: &StoredMatrix) -> Option<Eliminated> {
    let bits = bits(a)?;
    announce(a.ring(), || "elimination on packed bits".into());
    let form = counted_as(elimination_products(a.shape()), || BinaryElimination::reduced(&bits));
    let profile = form.profile();
    let free = complement(&profile.pivots, a.columns());
    let shape = Shape::new(profile.pivots.len(), free.len());
    let tail = BitMatrix::from_fn(shape, |k, j| form.entry(k, free[j]));
    Some(Eliminated::over_field(
        profile,
        free,
        StoredMatrix::of_least_residues(a.ring(), tail.into()),
    ))
}

pub fn product(a: &StoredMatrix, b: &StoredMatrix) -> Option<StoredMatrix> {
    let left = bits(a)?;
    let right = bits(b)?;
    let product =
        counted_as(a.shape().count().saturating_mul(b.columns()), || over_bits(&left, &right));
    Some(StoredMatrix::of_least_residues(a.ring(), product.into()))
}

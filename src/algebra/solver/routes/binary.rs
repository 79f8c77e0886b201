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

/// Whether it is a large enough matrix of numbers modulo 2. The other functions take only those.
pub fn suits(a: &StoredMatrix) -> bool {
    let is_binary = a.ring().coefficients.modulus() == Some(&Integer::from(2));
    is_binary && a.shape().shorter_side() >= BINARY_SIDE && a.has_integer_entries()
}

fn bits(a: &StoredMatrix) -> BitMatrix {
    a.least_residues().expect("the entries are residues").to_bits()
}

/// Counts the products of the same work on single entries, to its leading term.
fn counted_as<T>(products: usize, work: impl FnOnce() -> T) -> T {
    counted(Tally::fused(products), |_| 1, work)
}

fn elimination_products(shape: Shape) -> usize {
    let order = shape.shorter_side();
    (shape.count() / 2 - order * order / 6).saturating_mul(order)
}

pub fn rank(a: &StoredMatrix) -> usize {
    let bits = bits(a);
    announce(a.ring(), || "elimination on packed bits".into());
    counted_as(elimination_products(a.shape()), || BinaryElimination::rank(&bits))
}

pub fn eliminate(a: &StoredMatrix) -> Eliminated {
    let bits = bits(a);
    announce(a.ring(), || "elimination on packed bits".into());
    let form = counted_as(elimination_products(a.shape()), || BinaryElimination::reduced(&bits));
    let profile = form.profile();
    let free = complement(&profile.pivots, a.columns());
    let shape = Shape::new(profile.pivots.len(), free.len());
    let tail = BitMatrix::from_fn(shape, |k, j| form.entry(k, free[j]));
    Eliminated::over_field(profile, free, StoredMatrix::of_least_residues(a.ring(), tail.into()))
}

pub fn product(a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    let left = bits(a);
    let right = bits(b);
    let product =
        counted_as(a.shape().count().saturating_mul(b.columns()), || over_bits(&left, &right));
    StoredMatrix::of_least_residues(a.ring(), product.into())
}

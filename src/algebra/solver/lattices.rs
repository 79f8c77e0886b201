//! `lll` and `points`.

use super::{Method, diophantine, rank};
use crate::algebra::scalar::{RingName, Scalar, Scalars, Subring};
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::lattice::{self, Bounds, Reduced};
use crate::algorithms::normal;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::Integers;

const QQ: &Scalars = &Scalars::RATIONAL;

fn require_rational(name: RingName) -> Result<()> {
    if name.coefficients.is_rationals() && name.variables.is_empty() {
        return Ok(());
    }
    Err(Error::unsupported(format!("a lattice has rational entries, but these are in {name}")))
}

/// A reduced basis of the lattice that the rows span.
pub fn reduced_basis(a: &StoredMatrix) -> Result<StoredMatrix> {
    require_rational(a.ring_name())?;
    let entries = a.scalars();
    let (whole, denominator) = a.ring().cleared(entries.entries());
    let whole = whole.iter().map(|entry| Integers.element(entry)).collect();
    let mut basis = Matrix::from_entries(a.rows(), a.columns(), whole);
    if rank(a)? < a.rows() {
        basis = normal::hermite(&Integers, &basis);
    }
    let reduced = Reduced::new(Integers, basis).into_basis();
    Ok(StoredMatrix::new(a.ring(), reduced.into_map(Scalar::from)).divided(&denominator))
}

/// The integer solutions of `A·x = b` within bounds, as rows. A congruence has them all as its
/// solutions too.
pub fn points(a: &StoredMatrix, b: &[Scalar], bounds: &[Bounds]) -> Result<StoredMatrix> {
    let unknowns = a.columns();
    if let Some(field) = a.ring().coefficients.field_call() {
        return Err(Error::unsupported(format!("the elements of {field} lie between no bounds")));
    }
    // Modulo n, each equation gains an unknown multiple of n.
    let a = match a.ring().coefficients.modulus() {
        Some(n) => a.lifted().beside(&StoredMatrix::scalar(QQ, a.rows(), &n.clone().into())),
        None => a.clone(),
    };
    require_rational(RingName::of(a.ring(), a.non_integers().chain(b)))?;
    let found = diophantine(&RingName::default(), &a, b, Method::Auto, true)?;
    let Ok(x) = found.answer else { return Ok(StoredMatrix::zeros(QQ, Shape::new(0, unknowns))) };
    let shift: Vec<_> = x[..unknowns].iter().map(|entry| Integers.element(entry)).collect();
    let directions = found.kernel.scalars().block(0..found.kernel.rows(), 0..unknowns);
    let basis = directions.map(|entry| Integers.element(entry));
    let Some(points) = lattice::points(&shift, &basis, bounds) else {
        return Err(Error::undefined("there are infinitely many solutions within these bounds")
            .with_hint("min = and max = bound every unknown, or each by a list"));
    };
    Ok(StoredMatrix::new(QQ, Matrix::stack(unknowns, points).into_map(Scalar::from)))
}

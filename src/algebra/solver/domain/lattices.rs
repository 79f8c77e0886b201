//! `lll`.

use crate::algebra::scalar::{RingName, Scalar, Subring};
use crate::algebra::solver::rank;
use crate::algebra::stored::StoredMatrix;
use crate::algorithms::lattice::Reduced;
use crate::algorithms::normal;
use crate::base::error::{Error, Result};
use crate::base::matrix::Matrix;
use crate::base::ring::Integers;

pub fn require_rational(name: RingName) -> Result<()> {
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

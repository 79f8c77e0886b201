//! `eigenvalues`, block by block: the product of their polynomials can be exponentially long.

use crate::algebra::factoring::scalars::{Root, roots_of_product};
use crate::algebra::solver::{Method, Plan, charpoly, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::steps::{Step, emit};

pub fn eigenvalues(a: &StoredMatrix) -> Result<Vec<Root>> {
    a.shape().require_square("a characteristic polynomial")?;
    let ring = a.ring();
    let name = a.ring_name();
    let x = name.free_variable();
    let blocks = if Plan::AUTO.expands_by_hand(a.shape()) { None } else { diagonal_blocks(a) };
    let mut polynomials = Vec::new();
    for block in blocks.as_deref().unwrap_or(std::slice::from_ref(a)) {
        let characteristic = ring.polynomial(x, &charpoly(block, Method::Auto)?);
        emit(|| Step::new("the eigenvalues are the roots of {}").with([&characteristic]));
        polynomials.push(characteristic);
    }
    let roots = roots_of_product(ring, &polynomials, x)?;
    if roots.iter().map(|root| root.multiplicity).sum::<usize>() < a.rows() {
        return Err(Error::unsupported(format!("some eigenvalues are not in {name}"))
            .with_hint("roots(charpoly(A)) gives those that are, and frobenius(A) needs none"));
    }
    Ok(roots)
}

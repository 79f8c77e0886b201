//! `eigenvalues`, block by block: the product of their polynomials can be exponentially long.

use crate::algebra::coefficients::extension_of;
use crate::algebra::roots::{Roots, roots_of_product, splitting_degree};
use crate::algebra::scalar::{RingName, Scalar, Scalars};
use crate::algebra::solver::{Method, Plan, charpoly, diagonal_blocks};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::{Error, Result};
use crate::base::steps::{Step, emit, note, quietly};
use crate::base::symbol::Symbol;

/// Of a field of eigenvalues, over the prime field. A root costs the cube of it.
const GREATEST_DEGREE: usize = 128;
const WITHOUT_THEM: &str =
    "roots(charpoly(A)) gives those in the ring of the entries, and frobenius(A) needs none";

pub fn eigenvalues(a: &StoredMatrix) -> Result<Roots> {
    eigenvalues_by(a, Method::Auto)
}

/// With this method for the characteristic polynomial.
pub fn eigenvalues_by(a: &StoredMatrix, method: Method) -> Result<Roots> {
    a.shape().require_square("a characteristic polynomial")?;
    let ring = a.ring();
    let name = a.ring_name();
    let x = name.free_variable();
    let is_whole = method != Method::Auto || Plan::AUTO.expands_by_hand(a.shape());
    let blocks = if is_whole { None } else { diagonal_blocks(a) };
    let mut polynomials = Vec::new();
    for block in blocks.as_deref().unwrap_or(std::slice::from_ref(a)) {
        let characteristic = ring.polynomial(x, &charpoly(block, Plan::of(method))?);
        emit(|| Step::new("the eigenvalues are the roots of {}").with([&characteristic]));
        polynomials.push(characteristic);
    }
    let roots = roots_of_product(ring, &polynomials, x)?;
    if roots.iter().map(|root| root.multiplicity).sum::<usize>() == a.rows() {
        return Ok(roots);
    }
    if name.variables.is_empty() && ring.coefficients.order().is_some() {
        return in_extension(ring, &polynomials, x);
    }
    Err(Error::unsupported(format!("some eigenvalues are not in {name}")).with_hint(WITHOUT_THEM))
}

/// The roots in the least extension of a finite field that holds them all.
fn in_extension(ring: &Scalars, polynomials: &[Scalar], x: Symbol) -> Result<Roots> {
    let needed = splitting_degree(ring, polynomials, x)?;
    let greatest = GREATEST_DEGREE / ring.coefficients.degree();
    let Some(degree) = needed.to_usize().filter(|&degree| degree <= greatest) else {
        let field = RingName::of(ring, []);
        let message = format!("the eigenvalues need an extension of {field} of degree {needed}");
        return Err(Error::too_large(message).with_hint(WITHOUT_THEM));
    };
    let larger = Scalars::over(extension_of(&ring.coefficients, degree));
    note(|| format!("they all lie in {}", RingName::of(&larger, [])));
    // The indeterminate must not be the new generator, whatever its name.
    let y = RingName::of(&larger, polynomials).free_variable();
    let image = |f: &Scalar| {
        let coefficients = f.coefficients_in(x);
        let images: Result<Vec<_>> = coefficients.iter().map(|c| larger.image(ring, c)).collect();
        Ok(larger.polynomial(y, &images?))
    };
    let images: Result<Vec<_>> = polynomials.iter().map(image).collect();
    quietly(|| roots_of_product(&larger, &images?, y))
}

//! The minimal polynomial, as a product of annihilators of vectors (Krylov, 1931).

use super::similarity::krylov;
use crate::algebra::scalar::Scalar;
use crate::algebra::solver::{Method, charpoly, fastest_echelon, fastest_product, require_domain};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::ring::{Ring, Univariate};

/// The monic polynomial of least degree with `f(A)·v = 0`.
fn annihilator(a: &StoredMatrix, v: Vec<Scalar>) -> Vec<Scalar> {
    let ring = a.ring();
    let form = fastest_echelon(&krylov(a, v, a.rows() + 1).transpose());
    ring.quotients(form.kernel_vector(ring, 0)[..=form.rank()].to_vec(), &form.scale)
}

/// `f(A)·B` by Horner's rule, for a monic `f`.
fn apply_polynomial(f: &[Scalar], a: &StoredMatrix, b: &StoredMatrix) -> StoredMatrix {
    let ring = a.ring();
    let mut sum = b.clone();
    for c in f.iter().rev().skip(1) {
        sum = fastest_product(a, &sum).zip_with(b, |s, entry| ring.add(s, &ring.mul(c, entry)));
    }
    sum
}

/// Its coefficients, constant first.
pub fn minimal_polynomial(a: &StoredMatrix) -> Result<Vec<Scalar>> {
    a.shape().require_square("a minimal polynomial")?;
    require_domain(a)?;
    let ring = a.ring();
    let x = a.ring_name().free_variable();
    let characteristic = charpoly(a, Method::Auto)?;
    // Both have the same roots, so without a repeated root they are equal.
    let (whole, _) = ring.parts(&ring.polynomial(x, &characteristic));
    if ring.gcd(&[ring.derivative(&whole, x), whole]).coefficients_in(x).len() == 1 {
        return Ok(characteristic);
    }
    // `rest` is the polynomial so far at A. Whatever annihilates a column of it is a further
    // factor.
    let mut minimal = vec![Scalar::ONE];
    let mut rest = StoredMatrix::identity(ring, a.rows());
    loop {
        let Some((_, j)) = rest.nonzero_places().next() else { return Ok(minimal) };
        let factor = annihilator(a, rest.column(j));
        rest = apply_polynomial(&factor, a, &rest);
        minimal = Univariate(ring.clone()).mul(&minimal, &factor);
    }
}

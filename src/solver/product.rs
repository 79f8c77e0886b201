//! Products and powers of matrices.

use super::clearing::Cleared;
use super::native::{Lift, Native, integers};
use super::{Method, Plan, Problem, ScalarMatrix, inverse};
use crate::cutoffs::KERNEL_PRODUCT_SIDE;
use crate::error::Result;
use crate::linalg::{integer, product};
use crate::matrix::Matrix;
use crate::modular::float_product;
use crate::ring::{Integer, Ring, exact};
use crate::scalar::{Scalar, Scalars, guarded_power};

pub fn product(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &ScalarMatrix,
    plan: Plan,
) -> Result<ScalarMatrix> {
    a.require_factor(b)?;
    if plan.method == Method::Auto {
        return Ok(fastest(ring, a, b));
    }
    Problem::Product.start(plan.method, ring, a)?;
    Ok(plan.multiplication.apply(ring, a, b))
}

/// Fractions are cleared from the rows of `a` and the columns of `b`: one gcd per entry, not per term.
pub(super) fn fastest(ring: &Scalars, a: &ScalarMatrix, b: &ScalarMatrix) -> ScalarMatrix {
    let is_whole =
        |m: &ScalarMatrix| m.entries().iter().all(|entry| ring.denominator([entry]).is_one());
    if is_whole(a) && is_whole(b) {
        return whole_product(ring, a, b);
    }
    let transposed = b.transpose();
    let (left, right) = (Cleared::rows(ring, a), Cleared::rows(ring, &transposed));
    let whole = whole_product(ring, &left.matrix, &right.matrix.transpose());
    Matrix::from_fn(a.rows(), b.columns(), |i, j| {
        exact(ring, &whole[(i, j)], &ring.mul(&left.multipliers[i], &right.multipliers[j]))
    })
}

fn whole_product(ring: &Scalars, a: &ScalarMatrix, b: &ScalarMatrix) -> ScalarMatrix {
    if a.rows().min(a.columns()).min(b.columns()) < KERNEL_PRODUCT_SIDE {
        return product::classical(ring, a, b);
    }
    if ring.0.residues().is_some()
        && let (Native::SmallField(field, a), Native::SmallField(_, b)) =
            (Native::of(ring, a), Native::of(ring, b))
    {
        return float_product(&a, &b, Some(field.modulus())).map(|entry| field.scalar(entry));
    }
    match integers(a).zip(integers(b)) {
        Some((a, b)) => integer::product(&a, &b).into_map(|entry| ring.integer(entry)),
        None => product::classical(ring, a, b),
    }
}

pub fn power(ring: &Scalars, a: &ScalarMatrix, exponent: &Integer) -> Result<ScalarMatrix> {
    a.require_square("a power")?;
    let bytes = |m: &ScalarMatrix| m.entries().iter().map(Scalar::bytes).sum();
    Ok(match exponent.signum() {
        0 => Matrix::identity(ring, a.rows()),
        1 => guarded_power(a, exponent, bytes, |x, y| fastest(ring, x, y)),
        _ => power(ring, &inverse(ring, a, Plan::AUTO)?, &-exponent)?,
    })
}

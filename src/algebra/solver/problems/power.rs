//! Powers of matrices.

use super::product::product;
use crate::algebra::scalar::guarded_power;
use crate::algebra::solver::{Plan, inverse};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::ring::Integer;

pub fn power(a: &StoredMatrix, exponent: &Integer) -> Result<StoredMatrix> {
    a.shape().require_square("a power")?;
    match exponent.signum() {
        0 => Ok(StoredMatrix::identity(a.ring(), a.rows())),
        1 => Ok(guarded_power(a, exponent, StoredMatrix::scalar_bytes, |a, b| {
            product(a, b, Plan::AUTO).expect("the factors are square")
        })),
        _ => power(&inverse(a, Plan::AUTO)?, &-exponent),
    }
}

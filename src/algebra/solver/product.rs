//! Products and powers of matrices.

use super::clearing::Cleared;
use super::native::{Lift, Native, word};
use super::{Method, Plan, Problem, ScalarMatrix, inverse};
use crate::algebra::scalar::{Scalar, Scalars, guarded_power};
use crate::algorithms::kernel::EXACT_BITS;
use crate::algorithms::modular::{FloatField, converted_product};
use crate::algorithms::product;
use crate::base::cutoffs::KERNEL_PRODUCT_SIDE;
use crate::base::error::Result;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Ring, exact};

pub fn product(
    ring: &Scalars,
    a: &ScalarMatrix,
    b: &ScalarMatrix,
    plan: Plan,
) -> Result<ScalarMatrix> {
    a.require_factor(b)?;
    if plan.method == Method::Auto {
        return Ok(fastest_product(ring, a, b));
    }
    Problem::Product.start(plan.method, ring, a)?;
    Ok(plan.multiplication.apply(ring, a, b))
}

/// Fractions are cleared from the rows of `a` and the columns of `b`: one gcd per entry, not per
/// term.
pub fn fastest_product(ring: &Scalars, a: &ScalarMatrix, b: &ScalarMatrix) -> ScalarMatrix {
    let sizes = [a, b].map(bits);
    let is_whole = |m: &ScalarMatrix, bits: u64| {
        bits != NO_INTEGER || m.entries().iter().all(|entry| ring.denominator([entry]).is_one())
    };
    if is_whole(a, sizes[0]) && is_whole(b, sizes[1]) {
        return whole_product(ring, [a, b], sizes);
    }
    let transposed = b.transpose();
    let (left, right) = (Cleared::rows(ring, a), Cleared::rows(ring, &transposed));
    let factors = [&*left.matrix, &right.matrix.transpose()];
    let whole = whole_product(ring, factors, factors.map(bits));
    Matrix::from_fn(a.rows(), b.columns(), |i, j| {
        exact(ring, &whole[(i, j)], &ring.mul(&left.multipliers[i], &right.multipliers[j]))
    })
}

fn whole_product(
    ring: &Scalars,
    [a, b]: [&ScalarMatrix; 2],
    [a_bits, b_bits]: [u64; 2],
) -> ScalarMatrix {
    if a.rows().min(a.columns()).min(b.columns()) < KERNEL_PRODUCT_SIDE {
        return product::classical(ring, a, b);
    }
    let float = |entry: &Scalar| word(entry) as f64;
    match ring.coefficients.prime_residues().map(|residues| FloatField::fitting(residues.modulus()))
    {
        None if a_bits + b_bits + Integer::from(a.columns()).bits() <= EXACT_BITS => {
            return converted_product([a, b], [a_bits, b_bits], None, float, |sum| {
                Integer::from(sum as i64).into()
            });
        }
        // A product divides by nothing, so the modulus need not be prime.
        Some(Some(field)) if a_bits.max(b_bits) <= EXACT_BITS => {
            let centred = |entry: &Scalar| field.modulus().reduce(float(entry));
            let bits = [field.modulus().residue_bits(); 2];
            return converted_product([a, b], bits, Some(field.modulus()), centred, |sum| {
                field.scalar(&sum)
            });
        }
        _ => {}
    }
    match (Native::of(ring, a), Native::of(ring, b)) {
        (Native::WordField(field, a), Native::WordField(_, b)) => {
            product::over_field(&field, &a, &b).par_map(|entry| field.scalar(entry))
        }
        (
            Native::Integers(a) | Native::LargeField(_, a),
            Native::Integers(b) | Native::LargeField(_, b),
        ) => product::over_integers(&a, &b).into_map(|entry| ring.integer(entry)),
        _ => product::classical(ring, a, b),
    }
}

/// More bits than any integer has.
const NO_INTEGER: u64 = 1 << 60;

/// The most bits in an entry, or [`NO_INTEGER`].
fn bits(a: &ScalarMatrix) -> u64 {
    a.par_max(|entry| entry.as_integer().map_or(NO_INTEGER, Integer::bits))
}

pub fn power(ring: &Scalars, a: &ScalarMatrix, exponent: &Integer) -> Result<ScalarMatrix> {
    a.require_square("a power")?;
    let bytes = |m: &ScalarMatrix| m.entries().iter().map(Scalar::bytes).sum();
    Ok(match exponent.signum() {
        0 => Matrix::identity(ring, a.rows()),
        1 => guarded_power(a, exponent, bytes, |x, y| fastest_product(ring, x, y)),
        _ => power(ring, &inverse(ring, a, Plan::AUTO)?, &-exponent)?,
    })
}

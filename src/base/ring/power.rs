//! Powers by repeated squaring.

use super::{Integer, Ring};
use crate::base::context::checkpoint;

/// `base^exponent` under any associative `mul`, for `exponent ≥ 1`.
pub fn repeated_squaring<T: Clone>(base: &T, exponent: &Integer, mul: impl Fn(&T, &T) -> T) -> T {
    let mut result = base.clone();
    for index in (0..exponent.bits() - 1).rev() {
        checkpoint();
        result = mul(&result, &result);
        if exponent.bit(index) {
            result = mul(&result, base);
        }
    }
    result
}

/// `base^exponent`, for `exponent ≥ 0`.
pub fn power<R: Ring>(ring: &R, base: &R::Element, exponent: impl Into<Integer>) -> R::Element {
    let exponent = exponent.into();
    if exponent.is_zero() {
        ring.one()
    } else {
        repeated_squaring(base, &exponent, |a, b| ring.mul(a, b))
    }
}

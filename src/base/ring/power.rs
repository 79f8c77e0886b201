//! Powers by repeated squaring.

use super::{Integer, Integers, Ring};
use crate::base::context::{checkpoint, reserve};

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

impl Integer {
    pub(crate) fn pow(&self, exponent: impl Into<Integer>) -> Integer {
        let exponent = exponent.into();
        if self.bits() > 1 {
            reserve(self.log2() * exponent.to_f64() / 8.0);
        }
        // Factors of two need only a shift.
        match (self.trailing_zeros(), exponent.to_i64()) {
            (twos @ 1.., Some(k)) => power(&Integers, &(self >> twos), k) << (twos * k as u64),
            _ => power(&Integers, self, exponent),
        }
    }
}

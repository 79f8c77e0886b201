//! `+ − · << >>` on integers: a word operation when it does not overflow.

use std::ops::{Add, Mul, Neg, Shl, Shr, Sub};
use std::sync::Arc;

use num_traits::ToPrimitive;

use super::number::Repr::{Big, Small};
use super::{Integer, long_product};

macro_rules! arithmetic {
    ($operator:ident, $method:ident, $checked:ident, $big:expr) => {
        impl $operator<&Integer> for &Integer {
            type Output = Integer;

            #[inline]
            fn $method(self, other: &Integer) -> Integer {
                #[inline(never)]
                fn boxed(a: &Integer, b: &Integer) -> Integer {
                    Integer::from_big($big(&*a.big(), &*b.big()))
                }
                match (&self.0, &other.0) {
                    (Small(a), Small(b)) => {
                        a.$checked(*b).map_or_else(|| boxed(self, other), Integer::from)
                    }
                    _ => boxed(self, other),
                }
            }
        }
        arithmetic!(@borrow $operator, $method, Integer, Integer);
        arithmetic!(@borrow $operator, $method, Integer, &Integer);
        arithmetic!(@borrow $operator, $method, &Integer, Integer);
    };
    (@borrow $operator:ident, $method:ident, $left:ty, $right:ty) => {
        impl $operator<$right> for $left {
            type Output = Integer;

            #[inline]
            fn $method(self, other: $right) -> Integer {
                <&Integer as $operator<&Integer>>::$method(&self, &other)
            }
        }
    };
}

arithmetic!(Add, add, checked_add, Add::add);
arithmetic!(Sub, sub, checked_sub, Sub::sub);
arithmetic!(Mul, mul, checked_mul, long_product::signed_mul);

impl Integer {
    /// `self −= a · b`.
    #[inline]
    pub(crate) fn subtract_product(&mut self, a: &Integer, b: &Integer) {
        if let (Small(sum), Small(a), Small(b)) = (&mut self.0, &a.0, &b.0)
            && let Some(difference) = a.checked_mul(*b).and_then(|product| sum.checked_sub(product))
        {
            *sum = difference;
            return;
        }
        if a.is_zero() || b.is_zero() {
            return;
        }
        // A number that nothing else holds is changed where it lies.
        if let Big(shared) = &mut self.0
            && let Some(sum) = Arc::get_mut(shared)
        {
            *sum -= long_product::signed_mul(&a.big(), &b.big());
            if let Some(word) = sum.to_i64() {
                *self = word.into();
            }
            return;
        }
        *self = match b.0 {
            Small(1) => &*self - a,
            Small(-1) => &*self + a,
            _ => &*self - a * b,
        };
    }
}

impl Neg for &Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        Integer::ZERO - self
    }
}

impl Neg for Integer {
    type Output = Integer;

    #[inline]
    fn neg(self) -> Integer {
        -&self
    }
}

impl Shl<u64> for &Integer {
    type Output = Integer;

    fn shl(self, count: u64) -> Integer {
        match self.0 {
            Small(n) if count < 64 => (i128::from(n) << count).into(),
            _ => Integer::from_big(&*self.big() << count),
        }
    }
}

/// Rounds down.
impl Shr<u64> for &Integer {
    type Output = Integer;

    fn shr(self, count: u64) -> Integer {
        match self.0 {
            Small(n) => (n >> count.min(63)).into(),
            _ => Integer::from_big(&*self.big() >> count),
        }
    }
}

impl Shl<u64> for Integer {
    type Output = Integer;

    fn shl(self, count: u64) -> Integer {
        &self << count
    }
}

impl Shr<u64> for Integer {
    type Output = Integer;

    fn shr(self, count: u64) -> Integer {
        &self >> count
    }
}

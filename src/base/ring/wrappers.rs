//! Rings that are another ring seen differently.

use super::{Domain, Euclidean, Field, GcdDomain, Ring, exact};

/// The part of a [`Ring`] that a wrapper takes unchanged from the ring in one of its fields.
macro_rules! additive_group_of {
    ($field:tt) => {
        fn zero(&self) -> Self::Element {
            self.$field.zero()
        }

        fn one(&self) -> Self::Element {
            self.$field.one()
        }

        fn is_zero(&self, a: &Self::Element) -> bool {
            self.$field.is_zero(a)
        }

        fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
            self.$field.add(a, b)
        }

        fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
            self.$field.sub(a, b)
        }

        fn neg(&self, a: &Self::Element) -> Self::Element {
            self.$field.neg(a)
        }
    };
}

pub(super) use additive_group_of;

/// A ring that another is built on without owning it.
pub struct Borrowed<'a, R> {
    pub ring: &'a R,
}

impl<R: Ring> Ring for Borrowed<'_, R> {
    type Element = R::Element;

    additive_group_of!(ring);

    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.ring.mul(a, b)
    }

    fn dot(&self, a: &[R::Element], b: &[R::Element]) -> R::Element {
        self.ring.dot(a, b)
    }
}

/// A field as a Euclidean ring, in which every remainder is 0.
#[derive(Clone)]
pub struct Trivially<F>(pub F);

impl<F: Field> Ring for Trivially<F> {
    type Element = F::Element;

    additive_group_of!(0);

    fn mul(&self, a: &F::Element, b: &F::Element) -> F::Element {
        self.0.mul(a, b)
    }
}

impl<F: Field> Domain for Trivially<F> {
    fn divide(&self, a: &F::Element, b: &F::Element) -> Option<F::Element> {
        self.0.divide(a, b)
    }
}

impl<F: Field> GcdDomain for Trivially<F> {
    fn unit(&self, a: &F::Element) -> F::Element {
        if self.is_zero(a) { self.one() } else { a.clone() }
    }

    fn gcd(&self, a: &F::Element, b: &F::Element) -> F::Element {
        if self.is_zero(a) && self.is_zero(b) { self.zero() } else { self.one() }
    }
}

impl<F: Field> Euclidean for Trivially<F> {
    fn div_rem(&self, a: &F::Element, b: &F::Element) -> (F::Element, F::Element) {
        (exact(self, a, b), self.zero())
    }

    fn rem(&self, _: &F::Element, _: &F::Element) -> F::Element {
        self.zero()
    }
}

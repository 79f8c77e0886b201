//! A Euclidean ring modulo one of its elements.

use super::{Domain, Euclidean, Field, Ring};

/// It is a [`Field`] only for a prime modulus, and otherwise divides by units alone.
/// Sums are not reduced, which suits polynomials: they cannot gain degree.
pub struct Quotient<'a, R: Ring> {
    pub ring: &'a R,
    pub modulus: R::Element,
}

impl<R: Euclidean> Quotient<'_, R> {
    pub fn reduce(&self, a: &R::Element) -> R::Element {
        self.ring.rem(a, &self.modulus)
    }
}

impl<R: Euclidean> Ring for Quotient<'_, R> {
    type Element = R::Element;

    super::wrappers::additive_group_of!(ring);

    fn mul(&self, a: &R::Element, b: &R::Element) -> R::Element {
        self.reduce(&self.ring.mul(a, b))
    }

    fn dot(&self, a: &[R::Element], b: &[R::Element]) -> R::Element {
        self.reduce(&self.ring.dot(a, b))
    }
}

impl<R: Euclidean> Domain for Quotient<'_, R> {
    fn divide(&self, a: &R::Element, b: &R::Element) -> Option<R::Element> {
        let bezout = self.ring.bezout(b, &self.modulus);
        self.ring.is_one(&bezout.gcd).then(|| self.mul(a, &bezout.s))
    }
}

impl<R: Euclidean> Field for Quotient<'_, R> {}

//! Power series, cut off after a fixed number of terms.

use super::wrappers::Borrowed;
use super::{Ring, Univariate};
use crate::base::context::{checkpoint, uncounted};

/// R\[z\] modulo z^length.
pub struct Series<'a, R> {
    pub polynomials: Univariate<Borrowed<'a, R>>,
    length: usize,
}

impl<'a, R: Ring> Series<'a, R> {
    pub fn new(ring: &'a R, length: usize) -> Series<'a, R> {
        Series { polynomials: Univariate(Borrowed { ring }), length }
    }

    /// The inverse of a series that starts with 1, which takes no division.
    pub fn inverse(&self, a: &[R::Element]) -> Vec<R::Element> {
        let ring = &self.polynomials.0;
        debug_assert!(uncounted(|| ring.is_one(&a[0])));
        let reversed: Vec<_> = a[1..].iter().rev().cloned().collect();
        let mut inverse = vec![ring.one()];
        for k in 1..self.length {
            checkpoint();
            let reach = k.min(reversed.len());
            inverse.push(
                ring.neg(&ring.dot(&inverse[k - reach..], &reversed[reversed.len() - reach..])),
            );
        }
        self.polynomials.trimmed(inverse)
    }
}

impl<R: Ring> Ring for Series<'_, R> {
    type Element = Vec<R::Element>;

    super::wrappers::additive_group_of!(polynomials);

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.polynomials.mul_truncated(a, b, self.length)
    }
}

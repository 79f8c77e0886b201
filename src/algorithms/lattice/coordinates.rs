//! The two rings in which lattices are reduced.

use std::borrow::Cow;

use crate::base::ring::{Euclidean, Gaussian, Gaussians, Integer, Integers};

/// A Euclidean subring of the complex numbers.
pub trait Coordinates: Euclidean + Copy {
    fn conjugates<'a>(&self, v: &'a [Self::Element]) -> Cow<'a, [Self::Element]>;

    fn real_part<'a>(&self, a: &'a Self::Element) -> &'a Integer;

    /// The element nearest to `a / d`, for a positive `d`.
    fn nearest(&self, a: &Self::Element, d: &Self::Element) -> Self::Element;

    /// The Hermitian inner product.
    fn inner(&self, u: &[Self::Element], v: &[Self::Element]) -> Self::Element {
        self.dot(u, &self.conjugates(v))
    }
}

impl Coordinates for Integers {
    fn conjugates<'a>(&self, v: &'a [Integer]) -> Cow<'a, [Integer]> {
        Cow::Borrowed(v)
    }

    fn real_part<'a>(&self, a: &'a Integer) -> &'a Integer {
        a
    }

    fn nearest(&self, a: &Integer, d: &Integer) -> Integer {
        a.div_nearest(d)
    }
}

impl Coordinates for Gaussians {
    fn conjugates<'a>(&self, v: &'a [Gaussian]) -> Cow<'a, [Gaussian]> {
        v.iter().map(|[real, imaginary]| [real.clone(), -imaginary]).collect()
    }

    fn real_part<'a>(&self, [real, _]: &'a Gaussian) -> &'a Integer {
        real
    }

    fn nearest(&self, a: &Gaussian, [d, _]: &Gaussian) -> Gaussian {
        a.each_ref().map(|part| part.div_nearest(d))
    }
}

//! The two rings in which lattices are reduced.

use std::borrow::Cow;

use super::leading::nearly_reduced;
use super::minors::gram_minors;
use crate::algorithms::Over;
use crate::base::cutoffs::{FLOATING_LATTICE_BITS, FLOATING_LATTICE_ROWS, MODULAR_LATTICE_BITS};
use crate::base::matrix::Matrix;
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

    /// A basis of the same lattice that is nearer to reduced. With it comes the λ of each of its
    /// first rows, followed by that row's d.
    fn prepared(&self, basis: Over<Self>) -> (Over<Self>, Vec<Vec<Self::Element>>) {
        (basis, Vec::new())
    }
}

impl Coordinates for Integers {
    fn prepared(&self, mut basis: Matrix<Integer>) -> (Matrix<Integer>, Vec<Vec<Integer>>) {
        let has_many_rows = basis.rows() >= FLOATING_LATTICE_ROWS;
        if has_many_rows
            || basis.rows() > 1 && basis.par_max(Integer::bits) >= FLOATING_LATTICE_BITS
        {
            basis = nearly_reduced(basis);
        }
        let suits_primes = has_many_rows && basis.par_max(Integer::bits) <= MODULAR_LATTICE_BITS;
        let minors = if suits_primes { gram_minors(&basis) } else { Vec::new() };
        (basis, minors)
    }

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

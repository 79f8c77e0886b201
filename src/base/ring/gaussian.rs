//! The Gaussian integers.

use super::{Domain, Euclidean, GcdDomain, Integer, Ring};
use crate::base::context::checkpoint;

#[derive(Clone, Copy, Debug)]
pub struct Gaussians;

/// The real and the imaginary part.
pub type Gaussian = [Integer; 2];

impl Gaussians {
    /// `a / b` as a Gaussian integer over a positive integer.
    fn fraction(&self, a: &Gaussian, [c, d]: &Gaussian) -> (Gaussian, Integer) {
        (self.mul(a, &[c.clone(), -d]), c * c + d * d)
    }
}

impl Ring for Gaussians {
    type Element = Gaussian;

    fn zero(&self) -> Gaussian {
        [Integer::ZERO, Integer::ZERO]
    }

    fn one(&self) -> Gaussian {
        [Integer::ONE, Integer::ZERO]
    }

    fn is_zero(&self, a: &Gaussian) -> bool {
        a.iter().all(Integer::is_zero)
    }

    fn add(&self, [a, b]: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
        [a + c, b + d]
    }

    fn sub(&self, [a, b]: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
        [a - c, b - d]
    }

    fn mul(&self, [a, b]: &Gaussian, [c, d]: &Gaussian) -> Gaussian {
        [a * c - b * d, a * d + b * c]
    }
}

impl Domain for Gaussians {
    fn divide(&self, a: &Gaussian, b: &Gaussian) -> Option<Gaussian> {
        let (parts, norm) = self.fraction(a, b);
        let [(real, rest), (imaginary, other)] = parts.map(|part| part.div_mod_floor(&norm));
        (rest.is_zero() && other.is_zero()).then_some([real, imaginary])
    }
}

impl GcdDomain for Gaussians {
    /// The normal associate has a positive real part and an imaginary part that is not negative.
    fn unit(&self, [real, imaginary]: &Gaussian) -> Gaussian {
        let unit = match (real.signum(), imaginary.signum()) {
            (1, 0 | 1) | (0, 0) => [1, 0],
            (_, 1) => [0, 1],
            (-1, _) => [-1, 0],
            _ => [0, -1],
        };
        unit.map(Integer::from)
    }

    fn gcd(&self, a: &Gaussian, b: &Gaussian) -> Gaussian {
        let mut a = a.clone();
        let mut b = b.clone();
        while !self.is_zero(&b) {
            checkpoint();
            let remainder = self.rem(&a, &b);
            a = b;
            b = remainder;
        }
        self.normal(&a)
    }
}

impl Euclidean for Gaussians {
    /// The quotient is the nearest lattice point, with halves rounded up.
    fn div_rem(&self, a: &Gaussian, b: &Gaussian) -> (Gaussian, Gaussian) {
        let (parts, norm) = self.fraction(a, b);
        let quotient = parts.map(|part| ((part << 1) + &norm).div_mod_floor(&(&norm << 1)).0);
        let remainder = self.sub(a, &self.mul(&quotient, b));
        (quotient, remainder)
    }
}

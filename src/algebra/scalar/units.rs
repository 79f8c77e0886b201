//! Polynomials modulo a composite that have an inverse, as 1 + 2x has modulo 4.

use super::{Scalar, Scalars};
use crate::base::ring::{Domain, Ring, power};

impl Scalars {
    /// There is one just when the constant term is a unit and the other coefficients are nilpotent.
    pub(super) fn inverse_of_unit(&self, a: &Scalar) -> Option<Scalar> {
        let (polynomial, bits) = (a.as_polynomial()?, self.0.residues()?.modulus().bits());
        let ((_, constant), others) =
            polynomial.terms().split_last().filter(|(last, _)| last.0.is_one())?;
        others.iter().all(|(_, c)| self.0.is_zero(&power(&self.0, c, bits))).then_some(())?;
        let mut inverse = Scalar::from(self.0.divide(&self.0.one(), constant)?);
        // Each step of Newton's iteration squares the nilpotent error.
        loop {
            let error = self.sub(&Scalar::ONE, &self.mul(a, &inverse));
            if error.is_zero() {
                return Some(inverse);
            }
            inverse = self.add(&inverse, &self.mul(&inverse, &error));
        }
    }
}

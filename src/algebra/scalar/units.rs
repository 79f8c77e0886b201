//! Polynomials modulo a composite that have an inverse, as 1 + 2x has modulo 4.

use super::{Scalar, Scalars};
use crate::base::ring::{Domain, Ring, power};

impl Scalars {
    /// There is one just when the constant term is a unit and the other coefficients are nilpotent.
    pub(super) fn inverse_of_unit(&self, a: &Scalar) -> Option<Scalar> {
        let polynomial = a.as_polynomial()?;
        // No prime divides the modulus more often than this.
        let bits = self
            .coefficients
            .composite_modulus()
            .map_or(self.coefficients.degree() as u64, |n| n.bits());
        let ((_, constant), others) =
            polynomial.terms().split_last().filter(|(last, _)| last.0.is_one())?;
        let is_nilpotent = |c| self.coefficients.is_zero(&power(&self.coefficients, c, bits));
        if !others.iter().all(|(_, c)| is_nilpotent(c)) {
            return None;
        }
        let mut inverse =
            Scalar::from(self.coefficients.divide(&self.coefficients.one(), constant)?);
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

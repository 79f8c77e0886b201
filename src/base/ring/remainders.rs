//! Polynomials modulo a monic one, with its reciprocal at hand.

use super::{Dense, Euclidean, Field, Ring, Univariate};

/// The leading coefficient is all that is ever inverted, so `R` may be residues modulo a composite.
pub struct Remainders<'a, R: Ring> {
    pub ring: &'a Univariate<R>,
    pub modulus: Dense<R>,
    /// There is none where long division is faster.
    reciprocal: Option<Dense<R>>,
}

impl<'a, R: Field> Remainders<'a, R> {
    pub fn new(ring: &'a Univariate<R>, modulus: Dense<R>) -> Remainders<'a, R> {
        let is_long = modulus.len() >= ring.0.newton_length();
        let reciprocal = is_long.then(|| ring.reciprocal(&modulus, modulus.len()));
        Remainders { ring, modulus, reciprocal }
    }

    pub fn degree(&self) -> usize {
        self.modulus.len() - 1
    }

    pub fn reduce(&self, a: &Dense<R>) -> Dense<R> {
        let quotient_length = a.len().saturating_sub(self.degree());
        match &self.reciprocal {
            Some(reciprocal) if (4..=self.modulus.len()).contains(&quotient_length) => {
                self.ring.divide_by_reciprocal(a, &self.modulus, reciprocal).1
            }
            _ if quotient_length == 0 => a.clone(),
            _ => self.ring.rem(a, &self.modulus),
        }
    }
}

impl<R: Field> Ring for Remainders<'_, R> {
    type Element = Dense<R>;

    super::wrappers::additive_group_of!(ring);

    fn mul(&self, a: &Dense<R>, b: &Dense<R>) -> Dense<R> {
        self.reduce(&self.ring.mul(a, b))
    }
}

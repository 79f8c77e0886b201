//! The map a ↦ a^q on polynomials modulo f, over a field of q elements. It is a substitution for x,
//! which takes few products once some powers are tabled (Brent and Kung, 1978).

use crate::base::context::{checkpoint, reserve};
use crate::base::matrix::Matrix;
use crate::base::ring::Dense;
use crate::base::ring::{Field, Remainders, Ring};

/// Puts one polynomial for x in others.
pub struct Substitution<'a, F: Ring> {
    residues: &'a Remainders<'a, F>,
    /// The first powers of the polynomial, as columns.
    powers: Matrix<F::Element>,
    next_power: Dense<F>,
}

impl<'a, F: Field> Substitution<'a, F> {
    /// The more `uses` it will have, the more powers are worth keeping.
    pub fn new(residues: &'a Remainders<'a, F>, value: &Dense<F>, uses: usize) -> Self {
        let degree = residues.degree();
        let count = (degree * uses).isqrt().clamp(1, degree);
        reserve((count * degree * size_of::<F::Element>()) as f64);
        let mut powers = Matrix::zeros(&residues.ring.0, degree, count);
        let mut next_power = residues.one();
        for j in 0..count {
            for (i, c) in next_power.iter().enumerate() {
                powers[(i, j)] = c.clone();
            }
            next_power = residues.mul(&next_power, value);
        }
        Substitution { residues, powers, next_power }
    }

    pub fn apply(&self, a: &Dense<F>) -> Dense<F> {
        let residues = self.residues;
        let ring = residues.ring;
        let mut sum = ring.zero();
        for part in a.chunks(self.powers.columns()).rev() {
            checkpoint();
            let value = self.powers.each_row().map(|row| ring.0.dot(&row[..part.len()], part));
            sum = ring.add(&residues.mul(&sum, &self.next_power), &ring.trimmed(value.collect()));
        }
        sum
    }
}

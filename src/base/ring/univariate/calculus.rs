//! Values, shifts and derivatives of dense polynomials, and the square-free parts that derivatives show.

use super::ring::{Dense, Univariate};
use crate::base::context::{checkpoint, paced};
use crate::base::cutoffs::SHIFT_BY_HALVES_TERMS;
use crate::base::ring::{Field, GcdDomain, Ring, exact, power};

/// `Σ cₖ·xᵏ` by Horner's rule, for coefficients that come constant first.
pub fn horner<R: Ring>(
    ring: &R,
    coefficients: impl DoubleEndedIterator<Item = R::Element>,
    x: &R::Element,
) -> R::Element {
    let value = paced(coefficients.rev()).reduce(|sum, c| ring.add(&ring.mul(&sum, x), &c));
    value.unwrap_or_else(|| ring.zero())
}

impl<R: Ring> Univariate<R> {
    /// `f(x + c)`, the Taylor shift. A long one goes by halves.
    pub fn shifted(&self, f: &[R::Element], c: &R::Element) -> Dense<R> {
        let ring = &self.0;
        if f.len() >= SHIFT_BY_HALVES_TERMS {
            let (low, high) = f.split_at(f.len() / 2);
            let raised = power(self, &vec![c.clone(), ring.one()], low.len());
            return self.add(&self.shifted(low, c), &self.mul(&self.shifted(high, c), &raised));
        }
        let mut shifted = f.to_vec();
        for lowest in 1..f.len() {
            checkpoint();
            for k in (lowest..f.len()).rev() {
                shifted[k - 1] = ring.add(&shifted[k - 1], &ring.mul(&shifted[k], c));
            }
        }
        self.trimmed(shifted)
    }

    pub fn derivative(&self, f: &[R::Element]) -> Dense<R> {
        let ring = &self.0;
        let one = ring.one();
        let mut exponent = ring.zero();
        let term = |c: &R::Element| {
            exponent = ring.add(&exponent, &one);
            ring.mul(c, &exponent)
        };
        self.trimmed(paced(f).skip(1).map(term).collect())
    }
}

impl<R: Field> Univariate<R> {
    /// The monic gcd of `f` and its derivative.
    pub fn repeated_part(&self, f: &Dense<R>) -> Dense<R> {
        self.gcd(f, &self.derivative(f))
    }

    /// Whether no irreducible factor divides `f` twice, over a field that is finite or of characteristic 0.
    pub fn is_square_free(&self, f: &Dense<R>) -> bool {
        self.repeated_part(f).len() == 1
    }

    /// The square-free factorisation of a monic polynomial in characteristic 0 (Musser, 1971): for each
    /// multiplicity in turn, the product of the factors that have it.
    pub fn square_free_factors(&self, f: &Dense<R>) -> Vec<(Dense<R>, u64)> {
        let mut repeated = self.repeated_part(f);
        let mut present = exact(self, f, &repeated);
        let mut found = Vec::new();
        let mut multiplicity = 1;
        // Each round takes one of every factor that is left, and those that run out are done.
        while present.len() > 1 {
            let staying = self.gcd(&present, &repeated);
            let done = exact(self, &present, &staying);
            if done.len() > 1 {
                found.push((done, multiplicity));
            }
            repeated = exact(self, &repeated, &staying);
            present = staying;
            multiplicity += 1;
        }
        found
    }
}

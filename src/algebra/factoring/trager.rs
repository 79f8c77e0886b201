//! Factors of a polynomial over an algebraic extension (Trager, 1976).
//!
//! Shift the indeterminate by a combination of the generators, and take the norm down to the rationals. If
//! that is square-free, each of its irreducible factors shares exactly one factor with the polynomial. Two
//! conjugates of the roots meet for finitely many shifts only, so the search for one ends.

use crate::base::ring::{GcdDomain, exact};

/// Polynomials over an algebraic extension, with what Trager's method asks of them.
pub trait Norms {
    type Ring: GcdDomain;

    fn ring(&self) -> &Self::Ring;
    /// The normal gcd, by the fastest way that the extension has.
    fn gcd(&self, a: &OverNumberField<Self>, b: &OverNumberField<Self>) -> OverNumberField<Self> {
        self.ring().gcd(a, b)
    }

    /// `f` with the indeterminate moved by the shift of this `attempt`, or back by it.
    fn shifted(
        &self,
        f: &OverNumberField<Self>,
        attempt: u64,
        is_back: bool,
    ) -> OverNumberField<Self>;
    /// The irreducible factors over the rationals of the norm of `f`, the longest last, if it is square-free.
    fn factors_of_norm(&self, f: &OverNumberField<Self>) -> Option<Vec<OverNumberField<Self>>>;
}

/// A polynomial of a [`Norms`].
pub type OverNumberField<N> = <<N as Norms>::Ring as crate::base::ring::Ring>::Element;

/// The normal irreducible factors of a normal square-free polynomial, each of which has the indeterminate.
pub fn irreducible_factors<N: Norms>(norms: &N, f: &OverNumberField<N>) -> Vec<OverNumberField<N>> {
    let ring = norms.ring();
    for attempt in 0.. {
        let mut rest = norms.shifted(f, attempt, false);
        let Some(mut of_norm) = norms.factors_of_norm(&rest) else { continue };
        // The factor that goes with the longest one is what the others leave.
        of_norm.pop();
        if of_norm.is_empty() {
            return vec![f.clone()];
        }
        let mut factors = Vec::new();
        for g in of_norm {
            let shared = norms.gcd(&g, &rest);
            rest = exact(ring, &rest, &shared);
            factors.push(shared);
        }
        factors.push(rest);
        return factors.iter().map(|g| ring.normal(&norms.shifted(g, attempt, true))).collect();
    }
    unreachable!("only finitely many shifts give a repeated factor")
}

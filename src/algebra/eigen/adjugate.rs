//! The eigenvector of a simple eigenvalue λ, as a column of the adjugate of x·I − A at x = λ.
//!
//! Where λ is a root of a polynomial with indeterminates, an inverse in its field is far longer than the number
//! itself. Elimination would take one for each pivot. Here all the work is on polynomials in x.

use crate::algebra::closure::form_of;
use crate::algebra::scalar::{Scalar, Scalars};
use crate::algebra::solver::{Plan, adjoint, shifted};
use crate::algebra::stored::StoredMatrix;
use crate::base::error::Result;
use crate::base::ring::{Field, Ring, horner};
use crate::base::steps::{is_recording, quietly};
use crate::base::symbol::Symbol;

pub struct AdjugateColumn<'a> {
    /// That of the eigenvalue.
    ring: &'a Scalars,
    value: &'a Scalar,
    /// That of the matrix, which holds the `polynomials` in `x`.
    below: Scalars,
    x: Symbol,
    polynomials: Vec<Scalar>,
    /// Their values at the eigenvalue: an eigenvector that took no division.
    pub entries: Vec<Scalar>,
}

impl<'a> AdjugateColumn<'a> {
    /// If the eigenvalue is simple and of that kind. It lies in the ring of the matrix.
    pub fn of(a: &'a StoredMatrix, value: &'a Scalar, multiplicity: usize) -> Result<Option<Self>> {
        let ring = a.ring();
        let suits = multiplicity == 1 && ring.coefficients.is_closure() && !is_recording();
        if !suits || !form_of(ring, value)?.has_root_with_names() {
            return Ok(None);
        }
        let x = a.ring_name().free_variable();
        let small = a.clone().in_smallest_ring();
        let below = small.ring().clone();
        let adjugate =
            quietly(|| adjoint(&shifted(small, &below.neg(&Scalar::variable(x))), Plan::AUTO))?;
        let mut found =
            AdjugateColumn { ring, value, below, x, polynomials: Vec::new(), entries: Vec::new() };
        // The adjugate has rank 1 at a simple eigenvalue, so some column is not 0 there.
        for j in (0..a.columns()).rev() {
            found.polynomials = adjugate.column(j);
            let values = found.polynomials.iter().map(|f| found.at_eigenvalue(f));
            found.entries = values.collect::<Result<_>>()?;
            if found.entries.iter().any(|entry| !entry.is_zero()) {
                break;
            }
        }
        Ok(Some(found))
    }

    fn at_eigenvalue(&self, f: &Scalar) -> Result<Scalar> {
        let (whole, denominator) = self.below.parts(f);
        let image =
            |c: &Scalar| self.ring.image(&self.below, &self.below.quotient(c, &denominator)?);
        let coefficients =
            whole.coefficients_in(self.x).iter().map(image).collect::<Result<Vec<_>>>()?;
        Ok(horner(self.ring, coefficients.into_iter(), self.value))
    }

    /// The eigenvector that ends in 1, as that of `kernel` does. Each quotient is reduced while it is one of
    /// polynomials.
    pub fn ending_in_one(&self) -> Result<Vec<Scalar>> {
        let last = self.entries.iter().rposition(|entry| !entry.is_zero());
        let last = &self.polynomials[last.expect("an eigenvector is not 0")];
        let mut inverses: Vec<(Scalar, Scalar)> = Vec::new();
        let mut vector = Vec::new();
        for f in &self.polynomials {
            let (top, bottom) = self.below.parts(&self.below.quotient(f, last)?);
            let place =
                inverses.iter().position(|(known, _)| *known == bottom).unwrap_or(inverses.len());
            if place == inverses.len() {
                let inverse = self.ring.inverse(&self.at_eigenvalue(&bottom)?);
                inverses.push((bottom, inverse));
            }
            vector.push(self.ring.mul(&self.at_eigenvalue(&top)?, &inverses[place].1));
        }
        Ok(vector)
    }
}

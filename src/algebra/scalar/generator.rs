//! The generator of the coefficients as an indeterminate, and back.

use super::{Scalar, Scalars};
use crate::algebra::coefficients::{Number, Poly};
use crate::base::context::uncounted;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials};
use crate::base::ring::{Integer, Integers};
use crate::base::symbol::Symbol;

impl Scalar {
    /// The polynomial with integer coefficients in which `name` stands for the generator. It must
    /// have no denominators.
    pub fn with_name_for_generator(&self, name: Symbol) -> Polynomial<Integer> {
        let fraction = self.as_fraction();
        let mut terms = Vec::new();
        for (monomial, c) in fraction.numerator().terms() {
            match c.as_integer() {
                Some(c) => terms.push((monomial.clone(), c.clone())),
                None => terms.extend((0..).zip(c.coordinates().iter()).map(|(k, q)| {
                    (monomial.times(&Monomial::power(name, k)), q.numerator().clone())
                })),
            }
        }
        Polynomials(Integers).collect(terms)
    }
}

impl Scalars {
    /// The polynomial with the generator in the place of `name`.
    pub fn with_generator_for_name(&self, a: &Poly, name: Symbol) -> Scalar {
        uncounted(|| self.substituted(a, name, &Number::generator().into()))
    }
}

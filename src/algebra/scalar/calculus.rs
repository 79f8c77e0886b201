//! Substitution and derivatives.

use super::{Scalar, Scalars};
use crate::algebra::coefficients::Poly;
use crate::base::ring::polynomial::Monomial;
use crate::base::ring::{Ring, exact, power, sum};
use crate::base::symbol::Symbol;

impl Scalars {
    /// The polynomial with `value` in the place of `name`.
    pub fn substituted(&self, a: &Poly, name: Symbol, value: &Scalar) -> Scalar {
        let groups = a.grouped(|other| other == name).into_iter();
        sum(self, groups.map(|(m, c)| self.mul(&c.into(), &power(self, value, m.degree()))))
    }

    pub fn derivative(&self, a: &Scalar, variable: Symbol) -> Scalar {
        let of = |polynomial: &Poly| Scalar::from(self.polynomial_derivative(polynomial, variable));
        match a {
            Scalar::Number(_) => Scalar::ZERO,
            Scalar::Polynomial(polynomial) => of(polynomial),
            Scalar::Fraction(fraction) => {
                let [top, bottom] = [fraction.numerator(), fraction.denominator()];
                let denominator = Scalar::from(bottom.clone());
                exact(self, &self.sub(&of(top), &self.mul(a, &of(bottom))), &denominator)
            }
        }
    }

    fn polynomial_derivative(&self, polynomial: &Poly, variable: Symbol) -> Poly {
        let divisor = Monomial::power(variable, 1);
        self.polynomials().collect(polynomial.terms().iter().filter_map(|(monomial, c)| {
            let exponent = self.coefficients.image_of_integer(monomial.exponent(variable).into());
            Some((monomial.divide(&divisor)?, self.coefficients.mul(c, &exponent)))
        }))
    }
}

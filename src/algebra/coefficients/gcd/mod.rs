//! The greatest common divisor of polynomials over a field of coefficients.
//!
//! Most gcds are trivial, so cheap proofs of that come first: an indeterminate that only one side
//! has, or whose degree is 0 in the gcd of two images, is not in the answer.

mod characters;
mod degrees;
mod heuristic;
mod interpolation;
mod sparse;

use super::{Coefficients, Number, Poly};
use crate::base::context::checkpoint;
use crate::base::ring::polynomial::{Monomial, Polynomial, Polynomials, as_dense};
use crate::base::ring::{Domain, Fraction, GcdDomain, Integer, Integers, Ring, Univariate, exact};
use crate::base::sorting::sort_by_key;
use crate::base::symbol::Symbol;

impl GcdDomain for Polynomials<Coefficients> {
    /// Over the rationals a normal polynomial has coprime whole coefficients. Elsewhere it is
    /// monic.
    fn unit(&self, a: &Poly) -> Poly {
        let Some(leading) = a.coefficients().next() else { return self.one() };
        let Some(leading) = leading.as_rational().filter(|_| self.0.is_rationals()) else {
            return self.constant(leading.clone());
        };
        let mut content = Integer::ZERO;
        let mut denominator = Integer::ONE;
        for c in a.coefficients().filter_map(Number::as_rational) {
            if !content.is_one() {
                content = Integers.gcd(&content, c.numerator());
            }
            if !c.denominator().is_one() {
                denominator = Integers.lcm(&denominator, c.denominator());
            }
        }
        let numerator = content * Integers.unit(leading.numerator());
        self.constant(Fraction::from_reduced(numerator, denominator).into())
    }

    fn gcd(&self, a: &Poly, b: &Poly) -> Poly {
        checkpoint();
        if self.is_zero(a) || self.is_zero(b) {
            return self.normal(&self.add(a, b));
        }
        if a.is_constant() || b.is_constant() {
            return self.one();
        }
        if let Some((x, [left, right])) = as_dense(&self.0, [a, b])
            && let Some(gcd) = self.gcd_of_dense(x, &left, &right)
        {
            return gcd;
        }
        if self.0.is_closure()
            && let Some(parts) = characters::parts(self, [a, b])
        {
            return self.gcd_of(&parts);
        }
        if let Some(gcd) = self.0.kind().gcd_elsewhere([a, b]) {
            return self.normal(&gcd);
        }
        // Euclid's algorithm could meet a zero divisor, so only a plain divisor is found.
        if !self.0.is_field() && [a, b].into_iter().any(characters::has_closed_forms) {
            let is_monic = |p: &Poly| p.coefficients().next().is_some_and(|c| self.0.is_one(c));
            let divides = |&[p, q]: &[&Poly; 2]| is_monic(p) && self.divide(q, p).is_some();
            return [[a, b], [b, a]]
                .into_iter()
                .find(divides)
                .map_or(self.one(), |[p, _]| p.clone());
        }
        let (a_monomial, a) = self.split_off_monomial(a);
        let (b_monomial, b) = self.split_off_monomial(b);
        self.times_term(&self.gcd_of_normal(&a, &b), &(a_monomial.gcd(&b_monomial), Number::ONE))
    }
}

impl Polynomials<Coefficients> {
    /// The greatest monomial that divides `p`, and the normal associate of the quotient.
    fn split_off_monomial(&self, p: &Poly) -> (Monomial, Poly) {
        let mut common = p.terms()[0].0.clone();
        for (monomial, _) in p.terms() {
            common = common.gcd(monomial);
        }
        let divisor = self.mul(&self.term(common.clone(), Number::ONE), &self.unit(p));
        (common, exact(self, p, &divisor))
    }

    fn gcd_of_normal(&self, a: &Poly, b: &Poly) -> Poly {
        if a == b {
            return a.clone();
        }
        let a_degrees = a.degrees();
        let b_degrees = b.degrees();
        let bounds = degrees::bounds_on_gcd(&self.0, [a, b], [&a_degrees, &b_degrees]);
        if bounds.is_empty() {
            return self.one();
        }
        // A gcd that lacks some indeterminates divides each coefficient with respect to those.
        if bounds.len() < a_degrees.len().max(b_degrees.len()) {
            let is_absent = |variable| !bounds.contains_key(&variable);
            let mut coefficients: Vec<_> =
                [a, b].into_iter().flat_map(|p| p.grouped(is_absent).into_values()).collect();
            sort_by_key(&mut coefficients, |p| p.terms().len());
            return self.gcd_of(&coefficients);
        }
        for (divisor, degrees, multiple) in [(a, &a_degrees, b), (b, &b_degrees, a)] {
            if *degrees == bounds && self.divide(multiple, divisor).is_some() {
                return divisor.clone();
            }
        }
        if self.0.is_rationals() {
            let by_values = || heuristic::gcd(self, a, b);
            let by_terms = || (bounds.len() > 1).then(|| sparse::gcd(self, [a, b], &bounds))?;
            let found = if a.is_sparse() && b.is_sparse() {
                by_terms().or_else(by_values)
            } else {
                by_values().or_else(by_terms)
            };
            if let Some(gcd) = found {
                return self.normal(&gcd);
            }
        }
        if let Some(x) = a.only_indeterminate()
            && let Some(gcd) =
                self.gcd_of_dense(x, &a.to_dense(Number::ZERO), &b.to_dense(Number::ZERO))
        {
            return gcd;
        }
        if self.0.extends_rationals() && bounds.len() > 1 {
            let (&lowest, _) =
                bounds.iter().min_by_key(|(_, degree)| **degree).expect("there are two");
            return self.normal(&interpolation::gcd(self, [a, b], lowest));
        }
        let (&main, _) = a_degrees
            .iter()
            .min_by_key(|(variable, degree)| b_degrees[variable].max(**degree))
            .expect("it is not constant");
        self.normal(&self.gcd_by_subresultants(a, b, main))
    }

    /// The normal gcd of two polynomials in `x` alone, if their field has a fast way.
    fn gcd_of_dense(&self, x: Symbol, a: &Vec<Number>, b: &Vec<Number>) -> Option<Poly> {
        let field = &self.0;
        let gcd = if !field.has_characteristic_zero() {
            Univariate(field.clone()).gcd(a, b)
        } else {
            field.polynomial_gcd(a, b)?
        };
        let gcd = Polynomial::of_dense(field, x, gcd);
        Some(if field.extends_rationals() { self.normal(&gcd) } else { gcd })
    }

    /// The gcd of the contents, times the primitive part of the last subresultant in `main`
    /// (Collins, 1967).
    fn gcd_by_subresultants(&self, a: &Poly, b: &Poly, main: Symbol) -> Poly {
        let (a, a_content) = self.split_off_content(a.coefficients_in(main));
        let (b, b_content) = self.split_off_content(b.coefficients_in(main));
        let last = Univariate(self.clone()).last_subresultant(a, b);
        let (primitive, _) = self.split_off_content(last);
        self.mul(&self.join(main, &primitive), &self.gcd(&a_content, &b_content))
    }

    /// The coefficients over their gcd, and that gcd.
    fn split_off_content(&self, coefficients: Vec<Poly>) -> (Vec<Poly>, Poly) {
        let content = self.gcd_of(&coefficients);
        (coefficients.iter().map(|c| exact(self, c, &content)).collect(), content)
    }
}

//! The ring of polynomials.

use std::cmp::Ordering;

use super::terms::Term;
use super::{Coefficient, Monomial, Polynomial, product};
use crate::base::context::{checkpoint, paced};
use crate::base::ring::{Domain, Ring};
use crate::base::symbol::Symbol;

/// The polynomials over `R` in every indeterminate there is. Elements name their own.
#[derive(Clone, Debug)]
pub struct Polynomials<R>(pub R);

impl<R: Ring> Polynomials<R> {
    pub fn term(&self, monomial: Monomial, coefficient: R::Element) -> Polynomial<R::Element> {
        self.without_zeros([(monomial, coefficient)])
    }

    pub fn constant(&self, c: R::Element) -> Polynomial<R::Element> {
        self.term(Monomial::default(), c)
    }

    fn without_zeros(
        &self,
        sorted: impl IntoIterator<Item = Term<R::Element>>,
    ) -> Polynomial<R::Element> {
        Polynomial { terms: paced(sorted).filter(|term| !self.0.is_zero(&term.1)).collect() }
    }

    /// The sum of terms in any order.
    pub fn collect(
        &self,
        terms: impl IntoIterator<Item = Term<R::Element>>,
    ) -> Polynomial<R::Element> {
        Polynomial::from_terms(&self.0, terms)
    }

    /// The inverse of [`Polynomial::coefficients_in`].
    pub fn join(
        &self,
        variable: Symbol,
        coefficients: &[Polynomial<R::Element>],
    ) -> Polynomial<R::Element> {
        self.collect((0..).zip(coefficients).flat_map(|(exponent, coefficient)| {
            let power = Monomial::power(variable, exponent);
            coefficient.terms.iter().map(move |(monomial, c)| (monomial.times(&power), c.clone()))
        }))
    }

    /// Maps each coefficient of a polynomial over any ring into this one.
    pub fn map<E>(
        &self,
        a: &Polynomial<E>,
        mut image: impl FnMut(&E) -> R::Element,
    ) -> Polynomial<R::Element> {
        self.without_zeros(a.terms.iter().map(|(monomial, c)| (monomial.clone(), image(c))))
    }

    pub fn times_term(
        &self,
        a: &Polynomial<R::Element>,
        (power, factor): &Term<R::Element>,
    ) -> Polynomial<R::Element> {
        checkpoint();
        self.without_zeros(
            a.terms.iter().map(|(monomial, c)| (monomial.times(power), self.0.mul(c, factor))),
        )
    }

    /// `a + b` or `a − b`.
    fn merge(
        &self,
        a: &Polynomial<R::Element>,
        b: &Polynomial<R::Element>,
        subtract: bool,
    ) -> Polynomial<R::Element> {
        checkpoint();
        let ring = &self.0;
        let mut terms = Vec::with_capacity(a.terms.len() + b.terms.len());
        let signed = |(monomial, c): &Term<_>| {
            (monomial.clone(), if subtract { ring.neg(c) } else { R::Element::clone(c) })
        };
        let mut i = 0;
        let mut j = 0;
        while let (Some(x), Some(y)) = (a.terms.get(i), b.terms.get(j)) {
            let order = x.0.cmp(&y.0);
            match order {
                Ordering::Greater => terms.push(x.clone()),
                Ordering::Less => terms.push(signed(y)),
                Ordering::Equal => {
                    let c = if subtract { ring.sub(&x.1, &y.1) } else { ring.add(&x.1, &y.1) };
                    if !ring.is_zero(&c) {
                        terms.push((x.0.clone(), c));
                    }
                }
            }
            i += usize::from(order.is_ge());
            j += usize::from(order.is_le());
        }
        terms.extend_from_slice(&a.terms[i..]);
        terms.extend(b.terms[j..].iter().map(signed));
        Polynomial { terms }
    }
}

impl<R: Coefficient> Ring for Polynomials<R> {
    type Element = Polynomial<R::Element>;

    fn zero(&self) -> Self::Element {
        Polynomial { terms: Vec::new() }
    }

    fn one(&self) -> Self::Element {
        self.constant(self.0.one())
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.terms.is_empty()
    }

    fn is_one(&self, a: &Self::Element) -> bool {
        matches!(&a.terms[..], [(monomial, c)] if monomial.is_one() && self.0.is_one(c))
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.merge(a, b, false)
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.merge(a, b, true)
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        match (&a.terms[..], &b.terms[..]) {
            ([], _) | (_, []) => self.zero(),
            (_, [term]) => self.times_term(a, term),
            ([term], _) => self.times_term(b, term),
            _ => product::multiply(&self.0, a, b),
        }
    }
}

impl<R: Domain + Coefficient> Domain for Polynomials<R> {
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        match &b.terms[..] {
            _ if a.terms.is_empty() => Some(self.zero()),
            [(power, divisor)] => {
                let divided = |(monomial, c): &Term<_>| {
                    Some((monomial.divide(power)?, self.0.divide(c, divisor)?))
                };
                Some(Polynomial { terms: a.terms.iter().map(divided).collect::<Option<_>>()? })
            }
            _ => product::divide(&self.0, a, b),
        }
    }
}

//! The field of fractions of a gcd domain, with Henrici's rules, which keep the gcds small.

use num_rational::Ratio;

use super::integer::word_gcd;
use super::{Domain, Field, GcdDomain, Integer, Integers, Ring, exact};
use crate::base::context::uncounted;

/// A fraction in lowest terms with a normal denominator.
///
/// `Ratio`'s own arithmetic needs an ordered `T`, which polynomials are not, so it lives in
/// [`Fractions`].
#[derive(Clone, Debug)]
pub struct Fraction<T>(Ratio<T>);

pub type Rational = Fraction<Integer>;

pub const RATIONALS: Fractions<Integers> = Fractions(Integers);

impl<T> Fraction<T> {
    /// From parts that are already coprime and normal.
    pub fn from_reduced(numerator: T, denominator: T) -> Fraction<T> {
        Fraction(Ratio::new_raw(numerator, denominator))
    }

    pub fn numerator(&self) -> &T {
        self.0.numer()
    }

    pub fn denominator(&self) -> &T {
        self.0.denom()
    }

    pub fn into_parts(self) -> (T, T) {
        self.0.into_raw()
    }
}

impl<T: PartialEq> PartialEq for Fraction<T> {
    fn eq(&self, other: &Fraction<T>) -> bool {
        self.numerator() == other.numerator() && self.denominator() == other.denominator()
    }
}

impl From<Integer> for Rational {
    fn from(n: Integer) -> Rational {
        Fraction::from_reduced(n, Integer::ONE)
    }
}

impl Rational {
    /// `numerator / denominator` in lowest terms, for a positive denominator. It is not counted.
    #[inline]
    pub fn in_lowest_terms(numerator: &Integer, denominator: &Integer) -> Rational {
        let Some((top, bottom)) = numerator.to_i64().zip(denominator.to_i64()) else {
            return uncounted(|| RATIONALS.fraction(numerator, denominator));
        };
        let common = word_gcd(top.unsigned_abs(), bottom as u64) as i64;
        Fraction::from_reduced((top / common).into(), (bottom / common).into())
    }

    pub fn floor(&self) -> Integer {
        self.numerator().div_mod_floor(self.denominator()).0
    }

    pub fn compare(&self, other: &Rational) -> std::cmp::Ordering {
        (self.numerator() * other.denominator()).cmp(&(other.numerator() * self.denominator()))
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Fractions<R>(pub R);

impl<R: GcdDomain> Fractions<R> {
    /// `numerator / denominator` in lowest terms, for a nonzero denominator.
    pub fn fraction(
        &self,
        numerator: &R::Element,
        denominator: &R::Element,
    ) -> Fraction<R::Element> {
        let (numerator, denominator) = self.cancel(numerator, denominator);
        self.with_normal_denominator(numerator, denominator)
    }

    pub fn with_normal_denominator(
        &self,
        numerator: R::Element,
        denominator: R::Element,
    ) -> Fraction<R::Element> {
        let unit = self.0.unit(&denominator);
        if self.0.is_one(&unit) {
            return Fraction::from_reduced(numerator, denominator);
        }
        Fraction::from_reduced(
            exact(&self.0, &numerator, &unit),
            exact(&self.0, &denominator, &unit),
        )
    }

    fn without(&self, a: &R::Element, factor: &R::Element) -> R::Element {
        if self.0.is_one(factor) { a.clone() } else { exact(&self.0, a, factor) }
    }

    fn cancel(&self, a: &R::Element, b: &R::Element) -> (R::Element, R::Element) {
        let common = self.0.gcd(a, b);
        (self.without(a, &common), self.without(b, &common))
    }
}

impl<R: GcdDomain> Ring for Fractions<R> {
    type Element = Fraction<R::Element>;

    fn zero(&self) -> Self::Element {
        Fraction::from_reduced(self.0.zero(), self.0.one())
    }

    fn one(&self) -> Self::Element {
        Fraction::from_reduced(self.0.one(), self.0.one())
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        self.0.is_zero(a.numerator())
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let ring = &self.0;
        let shared = ring.gcd(a.denominator(), b.denominator());
        let a_rest = self.without(a.denominator(), &shared);
        let b_rest = self.without(b.denominator(), &shared);
        let numerator =
            ring.add(&ring.mul(a.numerator(), &b_rest), &ring.mul(b.numerator(), &a_rest));
        // Only a factor of both denominators can cancel.
        let (numerator, shared) = self.cancel(&numerator, &shared);
        self.with_normal_denominator(numerator, ring.mul(&ring.mul(&a_rest, &b_rest), &shared))
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        Fraction::from_reduced(self.0.neg(a.numerator()), a.denominator().clone())
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let (a_top, b_bottom) = self.cancel(a.numerator(), b.denominator());
        let (b_top, a_bottom) = self.cancel(b.numerator(), a.denominator());
        self.with_normal_denominator(self.0.mul(&a_top, &b_top), self.0.mul(&a_bottom, &b_bottom))
    }
}

impl<R: GcdDomain> Domain for Fractions<R> {
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        Some(self.mul(a, &self.inverse(b)))
    }
}

impl<R: GcdDomain> Field for Fractions<R> {
    fn inverse(&self, a: &Self::Element) -> Self::Element {
        self.with_normal_denominator(a.denominator().clone(), a.numerator().clone())
    }
}

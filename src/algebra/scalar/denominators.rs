//! Numerators, denominators and common divisors, in the sense of integer coefficients.

use std::borrow::Cow;

use super::{Scalar, Scalars};
use crate::algebra::coefficients::{Number, Poly};
use crate::algorithms::modular::lowest_terms;
use crate::base::context::{checkpoint, paced, parallel, uncounted};
use crate::base::ring::{Field, GcdDomain, Integer, Integers, Ring, exact};

impl Scalars {
    /// The least common denominator: what makes polynomials with whole coefficients of them all.
    pub fn denominator<'a>(&self, items: impl IntoIterator<Item = &'a Scalar>) -> Scalar {
        let polynomials = self.polynomials();
        let mut whole = Integer::ONE;
        let mut symbolic: Option<Poly> = None;
        let has_rationals = self.coefficients.has_characteristic_zero();
        let mut include = |number: &Number| {
            if has_rationals && number.as_integer().is_none() {
                whole = Integers.lcm(&whole, &number.denominator());
            }
        };
        for item in paced(items) {
            let Scalar::Fraction(fraction) = item else {
                item.numbers().for_each(&mut include);
                continue;
            };
            checkpoint();
            // With a generator, the multiple below is monic, and a rational denominator need not be.
            let unit = if self.coefficients.extends_rationals() {
                polynomials.unit(fraction.denominator())
            } else {
                polynomials.one()
            };
            for part in item.polynomials() {
                if polynomials.is_one(&unit) {
                    part.coefficients().for_each(&mut include);
                } else {
                    exact(&polynomials, part, &unit).coefficients().for_each(&mut include);
                }
            }
            let bottom = fraction.denominator();
            symbolic = Some(match symbolic {
                Some(so_far) if so_far == *bottom => so_far,
                Some(so_far) => polynomials.lcm(&so_far, bottom),
                None => polynomials.normal(bottom),
            });
        }
        match symbolic {
            Some(symbolic) => self.mul(&symbolic.into(), &whole.into()),
            None => whole.into(),
        }
    }

    /// The items times their common denominator, and that denominator.
    pub fn cleared<'a>(&self, items: &'a [Scalar]) -> (Cow<'a, [Scalar]>, Scalar) {
        let denominator = uncounted(|| self.denominator(items));
        if denominator.is_one() {
            return (items.into(), denominator);
        }
        (items.iter().map(|item| self.times_multiple(item, &denominator)).collect(), denominator)
    }

    /// `a` times a multiple of its denominator, which takes no gcd.
    pub fn times_multiple(&self, a: &Scalar, multiple: &Scalar) -> Scalar {
        checkpoint();
        let (numerator, denominator): (Scalar, Scalar) = match a {
            Scalar::Number(Number::Rational(q)) => {
                (q.numerator().clone().into(), q.denominator().clone().into())
            }
            Scalar::Fraction(q) => (q.numerator().clone().into(), q.denominator().clone().into()),
            _ => return uncounted(|| self.mul(a, multiple)),
        };
        uncounted(|| self.mul(&numerator, &exact(self, multiple, &denominator)))
    }

    /// The numerator and the denominator.
    pub fn parts(&self, a: &Scalar) -> (Scalar, Scalar) {
        let denominator = self.denominator([a]);
        (self.times_multiple(a, &denominator), denominator)
    }

    /// Each numerator over one nonzero denominator, in a field.
    pub fn quotients(&self, numerators: Vec<Scalar>, denominator: &Scalar) -> Vec<Scalar> {
        uncounted(|| self.in_lowest_terms(numerators, denominator))
    }

    fn in_lowest_terms(&self, numerators: Vec<Scalar>, denominator: &Scalar) -> Vec<Scalar> {
        if denominator.is_one() {
            return numerators;
        }
        if self.coefficients.is_rationals()
            && let Some(denominator) = denominator.as_integer()
            && let Some(integers) =
                numerators.iter().map(|n| n.as_integer().cloned()).collect::<Option<Vec<_>>>()
        {
            return lowest_terms(&integers, denominator).into_iter().map(Scalar::from).collect();
        }
        if denominator.as_number().is_none() {
            let cost = 100 * denominator.bytes() as usize;
            return parallel::map(numerators.len(), cost, |k| {
                exact(self, &numerators[k], denominator)
            });
        }
        let inverse = [self.inverse(denominator)];
        // As a product of matrices, it takes one gcd for all the coordinates of a number.
        let by_planes =
            inverse[0].uses_generator().then(|| self.matrix_product(&inverse, &numerators, 1));
        let quotient = |numerator| {
            checkpoint();
            self.mul(numerator, &inverse[0])
        };
        by_planes.flatten().unwrap_or_else(|| numerators.iter().map(quotient).collect())
    }

    /// The greatest common divisor, over a field of coefficients. With rational coefficients it is
    /// that of the numerators over the integers, divided by the common denominator; else it is
    /// monic.
    pub fn gcd(&self, items: &[Scalar]) -> Scalar {
        let polynomials = self.polynomials();
        let (whole, denominator) = self.cleared(items);
        let whole: Vec<_> = paced(whole.iter()).filter_map(Scalar::as_polynomial).collect();
        let gcd = Scalar::from(polynomials.gcd_of(whole.iter().map(Cow::as_ref)));
        if !self.coefficients.is_rationals() || gcd.is_zero() {
            return exact(self, &gcd, &self.normal(&denominator));
        }
        let numbers = whole.iter().flat_map(|p| p.coefficients());
        let content = Integers.gcd_of(numbers.filter_map(Number::as_integer));
        exact(self, &self.mul(&gcd, &content.into()), &denominator)
    }
}

//! Division of dense polynomials: long division, or products with a reciprocal (Sieveking, 1972; Kung,
//! 1974).

use super::ring::{Dense, Univariate};
use crate::base::context::checkpoint;
use crate::base::ring::{Domain, Field, Ring, exact, power};

impl<R: Ring> Univariate<R> {
    /// Long division, with `leading_quotient` dividing by the leading coefficient of `b`.
    fn long_division(
        &self,
        mut rest: Dense<R>,
        b: &[R::Element],
        leading_quotient: impl Fn(&R::Element) -> Option<R::Element>,
    ) -> Option<[Vec<R::Element>; 2]> {
        let degree = b.len() - 1;
        for top in (degree..rest.len()).rev() {
            checkpoint();
            if !self.0.is_zero(&rest[top]) {
                let factor = leading_quotient(&rest[top])?;
                self.0.sub_scaled(&mut rest[top - degree..top], &factor, &b[..degree]);
                rest[top] = factor;
            }
        }
        let quotient = rest.split_off(degree.min(rest.len()));
        Some([quotient, self.trimmed(rest)])
    }
}

impl<R: Domain> Univariate<R> {
    /// A multiple of the gcd of two nonzero polynomials by an element of `R`. The remainders are
    /// divided by what Collins showed to be in them, which keeps their coefficients minors.
    pub fn last_subresultant(&self, a: Vec<R::Element>, b: Vec<R::Element>) -> Vec<R::Element> {
        let ring = &self.0;
        let (mut a, mut b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let mut g = ring.one();
        let mut h = ring.one();
        while b.len() > 1 {
            let gap = a.len() - b.len();
            let leading = b[b.len() - 1].clone();
            let multiple = self.scaled(&a, &power(ring, &leading, gap + 1));
            let division = self.long_division(multiple, &b, |top| ring.divide(top, &leading));
            let [_, remainder] = division.expect("the dividend was scaled to divide");
            if remainder.is_empty() {
                break;
            }
            let divisor = ring.mul(&g, &power(ring, &h, gap));
            a = b;
            b = remainder.iter().map(|c| exact(ring, c, &divisor)).collect();
            h = exact(ring, &ring.mul(&power(ring, &leading, gap), &h), &power(ring, &h, gap));
            g = leading;
        }
        b
    }
}

impl<R: Domain> Domain for Univariate<R> {
    fn divide(&self, a: &Self::Element, b: &Self::Element) -> Option<Self::Element> {
        let leading = b.last()?;
        let by_terms = || self.long_division(a.clone(), b, |top| self.0.divide(top, leading));
        let [quotient, remainder] = self.0.polynomial_division(a, b).or_else(by_terms)?;
        remainder.is_empty().then_some(quotient)
    }
}

fn reversed<E: Clone>(a: &[E]) -> Vec<E> {
    a.iter().rev().cloned().collect()
}

impl<R: Field> Univariate<R> {
    /// The first `length` terms of the series 1 over `b` reversed. Each step of Newton's iteration
    /// doubles those that are right.
    pub fn reciprocal(&self, b: &[R::Element], length: usize) -> Vec<R::Element> {
        if length == 1 {
            return vec![self.0.inverse(&b[b.len() - 1])];
        }
        let half = length.div_ceil(2);
        let mut series = self.reciprocal(b, half);
        let near_one = self.mul_truncated(&reversed(b), &series, length);
        let error = near_one.get(half..).unwrap_or_default();
        let correction = self.mul_truncated(&series, error, length - half);
        series.resize(half, self.0.zero());
        series.extend(self.neg(&correction));
        series
    }

    /// The quotient and the remainder, given a `reciprocal` of `b` as long as the quotient.
    pub fn divide_by_reciprocal(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        reciprocal: &[R::Element],
    ) -> (Vec<R::Element>, Vec<R::Element>) {
        let degree = b.len() - 1;
        let (low, high) = a.split_at(degree);
        let mut quotient = self.mul_truncated(&reversed(high), reciprocal, high.len());
        quotient.resize(high.len(), self.0.zero());
        quotient.reverse();
        let remainder = self.sub(&low.to_vec(), &self.mul_truncated(&quotient, b, degree));
        (quotient, remainder)
    }

    /// The quotient and the remainder, for a `b` that is not 0.
    pub(super) fn divide_with_remainder(&self, a: Dense<R>, b: &[R::Element]) -> [Dense<R>; 2] {
        if let Some(found) = self.0.polynomial_division(&a, b) {
            return found;
        }
        let quotient_length = (a.len() + 1).saturating_sub(b.len());
        // Finding the reciprocal costs as much as using it.
        if quotient_length.min(b.len()) / 2 >= self.0.newton_length() {
            return self.divide_by_reciprocal(&a, b, &self.reciprocal(b, quotient_length)).into();
        }
        let inverse = exact(&self.0, &self.0.one(), b.last().expect("the divisor is not zero"));
        let division = self.long_division(a, b, |top| Some(self.0.mul(top, &inverse)));
        division.expect("a field divides every coefficient")
    }
}

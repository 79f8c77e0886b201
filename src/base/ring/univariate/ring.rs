//! Dense polynomials in one variable.

use crate::base::context::{Tally, checkpoint, counted, paced, uncounted};
use crate::base::ring::{Domain, Euclidean, Field, GcdDomain, Ring, exact, power};

/// R\[x\]. An element is its coefficients, constant first, with no zero at the end.
#[derive(Clone, Copy, Debug)]
pub struct Univariate<R>(pub R);

impl<R: Ring> Univariate<R> {
    pub fn trimmed(&self, mut coefficients: Vec<R::Element>) -> Vec<R::Element> {
        let length =
            coefficients.iter().rposition(|c| !self.0.is_zero(c)).map_or(0, |last| last + 1);
        coefficients.truncate(length);
        coefficients
    }

    pub fn constant(&self, c: R::Element) -> Vec<R::Element> {
        self.trimmed(vec![c])
    }

    pub fn scaled(&self, a: &[R::Element], factor: &R::Element) -> Vec<R::Element> {
        let mut a = a.to_vec();
        self.0.scale(&mut a, factor);
        self.trimmed(a)
    }

    /// The first `length` coefficients of `a · b`.
    pub fn mul_truncated(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        length: usize,
    ) -> Vec<R::Element> {
        let [a, b] = [a, b].map(|side| &side[..side.len().min(length)]);
        if a.is_empty() || b.is_empty() {
            return Vec::new();
        }
        if let Some(mut product) = uncounted(|| self.0.convolution(a, b)) {
            product.truncate(length);
            return counted(Tally::fused(a.len() * b.len()), |_| 0, || self.trimmed(product));
        }
        let reversed: Vec<_> = b.iter().rev().cloned().collect();
        let coefficient = |k: usize| {
            checkpoint();
            let from = (k + 1).saturating_sub(b.len());
            let to = a.len().min(k + 1);
            self.0.dot(&a[from..to], &reversed[b.len() + from - k - 1..][..to - from])
        };
        self.trimmed((0..length.min(a.len() + b.len() - 1)).map(coefficient).collect())
    }

    /// Long division, with `leading_quotient` dividing by the leading coefficient of `b`.
    fn long_division(
        &self,
        a: &[R::Element],
        b: &[R::Element],
        leading_quotient: impl Fn(&R::Element) -> Option<R::Element>,
    ) -> Option<[Vec<R::Element>; 2]> {
        let degree = b.len() - 1;
        let mut rest = a.to_vec();
        for top in (degree..a.len()).rev() {
            checkpoint();
            if !self.0.is_zero(&rest[top]) {
                let factor = leading_quotient(&rest[top])?;
                self.0.sub_scaled(&mut rest[top - degree..top], &factor, &b[..degree]);
                rest[top] = factor;
            }
        }
        let quotient = rest.split_off(degree.min(a.len()));
        Some([quotient, self.trimmed(rest)])
    }
}

impl<R: Ring> Ring for Univariate<R> {
    type Element = Vec<R::Element>;

    fn zero(&self) -> Self::Element {
        Vec::new()
    }

    fn one(&self) -> Self::Element {
        vec![self.0.one()]
    }

    fn is_zero(&self, a: &Self::Element) -> bool {
        a.is_empty()
    }

    fn add(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let sums = paced(long).zip(short).map(|(x, y)| self.0.add(x, y));
        self.trimmed(sums.chain(long[short.len()..].iter().cloned()).collect())
    }

    fn sub(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.add(a, &self.neg(b))
    }

    fn neg(&self, a: &Self::Element) -> Self::Element {
        paced(a).map(|c| self.0.neg(c)).collect()
    }

    fn mul(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        self.mul_truncated(a, b, usize::MAX)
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
            let division = self.long_division(&multiple, &b, |top| ring.divide(top, &leading));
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
        let [quotient, remainder] = self.long_division(a, b, |top| self.0.divide(top, leading))?;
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

    /// The monic denominator of the fraction that is congruent to `residue`, and whose numerator
    /// has at most this `degree`.
    pub fn rational_denominator(
        &self,
        residue: &[R::Element],
        modulus: &[R::Element],
        degree: usize,
    ) -> Vec<R::Element> {
        let mut old = [modulus.to_vec(), self.zero()];
        let mut new = [residue.to_vec(), self.one()];
        while new[0].len() > degree + 1 {
            // Monic remainders keep rational coefficients short.
            let unit = self.unit(&new[0]);
            new = new.map(|part| exact(self, &part, &unit));
            let (quotient, remainder) = self.div_rem(&old[0], &new[0]);
            let cofactor = self.sub(&old[1], &self.mul(&quotient, &new[1]));
            old = std::mem::replace(&mut new, [remainder, cofactor]);
        }
        self.normal(&new[1])
    }
}

impl<R: Field> GcdDomain for Univariate<R> {
    fn unit(&self, a: &Self::Element) -> Self::Element {
        a.last().map_or_else(|| self.one(), |leading| vec![leading.clone()])
    }

    fn normal(&self, a: &Self::Element) -> Self::Element {
        a.last().map_or_else(Vec::new, |leading| self.scaled(a, &self.0.inverse(leading)))
    }

    fn gcd(&self, a: &Self::Element, b: &Self::Element) -> Self::Element {
        let mut a = self.normal(a);
        let mut b = self.normal(b);
        while !b.is_empty() {
            let remainder = self.normal(&self.rem(&a, &b));
            a = b;
            b = remainder;
        }
        a
    }
}

impl<R: Field> Euclidean for Univariate<R> {
    fn div_rem(&self, a: &Self::Element, b: &Self::Element) -> (Self::Element, Self::Element) {
        let quotient_length = (a.len() + 1).saturating_sub(b.len());
        // Finding the reciprocal costs as much as using it.
        if quotient_length.min(b.len()) / 2 >= self.0.newton_length() {
            return self.divide_by_reciprocal(a, b, &self.reciprocal(b, quotient_length));
        }
        let inverse = exact(&self.0, &self.0.one(), b.last().expect("the divisor is not zero"));
        let division = self.long_division(a, b, |top| Some(self.0.mul(top, &inverse)));
        division.expect("a field divides every coefficient").into()
    }
}

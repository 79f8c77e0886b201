//! Euclid's algorithm on polynomials over a field, and what is read from its remainders: gcds,
//! cofactors, inverses, resultants and fractions.
//!
//! The quotients that take the first k off the degree depend on the top 2k coefficients alone. So a long
//! run is two shorter ones and some products, which is the half-gcd (Moenck, 1973).

use super::ring::{Dense, Univariate};
use crate::base::context::{checkpoint, parallel};
use crate::base::cutoffs::HALF_GCD_TERMS;
use crate::base::ring::{Bezout, Euclidean, Field, GcdDomain, Ring, negate_if, power};

type Pair<R> = [Dense<R>; 2];

/// Two consecutive remainders, and in each of the `cofactors` a pair that takes the same steps.
struct RemainderSequence<'a, R: Field> {
    ring: &'a Univariate<R>,
    remainders: Pair<R>,
    cofactors: Vec<Pair<R>>,
    /// The degree and the leading coefficient of each quotient that is not 0.
    quotients: Vec<(usize, R::Element)>,
}

impl<'a, R: Field> RemainderSequence<'a, R> {
    /// With no cofactors, with those of the second polynomial, or with those of the first and the second.
    fn new(ring: &'a Univariate<R>, remainders: Pair<R>, cofactors: usize) -> Self {
        let unit_pair =
            |k| if k == 0 { [ring.one(), ring.zero()] } else { [ring.zero(), ring.one()] };
        let cofactors = (2 - cofactors..2).map(unit_pair).collect();
        RemainderSequence { ring, remainders, cofactors, quotients: Vec::new() }
    }

    /// Whether coefficients can grow. Then each remainder is made monic, which keeps them shorter.
    fn has_growth(&self) -> bool {
        self.ring.0.newton_length() == usize::MAX
    }

    /// Scales the remainder with this index to be monic, unless it is 0.
    fn make_monic(&mut self, index: usize) {
        let field = &self.ring.0;
        let Some(leading) = self.remainders[index].last().filter(|c| !field.is_one(c)) else {
            return;
        };
        let inverse = field.inverse(leading);
        for pair in std::iter::once(&mut self.remainders).chain(&mut self.cofactors) {
            field.scale(&mut pair[index], &inverse);
        }
    }

    fn step(&mut self) {
        checkpoint();
        if self.has_growth() {
            self.make_monic(1);
        }
        let ring = self.ring;
        let dividend = std::mem::take(&mut self.remainders[0]);
        let [mut quotient, remainder] = ring.divide_with_remainder(dividend, &self.remainders[1]);
        self.remainders[0] = remainder;
        self.remainders.swap(0, 1);
        for pair in &mut self.cofactors {
            pair[0] = ring.minus_product(std::mem::take(&mut pair[0]), &quotient, &pair[1]);
            pair.swap(0, 1);
        }
        if let Some(leading) = quotient.pop() {
            self.quotients.push((quotient.len(), leading));
        }
    }

    /// Goes on until the second remainder has at most `stop` coefficients.
    fn run_until(mut self, stop: usize) -> Self {
        while self.remainders[1].len() > stop {
            // The steps for the lower half are not put together, since no caller needs them.
            self.advance(stop.max(self.remainders[0].len() / 2));
            if self.remainders[1].len() > stop {
                self.step();
            }
        }
        self
    }

    /// The steps of [`Self::run_until`], in about two halves.
    fn advance(&mut self, stop: usize) {
        let half = self.remainders[0].len().saturating_sub(stop) / 2 + 1;
        while self.remainders[1].len() > stop {
            let [first, second] = self.remainders.each_ref().map(Vec::len);
            let goal = stop.max(first.saturating_sub(half + 1));
            let is_short = 2 * first.saturating_sub(goal) < HALF_GCD_TERMS;
            if is_short || second <= goal || second >= first || self.has_growth() {
                self.step();
            } else {
                self.leap(goal);
            }
        }
    }

    /// Finds the steps down to `goal` coefficients on the leading parts, and applies them at once.
    fn leap(&mut self, goal: usize) {
        let ring = self.ring;
        let shift = (2 * goal).saturating_sub(self.remainders[0].len() - 1);
        let leading = self.remainders.each_mut().map(|remainder| remainder.split_off(shift));
        let mut steps = RemainderSequence::new(ring, leading, 2);
        steps.advance(goal - shift);

        let lower = std::mem::take(&mut self.remainders).map(|part| ring.trimmed(part));
        let pairs = Vec::from_iter(std::iter::once(&lower).chain(&self.cofactors));
        let cost = 100 * steps.cofactors[1][1].len();
        let mut images = parallel::map(2 * pairs.len(), cost, |k| {
            let term = |j: usize| ring.mul(&steps.cofactors[j][k % 2], &pairs[k / 2][j]);
            ring.add(&term(0), &term(1))
        })
        .into_iter();
        for part in std::iter::once(&mut self.remainders).chain(&mut self.cofactors).flatten() {
            *part = images.next().expect("each pair has two images");
        }
        for (remainder, leading) in self.remainders.iter_mut().zip(steps.remainders) {
            let raised = [vec![ring.0.zero(); shift], leading].concat();
            *remainder = ring.add(remainder, &raised);
        }
        self.quotients.extend(steps.quotients);
    }

    /// The resultant of the polynomials that it began with, after the last step. The first had the
    /// higher degree, and the field no growth.
    fn resultant(&self) -> R::Element {
        let field = &self.ring.0;
        let [last] = &self.remainders[0][..] else { return field.zero() };
        // Each quotient, from the last one back, leads from a divisor to its dividend.
        let mut leading = last.clone();
        let mut degree = 0;
        let mut remainder_degree = 0;
        let mut resultant = field.one();
        for (gap, quotient) in self.quotients.iter().rev() {
            checkpoint();
            let dividend_degree = degree + gap;
            let factor = power(field, &leading, dividend_degree - remainder_degree);
            let is_odd = dividend_degree % 2 == 1 && degree % 2 == 1;
            resultant = negate_if(field, is_odd, field.mul(&resultant, &factor));
            leading = field.mul(&leading, quotient);
            remainder_degree = degree;
            degree = dividend_degree;
        }
        resultant
    }
}

impl<R: Field> Univariate<R> {
    /// `a − factor · b`. A short factor changes `a` where it lies.
    fn minus_product(&self, mut a: Dense<R>, factor: &Dense<R>, b: &Dense<R>) -> Dense<R> {
        if factor.len() > 4 || b.is_empty() {
            return self.sub(&a, &self.mul(factor, b));
        }
        a.resize(a.len().max(factor.len() + b.len() - 1), self.0.zero());
        for (shift, c) in factor.iter().enumerate() {
            self.0.sub_scaled(&mut a[shift..][..b.len()], c, b);
        }
        self.trimmed(a)
    }

    /// The inverse of `a` modulo a polynomial of a higher degree, if they are coprime.
    pub fn inverse_modulo(&self, a: &Dense<R>, modulus: &Dense<R>) -> Option<Dense<R>> {
        if let Some([gcd, inverse, _]) = self.0.polynomial_bezout(a, modulus) {
            return (gcd.len() == 1).then_some(inverse);
        }
        let mut sequence =
            RemainderSequence::new(self, [modulus.clone(), a.clone()], 1).run_until(1);
        sequence.make_monic(1);
        (sequence.remainders[1].len() == 1).then(|| std::mem::take(&mut sequence.cofactors[0][1]))
    }

    /// The monic denominator of the fraction that is congruent to `residue`, and whose numerator
    /// has at most this `degree`.
    pub fn rational_denominator(
        &self,
        residue: &[R::Element],
        modulus: &[R::Element],
        degree: usize,
    ) -> Dense<R> {
        let sequence = RemainderSequence::new(self, [modulus.to_vec(), residue.to_vec()], 1);
        self.normal(&sequence.run_until(degree + 1).cofactors[0][1])
    }

    /// The resultant r of two polynomials over a finite field that are not 0, and unless r is 0 the
    /// cofactors of least degree with s·a + t·b = r. The list holds s and t only if they are wanted.
    pub fn resultant(
        &self,
        a: &Dense<R>,
        b: &Dense<R>,
        with_cofactors: bool,
    ) -> (R::Element, Vec<Dense<R>>) {
        let field = &self.0;
        let sequence =
            RemainderSequence::new(self, [a.clone(), b.clone()], 2 * usize::from(with_cofactors));
        assert!(!sequence.has_growth(), "the remainders keep their leading coefficients");
        let mut sequence = sequence.run_until(0);
        // A first quotient of 0 only swaps the two.
        let is_odd = a.len() < b.len() && a.len().is_multiple_of(2) && b.len().is_multiple_of(2);
        let resultant = negate_if(field, is_odd, sequence.resultant());
        sequence.make_monic(0);
        let scaled =
            sequence.cofactors.iter().map(|[cofactor, _]| self.scaled(cofactor, &resultant));
        let cofactors = scaled.collect();
        (resultant, cofactors)
    }
}

impl<R: Field> GcdDomain for Univariate<R> {
    fn unit(&self, a: &Dense<R>) -> Dense<R> {
        a.last().map_or_else(|| self.one(), |leading| vec![leading.clone()])
    }

    fn normal(&self, a: &Dense<R>) -> Dense<R> {
        a.last().map_or_else(Vec::new, |leading| self.scaled(a, &self.0.inverse(leading)))
    }

    fn gcd(&self, a: &Dense<R>, b: &Dense<R>) -> Dense<R> {
        if let Some(gcd) = self.0.polynomial_gcd(a, b) {
            return self.normal(&gcd);
        }
        let mut sequence = RemainderSequence::new(self, [a.clone(), b.clone()], 0).run_until(1);
        if sequence.remainders[1].len() == 1 {
            return self.one();
        }
        sequence.make_monic(0);
        std::mem::take(&mut sequence.remainders[0])
    }
}

impl<R: Field> Euclidean for Univariate<R> {
    fn div_rem(&self, a: &Dense<R>, b: &Dense<R>) -> (Dense<R>, Dense<R>) {
        self.divide_with_remainder(a.clone(), b).into()
    }

    fn bezout(&self, a: &Dense<R>, b: &Dense<R>) -> Bezout<Dense<R>> {
        if let Some([gcd, s, t]) = self.0.polynomial_bezout(a, b) {
            return Bezout { gcd, s, t };
        }
        let mut sequence = RemainderSequence::new(self, [a.clone(), b.clone()], 2).run_until(0);
        sequence.make_monic(0);
        let [s, t] = [0, 1].map(|k| std::mem::take(&mut sequence.cofactors[k][0]));
        Bezout { gcd: std::mem::take(&mut sequence.remainders[0]), s, t }
    }
}

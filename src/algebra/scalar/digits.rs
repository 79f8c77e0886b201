//! The real and imaginary parts of algebraic numbers: their order and their digits, exactly.
//!
//! Digits decide an inequality. They also decide an equality, because the norm of an algebraic
//! integer that is not 0 is at least 1: with D conjugates, none larger than M, it is at least M^−D
//! in size (Liouville's inequality).

use std::cmp::Ordering;

use super::{Base, Number};
use crate::base::ring::{
    Gaussian, Integer, Integers, RATIONALS, Rational, Ring, Univariate, exact,
};

/// A number of a base that is not modular.
pub type Complex<'a> = (&'a Base, &'a Number);

#[derive(Clone, Copy, PartialEq)]
pub enum Part {
    Real,
    Imaginary,
}

/// The order of the real parts, or of the imaginary parts. The bases need not be the same.
pub fn compare_parts(a: Complex, b: Complex, part: Part) -> Ordering {
    if part == Part::Imaginary && a.0.is_plainly_real(a.1) && b.0.is_plainly_real(b.1) {
        return Ordering::Equal;
    }
    if let (Some(a), Some(b)) = (a.1.as_rational(), b.1.as_rational()) {
        return a.compare(&b);
    }
    if a.0 == b.0 && b.1.as_rational().is_none() {
        return compare_parts((a.0, &a.0.sub(a.1, b.1)), (&Base::Rationals, &Number::ZERO), part);
    }
    let mut bits = 64;
    loop {
        let gap = &a.0.scaled(a.1, bits)[part as usize] - &b.0.scaled(b.1, bits)[part as usize];
        // Each side is within 4.
        if gap.abs() > Integer::from(8) {
            return gap.cmp(&Integer::ZERO);
        }
        let degree = a.0.degree_of_parts(a.1) * b.0.degree_of_parts(b.1);
        let enough = degree.saturating_mul(a.0.height(a.1) + b.0.height(b.1) + 2).saturating_add(5);
        if bits >= enough {
            return Ordering::Equal;
        }
        bits = enough.min(4 * bits);
    }
}

impl Base {
    fn is_plainly_real(&self, a: &Number) -> bool {
        a.as_rational().is_some()
            || self.generator().is_some_and(|generator| generator.root().is_real)
    }

    pub fn is_real(&self, a: &Number) -> bool {
        let zero = (&Base::Rationals, &Number::ZERO);
        self.residues().is_none() && compare_parts((self, a), zero, Part::Imaginary).is_eq()
    }

    /// Bounds the degree of a field that holds `a` and its complex conjugate.
    fn degree_of_parts(&self, a: &Number) -> u64 {
        let Some(generator) = self.generator().filter(|_| a.as_rational().is_none()) else {
            return 1;
        };
        let degree = generator.minimal.len() as u64 - 1;
        if generator.root().is_real { degree } else { degree * (degree - 1) }
    }

    /// Bounds the bits in a factor that makes `a` an algebraic integer, and in each conjugate of the
    /// product.
    fn height(&self, a: &Number) -> u64 {
        let coordinates = a.coordinates();
        let sum = coordinates.iter().fold(Integer::ONE, |sum, q| sum + q.numerator().abs());
        let of_coordinates = (sum * a.denominator()).bits();
        let Some(generator) = self.generator() else { return of_coordinates };
        let conjugates = &generator.conjugates;
        let parts = conjugates.roots().iter().flat_map(|root| root.scaled(0));
        let modulus =
            (parts.map(|part| part.abs()).max().unwrap_or(Integer::ZERO) + Integer::from(3)) << 1;
        let leading = &conjugates.polynomial[conjugates.polynomial.len() - 1];
        of_coordinates + coordinates.len().saturating_sub(1) as u64 * (modulus * leading).bits()
    }

    /// `a·2^bits`, within 4.
    fn scaled(&self, a: &Number, bits: u64) -> Gaussian {
        let denominator = a.denominator();
        let whole = |q: &Rational| q.numerator() * exact(&Integers, &denominator, q.denominator());
        let coordinates: Vec<_> = a.coordinates().iter().map(whole).collect();
        let numerator = match (self.generator(), &coordinates[..]) {
            (Some(generator), [_, _, ..]) => generator.root().value(&coordinates, bits),
            _ => [coordinates.first().map_or(Integer::ZERO, |n| n << bits), Integer::ZERO],
        };
        numerator.map(|part| part.div_nearest(&denominator))
    }

    fn compare_part_with(&self, a: &Number, part: Part, q: Rational) -> Ordering {
        match part {
            Part::Real => compare_parts((self, a), (&Base::Rationals, &q.into()), part),
            Part::Imaginary => {
                let imaginary = Univariate(RATIONALS).trimmed(vec![RATIONALS.zero(), q]).into();
                compare_parts((self, a), (&Base::gaussian(), &imaginary), part)
            }
        }
    }

    /// The greatest integer that is not above a real number.
    pub fn floor(&self, a: &Number) -> Integer {
        if let Some(q) = a.as_rational() {
            return q.floor();
        }
        let near = self.nearest(a, Part::Real);
        let is_below = self.compare_part_with(a, Part::Real, near.clone().into()).is_lt();
        if is_below { near - Integer::ONE } else { near }
    }

    /// The integer nearest to a part. A half goes away from 0.
    fn nearest(&self, a: &Number, part: Part) -> Integer {
        if part == Part::Imaginary && self.is_plainly_real(a) {
            return Integer::ZERO;
        }
        let below = &self.scaled(a, 8)[part as usize] >> 8;
        let half = Rational::from_reduced((&below << 1) + Integer::ONE, 2.into());
        let goes_up = match self.compare_part_with(a, part, half) {
            Ordering::Equal => !below.is_negative(),
            order => order.is_gt(),
        };
        if goes_up { below + Integer::ONE } else { below }
    }

    /// Each part rounded at the lowest place at which neither is above `10^digits` units in size.
    pub fn rounded(&self, a: &Number, digits: usize) -> Number {
        if self.is_zero(a) {
            return Number::ZERO;
        }
        let rough = |bits: u64| {
            let size = self.scaled(a, bits).map(|part| part.abs()).into_iter().max()?;
            (size.bits() > 40).then(|| (size.log2() - bits as f64) * std::f64::consts::LOG10_2)
        };
        let mut precisions = std::iter::successors(Some(64), |bits| Some(2 * bits));
        let logarithm = precisions.find_map(rough).expect("it is not 0");
        let limit = Integer::from(10).pow(digits);
        // The estimate errs low, so the first try may have a digit too many.
        let first = (logarithm - 1e-6).floor() as i64 + 1 - digits as i64;
        let at_place = |place: i64| {
            let ten = Integer::from(10).pow(place.unsigned_abs());
            let unit =
                if place < 0 { Rational::from_reduced(Integer::ONE, ten) } else { ten.into() };
            let units = exact(self, a, &unit.clone().into());
            let rounded = |part| {
                let whole = self.nearest_within(&units, part, &limit)?;
                Some(RATIONALS.mul(&whole.into(), &unit))
            };
            Some(vec![rounded(Part::Real)?, rounded(Part::Imaginary)?])
        };
        let parts = (first..).find_map(at_place).expect("a high place leaves no digits");
        Univariate(RATIONALS).trimmed(parts).into()
    }

    /// The integer nearest to a part, unless the part is above `limit` in size.
    fn nearest_within(&self, a: &Number, part: Part, limit: &Integer) -> Option<Integer> {
        let whole = self.nearest(a, part);
        let outwards = whole.cmp(&Integer::ZERO);
        let is_beyond = match whole.abs().cmp(limit) {
            Ordering::Equal => self.compare_part_with(a, part, whole.clone().into()) == outwards,
            order => order.is_gt(),
        };
        (!is_beyond).then_some(whole)
    }
}

//! The real and imaginary parts of algebraic numbers: their order and their digits, exactly.
//!
//! Digits decide an inequality. They also decide an equality, because the norm of an algebraic
//! integer that is not 0 is at least 1: with D conjugates, none larger than M, it is at least M^−D
//! in size (Liouville's inequality).

use std::cmp::Ordering;
use std::f64::consts::LOG10_2;

use super::kind::{ComplexField, Generator};
use super::{Coefficients, Number, Part, gaussian};
use crate::algebra::factoring::cyclotomic::totient;
use crate::base::context::stop;
use crate::base::error::Error;
use crate::base::ring::{
    Gaussian, GcdDomain, Integer, Integers, RATIONALS, Rational, Ring, Univariate, exact,
};

/// A number of a field inside the complex numbers.
#[derive(Clone, Copy)]
pub struct Complex<'a> {
    field: &'a Coefficients,
    number: &'a Number,
}

impl Coefficients {
    /// The number as a complex one, if it is one.
    pub fn complex<'a>(&'a self, number: &'a Number) -> Option<Complex<'a>> {
        if number.as_general().is_some_and(|general| !general.has_digits()) {
            return None;
        }
        self.kind().in_complex_numbers().map(|_| Complex { field: self, number })
    }
}

impl<'a> Complex<'a> {
    const ZERO: Complex<'static> = Complex::rational(&Number::ZERO);

    /// For a number that uses no generator.
    pub const fn rational(number: &'a Number) -> Complex<'a> {
        Complex { field: &Coefficients::RATIONALS, number }
    }

    fn embedding(self) -> &'a dyn ComplexField {
        self.field.kind().in_complex_numbers().expect("that was asked when this was made")
    }

    /// The order of the real parts, or of the imaginary parts. The fields need not be the same.
    pub fn compare(self, other: Complex, part: Part) -> Ordering {
        if part == Part::Imaginary && self.is_plainly_real() && other.is_plainly_real() {
            return Ordering::Equal;
        }
        if let (Some(a), Some(b)) = (self.number.as_rational(), other.number.as_rational()) {
            return a.compare(&b);
        }
        if self.number.as_general().is_some() {
            return self.compare_general(other, part);
        }
        if other.number.as_general().is_some() {
            return other.compare_general(self, part).reverse();
        }
        if part == Part::Real && self.is_plainly_conjugate_of(other) {
            return Ordering::Equal;
        }
        if self.field == other.field && other.number.uses_generator() {
            let difference = self.field.sub(self.number, other.number);
            return Complex { number: &difference, ..self }.compare(Complex::ZERO, part);
        }
        let mut bits = 64;
        // Liouville's inequality bounds the digits that can agree.
        loop {
            if let Some(order) = self.shown_order(other, part, bits) {
                return order;
            }
            let degree = self.common_degree(other);
            let height = self.height() + other.height() + 2;
            let enough = degree.saturating_mul(height).saturating_add(5);
            if bits >= enough {
                return Ordering::Equal;
            }
            bits = enough.min(2 * bits);
        }
    }

    /// Whether both are the same polynomial in roots that are mirror images.
    fn is_plainly_conjugate_of(self, other: Complex) -> bool {
        let Some(((roots, index), (others, place))) =
            self.field.as_root().zip(other.field.as_root())
        else {
            return false;
        };
        index != place
            && self.number == other.number
            && roots == others
            && roots.complex_conjugate(index) == place
    }

    fn shown_order(self, other: Complex, part: Part, bits: u64) -> Option<Ordering> {
        let gap = &self.scaled(bits)[part as usize] - &other.scaled(bits)[part as usize];
        // Each side is within 4.
        (gap.abs() > Integer::from(8)).then(|| gap.cmp(&Integer::ZERO))
    }

    /// A general number decides by its own arithmetic what a few hundred digits leave open.
    fn compare_general(self, other: Complex, part: Part) -> Ordering {
        let general = self.number.as_general().expect("the caller saw that it is general");
        let shown = [64, 256].into_iter().find_map(|bits| self.shown_order(other, part, bits));
        shown.unwrap_or_else(|| general.exact_order(other.number, other.field, part))
    }

    /// The order of roots: the real ones ascending, then the others by real and imaginary part.
    pub fn compare_as_roots(self, other: Complex) -> Ordering {
        let real_first = other.is_real().cmp(&self.is_real());
        real_first
            .then_with(|| self.compare(other, Part::Real))
            .then_with(|| self.compare(other, Part::Imaginary))
    }

    fn is_plainly_real(self) -> bool {
        match self.number {
            Number::Algebraic(_) => self.embedding().is_real(),
            other => other.as_general().is_none(),
        }
    }

    pub fn is_real(self) -> bool {
        self.compare(Complex::ZERO, Part::Imaginary).is_eq()
    }

    /// Bounds the degree of a field that holds both numbers and their complex conjugates.
    fn common_degree(self, other: Complex) -> u64 {
        let degree = self.degree_of_parts() * other.degree_of_parts();
        let [Some(Generator::Unity(own)), Some(Generator::Unity(order))] =
            [self.field.generator(), other.field.generator()]
        else {
            return degree;
        };
        // Two cyclotomic fields share that of the gcd of their orders.
        let shared = Integers.gcd(&own.into(), &order.into()).to_usize().expect("it divides both");
        let are_irrational = self.number.uses_generator() && other.number.uses_generator();
        if are_irrational { degree / totient(shared) as u64 } else { degree }
    }

    /// Bounds the degree of a field that holds the number and its complex conjugate.
    fn degree_of_parts(self) -> u64 {
        if !self.number.uses_generator() {
            return 1;
        }
        let degree = self.field.degree() as u64;
        let is_cyclotomic = matches!(self.field.generator(), Some(Generator::Unity(_)));
        if self.embedding().is_real() || is_cyclotomic { degree } else { degree * (degree - 1) }
    }

    /// Bounds the bits in a factor that makes the number an algebraic integer, and in each
    /// conjugate of the product.
    fn height(self) -> u64 {
        let coordinates = self.number.coordinates();
        let sum = coordinates.iter().fold(Integer::ONE, |sum, q| sum + q.numerator().abs());
        let highest_power = coordinates.len().saturating_sub(1) as u64;
        (sum * self.number.denominator()).bits()
            + highest_power * self.embedding().generator_height()
    }

    /// The number times `2^bits`, within 4.
    fn scaled(self, bits: u64) -> Gaussian {
        if let Some(general) = self.number.as_general() {
            return general.scaled(bits);
        }
        let denominator = self.number.denominator();
        let whole = |q: &Rational| q.numerator() * exact(&Integers, &denominator, q.denominator());
        let coordinates: Vec<_> = self.number.coordinates().iter().map(whole).collect();
        let numerator = self.embedding().approximation(&coordinates, bits);
        numerator.map(|part| part.div_nearest(&denominator))
    }

    fn compare_part_with(self, part: Part, q: Rational) -> Ordering {
        if part == Part::Real {
            return self.compare(Complex::rational(&q.into()), part);
        }
        let imaginary = Univariate(RATIONALS).trimmed(vec![RATIONALS.zero(), q]).into();
        self.compare(Complex { field: &gaussian(), number: &imaginary }, part)
    }

    /// The greatest integer that is not above the real part.
    pub fn floor(self) -> Integer {
        if let Some(q) = self.number.as_rational() {
            return q.floor();
        }
        let near = self.nearest(Part::Real);
        let is_below = self.compare_part_with(Part::Real, near.clone().into()).is_lt();
        if is_below { near - Integer::ONE } else { near }
    }

    /// The integer nearest to a part. A half goes away from 0.
    fn nearest(self, part: Part) -> Integer {
        if part == Part::Imaginary && self.is_plainly_real() {
            return Integer::ZERO;
        }
        let below = &self.scaled(8)[part as usize] >> 8;
        let half = Rational::from_reduced((&below << 1) + Integer::ONE, 2.into());
        let goes_up = match self.compare_part_with(part, half) {
            Ordering::Equal => !below.is_negative(),
            order => order.is_gt(),
        };
        if goes_up { below + Integer::ONE } else { below }
    }

    /// A number of the [`gaussian`] field: each part rounded at the lowest place at which neither
    /// is above `10^digits` units in size.
    pub fn rounded(self, digits: usize) -> Number {
        if self.field.is_zero(self.number) {
            return Number::ZERO;
        }
        let limit = Integer::from(10).pow(digits);
        // The estimate errs low, so the first try may have a digit too many. Each try drops one.
        let mut place = (self.rough_log10() - 1e-6).floor() as i64 + 1 - digits as i64;
        loop {
            if let Some(parts) = self.rounded_at(place, &limit) {
                return Univariate(RATIONALS).trimmed(parts).into();
            }
            place += 1;
        }
    }

    /// The logarithm of the larger part, for a number that is not 0.
    fn rough_log10(self) -> f64 {
        const MOST_BITS: u64 = 1 << 20;
        let mut bits = 64;
        // The number is not 0, so some digit shows.
        loop {
            if bits > MOST_BITS.max(64 * self.number.bits()) {
                stop(Error::too_large("this number is too near 0 for its digits to be found"));
            }
            let [real, imaginary] = self.scaled(bits);
            let size = real.abs().max(imaginary.abs());
            if size.bits() > 40 {
                return (size.log2() - bits as f64) * LOG10_2;
            }
            bits *= 2;
        }
    }

    /// Both parts as multiples of `10^place`, unless one is above `limit` of those in size.
    fn rounded_at(self, place: i64, limit: &Integer) -> Option<Vec<Rational>> {
        let power = Integer::from(10).pow(place.unsigned_abs());
        let unit =
            if place < 0 { Rational::from_reduced(Integer::ONE, power) } else { power.into() };
        let units = exact(self.field, self.number, &unit.clone().into());
        let rounded = |part| {
            let whole = Complex { number: &units, ..self }.nearest_within(part, limit)?;
            Some(RATIONALS.mul(&whole.into(), &unit))
        };
        Some(vec![rounded(Part::Real)?, rounded(Part::Imaginary)?])
    }

    /// The integer nearest to a part, unless the part is above `limit` in size.
    fn nearest_within(self, part: Part, limit: &Integer) -> Option<Integer> {
        let whole = self.nearest(part);
        let outwards = whole.cmp(&Integer::ZERO);
        let is_beyond = match whole.abs().cmp(limit) {
            Ordering::Equal => self.compare_part_with(part, whole.clone().into()) == outwards,
            order => order.is_gt(),
        };
        (!is_beyond).then_some(whole)
    }
}

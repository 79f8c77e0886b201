//! Discs that are proved to hold a complex number, and arithmetic that keeps the proof.

use crate::algebra::coefficients::Part;
use crate::base::context::{checkpoint, reserve};
use crate::base::ring::{Gaussian, Gaussians, Integer, Rational, Ring};

/// Covers the rounding of both parts of a centre, and that of the radius.
const ROUNDING: u64 = 3;
pub const FIRST_PRECISION: u64 = 64;

#[derive(Clone, Debug)]
pub struct Ball {
    pub centre: Gaussian,
    pub radius: Integer,
}

/// The balls that are measured in units of 2^−precision.
#[derive(Clone, Copy)]
pub struct Balls {
    pub precision: u64,
}

impl Ball {
    pub fn real(centre: Integer, radius: Integer) -> Ball {
        Ball { centre: [centre, Integer::ZERO], radius }
    }

    /// At least the modulus of the centre.
    fn size(&self) -> Integer {
        self.centre[0].abs() + self.centre[1].abs()
    }

    /// The sign of a part, if it is the same all over the disc.
    pub fn sign(&self, part: Part) -> Option<i64> {
        let centre = &self.centre[part as usize];
        (centre.abs() > self.radius).then(|| centre.signum())
    }

    pub fn may_be_zero(&self) -> bool {
        self.sign(Part::Real).is_none() && self.sign(Part::Imaginary).is_none()
    }

    pub fn part(&self, part: Part) -> Ball {
        Ball::real(self.centre[part as usize].clone(), self.radius.clone())
    }

    /// At least the modulus of each of its numbers.
    pub fn bound(&self) -> Integer {
        self.size() + &self.radius
    }

    pub fn conjugate(&self) -> Ball {
        let [real, imaginary] = &self.centre;
        Ball { centre: [real.clone(), -imaginary], radius: self.radius.clone() }
    }

    pub fn times_imaginary(self) -> Ball {
        let [real, imaginary] = self.centre;
        Ball { centre: [-imaginary, real], radius: self.radius }
    }

    /// Over `2^bits`. That is also the same number at a precision of so many bits less.
    pub fn halved(&self, bits: u64) -> Ball {
        let centre = self.centre.each_ref().map(|part| part >> bits);
        Ball { centre, radius: (&self.radius >> bits) + Integer::from(ROUNDING) }
    }

    pub fn over(&self, divisor: u64) -> Ball {
        let quotient = |n: &Integer| n.div_nearest(&divisor.into());
        let radius = quotient(&self.radius) + Integer::from(ROUNDING);
        Ball { centre: self.centre.each_ref().map(quotient), radius }
    }
}

/// Doubles the precision until `decide` has an answer. Enclosures shrink to their numbers, so that ends if
/// the question is one that small enough enclosures settle. Each caller says why its question is.
pub fn refined<T>(mut decide: impl FnMut(Balls) -> Option<T>) -> T {
    let mut precision = FIRST_PRECISION;
    loop {
        checkpoint();
        reserve(precision as f64);
        if let Some(answer) = decide(Balls { precision }) {
            return answer;
        }
        precision *= 2;
    }
}

/// The candidates at which `value` is 0, given that there are `count` of them. That ends, since the
/// enclosure of a value that is not 0 comes to leave 0 out.
pub fn vanishing<T>(
    mut candidates: Vec<T>,
    count: usize,
    value: impl Fn(&T, Balls) -> Option<Ball>,
) -> Vec<T> {
    refined(|balls| {
        candidates.retain(|candidate| value(candidate, balls).is_none_or(|v| v.may_be_zero()));
        (candidates.len() <= count).then_some(())
    });
    candidates
}

impl Ring for Balls {
    type Element = Ball;

    fn zero(&self) -> Ball {
        Ball::real(Integer::ZERO, Integer::ZERO)
    }

    fn one(&self) -> Ball {
        Ball::real(Integer::ONE << self.precision, Integer::ZERO)
    }

    fn is_zero(&self, a: &Ball) -> bool {
        a.radius.is_zero() && Gaussians.is_zero(&a.centre)
    }

    fn add(&self, a: &Ball, b: &Ball) -> Ball {
        Ball { centre: Gaussians.add(&a.centre, &b.centre), radius: &a.radius + &b.radius }
    }

    fn sub(&self, a: &Ball, b: &Ball) -> Ball {
        Ball { centre: Gaussians.sub(&a.centre, &b.centre), radius: &a.radius + &b.radius }
    }

    fn mul(&self, a: &Ball, b: &Ball) -> Ball {
        checkpoint();
        let radius = (a.size() + &a.radius) * &b.radius + b.size() * &a.radius;
        Ball { centre: Gaussians.mul(&a.centre, &b.centre), radius }.halved(self.precision)
    }
}

impl Balls {
    pub fn rational(self, q: &Rational) -> Ball {
        Ball::real((q.numerator() << self.precision).div_nearest(q.denominator()), Integer::ONE)
    }

    /// It is missing while the divisor is too near 0.
    pub fn quotient(self, a: &Ball, b: &Ball) -> Option<Ball> {
        let [real, imaginary] = &b.centre;
        let least = real.abs().max(imaginary.abs());
        if least <= b.radius {
            return None;
        }
        let shift = 2 * self.precision;
        let norm = real * real + imaginary * imaginary;
        let centre = [real << shift, -(imaginary << shift)].map(|part| part.div_nearest(&norm));
        let spread = (&b.radius << shift).div_nearest(&((&least - &b.radius) * &least));
        Some(self.mul(a, &Ball { centre, radius: spread + Integer::from(ROUNDING) }))
    }

    /// The root of a real number that is known not to be negative.
    pub fn real_root(self, a: &Ball, index: u64) -> Ball {
        // The work grows with the index, so its factors are taken one by one.
        let is_factor = |k: &u64| index.is_multiple_of(*k);
        if let Some(factor) = (2..=index.isqrt()).find(is_factor) {
            return self.real_root(&self.real_root(a, factor), index / factor);
        }
        let shift = self.precision * (index - 1);
        reserve(shift as f64);
        let root = |end: Integer| floor_root(&(end.max(Integer::ZERO) << shift), index);
        let lower = root(&a.centre[0] - &a.radius);
        let upper = root(&a.centre[0] + &a.radius) + Integer::ONE;
        Ball::real(lower.clone(), upper - lower)
    }

    /// The principal one. It is missing while the disc meets the negative axis, unless the number
    /// `is_real`.
    pub fn square_root(self, a: &Ball, is_real: bool) -> Option<Ball> {
        let real = a.part(Part::Real);
        let imaginary = a.part(Part::Imaginary);
        let norm = self.add(&self.mul(&real, &real), &self.mul(&imaginary, &imaginary));
        let modulus = self.real_root(&norm, 2);
        // The larger part of the root comes from a sum in which nothing cancels.
        let is_right = !a.centre[0].is_negative();
        let sum = if is_right { self.add(&modulus, &real) } else { self.sub(&modulus, &real) };
        let larger = self.real_root(&sum.halved(1), 2);
        let smaller = self.quotient(&imaginary.halved(1), &larger)?;
        if is_right {
            return Some(self.add(&larger, &smaller.times_imaginary()));
        }
        let upper = self.add(&smaller, &larger.times_imaginary());
        Some(if is_real || a.sign(Part::Imaginary)? > 0 { upper } else { self.neg(&upper) })
    }

    /// It is missing while the disc of the argument is wide.
    pub fn exp(self, a: &Ball) -> Option<Ball> {
        // The number is then below 2^−precision.
        if &a.centre[0] + &a.radius < -(Integer::from(self.precision) << self.precision) {
            return Some(Ball::real(Integer::ZERO, Integer::ONE));
        }
        if a.radius.bits() >= self.precision {
            return None;
        }
        reserve((&a.centre[0] >> self.precision).to_f64());
        let halvings = a.bound().bits().saturating_sub(self.precision) + self.precision.isqrt();
        // Each squaring can lose two bits, as the size of a centre is overrated.
        let spare = 2 * halvings + FIRST_PRECISION;
        let centre = a.centre.each_ref().map(|part| part << spare);
        let finer = Balls { precision: self.precision + spare };
        let at_centre = finer.exp_by_squares(&Ball { centre, radius: Integer::ZERO }, halvings);
        // Within the disc the value changes by a factor that is less than twice the radius from 1.
        let factor = Ball::real(Integer::ONE << self.precision, &a.radius << 1);
        Some(self.mul(&at_centre.halved(spare), &factor))
    }

    /// Taylor's series for a small part of the argument, then squares.
    fn exp_by_squares(self, a: &Ball, halvings: u64) -> Ball {
        let small = a.halved(halvings);
        let mut sum = self.one();
        let mut term = self.one();
        let mut k = 1;
        while !term.may_be_zero() {
            term = self.mul(&term, &small).over(k);
            sum = self.add(&sum, &term);
            k += 1;
        }
        // Each further term is less than half of the one before.
        sum.radius = sum.radius + term.size() + term.radius;
        (0..halvings).fold(sum, |power, _| self.mul(&power, &power))
    }

    /// Gregory's series for the arctangent, from its first term and the step to the next power. The
    /// terms must fall.
    fn alternating_series(self, mut power: Ball, times_square: impl Fn(&Ball) -> Ball) -> Ball {
        let mut sum = self.zero();
        let mut k = 1;
        while !power.may_be_zero() {
            checkpoint();
            sum = self.add(&sum, &power.over(k));
            power = self.neg(&times_square(&power));
            k += 2;
        }
        // The terms alternate and fall, so the rest is less than the next one.
        sum.radius = sum.radius + power.size() + power.radius;
        sum
    }

    /// Machin's formula: 16·arctan(1/5) − 4·arctan(1/239).
    pub fn pi(self) -> Ball {
        let arctangent = |factor: u64, inverse: u64| {
            let first = self.rational(&Integer::from(factor).into()).over(inverse);
            self.alternating_series(first, |power| power.over(inverse * inverse))
        };
        self.sub(&arctangent(16, 5), &arctangent(4, 239))
    }

    /// For a real number from −1 to 1. The angle is halved until its tangent is small.
    pub fn arccos(self, a: &Ball) -> Option<Ball> {
        const HALVINGS: u64 = 4;
        let halved = |cosine: Ball, _| self.real_root(&self.add(&self.one(), &cosine).halved(1), 2);
        let cosine = (0..HALVINGS).fold(a.part(Part::Real), halved);
        let sine = self.real_root(&self.sub(&self.one(), &self.mul(&cosine, &cosine)), 2);
        let tangent = self.quotient(&sine, &cosine)?;
        let square = self.mul(&tangent, &tangent);
        let part = self.alternating_series(tangent, |power| self.mul(power, &square));
        Some(Ball::real(&part.centre[0] << HALVINGS, part.radius << HALVINGS))
    }
}

/// Newton's iteration. After one step from anywhere it is above the root, and then it falls.
fn floor_root(n: &Integer, index: u64) -> Integer {
    if index == 2 || n.is_zero() {
        return n.floor_sqrt();
    }
    let step = |x: &Integer| {
        checkpoint();
        let sum = x * Integer::from(index - 1) + n.div_mod_floor(&x.pow(index - 1)).0;
        sum.div_mod_floor(&index.into()).0
    };
    let log = n.log2() / index as f64;
    let shift = (log as u64).saturating_sub(40);
    let mut root = step(&(Integer::from((log - shift as f64).exp2() as u64 + 1) << shift));
    loop {
        let next = step(&root);
        if next >= root {
            return root;
        }
        root = next;
    }
}

impl Balls {
    /// `exp(2*pi*im/order)`.
    pub fn root_of_unity(self, order: usize) -> Option<Ball> {
        self.exp(&self.add(&self.pi(), &self.pi()).over(order as u64).times_imaginary())
    }
}

/// A number times `2^bits`, within 3. Spare bits make any enclosure so small.
pub fn scaled_centre(bits: u64, enclose: impl Fn(Balls) -> Option<Ball>) -> Gaussian {
    refined(|Balls { precision: spare }| {
        let ball = enclose(Balls { precision: bits + spare })?;
        (ball.radius.bits() <= spare).then(|| ball.halved(spare).centre)
    })
}

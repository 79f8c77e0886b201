//! Powers, refused early when they could never fit.

use std::cell::Cell;

use super::{Scalar, Scalars};
use crate::algebra::coefficients::{Number, Poly};
use crate::base::context::{is_counting, reserve};
use crate::base::error::Result;
use crate::base::ring::polynomial::Term;
use crate::base::ring::{Fraction, Integer, Ring, repeated_squaring};

/// `base^exponent` for `exponent ≥ 1`. Once squaring doubles a sizeable value, it will go on doing
/// so, and the size at the end is held against the memory limit.
pub fn guarded_power<T: Clone>(
    base: &T,
    exponent: &Integer,
    bytes: impl Fn(&T) -> f64,
    mul: impl Fn(&T, &T) -> T,
) -> T {
    const DOUBLING: f64 = 1.9;
    let sizeable = 4096.0 * bytes(base).sqrt();
    let squarings_left = Cell::new(exponent.bits() - 1);
    repeated_squaring(base, exponent, |a, b| {
        let product = mul(a, b);
        if std::ptr::eq(a, b) {
            squarings_left.set(squarings_left.get() - 1);
            let size = bytes(&product);
            if size > sizeable && size > DOUBLING * bytes(a) {
                reserve(size * DOUBLING.powf(squarings_left.get() as f64));
            }
        }
        product
    })
}

impl Scalars {
    pub fn power(&self, base: &Scalar, exponent: &Integer) -> Result<Scalar> {
        if exponent.is_negative() {
            return self.power(&self.quotient(&Scalar::ONE, base)?, &-exponent);
        }
        Ok(match base {
            _ if exponent.is_zero() => Scalar::ONE,
            Scalar::Number(Number::Integer(n)) if self.coefficients.has_characteristic_zero() => {
                n.pow(exponent.clone()).into()
            }
            Scalar::Number(Number::Rational(q)) => {
                reserve(base.bytes() * exponent.to_f64() / 128.0);
                Fraction::from_reduced(
                    q.numerator().pow(exponent.clone()),
                    q.denominator().pow(exponent.clone()),
                )
                .into()
            }
            Scalar::Number(_) => {
                guarded_power(base, exponent, Scalar::bytes, |a, b| self.mul(a, b))
            }
            Scalar::Polynomial(p) => self.polynomial_power(p, exponent).into(),
            // Powers of coprime and normal parts stay so.
            Scalar::Fraction(q) => {
                let [top, bottom] = [q.numerator(), q.denominator()]
                    .map(|part| self.polynomial_power(part, exponent));
                Fraction::from_reduced(top, bottom).into()
            }
        })
    }

    fn polynomial_power(&self, base: &Poly, exponent: &Integer) -> Poly {
        let polynomials = self.polynomials();
        if let ([(monomial, c)], Some(k)) = (base.terms(), exponent.to_i64())
            && self.coefficients.is_one(c)
            && !is_counting()
        {
            return polynomials.term(monomial.raised(k as u64), c.clone());
        }
        let k = exponent.to_f64();
        let in_box: f64 = base.degrees().values().map(|&degree| k * degree as f64 + 1.0).product();
        let choices: f64 = (1..base.terms().len()).map(|i| (k + i as f64) / i as f64).product();
        let widest =
            base.coefficients().map(Number::bits).max().unwrap_or(0).saturating_sub(1) as f64;
        let bits = if self.coefficients.has_characteristic_zero() {
            k * (widest + (base.terms().len() as f64).log2())
        } else {
            0.0
        };
        reserve(in_box.min(choices) * (size_of::<Term<Number>>() as f64 + bits / 8.0));
        let is_dense = base.degrees().len() == 1 && base.degree() <= 4 * base.terms().len() as u64;
        let has_fast_squares = !self.coefficients.has_characteristic_zero()
            || is_dense && self.coefficients.is_rationals();
        match exponent.to_usize() {
            // Multiplying by a short factor k times costs less than the last squaring, unless that
            // is one of dense polynomials.
            Some(k) if base.terms().len() > 1 && !has_fast_squares => {
                (1..k).fold(base.clone(), |power, _| polynomials.mul(&power, base))
            }
            _ => repeated_squaring(base, exponent, |a, b| polynomials.mul(a, b)),
        }
    }
}

//! Algebraic numbers in their simplest form, each with the field that it generates.

use std::sync::Arc;

use super::Conjugates;
use super::field::NumberField;
use crate::algebra::coefficients::{Coefficients, Number};
use crate::algebra::factoring::integers::square_part;
use crate::base::context::uncounted;
use crate::base::ring::{Integer, RATIONALS, Rational, Ring, exact};

/// The rationals with the square root of −1.
pub fn gaussian() -> Coefficients {
    quadratic_field(Integer::from(-1))
}

/// The rationals with `sqrt(d)`, for a d that has no square factor that is easy to find.
pub fn quadratic_field(d: Integer) -> Coefficients {
    Coefficients::of_kind(NumberField::quadratic(d))
}

/// The rationals with `zeta(order)`, for an order of 3 or more.
pub fn cyclotomic_field(order: usize) -> Coefficients {
    Coefficients::of_kind(NumberField::cyclotomic(order))
}

impl Coefficients {
    /// The generator as one of some roots, by its index, if it is an algebraic number.
    pub fn as_root(&self) -> Option<(&Arc<Conjugates>, usize)> {
        self.kind().as_kind::<NumberField>().map(|field| (&field.conjugates, field.index))
    }
}

/// The root that is positive, or a positive multiple of `im`.
pub fn square_root(q: &Rational) -> (Coefficients, Number) {
    if q.numerator().is_zero() {
        return (Coefficients::RATIONALS, Number::ZERO);
    }
    // √(a/b) = √(a·b)/b.
    let (root, square_free) = square_part(&(q.numerator().abs() * q.denominator()));
    let factor = Number::from(RATIONALS.fraction(&root, q.denominator()));
    let radicand = square_free * Integer::from(q.numerator().signum());
    if radicand.is_one() {
        return (Coefficients::RATIONALS, factor);
    }
    let field = quadratic_field(radicand);
    let root = field.mul(&factor, &Number::generator());
    (field, root)
}

impl Conjugates {
    /// The field of a root, for arithmetic alone: its generator is the root itself, also at the degree 2.
    pub fn abstract_field(self: &Arc<Self>) -> Coefficients {
        Coefficients::of_kind(NumberField::new(self.clone(), 0))
    }

    /// One of the roots: a rational, or by the quadratic formula, or else a new generator.
    pub fn number(self: &Arc<Self>, index: usize) -> (Coefficients, Number) {
        match &self.polynomial[..] {
            [b, a] => (Coefficients::RATIONALS, RATIONALS.fraction(&-b, a).into()),
            [c, b, a] => {
                let discriminant = b * b - ((a * c) << 2);
                let (field, mut root) = square_root(&discriminant.into());
                if index == 0 {
                    root = uncounted(|| field.neg(&root));
                }
                let numerator = field.sub(&root, &Number::Integer(b.clone()));
                let quotient = exact(&field, &numerator, &Number::Integer(a << 1));
                (field, quotient)
            }
            _ => {
                let field = Coefficients::of_kind(NumberField::new(self.clone(), index));
                (field, Number::generator())
            }
        }
    }
}

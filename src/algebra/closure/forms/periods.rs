//! The roots of unity in the bases of powers, which make zero divisors.
//!
//! Any base is exactly a root of unity times the rest. So digits may choose that root, and a choice that misses
//! one only leaves a zero divisor, which division still refuses.

use std::collections::BTreeMap;
use std::f64::consts::PI;

use super::form::Form;
use crate::algebra::closure::tower::{Element, enclose, half_turns, lcm};
use crate::algebra::coefficients::Part;
use crate::algebra::coefficients::ball::{Balls, FIRST_PRECISION};
use crate::base::ring::{Integer, RATIONALS, Rational, Ring, exact};
use crate::base::symbol::Symbol;

/// An angle is compared with these multiples of another.
const MULTIPLES: [f64; 12] = [1., -1., 2., -2., 3., -3., 4., -4., 5., -5., 6., -6.];
/// The two may differ by a multiple of π over a number up to this.
const FINEST_GAP: i64 = 120;
const TOLERANCE: f64 = 1e-12;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Periods {
    /// For each exponent that has any, the least common order of the roots of unity in its bases.
    pub orders: BTreeMap<Symbol, usize>,
    /// Irrational angles of bases, in half turns. Each other base has its root of unity against one of these.
    references: Vec<(Symbol, f64)>,
}

/// The angle of a base, in half turns.
enum Angle {
    Rational(Rational),
    Irrational(f64),
}

/// With parameters it is the angle at one point, which is as good as any to tell k from −k.
fn angle_of(base: &Element) -> Angle {
    let rough = enclose(base, Balls { precision: 2 * FIRST_PRECISION });
    let Some(rough) = rough.filter(|ball| !ball.may_be_zero()) else {
        return Angle::Rational(RATIONALS.zero());
    };
    let rational = match [Part::Real, Part::Imaginary].map(|part| rough.sign(part)) {
        [Some(real), None] => Some(Integer::from(i64::from(real < 0)).into()),
        [None, Some(imaginary)] => Some(RATIONALS.fraction(&imaginary.into(), &2.into())),
        _ => half_turns(base),
    };
    let spare = rough.bound().bits().saturating_sub(FIRST_PRECISION);
    let [real, imaginary] = rough.halved(spare).centre.map(|part| part.to_f64());
    rational.map_or(Angle::Irrational(imaginary.atan2(real) / PI), Angle::Rational)
}

/// The rational by which an angle seems to differ from a multiple of the `reference`.
fn gap(angle: f64, reference: f64) -> Option<Rational> {
    MULTIPLES.iter().find_map(|multiple| {
        let scaled = |parts: i64| (angle - multiple * reference) * parts as f64;
        let is_whole =
            |&parts: &i64| (scaled(parts) - scaled(parts).round()).abs() < TOLERANCE * parts as f64;
        let parts = (1..=FINEST_GAP).find(is_whole)?;
        Some(RATIONALS.fraction(&(scaled(parts).round() as i64).into(), &parts.into()))
    })
}

impl Periods {
    fn against_references(&self, name: Symbol, angle: f64) -> Option<Rational> {
        self.references.iter().filter(|own| own.0 == name).find_map(|own| gap(angle, own.1))
    }

    /// The q of the root of unity `exp(im*pi*q)` that a base has.
    pub fn half_turns_in(&self, name: Symbol, base: &Element) -> Rational {
        match angle_of(base) {
            Angle::Rational(q) => q,
            Angle::Irrational(angle) => {
                self.against_references(name, angle).unwrap_or(RATIONALS.zero())
            }
        }
    }

    fn add_order(&mut self, name: Symbol, order: usize) {
        if order > 1 {
            let known = self.orders.entry(name).or_insert(1);
            *known = lcm(*known, order);
        }
    }

    fn add_angle(&mut self, name: Symbol, angle: Angle) {
        let q = match angle {
            Angle::Rational(q) => q,
            Angle::Irrational(angle) if let Some(q) = self.against_references(name, angle) => q,
            Angle::Irrational(angle) => {
                // It takes the place of a reference that is its multiple.
                let mut own = self.references.iter_mut().filter(|own| own.0 == name);
                match own.find_map(|own| Some((gap(own.1, angle)?, own))) {
                    Some((q, own)) => {
                        own.1 = angle;
                        q
                    }
                    None => return self.references.push((name, angle)),
                }
            }
        };
        let turns = exact(&RATIONALS, &q, &Integer::from(2).into());
        let order = turns.denominator().to_usize();
        self.add_order(name, order.expect("it is the order of a root of unity in a tower"));
    }

    pub fn add_form(&mut self, form: &Form) {
        for (&name, base) in form.characters().flat_map(|character| &character.bases) {
            self.add_angle(name, angle_of(base));
        }
    }

    pub fn merge(&mut self, other: &Periods) {
        other.orders.iter().for_each(|(&name, &order)| self.add_order(name, order));
        other
            .references
            .iter()
            .for_each(|&(name, angle)| self.add_angle(name, Angle::Irrational(angle)));
    }
}

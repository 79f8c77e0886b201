//! Digits of the forms that are constants.

use std::cmp::Ordering;

use super::form::{Form, Sum};
use crate::algebra::closure::ball::{Ball, Balls, refined};
use crate::algebra::closure::tower::{Element, enclose, is_positive};
use crate::algebra::coefficients::Part;
use crate::base::ring::{Gaussian, Ring};

fn enclose_sum(sum: &Sum, balls: Balls) -> Option<Ball> {
    let mut total = balls.zero();
    for (character, c) in sum {
        let power = balls.exp(&enclose(&character.exponent, balls)?);
        total = balls.add(&total, &balls.mul(&power, &enclose(c, balls)?));
    }
    Some(total)
}

impl Form {
    /// Whether it stands for one complex number.
    pub fn has_digits(&self) -> bool {
        self.characters().all(|character| character.bases.is_empty())
            && self.elements().all(Element::has_digits)
    }

    /// For a form that has digits.
    pub(super) fn enclose(&self, balls: Balls) -> Option<Ball> {
        match self {
            Form::Algebraic(a) => enclose(a, balls),
            Form::Closed(parts) => {
                balls.quotient(&enclose_sum(&parts[0], balls)?, &enclose_sum(&parts[1], balls)?)
            }
        }
    }

    /// The number times `2^bits`, within 4.
    pub fn scaled(&self, bits: u64) -> Gaussian {
        refined(|Balls { precision: spare }| {
            let ball = self.enclose(Balls { precision: bits + spare })?;
            (ball.radius.bits() <= spare).then(|| ball.halved(spare).centre)
        })
    }

    /// Of a real form, unless it hangs on the values of the indeterminates. Isolated zeros do not count.
    pub fn known_sign(&self) -> Option<Ordering> {
        if self.has_digits() {
            return Some(self.sign().cmp(&0));
        }
        match self.as_element()? {
            a if is_positive(a) => Some(Ordering::Greater),
            a if is_positive(&a.negated()) => Some(Ordering::Less),
            _ => None,
        }
    }

    /// Of a real number.
    pub fn sign(&self) -> i64 {
        if self.is_zero() { 0 } else { refined(|balls| self.enclose(balls)?.sign(Part::Real)) }
    }
}

//! The elements of a finite ring as integers: their coordinates are digits in the base of its
//! characteristic.

use super::{Coefficients, Number};
use crate::base::context::checkpoint;
use crate::base::ring::{Integer, Rational};

impl Coefficients {
    /// For a finite ring, and a number from 0 to below its order.
    pub fn element_numbered(&self, number: &Integer) -> Number {
        let base = self.modulus().expect("the ring is finite");
        let mut digits: Vec<Rational> = Vec::new();
        let mut rest = number.clone();
        while !rest.is_zero() {
            checkpoint();
            let (quotient, digit) = rest.div_mod_floor(base);
            digits.push(digit.into());
            rest = quotient;
        }
        digits.into()
    }

    /// The integer that numbers an element of a finite ring.
    pub fn number_of(&self, element: &Number) -> Integer {
        let base = self.modulus().expect("the ring is finite");
        let digits = element.coordinates();
        digits.iter().rev().fold(Integer::ZERO, |number, digit| number * base + digit.numerator())
    }
}

//! The numbers of a finite ring as the elements of its fastest form, and back.

use super::Number;
use crate::algorithms::extension::NativeField;
use crate::base::context::paced;
use crate::base::ring::{Integer, RATIONALS, Rational, Univariate};

/// A native field, seen from the numbers of the ring that it is a form of.
pub trait OfNumbers: NativeField {
    #[inline]
    fn element_of(&self, number: &Number) -> Self::Element {
        match number {
            Number::Integer(n) => self.integer(n),
            _ => self.of_coordinates(number.coordinates().iter().map(Rational::numerator)),
        }
    }

    #[inline]
    fn number(&self, a: &Self::Element) -> Number {
        let mut coordinates = self.coordinates(a);
        if self.dimension() == 1 {
            return Number::Integer(coordinates.next().unwrap_or(Integer::ZERO));
        }
        Univariate(RATIONALS).trimmed(coordinates.map(Rational::from).collect()).into()
    }

    /// The polynomials in one indeterminate over it.
    fn univariate(&self) -> Univariate<Self> {
        Univariate(self.clone())
    }

    fn elements_of(&self, numbers: &[Number]) -> Vec<Self::Element> {
        paced(numbers).map(|number| self.element_of(number)).collect()
    }

    fn numbers(&self, elements: &[Self::Element]) -> Vec<Number> {
        paced(elements).map(|a| self.number(a)).collect()
    }
}

impl<F: NativeField> OfNumbers for F {}

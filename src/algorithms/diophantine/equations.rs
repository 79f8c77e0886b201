//! What the deterministic method asks of a system `[A | c]`, and the answers of a dense one.

use super::Scaled;
use super::certificates::multipliers;
use crate::algorithms::Over;
use crate::algorithms::echelon::Echelon;
use crate::algorithms::normal::Eliminate;
use crate::base::matrix::Shape;

pub trait Equations<R: Eliminate> {
    /// That of `[A | c]`.
    fn shape(&self) -> Shape;
    /// The gcd of the coefficients of an equation, and its right side.
    fn content_and_side(&self, ring: &R, i: usize) -> [R::Element; 2];
    fn echelon(&self, ring: &R) -> Echelon<R::Element>;
    /// A combination of the equations that has `target` in the pivot columns of their `form`.
    fn multipliers(
        &self,
        ring: &R,
        form: &Echelon<R::Element>,
        target: Vec<R::Element>,
    ) -> Scaled<R::Element>;
}

impl<R: Eliminate> Equations<R> for Over<R> {
    fn shape(&self) -> Shape {
        self.shape()
    }

    fn content_and_side(&self, ring: &R, i: usize) -> [R::Element; 2] {
        let (side, coefficients) = self.row(i).split_last().expect("there is a right side");
        [ring.gcd_of(coefficients), side.clone()]
    }

    fn echelon(&self, ring: &R) -> Echelon<R::Element> {
        ring.echelon(self)
    }

    fn multipliers(
        &self,
        ring: &R,
        form: &Echelon<R::Element>,
        target: Vec<R::Element>,
    ) -> Scaled<R::Element> {
        multipliers(ring, self, &form.pivots, target, |a| ring.echelon(a))
    }
}

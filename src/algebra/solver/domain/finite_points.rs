//! The solutions of a system over GF(pᵏ), one by one.

use crate::algebra::scalar::{RingName, Scalar};
use crate::algebra::solver::{Plan, Solutions, row_space};
use crate::algebra::stored::StoredMatrix;
use crate::base::context::paced;
use crate::base::error::{Error, Result};
use crate::base::matrix::{Matrix, Shape};
use crate::base::ring::{Integer, Ring};

pub struct FinitePoints<'a> {
    found: &'a Solutions,
    /// The number of elements in the field.
    order: Integer,
}

impl<'a> FinitePoints<'a> {
    /// If the solutions are over a finite field that is no prime field.
    pub fn of(found: &'a Solutions, a: &StoredMatrix, b: &[Scalar]) -> Result<Option<Self>> {
        let field = &found.ring.coefficients;
        let Some(order) = field.field_call().and(field.order()) else { return Ok(None) };
        let entries = RingName::of(&found.ring, a.non_integers().chain(b));
        let name =
            found.over.as_ref().filter(|over| !over.variables.is_empty()).unwrap_or(&entries);
        if !name.variables.is_empty() {
            return Err(Error::unsupported(format!("points lie in a finite field, not in {name}")));
        }
        Ok(Some(FinitePoints { found, order }))
    }

    pub fn count(&self) -> Integer {
        match self.found.answer {
            Ok(_) => self.order.pow(self.found.kernel.rows()),
            Err(_) => Integer::ZERO,
        }
    }

    /// As rows, in the lexicographic order of the integers that number the elements.
    pub fn list(&self) -> Result<StoredMatrix> {
        let ring = &self.found.ring;
        let unknowns = self.found.kernel.columns();
        let count = self.count().to_usize().unwrap_or(usize::MAX >> 1);
        StoredMatrix::reserve(Shape::new(count, unknowns));
        let mut points = Vec::from_iter(self.found.answer.iter().cloned());
        if points.is_empty() {
            return Ok(StoredMatrix::zeros(ring, Shape::new(0, unknowns)));
        }
        // In an echelon form, each direction sets its leading unknown and leaves those before it alone.
        for direction in row_space(&self.found.kernel, Plan::AUTO)?.each_row() {
            let lead = direction.iter().position(|entry| !entry.is_zero()).expect("it is not 0");
            let order = self.order.to_usize().expect("the points fit in memory");
            let mut refined = Vec::new();
            for point in &points {
                for number in paced(0..order) {
                    let element = ring.coefficients.element_numbered(&number.into()).into();
                    let mut moved = point.clone();
                    ring.sub_scaled(&mut moved, &ring.sub(&point[lead], &element), &direction);
                    refined.push(moved);
                }
            }
            points = refined;
        }
        Ok(StoredMatrix::new(ring, Matrix::stack(unknowns, points)))
    }
}

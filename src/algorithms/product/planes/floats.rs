//! Planes of integers so small that floats hold every sum.

use super::pairs;
use super::relations::Relations;
use super::stack::Planes;
use crate::algorithms::kernel::{EXACT_BITS, vectorised};
use crate::algorithms::modular::float_product;
use crate::algorithms::product::BlockRing;
use crate::base::context::parallel;
use crate::base::matrix::Matrix;
use crate::base::ring::{Integer, Ring};

/// The integers as floats. Its user proves that no result was rounded.
struct WholeFloats;

impl Ring for WholeFloats {
    type Element = f64;

    fn zero(&self) -> f64 {
        0.0
    }

    fn one(&self) -> f64 {
        1.0
    }

    fn is_zero(&self, a: &f64) -> bool {
        *a == 0.0
    }

    fn add(&self, a: &f64, b: &f64) -> f64 {
        a + b
    }

    fn sub(&self, a: &f64, b: &f64) -> f64 {
        a - b
    }

    fn mul(&self, a: &f64, b: &f64) -> f64 {
        a * b
    }

    fn sub_scaled(&self, target: &mut [f64], factor: &f64, source: &[f64]) {
        vectorised(
            #[inline(always)]
            || target.iter_mut().zip(source).for_each(|(t, s)| *t -= factor * s),
        );
    }
}

impl BlockRing for WholeFloats {
    fn product(&self, a: &Matrix<f64>, b: &Matrix<f64>) -> Matrix<f64> {
        float_product(a, b, None)
    }
}

/// `A · B` by [`pairs`], if that is exact in floats.
pub fn product(
    relations: &Relations<Integer>,
    a: &Planes<Integer>,
    b: &Planes<Integer>,
) -> Option<Planes<Integer>> {
    let [left_bits, right_bits] = [a, b].map(|side| parallel::max(&side.cells, Integer::bits));
    let terms = a.degree * a.shape.columns * a.keys.len().min(b.keys.len());
    let room = EXACT_BITS.checked_sub(right_bits + Integer::from(terms).bits())?;
    // A product with a generator makes no partial sum grow by more than this factor.
    let growth = relations.coefficients().fold(Integer::ONE, |sum, c| sum + c.abs());
    let room = room.min(EXACT_BITS.checked_sub(growth.bits())?);
    if left_bits > room {
        return None;
    }
    let regular = relations.map(Integer::to_f64).regular(&WholeFloats, &a.map(Integer::to_f64));
    // The first result to be rounded would have come from an exact one that fails this test.
    let limit = (room as f64).exp2();
    if !regular.cells.iter().fold(true, |fits, cell| fits & (cell.abs() < limit)) {
        return None;
    }
    let product = pairs::product(&WholeFloats, regular, &b.map(Integer::to_f64));
    Some(product.map(|&cell| Integer::from(cell as i64)))
}

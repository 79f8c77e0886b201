//! Which scalars are easy to work with by hand.

use super::{Scalar, Scalars};
use crate::algorithms::textbook::Legible;
use crate::base::ring::Integer;

const MOST_BITS: u64 = 12;

impl Legible for Scalars {
    fn small_integer(&self, a: &Scalar) -> Option<i64> {
        let is_small =
            |n: &&Integer| n.bits() <= MOST_BITS && self.coefficients.has_characteristic_zero();
        a.as_integer().filter(is_small)?.to_i64()
    }

    fn of_integer(&self, n: i64) -> Scalar {
        self.integer(n)
    }

    fn is_whole(&self, a: &Scalar) -> bool {
        self.denominator([a]).is_one()
    }

    fn is_constant(&self, a: &Scalar) -> bool {
        a.as_number().is_some()
    }
}

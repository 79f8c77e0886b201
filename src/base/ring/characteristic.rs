//! Fields that the integers map into.

use super::{Field, Integer};
use crate::base::context::Random;

/// A field that knows how the integers map into it.
pub trait Characteristic: Field {
    /// A prime, or 0.
    fn characteristic(&self) -> Integer;
    fn integer(&self, n: &Integer) -> Self::Element;

    /// The number of coordinates over the prime field.
    fn dimension(&self) -> usize {
        1
    }

    /// From that many coordinates.
    fn with_coordinates(&self, coordinates: &[Integer]) -> Self::Element {
        self.integer(&coordinates[0])
    }

    /// A nearly uniform element of a finite field.
    fn random_element(&self, random: &mut Random) -> Self::Element {
        let bits = self.characteristic().bits() + 8;
        let coordinates = (0..self.dimension()).map(|_| Integer::random(random, bits));
        self.with_coordinates(&Vec::from_iter(coordinates))
    }
}

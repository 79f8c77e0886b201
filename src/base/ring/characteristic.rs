//! Fields that the integers map into.

use super::{Field, Integer};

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
}

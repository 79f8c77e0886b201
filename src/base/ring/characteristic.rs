//! Fields that the integers map into.

use super::{Field, Integer};

/// A field that knows how the integers map into it.
pub trait Characteristic: Field {
    /// A prime, or 0.
    fn characteristic(&self) -> Integer;
    fn integer(&self, n: &Integer) -> Self::Element;
}

//! Lattices: reduced bases, and the points within bounds.

mod coordinates;
mod floating;
mod leading;
mod lll;
mod minors;
mod points;
mod polyhedron;
mod rowwise;

pub use coordinates::Coordinates;
pub use lll::Reduced;
pub use points::{Bounds, points};

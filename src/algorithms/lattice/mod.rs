//! Lattices: reduced bases, and the points within bounds.

mod coordinates;
mod lll;
mod points;
mod polyhedron;

pub use coordinates::Coordinates;
pub use lll::Reduced;
pub use points::{Bounds, points};

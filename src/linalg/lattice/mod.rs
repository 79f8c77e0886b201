//! Integer lattices.

mod gaussian;
mod lll;
mod points;
mod polyhedron;

pub use gaussian::shorten_pairwise;
pub use lll::Reduced;
pub use points::{Bounds, points};

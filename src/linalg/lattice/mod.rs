//! Integer lattices.

mod lll;

pub use lll::Reduced;

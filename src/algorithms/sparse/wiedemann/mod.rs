//! Wiedemann's method (1986), which only multiplies the matrix by vectors and so has no fill.
//!
//! The numbers u·Aᵏ·v obey a recurrence, whose polynomial divides the minimal one of A. Random
//! picks only decide how soon that is enough: every answer here is proved.

mod cyclic;
mod generators;
pub mod integers;
mod minimal;
mod sequence;

pub use cyclic::{Cyclic, cramer_minors, determinant};
pub use minimal::minimal_polynomial;

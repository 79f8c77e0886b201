//! Eigenvalues, and the forms of similar matrices.

mod frobenius;
mod jordan;
mod minimal;
mod order;
mod similarity;
mod values;

pub use frobenius::frobenius;
pub use jordan::{jordan, splitting_ring};
pub use minimal::minimal_polynomial;
pub use order::order;
pub use similarity::Similar;
pub use values::eigenvalues;

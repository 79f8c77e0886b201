//! Eigenvalues, and the forms of similar matrices.

mod similarity;
mod values;

pub use similarity::{Similar, frobenius, jordan, minimal_polynomial, splitting_ring};
pub use values::eigenvalues;

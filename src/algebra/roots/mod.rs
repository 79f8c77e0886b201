//! Roots of polynomials over any ring of scalars, and resultants.

mod extension;
mod polynomials;

pub use extension::{irreducible_factors as factors_over_extension, regular_matrix};
pub use polynomials::{Root, resultant, roots, roots_of_product, splitting_degree};

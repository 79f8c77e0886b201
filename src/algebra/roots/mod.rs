//! Roots of polynomials over any ring of scalars, and resultants.

mod extension;
mod polynomials;
mod resultant;

pub use extension::irreducible_factors as factors_over_extension;
pub use polynomials::{Root, roots, roots_of_product, splitting_degree};
pub use resultant::resultant;

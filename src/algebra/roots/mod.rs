//! Roots of polynomials over any ring of scalars, and resultants.

mod extension;
mod number_fields;
mod order;
mod polynomials;
mod resultant;

pub use extension::irreducible_factors as factors_over_extension;
pub use number_fields::factor_over;
pub use order::{OrderedRoots, Root, Roots};
pub use polynomials::{root_at, roots, roots_of_product, splitting_degree};
pub use resultant::resultant;

//! Factors and roots of scalars: in several indeterminates, and with algebraic coefficients.

mod extension;
mod factors;
mod kronecker;
mod multivariate;
mod roots;
mod univariate;

pub use extension::regular_matrix;
pub use factors::factor;
pub use roots::{Root, resultant, roots, roots_of_product, splitting_degree};
